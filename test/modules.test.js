const postcss = require('postcss')
const fscss = require('postcss-fscss')
const syntax = require('postcss-fscss/syntax')
const { createProject, squeeze } = require('./support/project')

/** Compiles the first of the files, with no network and no waiting. */
function compile(files, options) {
  const project = createProject(files)
  const [[name, source]] = Object.entries(files)
  const plugin = fscss({ remote: false, ...options })
  return squeeze(postcss([plugin]).process(source, { from: project.path(name), syntax }).css)
}

const LIB = '@define a() { top: 0; } @define b() { left: 0; } .lib { color: red }'
const withLib = (source, lib = LIB) => compile({ 'in.fscss': source, 'lib.fscss': lib })

describe('forms', () => {
  test.each([
    ['@import((a, b as c) from "lib") .x { @a() @c() }', '.x{top:0;left:0}'],
    ['@import(exec(a) from "lib") .x { @a() }', '.x{top:0}'],
    ['.x { @a() } @import((*) from "lib") .y { @b() }', '.x{top:0}.lib{color:red}.y{left:0}'],
    ['@import(exec(lib.fscss)) .x { @a() }', '.lib{color:red}.x{top:0}'],
    ['@import(exec("lib.fscss")) .x { @a() }', '.lib{color:red}.x{top:0}'],
    ['@import "./lib.fscss"; .x { @a() }', '.lib{color:red}.x{top:0}'],
    ['@import "lib.css"; @import "lib";', '@import "lib.css";@import "lib";'],
    ['@use "lib"; .x { @lib.a() }', '.lib{color:red}.x{top:0}'],
    ['@use "lib" as l; @use "lib" as *; .x { @l.a() @b() }', '.lib{color:red}.x{top:0;left:0}']
  ])('%s', (source, css) => expect(withLib(source)).toBe(css))

  test('_init loads a library', () => {
    const css = compile(
      { 'in.fscss': '@import(exec(_init kit)) .x { @a() }' },
      { libraries: { kit: { source: LIB } } }
    )
    expect(css).toBe('.lib{color:red}.x{top:0}')
  })

  test.each(['pick', 'find'])('%s keeps the rules with that selector in their list', method => {
    const files = {
      'in.fscss': `@import(exec("x.css").${method}(.btn))`,
      'x.css': '.btn { top: 0 } .btn-large { top: 1px } a, .btn { top: 2px }'
    }
    expect(compile(files)).toBe('.btn{top:0}a,.btn{top:2px}')
  })

  test.each([
    ['@import(body from module)', '@define'],
    ['@import((* as x) from "lib")', '*'],
    ['@import((a as ) from "lib")', /alias|as/],
    ['@import((aa) from "lib")', /`aa`.*Did you mean `@?a`/],
    ['@import((a as c) from "lib") .x { @a() }', /@a\b|`a`/],
    ['@import((a) from "lib") .x { @b() }', /@b\b|`b`/],
    ['@use "lib"; .x { @a() }', /@a\b|`a`/]
  ])('%s is an error', (source, message) => expect(() => withLib(source)).toThrow(message))
})

