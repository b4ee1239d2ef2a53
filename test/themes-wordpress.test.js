const { cssOf, errorOf, outcome } = require('./support/themes')

const settings = {
  color: {
    palette: [{ slug: 'deepSea', color: '#024' }],
    gradients: [{ slug: 'dawn', gradient: 'linear-gradient(red,blue)' }]
  },
  layout: { contentSize: '40rem' },
  custom: { borderRadius: { '2xl': '2rem' }, transition: { normal: '1s' } }
}
const sheet = (source, theme = { settings }) => ({
  'in.fscss': `@import "theme.json";\n${source}`,
  'theme.json': { version: 3, ...theme }
})

describe('getters', () => {
  test.each([
    ["get-color('deepSea')", 'var(--wp--preset--color--deep-sea)'],
    ['get-color(vivid-red)', 'var(--wp--preset--color--vivid-red)'],
    ['get-gradient(dawn)', 'var(--wp--preset--gradient--dawn)'],
    ['-get-spacing(40)', 'calc(-1 * var(--wp--preset--spacing--40))'],
    ['get-border-radius(2xl)', 'var(--wp--custom--border-radius--2-xl)'],
    ['color get-transition()', 'color var(--wp--custom--transition--normal)'],
    ['get-layout-size(wide)', 'var(--wp--style--global--wide-size)'],
    ['rgba-color(deepSea)', 'rgb(from var(--wp--preset--color--deep-sea) r g b / 50%)'],
    ['rgba-color(deepSea, $alpha: 0)', 'rgb(from var(--wp--preset--color--deep-sea) r g b / 0)'],
    ['theme(settings, layout, contentSize)', '40rem']
  ])('%s', async (value, css) => {
    expect(await cssOf(sheet(`.a { x: ${value} }`))).toBe(`.a{x:${css}}`)
    expect(await cssOf({ 'in.css': `.a { --x: ${value} }` }, { theme: { version: 2, settings } })).toBe(
      `.a{--x:${css}}`
    )
  })

  test('they see what the sheet adds to the theme', async () => {
    const source = "$theme: (settings: (custom: (gap: (s: '1px')))); .a { x: get-gap(s) get-gradient(dawn) }"
    expect(await cssOf(sheet(source))).toBe(
      '.a{x:var(--wp--custom--gap--s) var(--wp--preset--gradient--dawn)}'
    )
  })

  test.each([
    ['.a { x: get-color(deepSee) }', /^in.fscss:2:9 .*no slug `deepSee`.* Did you mean `deep-sea`\?/],
    ['.a { x: get-color() }', /^in.fscss:2:9 get-color\(\) needs a slug/],
    ['.a { x: get-color(a, b) }', /^in.fscss:2:22 `get-color\(\)` takes only \(slug\)/],
    ['.a { x: get-layout-size(full) }', /^in.fscss:2:9 .* takes `content` or `wide`/],
    ['.a { x: rgba-color(deepSea, "1); top: (0") }', /^in.fscss:2:6 .* would end the declaration/],
    ['.a { $theme: (c: 1); x: get-color(c) }', /^in.fscss:2:25 `get-color\(\)` needs a WordPress theme.json/],
    [
      '.a { $theme: (c: 1); @theme-styles() }',
      /^in.fscss:2:22 `@theme-styles\(\)` needs a WordPress theme.json/
    ]
  ])('%s is an error', async (source, message) => expect(await errorOf(sheet(source))).toMatch(message))
})

describe('@theme-vars and @theme-styles', () => {
  const palette = color => ({ settings: { color: { palette: [{ slug: 'a', color }] } } })

  test.each([
    ['@theme-vars()', ':root{--wp--preset--color--a:red}'],
    ['@theme-vars(.editor)', '.editor{--wp--preset--color--a:red}'],
    ['.a { @theme-vars() }', '.a{--wp--preset--color--a:red}'],
    ['@import "styles/night.json"; @theme-vars(.night, from: $night)', '.night{--wp--preset--color--a:blue}']
  ])('%s', async (source, css) => {
    const files = {
      ...sheet(source, palette('red')),
      'styles/night.json': { version: 3, ...palette('blue') }
    }
    expect(await cssOf(files)).toBe(css)
  })

  test("font files are found from the theme's folder", async () => {
    const fontFace = [{ src: ['file:./a.woff2', 'file:./a.svg'] }]
    const files = {
      'css/in.fscss': '@import "../site/theme.json"; @import "../themes/more.json"; @theme-styles()',
      'site/theme.json': {
        version: 3,
        settings: { typography: { fontFamilies: [{ fontFamily: 'A', fontFace }] } }
      },
      'site/a.woff2': '',
      'themes/more.json': { styles: { color: { text: 'red' } } }
    }
    expect(await cssOf(files)).toBe(
      "@font-face{font-family:A;font-style:normal;font-weight:400;font-display:fallback;src:url('../site/a.woff2') format('woff2')}body{color:red}"
    )
  })

  test('a var: name that nothing declares is a warning', async () => {
    expect(
      await outcome(sheet('@theme-styles()', { styles: { color: { text: 'var:preset|color|2xl' } } }))
    ).toEqual({
      css: 'body{color:var(--wp--preset--color--2xl)}',
      warnings: [expect.stringContaining('--wp--preset--color--2-xl')]
    })
  })

  test.each([
    ['@theme-vars()', palette('red } a { top: 0'), 'The value of `--wp--preset--color--a`'],
    ['@theme-vars()', { settings: { custom: { a: 'b\\ ' } } }, 'The value of `--wp--custom--a`'],
    ['@theme-styles()', { styles: { css: 'a { top: 0 } }' } }, "The theme's `css`"],
    ['@theme-styles()', { styles: { css: 'a { top: 0 } top: 0' } }, 'The declaration `top`']
  ])('%s refuses %j', async (source, theme, message) =>
    expect(await errorOf(sheet(source, theme))).toContain(`in.fscss:2:1 ${message}`)
  )

  test('a broken style is left out, with a warning that gives its path', async () => {
    const color = { text: 'a); top: (0', background: 'red' }
    expect(await outcome(sheet('@theme-styles()', { styles: { elements: { h1: { color } } } }))).toEqual({
      css: 'h1{background-color:red}',
      warnings: [expect.stringContaining('`styles.elements.h1.color.text`')]
    })
  })
})

