const { cssOf, errorOf } = require('./support/themes')

const READ = '.a { x: theme(c) }'

describe('where a theme comes from', () => {
  test.each([
    ['theme.json', '{"c": "red"}'],
    ['theme.dark.json5', "{ c: 'red', /* note */ }"],
    ['a.tokens.json', '{"c": {"$value": "red"}}'],
    ['themes/a.js', 'export default { c: "red" }'],
    ['themes/a/index.js', 'module.exports = () => ({ c: "red" })'],
    ['src/themes/a.cjs', 'module.exports = { c: t => t.d.e, d: { e: t => t.f }, f: "red" }'],
    ['theme.mjs', 'export default await Promise.resolve({ c: "red" })']
  ])('%s', async (name, text) => {
    const files = { [name]: text, 'package.json': { type: 'module' } }
    expect(await cssOf({ 'in.css': `@import "./${name}"; ${READ}`, ...files })).toBe('.a{x:red}')
    expect(await cssOf({ 'in.css': READ, ...files }, { theme: name })).toBe('.a{x:red}')
  })

  test.each([
    ['sizes.json', 'sizes'],
    ['my-theme.json', 'my-theme'],
    ['themes/a/b/deep.json', 'deep']
  ])('%s is a map', async (name, variable) => {
    const source = `@import "${name}"; .a { x: map-get($${variable}, c) }`
    expect(await cssOf({ 'in.fscss': source, [name]: { c: 'red' } })).toBe('.a{x:red}')
  })

  test('values are CSS text, and are not read as FSCSS', async () => {
    const theme = { a: '20px', b: ['"A B"', 'serif'], c: 1.5, d: '$x num(1)', e: null, f: false }
    const source =
      '.a { a: theme(a); b: theme(b); c: theme(c); d: theme(d); e: theme(e); @if theme(f) { f: 1 } }'
    expect(await cssOf(source, { theme })).toBe('.a{a:20px;b:"A B",serif;c:1.5;d:$x num(1)}')
  })

  test('a list is merged in order, and functions see the whole of it', async () => {
    const theme = [{ link: t => t.c.base.trim(), c: { kept: 1 } }, 'b.json', { c: { base: 'blue' } }]
    const files = {
      'in.css': '.a { x: theme(link) theme(c, kept) theme(b) }',
      'b.json': { b: 2, c: { base: 'red' } }
    }
    expect(await cssOf(files, { theme })).toBe('.a{x:blue 1 2}')
  })

  test("the option, the sheet's $theme and files are merged in the order that they come", async () => {
    const files = {
      'in.fscss': `$theme: (a: 2, b: 2, q: 'x', late: theme(b)); @import "theme.js"; .a { x: theme(a) theme(b) theme(c) theme(q) theme(late) theme(f) }
        $theme: (a: 4); .b { x: theme(a) theme(f) }`,
      'theme.js': 'export default { b: 3, f: t => t.q + t.a }'
    }
    expect(await cssOf(files, { theme: { a: 1, b: 1, c: 1 } })).toBe(".a{x:2 3 1 'x' 3 x2}.b{x:4 x4}")
  })

  test.each([
    ['$theme: (c: red, d: 1); $theme: (c: blue); .a { x: theme(c); y: option($theme, d) }', '.a{x:blue}'],
    ['$theme: (c: red); $theme: map.merge($theme, (d: 1)); .a { x: theme(c) theme(d) }', '.a{x:red 1}'],
    ['$theme: (c: red); $theme: (c: blue) !default; .a { x: theme(c) }', '.a{x:red}'],
    [
      '$theme: (c: red); .a { $theme: (c: blue); @theme-vars() x: theme(c) } .b { x: theme(c) }',
      '.a{--c:blue;x:blue}.b{x:red}'
    ],
    ['$theme: (c: red); @use "m"; @m.f()', '.a{x:red}.b{x:red}'],
    ['@use "themed"; @import "m.fscss";', '.a{x:teal}'],
    ['@import((g) from "themed") .a { @g() }', '.a{x:teal}']
  ])('%s', async (source, css) => {
    const files = {
      'm.fscss': `${READ} @define f() { .b { x: theme(c) } }`,
      'themed.fscss': '@import "theme.json"; @define g() { x: theme(c) }',
      'theme.json': { c: 'teal' }
    }
    expect(await cssOf({ 'in.fscss': source, ...files })).toBe(css)
  })

  test("a config gets the theme, and the theme's entry for it", async () => {
    const files = {
      'in.fscss': `$theme: (c: theme(d), d: 'red', modules: (card: (sizes: (l: 9px), edge: this(bg))));
        @import "config.js"; .a { x: this(bg) this(sizes, s) this(sizes, l) this(edge) }`,
      'config.js':
        'export default theme => ({ name: "card", bg: theme.c, sizes: { s: () => "1px", l: "2px" } })'
    }
    expect(await cssOf(files)).toBe('.a{x:red 1px 9px red}')
  })

  test('__proto__ is only a key', async () => {
    const files = {
      'in.fscss': '@import "theme.json"; @import "themes/b.json5"; @theme-vars() .a { x: option($theme, a) }',
      'theme.json': '{"__proto__": {"a": 1}, "constructor": {"prototype": {"b": 2}}}',
      'themes/b.json5': '{ __proto__: { c: 3 } }'
    }
    expect(await cssOf(files)).toBe(':root{--__proto__-a:1;--__proto__-c:3;--constructor-prototype-b:2}.a{}')
    expect([{}.a, {}.b, {}.c]).toEqual([undefined, undefined, undefined])
  })
})

