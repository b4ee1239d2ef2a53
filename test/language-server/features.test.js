// Every feature, over standard input and output. One file, as starting a server takes longer than a test.
const { useEditor } = require('../support/editor')
const { uriOf } = require('../support/language-client')

const workspace = useEditor()

const KIT = `/// A padded box.
/// @param bg - Its background.
@define card(bg, pad: 8px) {
  background: @use(bg);
  padding: @use(pad);
}
@define half(size) { num(@use(size) / 2) }
@define _helper() { top: 0 }
/// The space between things.
$gap: 4px !default;
$config: (radius: 2px, edge: (width: 1px));
`
const THEME = `{
  "colors": {
    "brand": "#0066ff",
    "deep sea": "navy"
  },
  "breakpoints": { "md": "768px" }
}
`
const WORDPRESS = JSON.stringify({
  version: 3,
  settings: { color: { palette: [{ slug: 'primary', color: '#112233' }] } }
})
const ink = $value => [{ ink: { $type: 'color', $value } }]
const RESOLVER = JSON.stringify({
  version: '2025.10',
  resolutionOrder: [
    {
      type: 'modifier',
      name: 'scheme',
      default: 'light',
      contexts: { light: ink('#000'), dark: ink('#fff') }
    }
  ]
})
const FILES = {
  'kit.fscss': KIT,
  'theme.json': THEME,
  'wp/theme.json': WORDPRESS,
  'modes.resolver.json': RESOLVER,
  'sales.csv': 'month,revenue,net cost\nJan,1,2\nFeb,3,4\n'
}
const HEAD = '@import((card, half) from "./kit")\n@use "./kit" as ui;\n@import "./theme.json";\n'
const anything = expect.any(String)
const having = expect.stringContaining

