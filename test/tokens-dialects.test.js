const { cssOf, errorOf, outcome } = require('./support/themes')

const sheet = (tokens, source = '@theme-vars()') => ({
  'in.fscss': `@import "a.tokens.json"; ${source}`,
  'a.tokens.json': typeof tokens === 'string' ? tokens : JSON.stringify(tokens, null, 1)
})
const token = (type, value, more) => ({ type, value, ...more })
const modify = change => ({ $extensions: { 'studio.tokens': { modify: change } } })

describe('values', () => {
  const given = {
    n: token('spacing', '8'),
    rem: token('fontSizes', '1.5rem'),
    red: token('color', '#ff0000'),
    live: token('color', 'var(--brand)')
  }
  const valueOf = async a => (await cssOf(sheet({ ...given, a }, 'a { x: theme(a) }'))).slice(4, -1)

  test.each([
    ['spacing', '{n.value} * 3', '24px'],
    ['spacing', '({n} + 4) / 2 - 1', '5px'],
    ['spacing', '{n}*2 {n} 0', '16px 8px 0'],
    ['spacing', '0 -{n}', '0 -8px'],
    ['spacing', '{n}rem', '8rem'],
    ['spacing', '{rem} + {n}', 'calc(1.5rem + 8px)'],
    ['spacing', 'calc({n} * 2)', 'calc(8px * 2)'],
    ['spacing', 'var(--a) * 2', 'calc(var(--a) * 2)'],
    ['sizing', 'roundTo(10 / 3, 2)', '3.33px'],
    ['borderRadius', '50% / 10%', '50% / 10%'],
    ['borderRadius', '4px / 8px', '4px / 8px'],
    [undefined, '16 / 9', '16 / 9'],
    [undefined, '{rem}/1.2 Inter', '1.5rem/1.2 Inter'],
    [undefined, 'url(a*b.png)', 'url(a*b.png)'],
    ['text', '{n}-2', '8px-2'],
    ['BORDER-RADIUS', '4', '4px'],
    ['lineHeights', '150%', '1.5'],
    ['lineHeights', '24', '24px'],
    ['letterSpacing', '-2%', '-0.02em'],
    ['fontWeights', 'Extra Bold', '800'],
    ['fontFamilies', 'Exo 2, Open Sans, serif', '"Exo 2",Open Sans,serif'],
    [
      'typography',
      { fontFamily: 'A', fontWeight: 'Bold Italic', fontSize: 12, lineHeight: 'AUTO' },
      '700 italic 12px/normal A'
    ],
    ['color', 'rgba({red}, 40%)', 'rgb(255 0 0 / 0.4)'],
    ['color', 'rgba(var(--rgb), 0.4)', 'rgba(var(--rgb),0.4)'],
    ['color', { h: 10, s: 0.5, l: 40 }, 'hsl(10 50% 40%)'],
    [
      'boxShadow',
      { x: 0, y: '{n} / 4', blur: 3, spread: 0, color: '{red}', type: 'innerShadow' },
      'inset 0 2px 3px 0 #ff0000'
    ],
    ['content', 'Read "more"', '"Read \\"more\\""'],
    ['asset', 'logo.svg', 'url("logo.svg")']
  ])('a %s of %j', async (type, value, css) => expect(await valueOf(token(type, value))).toBe(css))

  test.each([
    ['{red}', modify({ type: 'darken', value: '0.5', space: 'srgb' }), '#800000'],
    ['{red}', modify({ type: 'mix', value: '1 / 2', color: 'blue', space: 'srgb' }), '#800080'],
    ['#ff000080', { alpha: 0.25 }, 'rgb(255 0 0 / 0.25)'],
    ['{live}', { alpha: 0.25 }, 'rgb(from var(--brand) r g b / 0.25)']
  ])('%s with %j', async (value, more, css) => expect(await valueOf(token('color', value, more))).toBe(css))

  test.each([
    [token('spacing', '{red} * 2'), 'is not arithmetic on numbers'],
    [token('spacing', 'process.exit(1) * 2'), 'is not arithmetic on numbers'],
    [token('spacing', '{n} / 0'), 'gives no finite number'],
    [token('spacing', `${'('.repeat(99)}1${')'.repeat(99)}`), 'brackets deep'],
    [token('color', '{red}', { alpha: 40 }), 'from 0 to 1'],
    [token('color', '{live}', modify({ type: 'darken', value: 0.1 })), 'is not a colour'],
    [token('color', 'rgba(hsl(1 2px 3), 0.5)'), 'is not a colour'],
    [token('spacing', 'roundTo({n} + 1rem, 1)'), 'is not arithmetic on numbers'],
    [token('color', '{read}'), 'Did you mean `red`'],
    [token('color', '{a}'), 'cycle: `a` → `a`']
  ])('%j is an error at its line', async (a, message) => {
    const error = await errorOf(sheet({ ...given, a }))
    expect(error).toMatch(/^in.fscss:1:1 a.tokens.json:18: .*`a`/)
    expect(error).toContain(message)
  })

  test.each([token('color', 'red; top: 0'), token('border', { width: '{n}', color: 'red } a { top: 0' })])(
    '%j cannot break out',
    async a => expect(await errorOf(sheet({ ...given, a }))).toContain('would end the declaration')
  )

  test('an alias in a shadow or a border stays var(), unless its value is changed', async () => {
    const edge = token('border', { width: '{n}', style: 'solid', color: '{red}' })
    const lift = token('boxShadow', [{ x: 0, y: '{n} * 2', blur: '{n}', color: '{red}', alpha: 0.5 }])
    expect(await cssOf(sheet({ ...given, edge, lift, text: token('border', '1px solid {red}') }))).toContain(
      '--edge:var(--n) solid var(--red);--lift:0 16px var(--n) rgb(255 0 0 / 0.5);--text:1px solid var(--red)'
    )
  })
})

