const postcss = require('postcss')
const fscss = require('postcss-fscss')
const { meaning, parsersFor, run, warningsOf } = require('./support/language')
const { createProject } = require('./support/project')

describe('a warning at the line that wrote it', () => {
  test.each([
    ['.a { $art: /a;\nbackground: url($art/x.png) }', '`$art!`'],
    ['.a { $drop: 7;\ntop: $(drop)px }', '`$drop!`'],
    ['$n: a;\n.b-$(n) { top: 0 }', '`$n!`'],
    ['.a {\ntop: @gap }', '`$name`'],
    ['@define gap() { 1px }\n.a { top: 0 @kit.gap }', '`@name()`'],
    ['.a {\n-*transform: none }', '`-*-transform`'],
    ['\nRez(a, "b") .a { top: 0 }', 'is no selector'],
    ['.a {\ntop: kit.half(2px) }', '`@kit.half(…)`'],
    ['@define half(n) { 1px }\n.a { top: half(2px) }', '`@half(…)`'],
    ['@define t(v) {\ntop: @use(v) px }\n.a { @t(50) }', 'space before its unit'],
    ['.a {\nwidth: num(100 / 2) % }', 'space before its unit'],
    ['.a { $n: null;\nwidth: $n!px }', '`null`'],
    ['\n@mixin quiet($a) { top: $a }', '`@define'],
    ['\n@function half($a) { @return $a }', '`@define'],
    ['.a {\n@include quiet; }', 'No `@define`'],
    ['.a {\n@extend .b; }', 'shared declarations'],
    ['\n%quiet { top: 0 }', 'placeholder'],
    ['.a {\n@at-root .b { top: 0 } }', 'outside its parent'],
    ['\n@while $i > 0 { .a { top: 0 } }', '`@each'],
    ['.a {\nfont: { family: serif } }', '`font-…`'],
    ['\n&__a { top: 0 }', 'no rule around it'],
    ['.a { $a: 1px;\ntop: calc(#{$a} + 1px) }', 'is Sass'],
    ['.a { $a: 1px;\n--a: #{$a} }', 'is Sass'],
    ['.a { $a: b;\ncontent: "a #{$a}" }', '`$name!`'],
    ['$a: 1px;\n@media (min-width: $a + 1) { a { top: 0 } }', '`num(…)`'],
    ...['$a*2', '2*$gap', '$a - 1px', '($a + 1px)', '-($a)', '$a / 2', '($a/2)', 'translate($a * 2)'].map(
      value => [`.a { $a: 1px;\ntop: ${value} }`, '`num(…)`']
    ),
    ['.a {\ncolor: color-mix(in srgb, darken(red, 1%), blue) }', '`color-mix('],
    ['.a {\n--c: lighten(red, 1%) }', '`color-mix('],
    ['.a {\ncolor: color.adjust(red, $hue: 1) }', 'relative colour'],
    ['.a {\nwidth: percentage(0.5) }', '`num(A * 100)%`'],
    ['.a {\ntop: nth(1px 2px, 1) }', '`@arr.name[1]`'],
    ['.a {\ntop: -math.div(1px, 2) }', '`num(A / B)`'],
    ['.a {\ntop: rem(16px) }', '`num(PIXELS / 16)rem`'],
    ['.a {\ntop: if(true, 1px, 0) }', '`@if'],
    ['.a { $n: 1;\n@if $n + 1 == 2 { top: 0 } }', '`num(…)`'],
    ['.a { $n: 1;\n@if unitless($n) { top: 0 } }', 'is Sass'],
    ['.a { $n: 7px;\ntop: $n % 2 }', '`num(…)`'],
    ['.a { $c: #f00;\ncolor: $c + #111 }', '`num(…)`'],
    ['.a { $n: 1;\ntop: $n == 1 }', 'Compare in'],
    ['.a {\ncolor: rgba(red, $alpha: 0.5) }', '`$name:` argument'],
    ['.a { $l: 1px, 2px;\ntop: max($l...) }', 'spreads a list'],
    ['.a {\ncolor: red !default }', '`$variable`'],
    ['.a {\ncolor: invert(#f00) }', 'relative colour'],
    ['.a {\n> { b { top: 0 } } }', 'ends in a combinator'],
    ['$n: 1 2;\n.a-$n { top: 0 }', 'a number stands alone'],
    ['\n@each $n in (a b) { .a { top: $n } }', 'is one item'],
    ['$q: "print";\n@media $q { a { top: 0 } }', 'holds a string'],
    ['$w: null;\n@media (width > $w) { a { top: 0 } }', '`null`'],
    ['\n@import "a", "b";', 'several files'],
    ['$theme: (tone: (ok: red));\n.a { color: theme(tone.ok) }', '`theme(tone, ok)`'],
    ['@define a(pad) {\npadding: pad } .a { @a(1px) }', '`@use(pad)`'],
    ['$brand: red;\n.a { color: $brnad }', 'Did you mean `$brand`?'],
    ['/* str(soft, "2s") */\n.a { transition: top soft }', 'in a comment']
  ])('%j', async (source, advice) => {
    for (const parser of parsersFor(source)) {
      expect((await run(source, { parser })).warnings()).toMatchObject([
        { line: 2, text: expect.stringContaining(advice) }
      ])
    }
  })

  test('an import that Sass would complete, and a leftover in a module', async () => {
    const project = createProject({
      '_vars.fscss': '',
      'm.fscss': '\n\n.a { @extend .b }',
      'plain.css': '.c { @extend .d }'
    })
    const source = '@import "vars";\n@import "./m.fscss"; @import((*) from "./plain.css")'
    expect((await run(source, { from: project.path('in.fscss') })).warnings()).toMatchObject([
      { line: 1, text: expect.stringContaining('`@import "vars.fscss";`') },
      { line: 3, node: { source: { input: { file: project.path('m.fscss') } } } }
    ])
  })
})