describe('diagnostics', () => {
  test('list every mistake, of syntax and of meaning, and go when it is mended', async () => {
    const editor = workspace(FILES).type(`${HEAD}.a {
  @crad(red)
  color: theme(colors, brnad);
  top: num(1 +;
  left: @arr.none[1];
}
.b { @card(red, padd: 1px, 3) }
@define unused(size) { top: @use(sise); }
.c {`)
    const problems = await editor.problems()
    expect(problems.filter(([text]) => text !== '@card')).toEqual([
      ['@crad', having('Did you mean `card`?')],
      ['brnad', having('Did you mean `brand`?')],
      ['(', 'Unclosed bracket'],
      ['@arr.none', having('Unknown array `none`')],
      ['@use(sise)', having('Did you mean `size`?')],
      ['.c', 'Unclosed block']
    ])
    expect(await editor.type(`${HEAD}.a { @card(red) }`).problems()).toEqual([])
  })

  test('show a module’s mistake at the call and in the module, and follow its unsaved text', async () => {
    const editor = workspace({ ...FILES, 'main.fscss': `${HEAD}.a { top: @half(wide) }` }).open('main.fscss')
    const main = editor.uri
    const [atCall] = await editor.client.diagnostics(main)
    expect([editor.textIn(atCall.range), atCall.message]).toEqual([having('@half'), having('kit.fscss:7: ')])
    expect(editor.show(atCall.relatedInformation[0].location)).toBe('kit.fscss:7 ')
    expect(await editor.open('kit.fscss').problems()).toEqual([[having('num('), having('wide')]])

    editor.type(KIT.replace('num(@use(size) / 2)', '@use(size)'), 'kit.fscss')
    expect(await editor.problems(found => found.length === 0, main)).toEqual([])
    editor.type(`${KIT}.x { top: 0`, 'kit.fscss')
    const [[marked, message]] = await editor.problems(found => found.length > 0, main)
    expect([marked, message]).toEqual([having('@import'), 'kit.fscss:12: Unclosed block'])
  })

  test('read a partial as a part of the sheet that imports it', async () => {
    const partial = '.a { @card($tone) color: theme(colors, brand); }'
    const editor = workspace({
      ...FILES,
      'main.fscss': `${HEAD}$tone: red;\n@import "./parts/box.fscss";`,
      'parts/box.fscss': partial,
      'parts/_orphan.fscss': partial
    })
    expect(await editor.open('parts/box.fscss').problems()).toEqual([])
    expect(await editor.open('parts/_orphan.fscss').problems()).toEqual([])
    expect(await editor.type('.a { @crad(red) }', 'parts/box.fscss').problems()).toEqual([
      ['@crad', having('`card`')]
    ])
  })

  test('leave out what only follows from another mistake', async () => {
    const editor = workspace().type(`@import((card) from "./gone")
$size: num(1 + x);
.a { @card() top: num($size * 2); @other() }`)
    expect((await editor.problems()).map(([, message]) => message)).toEqual([
      having('Cannot find "./gone"'),
      having('x'),
      having('Unknown define `other`')
    ])
  })

  test('have a warning’s weight, and know the newer statements', async () => {
    const editor = workspace(FILES).type(`@import((*) from st-core)
@st-plot(.sales, "./sales.csv", x: month, y: revenue)
@each $name, $size in (s: 1px, m: 2px) { .card { &--$name { top: $size; } } }
@debug "fine";
@warn "careful";
@error "stop";`)
    const found = await editor.client.diagnostics(editor.uri)
    expect(found.map(({ range, severity, message }) => [range.start.line, severity, message])).toEqual([
      [4, 2, having('careful')],
      [5, 1, having('stop')]
    ])
  })

  test('follow a file that changes on disk, with no word from the client', async () => {
    const editor = workspace(FILES).type('@import "./theme.json";\n.a { color: theme(colors, ink) }')
    expect(await editor.problems()).toHaveLength(1)
    const rewrite = setInterval(
      () => editor.project.write('theme.json', '{ "colors": { "ink": "red" } }'),
      300
    )
    await editor.problems(found => found.length === 0).finally(() => clearInterval(rewrite))
    expect(await editor.type('@import "./theme.json";\n.a { color: theme(colors, in‸k) }').hover()).toContain(
      'red'
    )
  })

  test.each([
    ['fscss.config.json', '{ "theme": "./theme.json" }'],
    ['fscss.config.ts', 'const theme: string = "./theme.json"\nexport default { theme }'],
    ['fscss.config.mjs', 'export default { theme: await Promise.resolve("./theme.json") }'],
    ['postcss.config.js', 'module.exports = { plugins: { "postcss-fscss": { theme: "./theme.json" } } }'],
    ['.postcssrc.json', '{ "plugins": { "postcss-fscss": { "theme": "./theme.json" } } }'],
    [
      'postcss.config.cjs',
      'module.exports = { plugins: [require("postcss-fscss")({ theme: "./theme.json" })] }'
    ]
  ])('take the options in %s', async (name, text) => {
    const installed = `module.exports = require(${JSON.stringify(require.resolve('postcss-fscss'))})`
    const editor = workspace({ ...FILES, [name]: text, 'node_modules/postcss-fscss/index.js': installed })
    editor.type('.a { color: theme(colors, brand); top: theme(colors, brnad) }', 'src/main.fscss')
    expect(await editor.problems()).toEqual([['brnad', having('`brand`')]])
  })

  test('show a Sass file’s mistake at its import', async () => {
    const editor = workspace({ 'old.scss': '.a {\n  top: $missing;\n}' }).type('.b {}\n@import "./old.scss";')
    expect(await editor.problems()).toEqual([[having('@import'), having('old.scss:2: Undefined variable')]])
  })

  test('name a broken config', async () => {
    const editor = workspace({ 'fscss.config.json': '{ "them": 1 }' }).type('.a { top: 0 }')
    expect(await editor.problems()).toEqual([[anything, having('Did you mean `theme`?')]])
  })

  test('work in a document that has no file', async () => {
    const editor = workspace().type('.a { @nope() }', 'untitled:Untitled-1')
    expect(await editor.problems()).toEqual([['@nope', having('Unknown define')]])
  })
})

