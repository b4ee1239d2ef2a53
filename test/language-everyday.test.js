const { meaning, run, testCases, warningsOf } = require('./support/language')
const { createProject } = require('./support/project')

const quiet = { rootVariables: false }

testCases(
  "an argument means the caller's variable",
  [
    ['.a { $e: 12px; @pad($e) }', '.a{padding:12px;top:1px}'],
    ['.a { $e: 2px; @pad(num($e * 2) $/e || 0) }', '.a{padding:4px 2px;top:1px}'],
    ['.a { $e: 2px; @pad("$e!") }', '.a{padding:"2px";top:1px}'],
    ['.a { @pad($e) }', '.a{padding:1px;top:1px}'],
    ['@define via(x) { @pad(@use(x)) } .a { $e: a, b; @via($e) }', '.a{padding:a,b;top:1px}'],
    ['@define turn(x) { @each $e in 1 { top: @use(x) } } .a { $e: 5px; @turn($e) }', '.a{top:5px}'],
    ['@define v(x) { $e: 1; @use(x) } .a { $e: 5px; top: @v($e) }', '.a{top:5px}']
  ],
  '@define pad(i) { $e: 1px; padding: @use(i); top: $e } '
)

testCases('a sign before a reference', [
  [
    '.a { $x: -6px; $y: 2px; margin: -$x -$y; translate: f(-$x,-$y) }',
    '.a{margin:6px -2px;translate:f(6px,-2px)}'
  ],
  [
    '.a { $x: clamp(1px, 2vw, 3px); top: -$x; left: -$gap }',
    '.a{top:calc(-1 * clamp(1px,2vw,3px));left:calc(-1 * var(--gap))}'
  ],
  [
    '@define p(x) { top: -@use(x) } .a { $y: -3px; @p(-2px) @p($y) @p(-$y) @p(var(--a)) }',
    '.a{top:2px;top:3px;top:-3px;top:calc(-1 * var(--a))}'
  ],
  [
    '@arr n[-1] @fun(g) { k: -2px } @define f() { -3px } .a { margin: -@arr.n[1]px -@fun.g.k.value -@f() -num(1 - 5)px }',
    '.a{margin:1px 2px 3px 4px}'
  ],
  ['@define p(x) { top: num(5 -@use(x)) } .a { $x: -6; left: num(10 -$x); @p(-2) }', '.a{left:16;top:7}'],
  ['.a { $v: webkit; $n: -1; display: -$v!-box; grid-area: a-$n }', '.a{display:-webkit-box;grid-area:a--1}']
])

testCases(
  'a generated name is a valid selector',
  [
    ['0.5', '.gap-$x', String.raw`.gap-0\.5`],
    ['3xl', '.$x, #$x, .a.$x, .col-2.$x', String.raw`.\33 xl,#\33 xl,.a.\33 xl,.col-2.\33 xl`],
    ['1/2', '.w-$x:hover', String.raw`.w-1\/2:hover`],
    ['50%', '.w-$x', String.raw`.w-50\%`],
    ['-1', '.$x, .m$x', String.raw`.-\31 ,.m-1`],
    ['2', '[data-n=$x], li:nth-child(2n+$x)', '[data-n="2"],li:nth-child(2n+2)'],
    ['a.b', '.x-$x', '.x-a.b'],
    ['a:hover', '.$x > b[href$=".5"]', '.a:hover > b[href$=".5"]']
  ].map(([value, selector, css]) => [`$x: ${value}; ${selector} { top: 0 }`, `${css}{top:0}`, quiet])
)

testCases('also from a parameter, but not in keyframes', [
  ['@define g(n) { .g-@use(n) { top: 0 } } @g(1.5)', String.raw`.g-1\.5{top:0}`],
  ['@keyframes k { @each $n in 12.5, .5 { $n% { top: 0 } } }', '@keyframes k{12.5%{top:0}.5%{top:0}}']
])

testCases(
  'null in a value',
  [
    ['margin: 1px $x', 'margin:1px'],
    ['transition: $x, a, $x b, $x', 'transition:a,b'],
    ['font: 12px/$x serif', 'font:12px serif'],
    ['top: var(--a, $x) !important', 'top:var(--a)!important'],
    ['$y: 1px $x; --y: $y', '--y:1px'],
    ['margin: $x $x', ''],
    ['content: "null" $x', 'content:"null"'],
    ['grid-area: null / $n', 'grid-area:null / 1']
  ].map(([text, css]) => [`.a { $x: null; $n: 1; ${text} }`, `.a{${css}}`])
)

