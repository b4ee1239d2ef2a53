const fs = require('node:fs')
const path = require('node:path')
const postcss = require('postcss')
const { run, warningsOf } = require('./support/language')

/** The file is named so that it is neither an FSCSS sheet nor under node_modules, which is never read. */
function expectUnchanged(css, from = 'in.css') {
  const printed = postcss.parse(css, { map: false }).toString()
  for (const parser of ['fscss', 'postcss']) {
    const result = run(css, { from, parser, map: { prev: false, annotation: false, inline: false } })
    expect(result.css).toBe(printed)
    expect(warningsOf(result)).toEqual([])
  }
}

describe('published frameworks', () => {
  test.each([
    'bootstrap/dist/css/bootstrap.css',
    'bootstrap/dist/css/bootstrap.min.css',
    'bulma/css/bulma.css',
    'bulma/css/bulma.min.css',
    'open-props/open-props.min.css',
    'open-props/normalize.min.css',
    'open-props/src/props.animations.css',
    'open-props/src/props.media.css',
    'open-props/src/extra/buttons.css',
    '@picocss/pico/css/pico.css',
    '@picocss/pico/css/pico.min.css',
    'charts.css/dist/charts.css',
    'charts.css/dist/charts.min.css'
  ])('%s', async file => {
    const css = fs.readFileSync(path.join(__dirname, '../node_modules', file), 'utf8')
    // PostCSS itself removes the comment that names the source map.
    const expected = css.replace(/\s*\/\*# sourceMappingURL=.*?\*\//, '')
    for (const parser of ['fscss', 'postcss']) {
      const result = run(css, { from: 'in.css', parser })
      expect(result.css).toBe(expected)
      expect(warningsOf(result)).toEqual([])
    }
    // As an FSCSS sheet it is checked for leftovers too.
    expect(warningsOf(run(css, { from: 'in.fscss' }))).toEqual([])
  })
})

/** These stay as they are in an FSCSS sheet too. */
const ALWAYS = [
  '',
  '\n/* @define a() {} $x: 1; */\r\n',
  '\uFEFF@charset "UTF-8";a{top:0}',
  '@import url(a.css) layer(b) supports(display:grid) screen;@import"b.css";@import url(//a.test/b?c=d;e@f);',
  '@namespace svg url(http://www.w3.org/2000/svg); svg|a, *|b, |c, [svg|d], [lang|=en] { top: 0 }',
  '@namespace top url(a); a { top|b { left: 0 } } top|b { left: 0 }',
  '@media(hover){a{top:0}}@supports(top:0) and (not (left:0)){a{top:0}}@container(width>1px){a{top:0}}',
  '@scope(.a) to (.b){a{top:0}}@layer a,b;@layer{a{top:0}}@starting-style{a{top:0}}',
  '@view-transition { navigation: auto } @position-try --a { top: 0 } @font-palette-values --p { base-palette: 1 }',
  '@font-feature-values A { @styleset { m: 1; p: 2 } @swash { w: 1 } }',
  '@-moz-document url-prefix() { a { top: 0 } } @-webkit-keyframes a { 0% { top: 0 } } @-ms-viewport { width: 0 }',
  '@function --double(--a <length>: 1px) returns <length> { result: calc(var(--a) * 2) } a { top: --double(1px) }',
  '@font-face { unicode-range: U+0-7F, U+4??; src: local(A), url(a.eot?#iefix) format("eot") }',
  'a { order: sibling-count(); top: calc(1px * sibling-index()); left: random(1px, 2px) }',
  'a { top: --num(1) --count(2) --my-length(3); left: if(style(--a: 1): 1px; else: 2px) }',
  'a { top: attr(data-a type(<length>), 0); grid-template-columns: [a] repeat(2, [b] 1fr) }',
  'a { display: inline; cursor: copy; grid-area: num; animation: count 1s, pattern 2s }',
  'a { content: "$5 \\" $a @use @b() // c" \'%2(a)\'; quotes: "`" "}" }',
  "a { background: url(data:image/svg+xml;utf8,%3Csvg%20a=%22%2%22/%3E), url( 'a b.png' ), URL(a//b$c@2x.png) }",
  "a { background: url(\"data:image/svg+xml,%3csvg transform='rotate%2845%29' fill='rgb(1,2,3)'/%3e\") }",
  '.a\\$b, .\\@c\\(d\\), .e\\/\\/f, .\\31 0\\%, .w-\\[1px\\], .num\\(1\\), [a$=b], [c="$d"] { top: 0 }',
  'g, g > g:not(g), pattern, store, re, str, inline, mx, el, if, return, top { fill: none }',
  'a { g:hover { top: 0 } p:not(b) { top: 0 } col || td { top: 0 } & + & { top: 0 } }',
  'nav\nul\nli\n{ top: 0 }\na { b\n i { top: 0 } }',
  'a { color : RED ! important ;; *zoom: 1; _height: 1px; top: 0\\9 } ; b {}',
  'a { filter: progid:DXImageTransform.Microsoft.gradient(startColorstr=#000, endColorstr=#fff) }',
  ':root { --a:; --b: {c: d; px: 1}; --c: [;]; --d: a:b; --url: http://a.test/b; --px: 1 }',
  'a { -webkit-line-clamp: 2; line-clamp: 2; fill: url(#a); inset: 0; r: 1px; x: 0; d: path("M0 0") }',
  'a/**/b/* c */{/* d */top/* e */:/* f */0/* g */}',
  '@import "tailwindcss" source(none); @reference "a.css"; @source not "../b"; @config "c.js"; @plugin "d";',
  '@source inline("{hover:,}bg-red-{50,{100..900..100}}");',
  '@theme inline { --color-*: initial; --*: initial; @keyframes a { to { top: 0 } } }',
  '@utility tab-* { tab-size: --value(integer, [integer]); top: --spacing(4); color: --alpha(red / 50%) }',
  '@custom-variant a (&:hover); @custom-variant b { &:hover { @slot; } } a { @variant dark { top: 0 } }',
  '@tailwind base; @screen md { a { top: theme(spacing.4) theme("a[2.5]") } } @media screen(md) { a { top: 0 } }',
  '@responsive { @variants hover { a { @defaults b; top: 0 } } }',
  "a { @apply w-1/2 !p-4 [&>b]:top-0 @md:flex bg-(--c) before:content-['$'] *:m-0 }",
  '@value a: 1px; @value b, c as d from "./e.css"; :global(.a) :local .b { composes: c from global }',
  '@custom-media --a (width > 1px); @custom-selector :--b h1, h2; @media (--a) { :--b { top: 0 } }',
  'a { top: v-bind(b); left: v-bind("c.d") } :deep(.a), :slotted(b) { top: 0 }'
]

/** In an FSCSS sheet these would mean something. */
const OUTSIDE_FSCSS = [
  'empty {} a { line-clamp: 2 }',
  'a { content: "num(1 + 1) rpt(2, \'a\') @random([a]) @ext(0, 1: a)"; background: url(num(1).png) }',
  ':root { --a: num(1 + 1) count(2) length("a") rpt(2, "a"); --b: $c; --d: @e(f) }',
  ':root { --a: abc copy(1, k); --b: inline("a"); --c: %2([a]); --d: @random([a]); --e: $(f) }',
  ':root { --a: @use(b); --c: @arr.d[1]; --e: @fun.f.g.value; --g: $/h }',
  'a { content: "@use(b)" }',
  'a { top: $other; @unknown(1); @mixin b 1px; @include c(1); @extend .d; }',
  '@define-mixin a $b { top: $(b); .c-$(b) { left: $b } @mixin-content; }',
  '@each $a in (b, c) { .d-$(a) { top: 0 } } @for $i from 1 to 3 { .e-$i { top: 0 } }',
  '@if $a { b { top: 0 } } @else { b { top: 1 } }',
  'a { top: column-count(1) to-length(2) to-num(3) map-get(a, b) }',
  '// not a comment in CSS\na { top: 0 }'
]

describe('valid CSS and the syntax of other tools', () => {
  test.each([...ALWAYS, ...OUTSIDE_FSCSS])('in a CSS file: %j', css => expectUnchanged(css))
  test.each(ALWAYS)('in an FSCSS sheet: %j', css => expectUnchanged(css, 'in.fscss'))
})