describe('completion', () => {
  const DECLARED = `${HEAD}$tone: red;\n@arr sizes[1, 2]\n@obj flat { top: 0; }\n@event pick(n) { el { return: 1; } }\nstr(reset, "margin: 0;")\n`

  test.each([
    ['.a {\n  @ca‸\n}', '@card', '@card(${1:bg})'],
    ['.a { @‸', '@card', '@card(${1:bg})'],
    ['.a { @ca‸(red) }', '@card', '.a { @card(red) }'],
    ['.a { @include ca‸ }', 'card', '@include card('],
    ['.a { top: @‸', '@half', 'top: @half('],
    ['.a { @ui.‸', 'card', '@ui.card('],
    ['.a { @card(red, ‸', 'pad:', '(red, pad: '],
    ['.a { @card(nav‸)', 'navy', '@card(navy)'],
    ['@define x(size) {\n  top: @use(‸\n}', 'size', '@use(size'],
    ['@define x(size) {`\n  .a { top: @‸\n`}', '@use(size)', 'top: @use(size)'],
    ['.a { color: $t‸', '$tone', 'color: $tone'],
    ['.a { $own: 1; .b { top: $‸ } }', '$own', 'top: $own'],
    ['@each $key, $value in theme(colors) { .a-$‸ {} }', '$key', '.a-$key'],
    ['.a { top: ui.$‸; }', '$gap', 'ui.$gap;'],
    ['.a { top: ui.‸', '$gap', 'ui.$gap'],
    ['.a { top: ui.get(edge, ‸) }', 'width', '(edge, width)'],
    ['@ui.set((‸))', 'radius', 'set((radius))'],
    ['.a { top: @arr.‸', 'sizes', '@arr.sizes'],
    ['.a { top: @arr.sizes!.‸', 'length', '!.length'],
    ['.a { @obj.‸ }', 'flat', '@obj.flat'],
    ['.a { top: @obj.flat.‸ }', 'top', '@obj.flat.top.value'],
    ['.a { top: @event.‸ }', 'pick', '@event.pick(${1:n})'],
    ['.a { res‸ }', 'reset', '{ reset }'],
    ['.a { p‸ }', 'px', 'px: $0;'],
    ['.a { pos: ‸ }', 'absolute', 'pos: absolute'],
    ['.a { top: nu‸ }', 'num', 'num(${1:arithmetic})'],
    ['.a { color: theme(‸', 'colors', 'theme(colors'],
    ['.a {\n  color: theme(colors, ‸\n}\n.b { top: num(1) }', 'deep sea', 'theme(colors, "deep sea"'],
    ['.a { color: theme("colors", "b‸") }', 'brand', '"colors", "brand")'],
    ['$m: (a: (b: 1));\n.a { top: map.get($m, a, ‸) }', 'b', '($m, a, b)'],
    ['@import "./modes.resolver.json";\n@theme-vars(.dark, mode: (‸', 'scheme', 'mode: (scheme'],
    ['@import "./modes.resolver.json";\n@theme-vars(.dark, mode: (scheme: ‸))', 'dark', '(scheme: dark))'],
    ['@bp(‸', 'md', '@bp(md'],
    ['@import "./wp/theme.json";\n.a { color: get-color(‸) }', 'primary', 'get-color(primary)'],
    ['.a { color: var(‸) }', '--tone', 'var(--tone)'],
    ['@arr n[data("./‸")]', 'sales.csv', '"./sales.csv"'],
    ['@arr n[data("./sales.csv", ‸)]', 'net cost', ', "net cost")'],
    ['@import((*) from st-core)\n@st-plot(.a, "./sales.csv", x: ‸', 'month', 'x: month'],
    ['@import((*) from st-core)\n@st-plot(.a, "./sales.csv", y: {month, r‸})', 'revenue', '{month, revenue}'],
    ['@import((*) from st-core)\n@st-plot(.a, "./sales.csv", mark: ‸)', 'column', 'mark: column'],
    ['@import((*) from st-core)\n@st-chart-points(‸)', 'sizes', '(sizes)'],
    ['@import((*) from "./‸")', 'kit.fscss', '"./kit.fscss"'],
    ['@import "./wp/‸', 'theme.json', '"./wp/theme.json'],
    ['@use "‸', 'st-core', '@use "st-core'],
    ['@import((*) from ‸', 'st-core', 'from st-core'],
    ['@import((card, ‸) from "./kit")', 'half', '(card, half)'],
    ['@import((st-‸) from st-core)', 'st-plot', '((st-plot)'],
    ['@forward "./kit" as k-* show ‸;', 'k-card', 'show k-card;'],
    ['@forward "./kit" with ($‸);', '$gap', 'with ($gap)'],
    ['@ea‸', '@each', '@each \\$${1:item} in'],
    ['@me‸', '@media', '\n@media'],
    ['.a { @card(red) dis‸ }', 'display', 'display: $0;'],
    ['.a { display: ‸ }', 'flex', 'display: flex'],
    ['.a { border: $tone so‸; }', 'solid', '$tone solid;'],
    ['@define x() {\n  col‸\n}', 'color', 'color: $0;'],
    ['.a:ho‸ {}', ':hover', '.a:hover {}'],
    ['.a { &:ho‸ {} }', ':hover', '&:hover {}']
  ])('%j offers %s', async (text, label, result) => {
    expect(
      await workspace(FILES)
        .type(DECLARED + text)
        .accept(label)
    ).toContain(result)
  })

  test('shows signatures, docs and values', async () => {
    const editor = workspace(FILES)
    expect(await editor.type(`${HEAD}.a { @‸ }`).items()).toContainEqual(
      expect.objectContaining({
        detail: '@card(bg, pad: 8px)',
        documentation: { kind: 'markdown', value: having('A padded box.') }
      })
    )
    const keys = await editor.type(`${HEAD}.a { color: theme(colors, ‸) }`).items()
    expect(keys.map(({ label, detail }) => `${label} ${detail}`)).toEqual(['brand #0066ff', 'deep sea navy'])
  })

  test('offers nothing that is out of scope, private or in a comment', async () => {
    const editor = workspace(FILES)
    expect(await editor.type('.a { $own: 1 }\n$all: 1;\n.b { top: $‸; $later: 2 }').labels()).toEqual([
      '$all'
    ])
    expect(await editor.type(`${HEAD}@ui.‸`).labels()).toEqual(['card', 'half', 'set'])
    expect(await editor.type(`${HEAD}/* @‸ */`).labels()).toEqual([])
  })

  test('does not open by itself in a number', async () => {
    const editor = workspace(FILES)
    const afterDot = async text => {
      const { items } = await editor
        .type(HEAD + text)
        .ask('completion', { context: { triggerKind: 2, triggerCharacter: '.' } })
      return items.map(({ label }) => label)
    }
    expect([await afterDot('.a { top: 0.‸ }'), await afterDot('.a { top: ui.‸ }')]).toEqual([
      [],
      ['$gap', '$config', 'get']
    ])
  })

  test('knows a name the moment that it is declared', async () => {
    const editor = workspace(FILES)
    await editor.type('.a { top: 0 }').problems()
    expect(await editor.type('$new: 1;\n.a { top: $‸ }').labels()).toEqual(['$new'])
  })
})