test.each([
  'theme(spacing.4)',
  "theme('colors.red.500 / 50%')",
  'theme(spacing[2.5])',
  'theme(--spacing)',
  'theme("--font",serif)',
  '--theme(--spacing)',
  'theme(fontFamily.sans,a,b)'
])("Tailwind's %s stays", async value => {
  const source = `@media (width >= ${value}){.a{x:${value};--y:calc(${value} * 2)}}`
  for (const name of ['in.css', 'in.fscss']) {
    for (const theme of [undefined, { spacing: { 4: 'ours' } }])
      expect(await cssOf({ [name]: source }, { theme })).toBe(source)
  }
})

describe('@theme-vars', () => {
  const theme = {
    colors: { primary: 'red', none: null },
    space: { 0.5: '2px' },
    fonts: ['a', 'b'],
    modules: { m: { a: 1 } }
  }
  const all = (prefix = '') =>
    `{--${prefix}colors-primary:red;--${prefix}space-0\\.5:2px;--${prefix}fonts:a,b}`

  test.each([
    ['@theme-vars()', `:root${all()}`],
    ['@include theme-vars;', `:root${all()}`],
    ['@theme-vars(html:not(.x), app)', `html:not(.x)${all('app-')}`],
    ["@theme-vars($prefix: '--app-')", `:root${all('app-')}`],
    ['@theme-vars(selector: {:root, :host}, prefix:app)', `:root,:host${all('app-')}`],
    ['@theme-vars(":root, :host")', `:root,:host${all()}`],
    ['.a { @theme-vars() }', `.a${all()}`],
    ['@media print { @theme-vars(from: theme(colors)) }', '@media print{:root{--primary:red}}'],
    [
      '$dark: (c: (bg: #000, fg: theme(colors, primary))); @theme-vars([data-theme="dark"], from: $dark)',
      '[data-theme="dark"]{--c-bg:#000;--c-fg:red}'
    ],
    ['@arr k[colors] @theme-vars(.@arr.k[], from: theme(@arr.k[]))', '.colors{--primary:red}']
  ])('%s', async (source, css) => expect(await cssOf({ 'in.css': source }, { theme })).toBe(css))
})