describe('scope', () => {
  test("a define keeps its module's defines, arrays, variables and stores", () => {
    const lib = `$gap: 1px; @arr n[2px]; str(edge, "border: 0;") @define inner() { top: 3px; }
      @define card() { gap: $gap; left: @arr.n[1]; edge; @inner() }`
    const source =
      '@import((card as tile) from "lib") @define inner() { top: 9px; } .x { $other: 0; @tile() }'
    expect(withLib(source, lib)).toBe('.x{gap:1px;left:2px;border:0;top:3px}')
  })

  test('a name that the module lacks is looked up at the caller', () => {
    const source = '@import((card) from "lib") @define mine() { top: 0; } .x { $c: red; @card() }'
    expect(withLib(source, '@define card() { color: $c; @mine() }')).toBe('.x{color:red;top:0}')
  })

  test('a module offers what it imported, under the new names only', () => {
    const files = { 'mid.fscss': '@import((a as z) from "lib")', 'lib.fscss': LIB }
    expect(compile({ 'in.fscss': '@import((z) from "mid") .x { @z() }', ...files })).toBe('.x{top:0}')
    expect(() => compile({ 'in.fscss': '@import((a) from "mid")', ...files })).toThrow('`a`')
  })

  test('@use hides private names, and its variables emit no :root', () => {
    const lib = '$gap: 1px; $_own: 2px; @define -inner() { top: $_own; } @define outer() { @-inner() }'
    expect(withLib('@use "lib"; .x { gap: lib.$gap; @lib.outer() }', lib)).toBe('.x{gap:1px;top:2px}')
    expect(() => withLib('@use "lib"; .x { @lib.-inner() }', lib)).toThrow('-inner')
    expect(() => withLib('@use "lib"; .x { top: lib.$_own }', lib)).toThrow('_own')
  })

  test('with sets only !default variables, and only on the first load', () => {
    const lib = '$gap: 1px !default; $fixed: 1px; .lib { gap: $gap }'
    expect(withLib('@use "lib" with ($gap: 2px);', lib)).toBe('.lib{gap:2px}')
    expect(() => withLib('@use "lib" with ($fixed: 2px);', lib)).toThrow('fixed')
    expect(() => withLib('@use "lib" with ($gpa: 2px);', lib)).toThrow('gpa')
    expect(() => withLib('@use "lib" as a; @use "lib" as b with ($gap: 2px);', lib)).toThrow(/already/)
  })

  test.each([
    ['', '@ui.a() @ui.b()', undefined],
    ['as p-*', '@ui.p-a() @ui.p-b()', '@ui.a()'],
    ['as p-* show p-a', '@ui.p-a()', '@ui.p-b()'],
    ['hide b', '@ui.a()', '@ui.b()']
  ])('@forward "lib" %s', (clause, offered, hidden = '@ui.c()') => {
    const call = calls =>
      compile({
        'in.fscss': `@use "ui"; .x { ${calls} }`,
        'ui.fscss': `@forward "lib" ${clause};`,
        'lib.fscss': LIB
      })
    expect(call(offered)).toContain('.x{top:0')
    expect(() => call(hidden)).toThrow(expect.objectContaining({ name: 'CssSyntaxError' }))
  })
})

describe('output', () => {
  test("a module's CSS is emitted once in each place", () => {
    const source = '@import "lib.fscss"; @import "./lib.fscss"; @media print { @import "lib.fscss"; }'
    expect(withLib(source)).toBe('.lib{color:red}@media print{.lib{color:red}}')
  })

  test('ordinary imports move to the head, with the layers before them', () => {
    const files = {
      'in.fscss': '@import "a.fscss"; @import "b.fscss";',
      'a.fscss': '.a { top: 0 }',
      'b.fscss': '@charset "UTF-8"; @layer x, y; @import url(font.css); .b { top: 0 }'
    }
    expect(compile(files)).toBe('@charset "UTF-8";@layer x,y;@import url(font.css);.a{top:0}.b{top:0}')
  })

  test('url()s that name a file beside the module are rebased, and arguments are not', () => {
    const files = {
      'css/in.fscss': '@import((*) from "../my lib/bg") .x { @bg(url(dot.svg)) }',
      'my lib/bg.fscss':
        '@define bg(u) { background: @use(u), url(dot.svg?v#a), url(none.svg); } .l { mask: url("./dot.svg") }',
      'my lib/dot.svg': ''
    }
    expect(compile(files)).toBe(
      '.l{mask:url("../my%20lib/dot.svg")}.x{background:url(dot.svg),url(../my%20lib/dot.svg?v#a),url(none.svg)}'
    )
  })

  test('a cycle shows its chain', () => {
    const files = { 'in.fscss': '@use "a";', 'a.fscss': '@import "b.fscss";', 'b.fscss': '@forward "a";' }
    expect(() => compile(files)).toThrow(/a\.fscss[^]*b\.fscss[^]*a\.fscss/)
  })

  test("a syntax error names the module's file and line", () => {
    expect(() => withLib('@use "lib";', '.a { top: 0 }\r.b {')).toThrow(/lib\.fscss:2:1/)
  })

  test('a module in another encoding means the same', () => {
    const lib = '.é {\r\n content: "€" }'
    const saved = [
      `\uFEFF${lib}`,
      Buffer.from(lib, 'utf16le'),
      Buffer.from(lib.replace('€', '\x80'), 'latin1')
    ]
    for (const bytes of saved) expect(withLib('@use "lib";', bytes)).toBe('.é{content:"€"}')
  })

  test('a file over the size limit is an error at its import', () => {
    const files = { 'in.fscss': '\n@use "lib";', 'lib.fscss': ' '.repeat(501) }
    expect(() => compile(files, { limits: { bytes: 1000 } })).toThrow(/in\.fscss:2:1: .*limits\.bytes/)
  })
})

