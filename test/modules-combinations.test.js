const { SourceMap } = require('node:module')
const fscss = require('postcss-fscss')
const { createProject, squeeze } = require('./support/project')

const FILES = {
  'lib.fscss': '@define a() { top: 0; } @define b() { left: 0; } .lib { color: red }',
  'kit/dot.svg': '',
  'kit/icon-x.svg': '',
  'kit/icons/home.svg': ''
}

/** Compiles `source` beside FILES, with `module` as `kit/m.fscss`. */
async function run(source, module = '', { files, ...options } = {}) {
  const project = createProject({ ...FILES, 'kit/m.fscss': module, ...files })
  return fscss.compile(source, { from: project.path('in.fscss'), remote: false, ...options })
}

const compile = async (...args) => squeeze((await run(...args)).css)

describe('spellings', () => {
  test.each([
    '@import(\n (a, // one\n b as c, /* two */\n ) from "lib"\n);',
    '@import((a)from"lib")',
    '@import(exec((a) from "lib"))',
    '@import((a) from lib.fscss)',
    '@import((a) from "lib.fscss?v=2")',
    '@define load(p) { @import((a) from "@use(p)") } @load(lib)'
  ])('%j', async source => expect(await compile(`${source} .x { @a() }`)).toBe('.x{top:0}'))

  test("a library's name may be quoted, and then a file of that name comes first", async () => {
    const libraries = { own: { source: '@define a() { top: 1px; }' } }
    for (const form of ['@import((a) from "own")', '@import(exec(own))', '@use "own" as *;']) {
      const source = `${form} .x { @a() }`
      expect(await compile(source, '', { libraries })).toBe('.x{top:1px}')
      const files = { 'own.fscss': '@define a() { top: 2px; }' }
      expect(await compile(source, '', { libraries, files })).toBe('.x{top:2px}')
    }
  })

  test('pick keeps at-rules around a rule, and its hacks', async () => {
    const module = '.a { *zoom: 1 } .a:hover { top: 0 } @media print { .b>i { top: 0 } .c { top: 0 } }'
    expect(await compile('@import(exec("kit/m").pick(.a).find(.b > i))', module)).toBe(
      '.a{*zoom:1}@media print{.b>i{top:0}}'
    )
  })

  test.each([
    ['@import((a) from )', 'does not say where from'],
    ['@import((a) from "lib" extra)', '`extra` cannot follow the path'],
    ['@import "lib.fscss", "kit/m.fscss";', 'loads one file'],
    ['@import((lib) from "lib")', 'Only a `@define` can be imported by name'],
    ['@import((.lib) from "lib")', '.pick(SELECTOR)'],
    ['@import(exec("lib").pick())', 'picks no selector'],
    ['@import(exec(_init))', "needs a library's name"],
    ['@use "lbi";', /Did you mean .*lib\.fscss\?/],
    ['@use "sass:math";', 'built into Sass'],
    ['@use "lib" with ($font: Arial, serif);', 'put a list in brackets']
  ])('%s says what to write', (source, message) => expect(run(source)).rejects.toThrow(message))
})

describe('with', () => {
  const files = { 'kit/s.fscss': '$gap: 0 !default; .s { gap: $gap }' }

  test.each([
    '@import((x) from "kit/m") @import((*) from "kit/m") .y { @x() }',
    '@import((x) from "kit/m") @use "kit/m"; .y { @x() }'
  ])('holds when its sheet runs twice: %s', async source => {
    const module = '@use "s" with ($gap: 1px); @define x() { top: s.$gap; }'
    expect(await compile(source, module, { files })).toBe('.s{gap:1px}.y{top:1px}')
  })

  test.each(['(a, b)', '{a, b}'])('passes %s through a prefixed @forward', async list => {
    const source = `@use "kit/m" with ($s-gap: ${list});`
    expect(await compile(source, '@forward "s" as s-*;', { files })).toBe('.s{gap:a,b}')
  })

  test('cannot set what is hidden, or was loaded already', async () => {
    const source = '@use "kit/m" with ($gap: 1px);'
    await expect(run(source, '@forward "s" hide $gap;', { files })).rejects.toThrow('no variable `$gap`')
    await expect(run(`@use "kit/s"; ${source}`, '@forward "s";', { files })).rejects.toThrow('loaded already')
  })
})