describe('design tokens', () => {
  const base = {
    color: {
      $type: 'color',
      red: { $value: '#f00' },
      accent: { $root: { $value: '{color.red}' }, pale: { $value: '#fcc' } }
    },
    title: { $type: 'typography', $value: { fontFamily: 'Inter', fontSize: '2rem', letterSpacing: '1px' } }
  }
  const css = (source, files) =>
    cssOf({ 'in.fscss': `@import "base.tokens.json"; ${source}`, 'base.tokens.json': base, ...files })

  test.each([
    ['theme(color, accent)', '#f00'],
    ['theme(color, accent, $root)', '#f00'],
    ["theme(color, accent, '$root')", '#f00'],
    ['theme(color, accent, pale)', '#fcc'],
    ['theme(title)', '2rem Inter'],
    ['theme(title, letterSpacing)', '1px']
  ])('%s', async (value, text) => expect(await css(`.a { x: ${value} }`)).toBe(`.a{x:${text}}`))

  test('aliases stay as var(), across files, and follow an overridden target', async () => {
    const more = { color: { red: { $value: '#e00' } }, link: { $value: '{color.accent}' } }
    expect(
      await css('@import "more.tokens.json"; @theme-vars(prefix: t) .a { x: theme(link) }', {
        'more.tokens.json': more
      })
    ).toBe(
      ':root{--t-color-red:#e00;--t-color-accent:var(--t-color-red);--t-color-accent-pale:#fcc;--t-title:2rem Inter;--t-link:var(--t-color-accent)}.a{x:#e00}'
    )
  })

  test('a token file of another name is a map that keeps its aliases', async () => {
    const dark = { a: { $value: '#000' }, b: { $value: '{a}' } }
    expect(await css('@import "dark.json"; @theme-vars(.dark, from: $dark)', { 'dark.json': dark })).toBe(
      '.dark{--a:#000;--b:var(--a)}'
    )
  })
})

