// Our themes in Sass, through both of its packages.
const { fileURLToPath } = require('node:url')
const { sassOptions } = require('postcss-fscss/sass')
const { createProject, squeeze } = require('./support/project')

const THEME = {
  colors: { brand: '#3355ff', gray: { 100: '#eeeeee' }, cyan: 'teal' },
  gap: '8px',
  ratio: 1.5,
  stack: ['"Open Sans"', 'serif'],
  shadow: '0 1px 2px rgb(0 0 0 / 50%)'
}

const WORDPRESS = {
  version: 3,
  settings: {
    color: { palette: [{ slug: 'cyan', name: 'Cyan', color: '#00aabb' }] },
    spacing: { spacingSizes: [{ slug: '2xl', size: '4rem' }] },
    custom: { transition: { normal: '0.2s' } }
  }
}

const CASES = ['sass-embedded', 'sass'].flatMap(name => [
  [name, 'compile'],
  [name, 'compileAsync']
])

describe.each(CASES)('%s, %s', (name, method) => {
  const sass = require(name)
  let compiler
  beforeAll(async () => {
    compiler = await (method === 'compile' ? sass.initCompiler() : sass.initAsyncCompiler())
  })
  afterAll(() => compiler.dispose())

  async function build(project, options, file = 'app.scss') {
    const result = await compiler[method](project.path(file), { ...options, logger: sass.Logger.silent })
    return { css: squeeze(result.css), files: result.loadedUrls.map(url => fileURLToPath(url)) }
  }
  const cssOf = async (source, files = {}, options = {}) =>
    (await build(createProject({ 'app.scss': source, ...files }), sassOptions(options))).css
  const valueOf = async (expression, theme = THEME) => {
    const uses = ['color', 'list', 'map', 'meta'].map(module => `@use "sass:${module}";`).join('')
    return (await cssOf(`${uses} a { b: ${expression} }`, {}, { theme })).slice('a{b:'.length, -1)
  }

  test('values are real numbers, colours, lists and maps', async () => {
    const values = {
      'theme(gap) * 2': '16px',
      'theme(ratio) + 1': '2.5',
      'color.scale(theme(colors, brand), $lightness: 20%) == color.scale(#35f, $lightness: 20%)': 'true',
      'theme(stack)': '"Open Sans",serif',
      'list.nth(theme(shadow), 3) + color.alpha(list.nth(theme(shadow), 4))': '2.5px',
      'map.get(theme(colors), "brand")': '#3355ff',
      'theme((colors, brand))': '#3355ff',
      'theme(colors, gray, 100) theme(colors, cyan)': '#eeeeee teal',
      'px-rem(24) + px-rem(10px, $base: 20)': '2rem'
    }
    for (const [expression, value] of Object.entries(values))
      expect([expression, await valueOf(expression)]).toEqual([expression, value])
  })

  test("a colour is the one that Sass's own parser reads, and other text is kept", async () => {
    const colors =
      `#abc;#11223344;rebeccapurple;transparent;rgba(1, 2, 3, .4);rgb(10% 20% 30%);hsl(0.5turn 40% 30% / 20%)
      ;hwb(20 30% 40%);lab(50% 20 -30);lch(50 30 none);oklab(.5 .1 -.1);oklch(70% 0.1 200);color(display-p3 1 .5 0)
      ;color(srgb .1 .2 .3);color(srgb-linear .1 .2 .3);color(xyz .1 .2 .3);color(rec2020 .1 .2 .3)`.split(
        /\s*;/
      )
    const same = colors.map((color, index) => `(theme(colors, ${index + 1}) == ${color})`)
    expect(await valueOf(same.join(' '), { colors })).toBe(colors.map(() => 'true').join(' '))

    const texts = [
      'add',
      'Red Hat Text',
      'rgb(from red r g b)',
      'rgb(var(--a))',
      '12px/1.5 serif',
      'calc(1px + 2%)'
    ]
    expect(await valueOf('theme(texts)', { texts })).toBe(texts.join())
  })

  test('a wrong key is an error at its line, with the nearest key', async () => {
    const source = '\na {\n  b: theme(colors, brnad);\n}'
    const files = { 'theme.json': JSON.stringify(THEME) }
    for (const attempt of [
      () => cssOf(source, {}, { theme: THEME }),
      () => cssOf(`@import "theme.json";${source}`, files),
      () => cssOf(`@use "theme.json" as *;${source}`, files)
    ]) {
      const error = await attempt().catch(error => error)
      expect(error.sassMessage).toBe('The theme has no key `colors.brnad`. Did you mean `brand`?')
      expect([error.span.url.pathname.split('/').pop(), error.span.start.line]).toEqual(['app.scss', 2])
    }
  })

  test("Tailwind's theme() passes through, and ours says when it has no theme", async () => {
    expect(await cssOf('a { b: theme("colors.red.500", 1px 2px) theme(--spacing) }')).toBe(
      'a{b:theme("colors.red.500",1px 2px) theme(--spacing)}'
    )
    await expect(cssOf('a { b: theme(gap) }')).rejects.toThrow('`theme()` needs a theme, but none is loaded')
  })

  test("WordPress's getters check their slugs", async () => {
    const calls = 'get-color(cyan) get-spacing(2xl) get-transition() rgba-color(white, $alpha: 30%)'
    expect(await valueOf(calls, WORDPRESS)).toBe(
      'var(--wp--preset--color--cyan) var(--wp--preset--spacing--2-xl) var(--wp--custom--transition--normal) rgb(from var(--wp--preset--color--white) r g b / 30%)'
    )
    expect(await valueOf('map.get(list.nth(theme(settings, color, palette), 1), slug)', WORDPRESS)).toBe(
      'cyan'
    )
    await expect(valueOf('get-color(cyna)', WORDPRESS)).rejects.toThrow('Did you mean `cyan`?')
    await expect(valueOf('get-color($name: a)', WORDPRESS)).rejects.toThrow('has no parameter `$name`')
  })

  test('theme files merge in order, and a config gets the theme and its `modules`', async () => {
    const project = createProject({
      'themes/base.js': `export default { gap: '1px', wide: theme => \`calc(2 * \${theme.gap})\`, ink: require('./ink.cjs') }`,
      'themes/ink.cjs': "module.exports = 'navy'",
      'themes/dark.json5': "{ gap: '3px', modules: { card: { top: '9px' } } }",
      'card/config.js': "module.exports = theme => ({ name: 'card', gap: theme.gap, top: 0 })",
      'card/_card.scss':
        '@use "sass:map"; @import "config.js"; .#{map.get($config, name)} { a: map.get($config, gap) map.get($config, top) }',
      'app.scss': `@use "sass:map"; @import "themes/base.js", "themes/dark.json5", "card/card";
        a { b: theme(wide) map.get($theme, ink) }`
    })
    const { css, files } = await build(project, sassOptions())
    expect(css).toBe('.card{a:3px 9px}a{b:calc(2 * 3px) navy}')
    const read = ['themes/base.js', 'themes/ink.cjs', 'themes/dark.json5', 'card/config.js']
    expect(files).toEqual(expect.arrayContaining(read.map(project.path)))
  })

  test('@use gives design tokens a namespace, and a file is a theme by how it is written', async () => {
    const tokens = {
      size: { $type: 'dimension', a: { $value: { value: 2, unit: 'rem' } }, b: { $value: '{size.a}' } }
    }
    const files = {
      'brand.tokens.json': JSON.stringify(tokens),
      'themes/_own.scss': '@use "sass:map"; @use "./sizes.json"; c { d: map.get(sizes.$sizes, e) }',
      'themes/sizes.json': '{ "e": 5 }'
    }
    const source = `@use "sass:map"; @use "brand.tokens.json" as t; @use "themes/own";
      a { b: map.get(t.$theme, size, b) * 2 t.theme(size, a) }`
    expect(await cssOf(source, files)).toBe('c{d:5}a{b:4rem 2rem}')
  })

  test('TypeScript, globs of tokens and a resolver with its modes load too', async () => {
    const contexts = { day: [{ page: { $value: '#eeeeee' } }], night: [{ page: { $value: '#111111' } }] }
    const project = createProject({
      'theme.ts': "const gap: string = '3px'; export default { gap }",
      'tokens/a.json': '{ "a": { "$value": "{b}" } }',
      'tokens/b.json': '{ "b": { "$value": "2px" } }',
      'app.resolver.json': JSON.stringify({
        version: '2025.10',
        modifiers: { time: { default: 'day', contexts } },
        resolutionOrder: [{ $ref: '#/modifiers/time' }]
      }),
      'app.scss':
        '@import "theme.ts", "tokens/*.json", "app.resolver.json"; a { b: theme(gap) + theme(a) theme(page) }'
    })
    const options = sassOptions({ modes: { time: 'night' } })
    const { css, files } = await build(project, options)
    expect(css).toBe('a{b:5px #111111}')
    expect(new Set(files)).toEqual(
      new Set(
        ['app.scss', 'theme.ts', 'tokens/a.json', 'tokens/b.json', 'app.resolver.json'].map(project.path)
      )
    )
    project.write('tokens/c.json', '{ "gap": { "$value": "7px" } }')
    expect((await build(project, options)).css).toBe('a{b:9px #111111}')
    await expect(build(project, sassOptions({ modes: { tmie: 'night' } }))).rejects.toThrow('`time`')
  })

  test("a function of the user's own wins, before or after an import", async () => {
    const files = { 'theme.json': '{ "a": 1 }', 'themes/more.json': '{ "a": 2 }' }
    const own = '@function theme($key, $more: 0) { @return own-#{$key}-#{$more} }'
    const use = 'a { b: theme(a, $more: 1) }'
    for (const source of [
      own,
      `${own} @import "theme.json"; @import "themes/more.json";`,
      `@import "theme.json"; ${own} @import "themes/more.json";`,
      `@use "theme.json" as *; ${own}`
    ])
      expect(await cssOf(source + use, files, { theme: THEME })).toBe('a{b:own-a-1}')
  })

  test("a theme's text is never Sass code, and never ends a rule", async () => {
    const theme = { sum: '1 + 2', call: 'f(#{1 + 1}) $x', bad: 'red; } b { c: d', '"); @error "key': 1 }
    const files = { 'theme.json': JSON.stringify(theme) }
    expect(await cssOf('@import "theme.json"; a { b: theme(sum); c: theme(call) }', files)).toBe(
      'a{b:1 + 2;c:f(#{1 + 1}) $x}'
    )
    const css = await cssOf(
      '@import "theme.json"; a { @each $key, $value in $theme { --x: #{$key} #{$value}; } }',
      files
    )
    expect(
      require('postcss')
        .parse(css)
        .nodes.map(rule => rule.nodes.length)
    ).toEqual([4])
    await expect(cssOf('a { b: theme(bad) }', {}, { theme })).rejects.toThrow('would end the declaration')
  })

  test('options that are shared follow edits, and leak nothing between compiles', async () => {
    const project = createProject({
      'fscss.config.json':
        '{ "theme": "./design/base.json", "alias": { "~design": "./design" }, "includePaths": ["./lib"] }',
      'design/base.json': '{ "gap": "1px" }',
      'design/theme.json': '{ "gap": "5px" }',
      'design/_part.scss': 'c { d: e }',
      'lib/_other.scss': 'f { g: h }',
      'app.scss': 'a { b: theme(gap) }',
      'dark.scss': '@use "~design/part"; @use "other"; @import "~design/theme.json"; a { b: theme(gap) }'
    })
    const options = sassOptions({ config: project.path('fscss.config.json') })
    const [dark, plain] = await Promise.all([build(project, options, 'dark.scss'), build(project, options)])
    expect([dark.css, plain.css]).toEqual(['c{d:e}f{g:h}a{b:5px}', 'a{b:1px}'])
    expect(dark.files).toEqual(
      expect.arrayContaining(['design/base.json', 'fscss.config.json'].map(project.path))
    )
    project.write('design/base.json', '{ "gap": "2px" }')
    expect((await build(project, options)).css).toBe('a{b:2px}')
  })

  test('a broken or missing theme file is an error that names it', async () => {
    const error = await cssOf('@use "theme.json";', { 'theme.json': '{\n  "a": }' }).catch(error => error)
    expect(error.sassMessage).toMatch(/theme\.json:2:8/)
    // It is the one file that sass-loader watches after a failure.
    expect(error.span.url.pathname).toMatch(/theme\.json$/)
    await expect(cssOf('@use "theme.json";')).rejects.toThrow("Can't find stylesheet")
    const files = {
      'node_modules/chart.js/package.json': '{ "main": "a.js" }',
      'node_modules/chart.js/a.js': 'throw 1'
    }
    await expect(cssOf('@use "chart.js";', files)).rejects.toThrow("Can't find stylesheet")
  })
})

test('a wrong option is refused at once', () => {
  expect(() => sassOptions({ thme: 'a.json' })).toThrow('Did you mean `theme`?')
})
