const { cssOf, errorOf, outcome } = require('./support/themes')

const MAP = `$m: (name: 'card', 'pad': 1rem, colors: (base: red), shadow: (0 0 1px red, 0 0 2px blue), off: null);\n`

describe('maps', () => {
  test.each([
    ['option($m, pad)', '1rem'],
    ["setting($m, 'colors', base)", 'red'],
    ['map-get($m, name)', "'card'"],
    ['map.get($m, shadow)', '0 0 1px red,0 0 2px blue'],
    ['map.get($m, shadow, 2)', '0 0 2px blue'],
    ['map-get-deep($m, (colors, base))', 'red'],
    ['map-get(map-get($m, colors), base)', 'red'],
    ["require-map-get($m, pad, 'card')", '1rem'],
    ['map.get(map.merge($m, (colors: (other: blue))), colors, other)', 'blue'],
    ['value-enabled(map.get(map.merge($m, (colors: (other: blue))), colors, base))', 'false'],
    ['calc(option($m, pad) * 2) num(option($m, pad) * 2)', 'calc(1rem * 2) 2rem'],
    ['-option($m, pad) -map.get($m, pad) -map-get($m, pad)', '-1rem -1rem -1rem'],
    [
      '-map-get((a: -1px), a) -map-get((a: var(--a)), a) map-get((a: b), a)-map-get((a: 1), a)',
      '1px calc(-1 * var(--a)) b-1'
    ],
    ['map-get((a: 1), a)px', '1px'],
    ['"option($m, pad)"', '"option($m,pad)"']
  ])('%s', async (value, css) => expect(await cssOf(`${MAP}.a { x: ${value} }`)).toBe(`.a{x:${css}}`))

  test.each([
    ['(0 0 1px rgb(0 0 0 / 50%))', '0 0 1px rgb(0 0 0 / 50%)'],
    ['(12px/1.5 serif)', '12px/1.5 serif'],
    ['(calc(1px * 2))', 'calc(1px * 2)'],
    ['(a, b,)', 'a,b'],
    ['url(https://x.test/a,b.png)', 'url(https://x.test/a,b.png)'],
    ['(url(//x.test/a.png), none)', 'url(//x.test/a.png),none'],
    ['"a: b, c"', '"a:b,c"'],
    ['1px /* thin */ solid // why\n', '1px solid']
  ])('the entry %s', async (value, css) =>
    expect(await cssOf(`$m: (\n  // first\n  k: ${value},\n);\n.a { x: map-get($m, k) }`)).toBe(
      `.a{x:${css}}`
    )
  )

  test.each([
    [
      'a null drops its declaration',
      `${MAP}.a { x: option($m, off); y: option($m, no) !important; top: 0 }`,
      '.a{top:0}'
    ],
    [
      'keys may be computed, or numbers',
      '$k: a !default; $m: ($k: 1, 500: 2, 0.5: 3); .a { x: option($m, a) option($m, 500) option($m, 0.5) }',
      ':root{--k:a}.a{x:1 2 3}'
    ],
    [
      'in selectors and parameters',
      '$m: (s: b, w: 9px); @media (min-width: map-get($m, w)) { .a map-get($m, s) { top: 0 } }',
      '@media (min-width:9px){.a b{top:0}}'
    ],
    [
      'as an argument',
      '@define f(m) { x: map-get(@use(m), a) } $m: (a: 1); .a { @f($m) @f((a: 2, b: 3)) }',
      '.a{x:1;x:2}'
    ],
    ['as a default', '@define f(m: (a: 1)) { x: map-get(@use(m), a) } .a { @f() }', '.a{x:1}'],
    ["as a define's value", '@define f(n) { (a: @use(n)) } $m: @f(2); .a { x: map-get($m, a) }', '.a{x:2}'],
    [
      'in a loop',
      '$m: (s: 1px, l: 2px); @arr k[s, l] .p-@arr.k[value] { top: map-get($m, @arr.k[]) }',
      '.p-s{top:1px}.p-l{top:2px}'
    ],
    [
      'a list fills an array',
      '$m: (l: (1px, 2px)); @arr n[map-get($m, l)] .p-@arr.n[] { top: @arr.n[] }',
      '.p-1{top:1px}.p-2{top:2px}'
    ],
    [
      'a list outside a map does not wait',
      '$theme: (a: 1); $l: (theme(a), 2); $theme: (a: 3); .a { x: $l }',
      ':root{--l:1,2}.a{x:1,2}'
    ],
    [
      '__proto__ is a key',
      '$m: (__proto__: (a: 1)); .a { x: option($m, __proto__, a); y: option($m, a); z: option($m, constructor) }',
      '.a{x:1}'
    ]
  ])('%s', async (_, source, css) => expect(await cssOf(source)).toBe(css))

  test('in plain CSS with no theme the functions are not ours', async () => {
    const source = '.a{x:map-get(a,b) theme(c) this(d) get(e) get-color(f);--y:px-rem(2)}@if a{b{top:0}}'
    expect(await cssOf({ 'in.css': source })).toBe(source)
  })
})