describe('mistakes', () => {
  test.each([
    [`\n${READ}`, undefined, /^in.fscss:2:9 `theme\(\)` needs a theme, but none is loaded/],
    [
      '.a { x: theme(colors, primry) }',
      { colors: { primary: 1 } },
      /^in.fscss:1:23 The theme has no key `colors.primry`. Did you mean `primary`\?/
    ],
    [
      '.a { x: theme(zzzzz) }',
      { colors: 1, space: 1 },
      /^in.fscss:1:15 The theme has no key `zzzzz`. It has colors, space\./
    ],
    ['.a { color: theme(color, a) }', { colors: 1 }, /^in.fscss:1:19 The theme has no key `color.a`/],
    ['.a { x: theme(colors a) }', { colors: 1 }, /^in.fscss:1:15 .* Separate the keys of a path with commas/],
    ['.a { x: theme(toString) }', { colors: 1 }, /^in.fscss:1:15 The theme has no key `toString`/],
    [READ, { c: { d: 1 } }, /^in.fscss:1:6 A map cannot be written into CSS/],
    [READ, { c: t => t.d, d: t => t.c }, /^in.fscss:1:1 Theme functions read each other in a cycle/],
    [READ, 'missing.json', /^in.fscss:1:1 .*missing\.json/],
    [
      '$theme: (a: theme(b), b: 1);\n.a { x: theme(c) }',
      { a: 0, c: t => t.a },
      /^in.fscss:2:6 The function at `c` reads an entry of `\$theme`/
    ],
    ['$m: (a: 1);\n@theme-vars($m)', {}, /^in.fscss:2:1 .* Pass a map as `from: \$map`/],
    ['@theme-vars(form: $m)', {}, /^in.fscss:1:13 .* no parameter `form`. Did you mean `from`\?/],
    ['@use "theme.json";', {}, /^in.fscss:1:1 A theme or config file is loaded with `@import/]
  ])('%s with %j', async (source, theme, message) =>
    expect(await errorOf(source, { theme })).toMatch(message)
  )

  test.each([
    ['theme.json', '{\n  "a": 1\n  "b": 2\n}', /theme\.json:3:3/],
    ['theme.json5', '{\n  a: 1,\n  b: ?\n}', /theme\.json5:3:6/],
    ['theme.mjs', 'export default {\n  a: 1\n  b: 2\n}', /theme\.mjs:3:3/],
    ['theme.cjs', '\nmodule.exports = missing', /theme\.cjs:2\b.*missing is not defined/],
    ['themes/list.json', '[1]', /list\.json.* must be an object/],
    ['theme.js', 'export default {\n  a: t =>\n    t.b.c }', /theme\.js:3: .*function at `a` failed/],
    ['a.tokens.json', '{"g": {\n"a": {"$value": "{b}"}}}', /a\.tokens\.json:2: .*no token or group `b`/],
    ['config.js', 'export default () => {}', /config\.js.*returned undefined/]
  ])('a malformed %s is named', async (name, text, message) => {
    expect(await errorOf({ 'in.fscss': `@import "${name}";`, [name]: text })).toMatch(message)
    expect(await errorOf({ 'in.fscss': READ, [name]: text }, { theme: name })).toMatch(message)
  })
})

describe("a theme's text cannot end its place", () => {
  test.each([
    'red; top: 0',
    'red }',
    '{',
    'a(',
    'a)',
    '[',
    '"open',
    '"a\nb"',
    'a /*',
    'a\\',
    'a\\ ',
    'url(a") ; ("b)',
    'u\\72l(") ; (")',
    '(]'
  ])('%j', async text => {
    for (const source of [
      READ,
      '@theme-vars()',
      '.a { x: theme(list) }',
      '.a theme(c) { top: 0 }',
      '@import "config.json"; @module(m) { }'
    ]) {
      const files = { 'in.fscss': source, 'config.json': { color: text } }
      expect(await errorOf(files, { theme: { c: text, list: [1, text] } })).toMatch(
        /^in.fscss:1:\d+ The value of `.*`, .* would end the declaration/
      )
    }
  })

  test.each([
    ['@theme-vars(theme(c))', /would end the selector/],
    ['selector.class(theme(c)) { top: 0 }', /cannot be a class name/],
    ['@selector.set((prefix: theme(c))) selector.class(a) { top: 0 }', /cannot be a class name/],
    ['.a { x: rpt(1, theme(c)) }', /^in.fscss:1:\d+ .*end/],
    ['@media theme(query) { }', /A map cannot be written/],
    ['@theme-vars(prefix: theme(c))', /cannot be a prefix/],
    ['@module(theme(c)) { top: 0 }', /cannot be the name of a module/],
    ['@bp(a) { a { top: 0 } }', /must be a length/],
    ['@bp(theme(breakpoints, a)) { a { top: 0 } }', /Unknown breakpoint/],
    ['$config: theme(state); @module(m) { }', /would end the selector/],
    ['$config: theme(part); @module(m) { }', /cannot be the name of a modifier/]
  ])('nor once its quotes are off: %s', async (source, message) => {
    const theme = {
      c: '"a {} b"',
      breakpoints: { a: '"calc(1px)) {} @media (b"' },
      query: { 'a) {} @media (b': 1 },
      state: { ':a {} b': { top: 0 } },
      part: { 'is-a"] {} b': { top: 0 } }
    }
    expect(await errorOf(source, { theme })).toMatch(message)
  })

  test.each([
    ['@theme-vars()', { 'a;}b': 1 }, ':root{--a\\;\\}b:1}'],
    ['.a { x: 1/theme(c) }', { c: '* a' }, '.a{x:1/ * a}'],
    [
      READ,
      { c: 'url(data:image/png;base64,AA==)', unread: 'a } b' },
      '.a{x:url(data:image/png;base64,AA==)}'
    ],
    ['.a { $c: theme(c); x: "$c!" url($c!) }', { c: `'a") }'` }, '.a{x:"a\\")}" url(\'a")}\')}']
  ])('%s with %j is safe', async (source, theme, css) => expect(await cssOf(source, { theme })).toBe(css))
})