describe('breakpoints', () => {
  const query = async (source, files, options) => {
    const css = await cssOf(
      { 'in.fscss': `${source} { a { top: 0 } }`, ...files },
      { rootVariables: false, ...options }
    )
    return /^@media (.*?)\{a\{top:0\}\}$/.exec(css)?.[1] ?? css
  }

  test.each([
    ['@bp(msmall)', '(min-width:640px)'],
    ["@include bp-down('medium')", '(max-width:767.98px)'],
    ['@bp-between(small, 900px)', '(min-width:480px) and (max-width:899.98px)'],
    ['@bp-only(large)', '(min-width:1024px) and (max-width:1199.98px)'],
    ['@bp-only(full)', '(min-width:1600px)'],
    ['@bp(900)', '(min-width:900px)'],
    ['@bp(px-rem(320))', '(min-width:20rem)'],
    ['@bp-down(40em)', '(max-width:39.99875em)'],
    ['@bp-down(80ch)', '(max-width:calc(80ch - 0.02px))'],
    [
      '$breakpoints: (2xl: 90em, s: 300, m: 40em); @bp-only(s)',
      '(min-width:300px) and (max-width:39.99875em)'
    ],
    ['$breakpoints: (2xl: 90em); @bp(2xl)', '(min-width:90em)'],
    ['$theme: (breakpoints: (small: 1px)); @bp(small)', '(min-width:1px)'],
    ['$theme: (breakpoints: (small: 1px)); $breakpoints: (small: 2px); @bp(small)', '(min-width:2px)'],
    ['$theme: (breakpoints: (10px, 20px)); @bp(theme(breakpoints, 2))', '(min-width:20px)'],
    ['@use "settings"; @bp(small)', '(min-width:3px)'],
    ['@use "settings"; $breakpoints: (small: 2px); @bp(small)', '(min-width:2px)'],
    ['@use "tools"; $breakpoints: (small: 2px); @tools.small()', '(min-width:2px)'],
    ['@define bp(n) { @media (width > @use(n)) { @content } } @bp(1px)', '(width > 1px)']
  ])('%s', async (source, media) => {
    const files = {
      'settings.fscss': '$breakpoints: (small: 3px);',
      'tools.fscss': '@define small() { @bp(small) { @content } }'
    }
    expect(await query(source, files)).toBe(media)
  })

  test('they loop, and work in plain CSS', async () => {
    expect(await cssOf('@arr k[small, large] @bp(@arr.k[]) { .@arr.k[value] { top: 0 } }')).toBe(
      '@media (min-width:480px){.small{top:0}}@media (min-width:1024px){.large{top:0}}'
    )
    expect(await cssOf({ 'in.css': 'a { @bp(small) { top: px-rem(8) } }' })).toBe(
      'a{@media (min-width:480px){top:0.5rem}}'
    )
  })

  test.each([
    [
      'a { x: px-rem(24) px-rem(24px) px-rem(-1) -px-rem(8) px-rem(10, 20) }',
      '1.5rem 1.5rem -0.0625rem -0.5rem 0.5rem'
    ],
    ['$root-font-size: 10px; a { x: px-rem(24) }', '2.4rem'],
    ['$root-font-size: 62.5%; a { x: px-rem(24) }', '2.4rem'],
    ['@use "settings"; a { x: px-rem(num(12 * 2)) }', '1.2rem']
  ])('%s', async (source, value) => {
    const files = { 'in.fscss': source, 'settings.fscss': '$root-font-size: 20;' }
    expect(await cssOf(files, { rootVariables: false })).toBe(`a{x:${value}}`)
  })

  test.each([
    ['@bp(meduim) { }', /^in.fscss:1:5 Unknown breakpoint `meduim`. Did you mean `medium`\?/],
    ['@bp(2xl) { }', /^in.fscss:1:5 Unknown breakpoint `2xl`/],
    ['@bp-between(small) { }', /^in.fscss:1:1 This is written `@bp-between\(small, large\)/],
    ['@bp-between(large, small) { }', /^in.fscss:1:1 .* Put the smaller breakpoint first/],
    ['@bp(small);', /^in.fscss:1:1 This is written `@bp\(medium\) \{/],
    ['$breakpoints: (a: wide);\n@bp(a) { }', /^in.fscss:2:5 The breakpoint `a` must be a length/],
    ['a { x: px-rem(2em) }', /^in.fscss:1:8 `px-rem\(\)` needs its size in pixels, but got `2em`/],
    ['a { x: px-rem(2, 0) }', /^in.fscss:1:8 .* root font size of zero/]
  ])('%s is an error', async (source, message) => expect(await errorOf(source)).toMatch(message))
})