test.each([
  '@function --half(--n) { result: calc(var(--n) / 2) } @mixin --quiet() { top: 0 } .a { @apply --quiet; top: --half(1px + 2px) }',
  '.a { top: round(1.5) rem(5px, 2px); color: if(style(--a: 1): red; else: blue); filter: saturate(2) invert(1) }',
  '.a { font: 1px/1.5 a; grid-area: 1 / 2 / span 3; aspect-ratio: 16 / 9; margin: 0 -1px; scale: 1e+3; rotate: +1deg }',
  '.a { width: calc((1px + 2px) * 3 / var(--a, 1 + 1)); color: rgb(from red calc(r * 2) g b / 50%); inset: anchor(top) }',
  '.a { background: linear-gradient(0 in oklch, red 1%, blue) 0 0 / 2px, url(a@2x.png); counter-reset: a 1 s }',
  '.a { --sum: 1 + 2; --text: 50 px; --json: { "a": [1] }; content: "darken(a) 1 + 1 $5 #{" attr(a px); top: attr(a %) }',
  '.a { filter: progid:DXImageTransform.Microsoft.gradient(a=1); *zoom: 1; -ms-grid-columns: (1fr)[2]; top: expression(a + 1) }',
  '@font-face { unicode-range: U+0-7F, U+4?? } @counter-style a { symbols: "*" + "-" } @property --a { syntax: "*" }',
  '@media (1px <= width < 2px) and (aspect-ratio: 16/9) {} @supports not (top: calc(1px + 1px)) {} @container a style(--b: 1) {}',
  '@keyframes k { entry 0%, 50.5% { top: 0 } } a:not(b):nth-child(2n + 1), a[b$="%c("], .sm\\:a\\(b\\), ::part(a) { top: 0 } @page :first {}',
  '@import "tailwindcss" source(none); @theme { --color-*: initial; --a: 1px } @source inline("a-{1..2}"); @plugin "a" { b: c }',
  '@utility a-* { top: --value(--a-*, [*]); left: --spacing(2) } @custom-variant b (&:is(.b *)); .a { @apply w-[calc(1px+2px)] @md:p-1 bg-(--a); @variant dark { top: theme(spacing.2) } }',
  '@value a: 1px + 2px; :global(.a) :local .b { composes: c from "./c.css" } :export { sum: 1 + 2 } .a :deep(b) { top: v-bind(a.b) }',
  '$gray-100: red; $gap-x: 0; $brand: red; .a { --brnad: red; color: $gray-200 $gap-y $brnad $accent }'
])('no warning for %s', async source => {
  expect(warningsOf(await run(source))).toEqual([])
})

test("Sass's named arguments and `map-merge` mean what they do there", async () => {
  const source =
    '@define d(a, b) { top: @use(b) } .a { $b: 9; $m: map-merge((k: 1), (k: 2)); @include d($b: map-get($m, k), $a: 0); }'
  expect(meaning((await run(source)).css)).toBe('.a{top:2;}')
})

test("Tailwind's own paths stay its own beside a theme", async () => {
  const css = '.a { color: theme(colors.red); top: theme(tone.other) }'
  expect(warningsOf(await run(css, { theme: { colors: { red: 'red' }, tone: {} } }))).toEqual([])
})

test('an import of a Sass file that lacks its extension', async () => {
  const project = createProject({ '_old.scss': '' })
  const result = await run('@import "./old";', { from: project.path('in.fscss') })
  expect(warningsOf(result)).toEqual([expect.stringContaining('`@import "./old.scss";`')])
})

test('foreign names what to let through', async () => {
  const css = '.a { @mixin hover { top: rem(1px) } @breakpoint(a) { top: darken(red, 1%) } }'
  const result = await run(css, { foreign: ['@mixin', 'rem()', '@breakpoint'] })
  expect(result.css).toBe(css)
  expect(warningsOf(result)).toEqual([expect.stringContaining('darken')])
})

test('what a plugin takes is no leftover, in either order', async () => {
  const taker = { postcssPlugin: 'taker', AtRule: { extend: node => void node.remove() } }
  for (const plugins of [
    [taker, fscss()],
    [fscss(), taker]
  ]) {
    const result = await postcss(plugins).process('.a { @extend .b; top: nth(1, 1) }', { from: 'in.fscss' })
    expect(warningsOf(result)).toEqual([expect.stringContaining('nth(')])
  }
})

test('strict makes an error of one', async () => {
  await expect(run('.a {\n@extend .b }', { strict: true })).rejects.toMatchObject({
    name: 'CssSyntaxError',
    line: 2
  })
})

test('a plain CSS file is not checked', async () => {
  expect(warningsOf(await run('.a { @extend .b; top: darken(1 px) }', { from: 'in.css' }))).toEqual([])
})
