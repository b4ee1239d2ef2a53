const { run, testCases, testMistakes, warningsOf } = require('./support/language')

const quiet = { rootVariables: false }
const theme = { gaps: { 0.5: '2px', '1/2': '50%' }, fonts: ['"A B"', 'serif'], odd: { 'a;}b': 1 } }

testCases('@each', [
  ["$m: ('s': 4px, l: 16px); @each $k, $v in $m { .g-$k { gap: $v } }", '.g-s{gap:4px}.g-l{gap:16px}'],
  ['@each $k, $v in (a: 1, b: 2) { .$k { top: $v } }', '.a{top:1}.b{top:2}'],
  ['.a { @each $s in top, left { margin-$s: 0 } }', '.a{margin-top:0;margin-left:0}'],
  [
    '@each $a in x, y { @each $n in count(2) { .$a!-$n { z: $n } } }',
    '.x-1{z-index:1}.x-2{z-index:2}.y-1{z-index:1}.y-2{z-index:2}'
  ],
  ['@arr n[a b, c] .a { @each $x in @arr.n { --x: $x } }', '.a{--x:a b;--x:c}'],
  ['@arr n[a, b] .a { $h: @arr.n!; @each $x in $h { --x: $x } }', '.a{--x:a;--x:b}'],
  ['$l: 1, 2; .a { @each $x in 0, $l { --x: $x } }', '.a{--x:0;--x:1;--x:2}', quiet],
  ['@each $n in "a", "b" { .i-$n { content: $n } }', '.i-a{content:"a"}.i-b{content:"b"}'],
  ['.a { @each $s, $v in top 0, left 1px { margin-$s: $v } }', '.a{margin-top:0;margin-left:1px}'],
  [
    '$m: (a: (x: 1), b: (y: 2)); @each $k, $in in $m { @each $j, $v in $in { .$k!-$j { top: $v } } }',
    '.a-x{top:1}.b-y{top:2}'
  ],
  [
    '@each $k, $v in theme(gaps) { .g-$k { --g-$k: $v; gap: var(--g-$k) } }',
    String.raw`.g-0\.5{--g-0\.5:2px;gap:var(--g-0\.5)}.g-1\/2{--g-1\/2:50%;gap:var(--g-1\/2)}`,
    { theme }
  ],
  [
    '.a { @each $f in theme(fonts) { font-family: $f } }',
    '.a{font-family:"A B";font-family:serif}',
    { theme }
  ],
  ['.a { @each $k, $v in theme(odd) { --k: $k } }', '.a{--k:"a;}b"}', { theme }],
  ['$m: (); $n: null; .a { @each $k, $v in $m { top: 0 } @each $x in $n { top: 0 } }', '.a{}'],
  ['@define all(...a) { @each $x in @use(a) { $x!px } } .a { margin: @all(1, 2) }', '.a{margin:1px 2px}'],
  ['@each $n in 1, 2 { @if $n > 1 { .b { top: 0 } } @else { .a { top: 0 } } }', '.a{top:0}.b{top:0}'],
  ['@each $n in 1, 2 { @define d$n() { top: $/n || 0 } } .a { @d2() }', '.a{top:0}']
])

testCases('the variables of a turn', [
  ['$x: 0; @each $x in 1, 2 { $y: $x } .a { top: $x; left: $y }', '.a{top:0;left:var(--y)}', quiet],
  ['$sum: 0; @each $n in count(3) { $sum: num($sum + $n) } .a { top: $sum }', '.a{top:6}', quiet],
  ['.a { $sum: 0; @each $n in 1, 2 { @each $m in 1, 2 { $sum: num($sum + $n) } } top: $sum }', '.a{top:6}'],
  ['$x: 0; .a { @each $n in 1, 2 { $x: $n } } .b { top: $x }', '.a{}.b{top:0}', quiet]
])

testCases('keys and values', [
  ['$m: (a: 1, b: 2); .a { --k: map.keys($m); --v: map-values($m) }', '.a{--k:a,b;--v:1,2}'],
  ['$m: (a: 1, b: 2); @each $k in map-keys($m) { .$k { top: map.get($m, $k) } }', '.a{top:1}.b{top:2}'],
  [
    '$m: (a: (b: null)); .a { --x: map.has-key($m, a, b) map-has-key($m, "a") map.has-key($m, a, c) }',
    '.a{--x:true true false}'
  ]
])

testMistakes('a misused loop', [
  ['‸@each x in a {}', 'A loop is written'],
  ['‸@each $x of a {}', 'A loop is written'],
  ['‸@each $x in {}', 'A loop is written'],
  ['‸@each $x in a;', 'A loop is written'],
  ['‸@each $x, $x in (a: 1) {}', 'a name of its own'],
  ['‸@each $x in (a: 1) {}', 'two variables'],
  ['‸@each $k, $v in a, b {}', 'it runs over a list'],
  ['$gaps: (a: 1);\n@each $k, $v in ‸$gasp {}', 'Did you mean `$gaps`?'],
  ['.a { ‸top: map.keys(1) }', 'must be a map'],
  ['@each $a in count(1000) { ‸@each $b in count(1000) {} }', 'limits.nodes']
])

test('a list with spaces for commas gets a warning', async () => {
  expect(warningsOf(await run('@each $x in a b { .a { top: $x } }'))).toEqual([
    expect.stringContaining('one item')
  ])
})

describe('messages', () => {
  test('@error stops the build with the chain of calls', async () => {
    const source =
      '@define half(n) {\n@if @use(n) < 0 { @error "@use(n) is below zero"; } num(@use(n) / 2) }\n.a { top: @half(-2) }'
    await expect(run(source)).rejects.toMatchObject({
      line: 2,
      reason: expect.stringMatching(/^-2 is below zero\n {2}in @half\(\), called at .*:3:6$/)
    })
  })

  test('@error works in a branch of an event', async () => {
    const source =
      '@event e(a) { if a: 1 { return: 1; } el { @error "No @use(a)"; } } .a { top: @event.e(2) }'
    await expect(run(source)).rejects.toThrow('No 2')
  })

  test('@warn warns and @debug logs, also a map', async () => {
    const result = await run(
      '$m: (a: (1, 2)); @debug $m; .a { $x: 1; @warn "x is" $x; @warn("a < b"); top: 0 }'
    )
    expect(warningsOf(result)).toEqual(['x is 1', 'a < b'])
    expect(result.messages.filter(({ type }) => type === 'fscss-log')).toMatchObject([
      { text: '(a: (1, 2))' }
    ])
    expect(result.css.trim()).toBe('.a { top: 0 }')
  })

  test('a define of the same name comes first', async () => {
    expect((await run('@define error(c) { color: @use(c) } .a { @error(red) }')).css).toContain('color: red')
  })
})