describe('hover', () => {
  const css = text => `\`\`\`css\n${text}\n\`\`\``

  test('on a call gives its signature, its doc and its CSS', async () => {
    expect(await workspace(FILES).type(`${HEAD}.a { @ca‸rd(theme(colors, brand)) }`).hover()).toBe(
      [
        '```fscss\n@card(bg, pad: 8px)\n```',
        'A padded box.',
        '- `bg`: Its background.',
        css('background: #0066ff;\npadding: 8px;')
      ].join('\n\n')
    )
  })

  test.each([
    ['@arr n[1, 2]\n.p-@arr.‸n[] { top: 0 }', css('.p-1 {\n  top: 0;\n}\n.p-2 {\n  top: 0;\n}')],
    ['@arr n[1, 2]\n.p { top: @arr.‸n[]px }', css('.p {\n  top: 1px;\n}\n.p {\n  top: 2px;\n}')],
    ['@ea‸ch $n in a, b { .$n { top: 0 } }', css('.a {\n  top: 0;\n}\n.b {\n  top: 0;\n}')],
    ['@each $n in a, b { .x { top: $‸n } }', '$n: a\n$n: b'],
    ['@arr n[count(200)]\n.p-@arr.‸n[] { top: 0 }', '/* … 520 more lines */'],
    ['.a { &__‸b { top: 0 } }', css('.a__b {\n  top: 0;\n}')],
    ['.a { p‸x: 1px }', css('padding-left: 1px;\npadding-right: 1px;')],
    ['str(reset, "margin: 0;")\n.a { re‸set }', css('margin: 0;')],
    ['@b‸p(md) { .a { top: 0 } }', '@media'],
    ['@import((*) from st-core)\n@st-chart-‸line(.line)', '.line {'],
    ['.a { top: @ha‸lf(8px) }', css('4px')],
    ['.a { top: nu‸m(2 * 3px) }', css('6px')],
    ['.a { top: ui.$g‸ap }', '$gap: 4px\n```\n\nThe space between things.'],
    ['$x: 1;\n.a { $x: 2; top: $‸x }', '$x: 2\n'],
    ['$x: 1;\n.a { top: $‸x }\n$x: 2;', '$x: 1\n'],
    ['.a { color: theme(colors, br‸and) }', css('#0066ff')],
    [
      '@import "./wp/theme.json";\n.a { color: get-co‸lor(primary) }',
      'var(--wp--preset--color--primary) /* #112233 */'
    ],
    ['@define x(size: 1px) { top: @use(si‸ze) }\n.a { @x() }\n.b { @x(2px) }', css('1px\n2px')],
    ['.a { @card(red, p‸ad: 0) }', 'pad: 8px'],
    ['.a { @nope() }\n.b { top: num(; @ca‸rd(red) }', 'background: red'],
    ['/// See ![it](shot.png).\n@define x() {}\n@‸x()', 'See [it](shot.png).'],
    ['.a { dis‸play: flex }', 'MDN'],
    ['$x: "```";\n.a { content: $‸x }', '````fscss\n']
  ])('in %j', async (text, expected) => {
    expect(
      await workspace(FILES)
        .type(HEAD + text)
        .hover()
    ).toContain(expected)
  })
})

