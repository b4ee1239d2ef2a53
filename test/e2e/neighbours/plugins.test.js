const fs = require('node:fs')
const path = require('node:path')
const { meaning } = require('../../support/language')
const { createProject } = require('../../support/project')
const { serve } = require('../../support/server')
const { inBothOrders, run } = require('./pipeline')

const VARS = ['postcss-simple-vars', { variables: { wide: '40em', ink: 'red' } }]
const ADVANCED = ['postcss-advanced-variables', { variables: { ink: 'red' } }]
const ENV = ['postcss-preset-env', { stage: 0, browsers: 'ie 11' }]
const PAD = '@define pad(n) { padding: @use(n); }\n'

async function expectUnchanged(plugins, source, job) {
  const alone = await run(plugins, source, job)
  expect(alone).toEqual({ css: expect.any(String), warnings: [] })
  expect(await inBothOrders(plugins, source, job)).toEqual([alone, alone])
}

async function expectCss(plugins, source, css, job) {
  for (const { css: given = '', ...rest } of await inBothOrders(plugins, source, job))
    expect({ css: meaning(given), ...rest }).toEqual({ css: meaning(css), warnings: [] })
}

describe('adding the plugin changes nothing', () => {
  test.each([
    [[VARS], '$p: my; $(p)_a, b$(p), .c-$(p) { margin-$(p): $ink; content: "$p"; --x: $p } /* <<$(p)>> */'],
    [[VARS], '.a { $gap: 1px } @media (min-width: $wide) { .b { top: calc($gap * 2) } }'],
    [
      ['postcss-mixins'],
      '@define-mixin m $a: 0 { .$(a) { top: $a; @mixin-content } } @mixin m b { left: 0 }'
    ],
    [
      [ADVANCED],
      '$n: 2 !default; @for $i from 1 to $n { .a-$i { @if $i == 1 { top: 0 } @else { top: $i } } }'
    ],
    [
      [ADVANCED],
      '@mixin m($a: 0) { top: $a; @content; } @each $x in (a, b) { .$(x) { @include m { left: 0 } } }'
    ],
    [['postcss-each'], '@each $x, $y in (a, b), (1, 2) { .i-$(x) { order: $y } }'],
    [
      ['postcss-preset-mantine', VARS],
      `.a { top: rem(16px); color: light-dark(darken(var(--c), 10%), alpha(#000, 0.5)); &__b { top: 0 }
        @mixin hover { top: 0 } @mixin smaller-than $wide { top: em(4px) } }`
    ],
    [
      ['postcss-extend-rule', 'postcss-nested'],
      '%p { top: 0; } .a { @extend %p; &-b { @at-root .c { top: 0; } } }'
    ],
    [['postcss-short-size'], '.a { size: * 2px; min-size: 1px }']
  ])('%j: %s', (plugins, source) => expectUnchanged(plugins, source))

  const modules = path.join(__dirname, 'node_modules')
  const envParts = () => Object.keys(require('./node_modules/postcss-preset-env/package.json').dependencies)

  test.each([
    ['postcss-simple-vars', [VARS], () => ['postcss-simple-vars']],
    ['postcss-advanced-variables', [ADVANCED], () => ['postcss-advanced-variables']],
    ['postcss-mixins', ['postcss-mixins', VARS], () => ['postcss-mixins']],
    ['postcss-preset-mantine', ['postcss-preset-mantine'], () => ['postcss-preset-mantine']],
    ['postcss-preset-env', [ENV], envParts]
  ])('in the examples of %s', async (_, plugins, packages) => {
    const readmes = packages().map(name => fs.readFileSync(path.join(modules, name, 'README.md'), 'utf8'))
    let working = 0
    for (const [, source] of readmes.join('\n').matchAll(/^```(?:p|s|post)?css\n([^]*?)^```/gm)) {
      const alone = await run(plugins, source)
      if (alone.error) continue
      working++
      expect([source, ...(await inBothOrders(plugins, source))]).toEqual([source, alone, alone])
    }
    expect(working).toBeGreaterThan(1)
  })

  test('in files that postcss-import brings in, if they are another plugin’s, installed or excluded', async () => {
    const project = createProject({
      'vars.css': '$gap: 3px;',
      'old.css': '.old { px: 1px }',
      'node_modules/kit/kit.css': '.kit { size: 1px }'
    })
    const source = '@import "./vars.css"; @import "./old.css" print; @import "kit/kit.css"; .a { top: $gap }'
    const job = { from: project.path('a.css'), options: { exclude: '**/old.css' } }
    await expectUnchanged(['postcss-import', VARS], source, job)
  })
})