testCases('a call in url()', [
  [
    '.a { background: url(theme(logo)), url(theme("dir")/b.png) }',
    '.a{background:url(/a.svg),url(/art/b.png)}',
    { theme: { logo: '/a.svg', dir: '/art' } }
  ],
  ['.a { background: url(theme(logo)) }', '.a{background:url(/a.svg)}', { theme: { logo: 'url(/a.svg)' } }],
  [
    '$m: (k: "/a b.png"); @define u() { /c.png } .a { background: url(map.get($m, k)), url(@u()) }',
    '.a{background:url("/a b.png"),url(/c.png)}'
  ],
  ['.a { background: url("theme(logo)") }', '.a{background:url("theme(logo)")}']
])

testCases('rgba() with a colour', [
  ['.a { $c: #47a; color: rgba($c, .3) }', '.a{color:rgb(from #47a r g b / .3)}'],
  [
    '.a { color: rgb(red, 50%); --x: rgba(oklch(1 0 0), var(--a)) }',
    '.a{color:rgb(from red r g b / 50%);--x:rgb(from oklch(1 0 0) r g b / var(--a))}'
  ],
  [
    '.a { color: rgba(var(--rgb), .5) rgba($rgb, .5) rgb(from red r g b) }',
    '.a{color:rgba(var(--rgb),.5) rgba(var(--rgb),.5) rgb(from red r g b)}'
  ],
  ['.a { $c: 1, 2, 3; color: rgba($c, .5) }', '.a{color:rgba(1,2,3,.5)}']
])

testCases('as upstream does', [
  [
    'Re(soft, "2s") STR(flat, "top: 0;") Store(x, "1") .a { transition: soft; flat }',
    '.a{transition:2s;top:0}'
  ],
  [
    '.a { Mxs(top, left, "1em") MX(right, ": 0;") grid-template-columns: Rpt(2, "1fr ") }',
    '.a{top:1em;left:1em;right:0;grid-template-columns:1fr 1fr}'
  ],
  ['G(.a, "b { top: 0 }")', '.a b{top:0}'],
  ['.a { fill: true }', '.a{position:absolute;inset:0}'],
  ['define unused(a) { top: 0 } define a { top: 0 }', 'define a{top:0}']
])

testCases('as Prettier spaces it', [
  [
    '@define p(a) { @if @use (a) > 1 { top: @random ([1px]) } --x-@use (a): 1; .x-@use (a) { top: @use (a) } } .a { @p (2) }',
    '.a{top:1px;--x-2:1;.x-2{top:2}}'
  ]
])

test('a define without its @ warns where it is called', async () => {
  const result = await run('define tint(c: gray) {\n  color: @use(c);\n}\n.a { @tint(plum) }')
  expect(meaning(result.css)).toBe('.a{color:plum;}')
  expect(result.warnings()).toMatchObject([{ line: 4, text: expect.stringContaining('lacks its `@`') }])
})

test('none of it touches a plain CSS file', async () => {
  const css = `@each $a in b, c { .d { top: -$a } } @error "e"; @warn "f"; @debug g;
    .a { color: rgba(#fff, .5); fill: true; top: Rpt(2, "a") null; &__b { top: 0 } @keyframes k {} }`
  for (const parser of ['fscss', 'postcss']) {
    const result = await run(css, { from: 'in.css', parser })
    expect([result.css, warningsOf(result)]).toEqual([css, []])
  }
})

describe('text stays text', () => {
  const compile = (source, cell) => {
    const project = createProject({ 'a.csv': `name\n${cell}\n` })
    return run(`@arr n[data("./a.csv", name)] ${source}`, { from: project.path('in.fscss') })
  }

  test('a string that we write holds no <', async () => {
    const { css } = await compile('.a { content: @arr.n[] "x @arr.n[]" }', '</style>')
    expect(meaning(css)).toBe(String.raw`.a{content:"\3c /style>" "x \3c /style>";}`)
  })

  test('a cell that passes through an event is not a label', async () => {
    const source = 'str(red, "blue") @event e(a) { el { return: @use(a); } } .a { --n: @event.e(@arr.n[]) }'
    expect(meaning((await compile(source, 'red')).css)).toBe('.a{--n:red;}')
  })
})