describe('entries that wait', () => {
  const css = (source, files) => cssOf({ 'in.fscss': source, ...files }, { rootVariables: false })

  test.each([
    ['refer to later entries', '$config: (a: num(this(b) * 2), b: get(c), c: 1px); .a { x: this(a) }', '2px'],
    ['see a later theme', '$m: (a: theme(c)); $theme: (c: red); .a { x: option($m, a) }', 'red'],
    [
      'may be negated',
      '$config: (a: -this(b) -get(b) -theme(c), b: 1px); $theme: (c: 2px); .a { x: this(a) }',
      '-1px -1px -2px'
    ],
    [
      'bind variables at once',
      '$v: 1; $theme: (a: $v theme(b) "$v!", b: 0); $v: 2; .a { $v: 3; x: theme(a) }',
      '1 0 "1"'
    ],
    [
      'leave an undeclared variable so',
      '$theme: (a: $v theme(b), b: 0); $v: 2; .a { x: theme(a) }',
      'var(--v) 0'
    ],
    [
      'bind the old $config',
      '$config: (a: 1); $config: (a: map-get($config, a) this(b), b: 2); .a { x: this(a) }',
      '1 2'
    ],
    [
      'bind arrays at once',
      '@arr n[1] $theme: (a: @arr.n[1] theme(b), b: 0); @arr n[2] .a { x: theme(a) }',
      '1 0'
    ],
    [
      "keep a define's locals",
      '@define f(n) { $v: @use(n); $m: (a: $v theme(b)) !global; } $theme: (b: 0); @f(1) .a { x: option($m, a) }',
      '1 0'
    ],
    ['may give a map', '$theme: (c: (d: 1), e: theme(c)); .a { x: theme(e, d) }', '1'],
    ['are no mistake until they are read', '$theme: (a: theme(none), b: 1); .a { x: theme(b) }', '1']
  ])('%s', async (_, source, value) => expect(await css(source)).toBe(`.a{x:${value}}`))

  test("bind a module's variables at once", async () => {
    const source = '@use "m"; $theme: (a: m.$v theme(b), b: 0); m.$v: 2; .a { x: theme(a) }'
    expect(await css(source, { 'm.fscss': '$v: 1;' })).toBe('.a{x:1 0}')
  })
})

describe('enabled', () => {
  test.each([
    ['false', false],
    ['null', false],
    ['(enabled: false)', false],
    ['(enabled: null, a: 1)', false],
    ['(a: false)', true],
    ['(enabled: 0)', true],
    ['true', true],
    ['0', true],
    ["''", true],
    ["'false'", true]
  ])('%s is %s', async (value, isOn) => {
    const css = await cssOf(
      `$config: (k: ${value}); .a { x: value-enabled(${value}); y: enabled(k, true, false) }`
    )
    expect(css).toBe(`.a{x:${isOn};y:${isOn}}`)
  })

  test('reads only the answer that it gives', async () => {
    const source = `$config: (a: (b: true)); .a { x: enabled((a, b), (1, 2), this(no)); y: enabled((no, b), this(no, b)); order: enabled(no, $no: {3, 4}) }`
    expect(await cssOf(source)).toBe('.a{x:1,2;order:3,4}')
  })
})