describe('a long-lived process', () => {
  test('reports every file read, sees each edit, and leaks no define', async () => {
    const project = createProject({ 'a.fscss': '@import "lib.fscss";' })
    const processor = postcss([fscss({ remote: false })])
    const from = project.path('in.fscss')
    for (const size of [1, 2, 3]) {
      project.write('lib.fscss', `@define pad() { padding: ${size}px; }`)
      const { css, messages } = await processor.process('@import "a.fscss"; .x { @pad(); }', { from })
      expect(squeeze(css)).toBe(`.x{padding:${size}px}`)
      expect(messages).toMatchObject(
        ['a.fscss', 'lib.fscss'].map(name => ({ type: 'dependency', file: project.path(name), parent: from }))
      )
    }
    await expect(processor.process('.x { @pad(); }', { from })).rejects.toThrow('pad')
  })

  test('200 sheets that share a library parse it once, and once more after an edit', async () => {
    const project = createProject()
    // Each parse makes a new input, which the nodes that come from it point to.
    const inputs = new Set()
    const compileAll = async size => {
      project.write('lib.fscss', `@define pad() { padding: ${size}; }`)
      for (let index = 0; index < 200; index++) {
        const from = project.path(`page-${index}/in.fscss`)
        const source = `@import((pad) from "../lib") .a${index} { @pad() }`
        const { root } = await postcss([fscss({ remote: false })]).process(source, { from, syntax })
        expect(root.first.first.value).toBe(size)
        inputs.add(root.first.first.source.input)
      }
      return [...inputs].map(input => input.file)
    }
    const library = project.path('lib.fscss')
    expect(await compileAll('1px')).toEqual([library])
    expect(await compileAll('2px')).toEqual([library, library])
  })

  test("one sheet's configuration does not reach the next", () => {
    const project = createProject({ 'lib.fscss': '$gap: 1px !default; .lib { gap: $gap }' })
    const run = source =>
      squeeze(postcss([fscss()]).process(source, { from: project.path('in.fscss'), syntax }).css)
    expect([run('@use "lib" with ($gap: 2px);'), run('@use "lib";')]).toEqual([
      '.lib{gap:2px}',
      '.lib{gap:1px}'
    ])
  })
})

describe('libraries', () => {
  test('mixins are imported, aliased and called as defines are', () => {
    const kit = {
      source: '@define box(n) { @twice(@use(n)) }',
      mixins: { twice: { parameters: ['n'], render: ({ args }) => `width: ${args.n * 2}px;` } }
    }
    const source = '@import((box, twice as double) from kit) .x { @box(1) @double(n: num(1 + 1)) }'
    expect(compile({ 'in.fscss': source }, { libraries: { kit } })).toBe('.x{width:2px;width:4px}')
  })

  test.each(['st-core', 'st-core@v2', 'st-core@2', 'st-core@1.0.0'])('%s needs no network', name => {
    const source = `@import((st-chart-points) from ${name}) .x { @st-chart-points(20) }`
    expect(compile({ 'in.fscss': source })).toContain('--st-p1:80%')
  })

  test.each([
    ['padding', 'x y top bottom left right', '.padding-y-200{padding-top:200px;padding-bottom:200px}'],
    [
      'margin',
      'top bottom left right x y block inline block-start block-end inline-start inline-end',
      '.margin-inline-end-7{margin-inline-end:7px}'
    ],
    [
      'radius',
      'top bottom left right top-left top-right bottom-left bottom-right',
      '.radius-left-0{border-top-left-radius:0;border-bottom-left-radius:0}'
    ]
  ])("spacing-utils' %s-util", (prefix, parts, sample) => {
    const css = compile({ 'in.fscss': `@import((*) from spacing-utils) @${prefix}-util()` })
    const names = [`.${prefix}`, ...parts.split(' ').map(part => `.${prefix}-${part}`)]
    expect(postcss.parse(css).nodes.map(rule => rule.selector)).toEqual([
      ...names.map(name => `${name}-0`),
      ...names.flatMap(name => Array.from({ length: 200 }, (_, index) => `${name}-${index + 1}`))
    ])
    expect(css).toContain(sample)
  })
})