test.each([
  ['.a { @card(‸', '@card(bg, pad: 8px)', 'bg'],
  ['.a { @card(rgb(1, 2, 3), ‸) }', '@card(bg, pad: 8px)', 'pad: 8px'],
  ['.a { @ui.card(pad: ‸', '@ui.card(bg, pad: 8px)', 'pad: 8px'],
  ['.a { @card(red, @half(‸', '@half(size)', 'size'],
  ['@define all(first, ...rest) {}\n@all(1, 2, 3, ‸)', '@all(first, ...rest)', '...rest'],
  ['@import((*) from st-core)\n@st-plot(.a, "x.csv", by: ‸', having('@st-plot(st, file'), 'by'],
  ['.a { top: rpt(2, ‸', 'rpt(times, text)', 'text']
])('signature help in %j', async (text, label, active) => {
  const { signatures, activeParameter } = await workspace(FILES)
    .type(HEAD + text)
    .ask('signatureHelp')
  const [signature] = signatures
  expect([signature.label, signature.label.slice(...signature.parameters[activeParameter].label)]).toEqual([
    label,
    active
  ])
})

describe('across modules', () => {
  const MODULES = {
    ...FILES,
    'index.fscss': '@forward "./kit" as kit-* show kit-card, $kit-gap;\n',
    'named.fscss': '@import((card as tile) from "./kit")\n.a { @tile(red, pad: 0) }\n',
    'spaced.fscss':
      '@use "./index" as all with ($kit-gap: 1px);\n.a { @all.kit-card(red) top: all.$kit-gap; }\n',
    'unrelated.fscss': '@define card() { top: 0 }\n.card { @card() }\n'
  }
  const at = (name, before) => {
    const editor = workspace(MODULES)
    return editor.type(
      MODULES[name].replace(before, () => `${before}‸`),
      name
    )
  }

  test.each([
    ['named.fscss', '@ti', 'kit.fscss:3 card'],
    ['named.fscss', 'red, p', 'kit.fscss:3 pad'],
    ['named.fscss', '"./k', 'kit.fscss:1 '],
    ['spaced.fscss', '@all.kit-c', 'kit.fscss:3 card'],
    ['spaced.fscss', 'all.$kit-g', 'kit.fscss:10 gap'],
    ['spaced.fscss', '@al', 'index.fscss:1 '],
    ['kit.fscss', 'padding: @use(p', 'kit.fscss:3 pad']
  ])('the definition in %s at %j', async (name, before, expected) => {
    const editor = at(name, before)
    expect((await editor.ask('definition')).map(editor.show)).toEqual([expected])
  })

  test.each([
    ['.a { color: theme(colors, br‸and) }', 'theme.json:3 "brand"'],
    ['.a { color: theme(col‸ors, brand) }', 'theme.json:2 "colors"'],
    ['$theme: (colors: (ink: red));\n.a { color: theme(colors, in‸k) }', 'main.fscss:4 ink'],
    ['.a { top: ui.get(edge, wi‸dth) }', 'kit.fscss:11 width'],
    ['@import "./sizes.json";\n.a { top: map.get($sizes, sm‸all) }', 'sizes.json:1 "small"'],
    ['$x: 1;\n.a {\n  $x: 2;\n  top: $‸x;\n}', 'main.fscss:6 x'],
    ['@arr n[1]\n.a { top: @arr.‸n[1] }', 'main.fscss:4 n'],
    ['str(reset, "margin: 0;")\n.a { re‸set }', 'main.fscss:4 reset']
  ])('the definition in %j', async (text, expected) => {
    const editor = workspace({ ...FILES, 'sizes.json': '{ "small": "1px" }' }).type(HEAD + text)
    expect((await editor.ask('definition')).map(editor.show)).toEqual([expected])
  })

  test('references are found in files that are not open, under every name', async () => {
    const editor = at('kit.fscss', '@define ca')
    const found = await editor.ask('references', { context: { includeDeclaration: false } })
    expect(found.map(editor.show).sort()).toEqual([
      'index.fscss:1 kit-card',
      'named.fscss:1 card',
      'named.fscss:1 tile',
      'named.fscss:2 tile',
      'spaced.fscss:2 kit-card'
    ])
  })

  test('a rename keeps prefixes and aliases, and leaves a namesake alone', async () => {
    const editor = at('spaced.fscss', '@all.kit-c')
    expect(editor.textIn((await editor.ask('prepareRename')).range)).toBe('card')
    expect(editor.edited(await editor.ask('rename', { newName: 'panel' }))).toEqual({
      'kit.fscss': KIT.replace('card(', 'panel('),
      'index.fscss': MODULES['index.fscss'].replace('kit-card', 'kit-panel'),
      'named.fscss': MODULES['named.fscss'].replace('card as', 'panel as'),
      'spaced.fscss': MODULES['spaced.fscss'].replace('kit-card', 'kit-panel')
    })
  })

  test.each([
    ['named.fscss', '@ti', /tile/g, ['named.fscss']],
    ['kit.fscss', '\n$g', /gap/g, ['index.fscss', 'kit.fscss', 'spaced.fscss']],
    ['kit.fscss', 'bg, p', /\bpad\b/g, ['kit.fscss', 'named.fscss']],
    ['spaced.fscss', '@al', /all/g, ['spaced.fscss']]
  ])('a rename in %s at %j', async (name, before, old, files) => {
    const editor = at(name, before)
    expect(editor.edited(await editor.ask('rename', { newName: 'fresh' }))).toEqual(
      Object.fromEntries(files.map(file => [file, MODULES[file].replace(old, 'fresh')]))
    )
  })

  test.each([
    ['$‸X: 1;\n.a { top: $X; left: var(--X); content: "$X! $x" }\n.b { $x: 2; top: $x }'],
    ['.a { $X: 0; @each $n in 1, 2 { $‸X: num($X + $n); } top: $X }'],
    ['@each $‸X in a, b { .$X { top: $X } }\n.a { top: $/x || 0 }'],
    ['@event size(‸X) { if X > 1 { return: @use(X); } el { return: x; } }\n.a { top: @event.size(2) }'],
    ['@import((*) from st-core)\n@arr ‸X[1, 2]\n.a { @st-chart-points(X) top: @arr.X[1]; animation: x }'],
    ['@fun(‸X) { top: 0; }\n@obj x { left: 0; }\n.a { @fun.X; @obj.x; left: @fun.X.top.value }']
  ])('a rename in %j', async text => {
    const editor = workspace().type(text.replaceAll('X', 'x'))
    expect(editor.edited(await editor.ask('rename', { newName: 'fresh' }))).toEqual({
      'main.fscss': text.replace('‸', '').replaceAll('X', 'fresh')
    })
  })

  test.each([
    ['.a { @ca‸rd(red) }', 'half', 'has a meaning already'],
    ['.a { @ca‸rd(red) }', 'a b', 'only letters'],
    ['.a { @ca‸rd(red) }', 'media', 'is a statement'],
    ['@import((*) from st-core)\n@st-ro‸ot()', 'x', 'belongs to a library'],
    [
      '@define ink() { color: $/ink || gray }\n.a { $in‸k: red; @ink() }',
      'x',
      'CSS of main.fscss would change'
    ],
    ['@define i-‸a() { top: 0 }\n@define i(n) { @i-@use(n)() }\n.a { @i(a) }', 'x', 'would change'],
    ['.a { to‸p: 0 }', 'x', 'no declared name']
  ])('a rename in %j to %j is refused', async (text, newName, reason) => {
    await expect(
      workspace(FILES)
        .type(HEAD + text)
        .ask('rename', { newName })
    ).rejects.toThrow(reason)
  })

  test('the workspace’s symbols, and a name’s uses in the sheet', async () => {
    const editor = at('named.fscss', '@ti')
    const symbols = await editor.client.request('workspace/symbol', { query: 'crd' })
    expect(symbols.map(({ location }) => editor.show(location)).sort()).toEqual([
      'kit.fscss:3 card',
      'unrelated.fscss:1 card'
    ])
    expect((await editor.ask('documentHighlight')).map(({ range }) => editor.textIn(range))).toEqual([
      'card',
      'tile',
      'tile'
    ])
  })
})