test.each([
  [
    { a: { $value: 'red', darken: 1 }, b: { $value: 'red', darken: 2 } },
    /json:2: .*`a` has `darken`, as does 1 more/
  ],
  [{ a: token('color', 'red', modify({ type: 'spin', value: 1 })) }, /`a` has `modify: spin`/],
  [{ a: { $value: { width: 1, style: 'solid', color: 'red', side: 'top' } } }, /`a` has `\$value.side`/],
  [{ a: { $value: 1 }, b: { $valeu: 1 } }, /`b` has `\$valeu`. It has no `\$value`/],
  [{ a: token('fontSize', 0.75) }, /`a` has a size with no unit/],
  [{ a: { b: { $value: 1 } }, 'a-b': { $value: '{a.b}' } }, /`a.b` and `a-b` both give the variable `--a-b`/]
])('%j is a warning', async (tokens, warning) => {
  const { css, warnings } = await outcome(sheet(tokens))
  expect(warnings).toEqual([expect.stringMatching(warning)])
  expect(css).not.toContain('var(')
})

describe('Style Dictionary', () => {
  const tokens = {
    c: { ink: { value: '#000', type: 'color', comment: 'Text' }, link: { value: '{c.ink.value}' } }
  }

  test.each([
    ['theme(c, link)', '#000'],
    ['theme(c, link, value)', '#000'],
    ['theme(c, ink, type) theme(c, ink, comment)', 'color Text'],
    ['map-get($theme, c, ink, value)', '#000'],
    ['map-get(theme(c), ink, value)', '#000'],
    ['map-get(theme(c, ink), value)', '#000']
  ])('%s', async (value, css) => expect(await cssOf(sheet(tokens, `a { x: ${value} }`))).toBe(`a{x:${css}}`))

  test('`value` among other keys is only a key', async () => {
    const theme = { range: { value: 4, min: 0 }, gap: '1px' }
    expect(await cssOf('@theme-vars()', { theme })).toBe(':root{--range-value:4;--range-min:0;--gap:1px}')
  })

  const files = {
    't/color/base.json': { ink: { value: '{hues.dark}' } },
    't/hues.json': { hues: { dark: 'navy' } },
    't/size/base.json5': "{ link: { value: '{ink}' } }"
  }
  const css = ':root{--ink:var(--hues-dark);--hues-dark:navy;--link:var(--ink)}'

  test('a glob is one theme: in the option, in an import, in a config and in a package', async () => {
    const packaged = Object.entries(files).map(([name, text]) => [`node_modules/kit/${name}`, text])
    const moved = Object.entries(files).map(([name, text]) => [`site/${name}`, text])
    const theme = 't/**/*.{json,json5}'
    expect(await cssOf({ 'in.fscss': '@theme-vars()', ...files }, { theme })).toBe(css)
    expect(await cssOf({ 'in.fscss': '@import "t/**/*.json"; @theme-vars()', ...files })).toBe(
      css.replace(';--link:var(--ink)', '')
    )
    expect(
      await cssOf({
        'site/in.fscss': '@theme-vars()',
        'site/fscss.config.json': { theme },
        ...Object.fromEntries(moved)
      })
    ).toBe(css)
    expect(
      await cssOf({ 'in.fscss': '@theme-vars()', ...Object.fromEntries(packaged) }, { theme: `kit/${theme}` })
    ).toBe(css)
  })

  test.each([
    [{}, 'No theme file matches "t/**/*.json"'],
    [{ 't/a/base.json': '{\n"a": }' }, 'a/base.json:2:6: This is not valid JSON'],
    [
      { 't/a/base.json': '{\n"a": {"value": "{x}"}}', 't/b/base.json': {} },
      'a/base.json:2: `a` refers to `x`'
    ],
    [{ 't/a.resolver.json': {}, 't/dark.json': {} }, 'Give only `a.resolver.json`']
  ])('a glob over %j is an error', async (more, message) =>
    expect(await errorOf({ 'in.fscss': '@theme-vars()', ...more }, { theme: 't/**/*.json' })).toContain(
      message
    )
  )
})