describe('in an FSCSS sheet, their syntax reaches', () => {
  test.each([
    [
      ['postcss-mixins', VARS],
      `$own: 2px; @define-mixin i $name, $c: blue { .i-$(name) { color: $c; @pad($own); @mixin-content } }
       @media (min-width: $wide) { @mixin i a, $ink { top: $own } }`,
      ':root { --own: 2px } @media (min-width: 40em) { .i-a { color: red; padding: 2px; top: 2px } }'
    ],
    [
      [ADVANCED],
      '@mixin m($a) { @pad($a); @content; } @for $i from 1 to 2 { .a-$i { @include m($i) { color: $ink } } }',
      '.a-1 { padding: 1; color: red } .a-2 { padding: 2; color: red }'
    ],
    [
      ['postcss-preset-mantine'],
      '.a { @mixin rtl { @pad(em(16px)) } }',
      '.a { [dir="rtl"] & { padding: 1em } }'
    ]
  ])('%j', (plugins, source, css) => expectCss(plugins, PAD + source, css))
})

test('a define in a package’s .css file is there when postcss-import has brought it in', async () => {
  const from = createProject({ 'node_modules/kit/kit.css': PAD }).path('a.css')
  const source = '@import "kit/kit.css"; .a { $n: 1px; @pad($n); }'
  const { css } = await run(['postcss-import', ['postcss-fscss', { remote: false }]], source, { from })
  expect(meaning(css)).toBe('.a{padding:1px;}')
})

test('postcss-preset-env gives the same with a cold cache as with a warm one', async () => {
  const kit = `@custom-media --narrow (max-width: 30em); @custom-selector :--title h1; $ink: navy; ${PAD}`
  const server = await serve({
    '/kit.fscss': (_, response) => response.setHeader('cache-control', 'max-age=99').end(kit)
  })
  const source = `@import "${server.url}/kit.fscss"; @media (--narrow) { :--title { @pad(0); color: var(--ink) } }`
  const css =
    ':root { --ink: navy } @media (max-width: 30em) { h1 { padding: 0; color: navy; color: var(--ink) } }'
  for (const isFirst of [true, false]) {
    const ours = ['postcss-fscss', { cacheDir: createProject().path('cache') }]
    const plugins = isFirst ? [ours, ENV] : [ENV, ours]
    const [cold, warm] = [await run(plugins, source), await run(plugins, source)]
    expect([meaning(cold.css), cold.warnings, warm]).toEqual([meaning(css), [], cold])
  }
  expect(server.requests).toHaveLength(2)
})

describe('Sass and Less', () => {
  const SCSS = '@use "sass:math";\n$a: 1px; // note\n.a { font: { size: $a } top: math.div(#{$a}, 2) }'

  test.each([
    ['a.scss', 'postcss-scss', SCSS],
    ['a.scss', undefined, '$a: 1px; @mixin m { size: $a } .a { @include m }'],
    ['a.less', 'postcss-less', '@a: 1px; .m(@b) { size: @b } .a { .m(@a); @r(); }'],
    ['a.vue', 'postcss-html', `<style lang="scss">${SCSS}</style>`]
  ])('an uncompiled %s is left alone, under %s', (from, syntax, source) =>
    expectUnchanged([], source, { from, syntax })
  )

  test('so is each file of Bootstrap', async () => {
    const folder = path.join(require.resolve('bootstrap/package.json'), '../scss')
    for (const name of fs.readdirSync(folder, { recursive: true }).filter(name => name.endsWith('.scss'))) {
      const css = fs.readFileSync(path.join(folder, name), 'utf8')
      const job = { from: path.basename(name), syntax: 'postcss-scss' }
      expect(await run([['postcss-fscss', { remote: false }]], css, job)).toEqual({ css, warnings: [] })
    }
  })

  test('what Sass gave is compiled under its source’s name, as is a file with a define', async () => {
    await expectCss([], '.a { w: 1px; content: "$a // b" }', '.a { width: 1px; content: "$a // b" }', {
      from: 'a.scss'
    })
    const job = { from: 'a.scss', syntax: 'postcss-scss' }
    await expectCss([], `${PAD}.a { $a: 1px; @pad($a); }`, '.a { padding: 1px }', job)
  })
})