describe('the whole sheet', () => {
  const SHEET = `// One
// Two
$map: (
  a: 1
);
@define box() {\`
  .in { top: 0 }
\`}
@arr n[1]
@media print {
  .a {
    top: num(;
  }
}
`

  test('symbols', async () => {
    const outline = ({ name, children }) => (children.length > 0 ? [name, children.map(outline)] : name)
    expect((await workspace().type(SHEET).ask('documentSymbol')).map(outline)).toEqual([
      '$map',
      ['box', ['.in']],
      'n',
      ['@media print', ['.a']]
    ])
  })

  test('folding', async () => {
    const ranges = await workspace().type(SHEET).ask('foldingRange')
    expect(ranges.map(({ startLine, endLine }) => `${startLine}-${endLine}`).join(' ')).toBe(
      '0-1 2-3 5-6 9-12 10-11'
    )
  })

  test('links', async () => {
    const editor = workspace(FILES).type(
      `${HEAD}@import((*) from st-core)\n@st-plot(.a, "./sales.csv", x: month, y: revenue)\n.a { background: url(img/a.png) }`
    )
    const links = await editor.ask('documentLink')
    const to = (text, name) => [text, uriOf(editor.project.path(name))]
    expect(links.map(({ range, target }) => [editor.textIn(range), target])).toEqual([
      to('./kit', 'kit.fscss'),
      to('./kit', 'kit.fscss'),
      to('./theme.json', 'theme.json'),
      to('./sales.csv', 'sales.csv'),
      to('img/a.png', 'img/a.png')
    ])
  })

  test('swatches, also for variables and tokens', async () => {
    const editor = workspace(FILES).type(`${HEAD}$red: #f00;\n$size: 1px;
.red { @card(teal) border: $size solid $red; color: theme(colors, brand); content: "blue"; }`)
    const colors = await editor.ask('documentColor')
    const hex = ({ red, green, blue }) =>
      Buffer.from([red, green, blue].map(part => Math.round(part * 255))).toString('hex')
    expect(colors.map(({ range, color }) => `${editor.textIn(range)} ${hex(color)}`)).toEqual([
      '#f00 ff0000',
      'teal 008080',
      '$red ff0000',
      'theme(colors, brand) 0066ff'
    ])
    expect(await editor.ask('colorPresentation', colors[0])).toContainEqual(
      expect.objectContaining({ label: 'rgb(255, 0, 0)' })
    )
    expect(await editor.ask('colorPresentation', colors[2])).toEqual([])
  })

  test('formatting keeps the line endings, and leaves a broken sheet alone', async () => {
    const editor = workspace()
    const format = text =>
      editor.type(text).ask('formatting', { options: { tabSize: 4, insertSpaces: true } })
    const edits = await format('$a:1px;\r\n.a{top:$a}')
    expect(editor.applied(edits)).toBe('$a: 1px;\r\n.a {\r\n    top: $a;\r\n}\r\n')
    expect(await format('.a{top:num(}')).toEqual([])
  })

  test('the compiled CSS comes with the errors of what is left out', async () => {
    const editor = workspace(FILES).type('@import((half) from "./kit")\n.a { top: @half(2px); @nope() }')
    expect(await editor.client.request('fscss/compile', { uri: editor.uri })).toEqual({
      css: having('top: 1px'),
      errors: [having('main.fscss:2:23: Unknown define `nope`')]
    })
  })
})