describe('Tokens Studio', () => {
  const sets = {
    site: { link: token('color', '{ink}'), ink: token('color', 'blue') },
    core: { ink: token('color', 'black'), edge: token('color', '{core.ink}') }
  }

  test('sets merge in their order, and each can still be read by its name', async () => {
    const file = { ...sets, $metadata: { tokenSetOrder: ['core', 'site'] } }
    expect(await cssOf(sheet(file, '@theme-vars() a { x: theme(core, ink, value) theme(site, link) }'))).toBe(
      ':root{--ink:blue;--edge:var(--ink);--link:var(--ink)}a{x:black blue}'
    )
  })

  test('an export with no metadata is told by its aliases', async () => {
    expect(await cssOf(sheet({ global: sets.site }))).toBe(':root{--link:var(--ink);--ink:blue}')
  })
})

test('keys that are names keep them, and follow a prefix', async () => {
  const tokens = { sizes: { '--a': { $value: '1px' }, '--b': { $value: 'calc(var(--a) * var(--c))' } } }
  expect(await cssOf(sheet(tokens, '@theme-vars(prefix: p) a { x: map-get($theme, sizes, --a) }'))).toBe(
    ':root{--p-a:1px;--p-b:calc(var(--p-a) * var(--c))}a{x:1px}'
  )
})

test.each([
  [{ a: ['Exo 2', 'Open Sans', 'serif'] }, '"Exo 2",Open Sans,serif'],
  [{ fontFamily: { a: 'Source Sans 3' } }, '"Source Sans 3"'],
  [{ fonts: { a: 'bold 2em Inter' } }, 'bold 2em Inter'],
  [{ a: ['opacity 1s', 'color 2s'] }, 'opacity 1s,color 2s']
])('fonts in %j', async (theme, css) =>
  expect(await cssOf('@theme-vars()', { theme })).toContain(`a:${css}}`)
)

test.each(['theme.ts', 'theme.mts', 'theme.cts'])('%s loads with its imports', async name => {
  const files = {
    'in.css': `@import "./${name}"; a { x: theme(link) }`,
    [name]: "import { ink } from './colors'\nexport default { link: ink } satisfies Record<string, string>",
    'colors.ts': "export const ink: string = 'teal'"
  }
  expect(await cssOf(files)).toBe('a{x:teal}')
})

test.each([
  ['tailwind.config.js', 'module.exports = {}', 'This is a Tailwind config'],
  ['theme.json', { content: [], theme: { colors: {} } }, 'This is a Tailwind config'],
  ['theme.json', { version: 1, settings: {} }, 'This is a WordPress theme.json of `version` 1']
])('%s with %j is no theme', async (theme, text, message) => {
  const error = await errorOf({ 'in.fscss': '@theme-vars()', [theme]: text }, { theme })
  expect(error).toContain(message)
  expect(error).toContain(theme)
})