describe('@if', () => {
  const VARIABLES = "$on: true; $off: false; $none: null; $n: 10px; $s: 'dark'; $m: (a: (b: 1));"
  const css = source => cssOf(VARIABLES + source, { rootVariables: false })

  test.each([
    ['$on', true],
    ['$off', false],
    ['$none', false],
    ['0', true],
    ['$m', true],
    ['not $off', true],
    ['not($on)', false],
    ['$n > 9px', true],
    ['$n<=9', false],
    ['$n!=10px', false],
    ['$s == dark', true],
    ['$s: dark', true],
    ['$s != "a or b"', true],
    ['$n > 1, $s: light', false],
    ['$n > 1, $s: dark', true],
    ['$on or $off and $off', true],
    ['($on or $off) and $off', false],
    ['($on) and($off)', false],
    ['not $off and not $none', true],
    ['not $n == 1', true],
    ['option($m, a) != null', true],
    ['option($m, b) == null', true],
    ['$on or option($m, x, y)', true],
    ['num($n * 2) >= 20px', true],
    ['$/unset || false', false],
    ['$on /* why */ and\n  $on', true]
  ])('%s is %s', async (condition, holds) =>
    expect(await css(`.a { @if ${condition} { x: true } @else { x: false } }`)).toBe(`.a{x:${holds}}`)
  )

  test.each([
    [
      '@if $off { a { x: 1 } } /* c */ @else if($on) { b { x: 2 } } @else if $on { c { x: 3 } } @else { d { x: 4 } }',
      '/* c */ b{x:2}'
    ],
    [
      '@define f(m) { @if @use(m) { x: 1 } @else { x: 0 } } a { @f((b: 2)) @f(null) @f(()) }',
      'a{x:1;x:0;x:1}'
    ],
    ['@if($off){a{x:1}}@else{b{x:2}}', 'b{x:2}'],
    ['@if $on { @if $off { a { x: 1 } } } @else { b { x: 2 } }', ''],
    ['@if $on { $v: 1; } @else { $v: 2; } a { x: $v }', 'a{x:1}'],
    ['@if $on { @define f() { x: 1 } } @else { @define f() { x: 2 } } a { @f() }', 'a{x:1}'],
    ['@if $off { @import "missing.fscss"; @unknown() }', ''],
    [
      '@define f(n) { @if @use(n) > 0 { x: @use(n); @f(num(@use(n) - 1)) } @else { y: 0 } } a { @f(2) }',
      'a{x:2;x:1;y:0}'
    ],
    ['@define f(n) { @if @use(n) > 1 { big } @else { small } } a { x: @f(2) @f(1) }', 'a{x:big small}'],
    [
      '@arr k[1, 2] .a-@arr.k[] { @if @arr.k[] > 1 { x: big } @else { x: small } }',
      '.a-1{x:small}.a-2{x:big}'
    ],
    [
      '@arr k[1, 2, 3] @if @arr.k[] > 1 { .a-@arr.k[] { x: big } } @else { .a-@arr.k[] { x: small } }',
      '.a-2{x:big}.a-3{x:big}.a-1{x:small}'
    ],
    ['@when media(print) { a { x: 1 } } @else { a { x: 2 } }', '@when media(print){a{x:1}}@else{a{x:2}}']
  ])('%s', async (source, expected) => expect(await css(source)).toBe(expected))

  test('an undeclared variable is off, with a warning', async () => {
    expect(await outcome('a { @if $drak { x: 1 } }')).toEqual({
      css: 'a{}',
      warnings: [expect.stringContaining('`$drak` is not declared')]
    })
  })
})

test.each([
  [`${MAP}.a { x: $m }`, /^in.fscss:2:6 A map cannot be written into CSS. Read one of its keys \(name, pad/],
  [
    `${MAP}.a { x: option($m, colour, base) }`,
    /^in.fscss:2:20 The map has no key `colour.base`. Did you mean `colors`\?/
  ],
  [
    `${MAP}.a { x: require-map-get($m, pod, 'card [config]') }`,
    /^in.fscss:2:29 card \[config\]: the map has no key `pod`. Did you mean `pad`\?/
  ],
  [
    '.a { x: map-get($none, a) }',
    /^in.fscss:1:6 The first argument of `map-get\(\)` must be a map.*`\$none` is not declared/
  ],
  ['$m: map.merge((a: 1), 2);', /^in.fscss:1:1 Each argument of `map.merge\(\)` must be a map.*it is `2`/],
  [
    '$m: (\n  font: Inter, serif\n);',
    /^in.fscss:2:16 `serif` has no key. In a map, a comma list goes in brackets/
  ],
  ['$m: (\n  a: 1\n  b: 2\n);', /^in.fscss:2:3 A comma is missing after the entry `a`/],
  ['$m: (a: 1; b: 2);', /^in.fscss:1:6 The entries of a map are separated by commas/],
  ['.a { x: this(a) }', /^in.fscss:1:9 `this\(\)` reads the map `\$config`, but there is none/],
  [
    '$config: (a: 1);\n.a { x: this(a, b) }',
    /^in.fscss:2:17 The config has no key `a.b`. `a` is `1`, not a map/
  ],
  ['$config: (a: 1);\n.a { x: enabled() }', /^in.fscss:2:9 `enabled\(\)` needs a key/],
  ['$theme: (a: theme(b), b: theme(a));\n.a { x: theme(a) }', /^in.fscss:1:1 .* cycle: `a` → `b` → `a`/],
  ['$theme: (a: (1, theme(a)));\n.a { x: theme(a) }', /^in.fscss:1:1 .* cycle: `a` → `a`/],
  ['$theme: (a: (b: theme(a)));\n@theme-vars()', /^in.fscss:2:1 A map holds itself .* cycle/],
  ['a { top: 0 }\n@else { b { top: 0 } }', /^in.fscss:2:1 This `@else` follows no `@if`/],
  ['@if true { }\n@else true { }', /^in.fscss:2:1 A condition is written `@if/],
  ['@if { }', /^in.fscss:1:1 A condition is written/],
  ['@if true { }\n@elseif true { }', /^in.fscss:2:1 Write `@else if`/],
  ['@if true;', /^in.fscss:1:1 `@if` needs a body/]
])('%s is an error', async (source, message) => expect(await errorOf(source)).toMatch(message))