test.each([
  [`${HEAD}.a { @cr‸ad(red) }`, `${HEAD}.a { @card(red) }`],
  [`${HEAD}.a { color: theme(colors, br‸nad) }`, `${HEAD}.a { color: theme(colors, brand) }`],
  ['$tone: red;\n.a { color: $/to‸en! }', '$tone: red;\n.a { color: $/tone! }'],
  ['$brand: red;\n.a { color: $bra‸dn }', '$brand: red;\n.a { color: $brand }'],
  ['@arr sizes[1]\n.a { top: @arr.si‸ze[1] }', '@arr sizes[1]\n.a { top: @arr.sizes[1] }'],
  ['@define a(size) { top: @use(si‸se) }', '@define a(size) { top: @use(size) }'],
  ['@import((ca‸rt) from "./kit")', '@import((card) from "./kit")'],
  ['@import((*) from "./ki‸tt")', '@import((*) from "./kit")'],
  ['.a { @ca‸rd(red) }', '@import((card) from "./kit.fscss")\n.a { @card(red) }'],
  [
    '@import((half) from "./kit")\n.a { @ca‸rd(red) }',
    '@import((half, card) from "./kit")\n.a { @card(red) }'
  ],
  ['@charset "utf-8";\r\n@st-ro‸ot()', '@charset "utf-8";\r\n@import((st-root) from st-core)\r\n@st-root()'],
  ['.a { @kit.ca‸rd(red) }', '@use "./kit.fscss";\n.a { @kit.card(red) }'],
  ['@use "./kit";\n.a { @ca‸rd(red) }', '@use "./kit";\n.a { @kit.card(red) }']
])('a quick fix mends %j', async (text, mended) => {
  const editor = workspace(FILES).type(text)
  const range = { start: editor.position, end: editor.position }
  const [fix] = await editor.ask('codeAction', { range, context: { diagnostics: [] } })
  expect(fix && editor.edited(fix.edit)).toEqual({ 'main.fscss': mended })
  expect(await editor.type(mended).problems()).toEqual([])
})