describe('url()', () => {
  test.each([
    ['url(icons/@use(n).svg)', 'home', 'url(kit/icons/home.svg)'],
    ['url(icons/@use(n).svg)', '"home"', 'url(kit/icons/home.svg)'],
    ['url(icons/@use(n).svg)', 'none', 'url(icons/none.svg)'],
    ['url(icons/@use(n).svg)', '@arr.names[1]', 'url(kit/icons/home.svg)'],
    ['url("icon-@use(n).svg#a")', 'x', 'url("kit/icon-x.svg#a")'],
    ['url("icons/$name!.svg")', '0', 'url("kit/icons/home.svg")'],
    ['url("photos/$name!.svg")', '0', 'url("photos/home.svg")'],
    ['url(@use(n))', 'dot.svg', 'url(dot.svg)'],
    ['URL( dot.svg )', '0', 'URL( kit/dot.svg )'],
    ['"a\\"b" url(dot.svg) "url(dot.svg)"', '0', '"a\\"b" url(kit/dot.svg) "url(dot.svg)"'],
    ['image-set("dot.svg" 1x type("dot.svg"))', '0', 'image-set("kit/dot.svg" 1x type("dot.svg"))']
  ])('%s with %s', async (value, argument, expected) => {
    const source = `@import((d) from "kit/m") @arr names[home] .x { $name: home; @d(${argument}) }`
    expect(await compile(source, `@define d(n) { mask: ${value}; }`)).toBe(`.x{mask:${expected}}`)
  })

  test.each([
    ['str(own, "mask: url(dot.svg);")', 'own'],
    ['@define d() { mxs(mask, "url(dot.svg)") }', '@d()'],
    ['@fun(g) { mask: url(dot.svg) }', '@fun.g'],
    ['@arr n[url(dot.svg)]', 'mask: @arr.n[1]'],
    ['@define d(u: url(dot.svg)) { mask: @use(u) }', '@d()'],
    ['@event e() { el { return: url(dot.svg); } }', 'mask: @event.e()']
  ])('is rebased once in %s', async (module, use) => {
    expect(await compile(`@import "kit/m.fscss"; .x { ${use} }`, module)).toBe('.x{mask:url(kit/dot.svg)}')
  })
})

describe('the head of the output', () => {
  const IMPORT = '@import "kit/m.fscss"'

  test.each([
    [`.z { top: 0 } @import "late"; ${IMPORT};`, '@import "f";', '@import "f";.z{top:0}@import "late";'],
    [`@import "a"; ${IMPORT};`, '@layer x; @import "f";', '@layer x;@import "a";@import "f";'],
    [`@layer x {} ${IMPORT};`, '@import "f" layer(y);', '@layer x;@import "f" layer(y);@layer x{}'],
    [`${IMPORT};`, '@charset "iso-8859-1"; .m {}', '@charset "UTF-8";.m{}'],
    [`@media print { ${IMPORT}; }`, '@import "f"; .m {}', '@import "f" print;@media print{.m{}}'],
    [
      `${IMPORT} layer(a) screen;`,
      '@layer p, q; @import "f" layer(q) (width > 0);',
      '@layer a.p,a.q;@import "f" layer(a.q) screen and (width > 0);@media screen{@layer a{}}'
    ]
  ])('%s, of %s', async (source, module, css) => expect(await compile(source, module)).toBe(css))

  test('a condition that an import cannot carry is a warning', async () => {
    const { css, warnings } = await run(`@container (width > 0) { ${IMPORT}; }`, '@import "f"; .m {}')
    expect(squeeze(css)).toBe('@import "f";@container (width > 0){.m{}}')
    expect(warnings).toMatchObject([{ text: expect.stringContaining('also applies outside `@container') }])
  })
})

describe('source maps', () => {
  test.each(['@import "kit/m.fscss";', '@use "kit/m";', '@import(exec("kit/m").pick(.m))'])(
    'lead into the module after %s',
    async source => {
      const module = '.m {\r\n  top: 0;\r\n  left: 0;\r\n}\r\n/*# sourceMappingURL=m.css.map */'
      const { css, map } = await run(source, module, { map: true })
      const lines = css.split('\n')
      const line = lines.findIndex(text => text.includes('left'))
      expect(new SourceMap(JSON.parse(map)).findEntry(line, lines[line].indexOf('left'))).toMatchObject({
        originalSource: expect.stringMatching(/kit\/m\.fscss$/),
        originalLine: 2,
        originalColumn: 2
      })
      expect(css).not.toContain('sourceMappingURL')
    }
  )
})