describe.each([
  ['CRLF', text => text.replaceAll('\n', '\r\n')],
  ['CR', text => text.replaceAll('\n', '\r')],
  ['a BOM', text => `\ufeff${text}`]
])('with %s and characters outside the BMP', (_, vary) => {
  const files = { 'é 😀/kit.fscss': '/* 😀 */\r\n/* 😀😀 */ @define 𠮷card(bg) { color: @use(bg) }\r\n' }
  const sheet = rest =>
    vary(`/* 😀 */ @import((*) from "./é 😀/kit") @one()\n\n.😀 { content: "😀😀"; ${rest} }\n`)

  test('every place is right', async () => {
    const editor = workspace(files)
    expect((await editor.type(sheet('@nope()')).problems()).map(([text]) => text)).toEqual(['@one', '@nope'])
    expect(await editor.type(sheet('@𠮷‸')).accept('@𠮷card')).toBe(sheet('@𠮷card(${1:bg})'))
    editor.type(sheet('@𠮷ca‸rd(red)'))
    const { range, contents } = await editor.ask('hover')
    expect([editor.textIn(range), contents.value]).toEqual(['@𠮷card', having('color: red')])
    expect((await editor.ask('definition')).map(editor.show)).toEqual(['é 😀/kit.fscss:2 𠮷card'])
    expect(editor.edited(await editor.ask('rename', { newName: 'box' }))).toEqual({
      'main.fscss': sheet('@box(red)'),
      'é 😀/kit.fscss': files['é 😀/kit.fscss'].replace('𠮷card', 'box')
    })
  })

  test('an edit of a range lands where it is meant to', async () => {
    const editor = workspace(files).type(sheet('@‸nope()'))
    const { line, character } = editor.position
    editor.client.change(editor.uri, '𠮷card(red', {
      start: editor.position,
      end: { line, character: character + 5 }
    })
    expect(await editor.problems()).toHaveLength(1)
    expect(await editor.hover()).toContain('color: red')
  })
})
