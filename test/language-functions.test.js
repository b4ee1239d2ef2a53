const { meaning, run, testCases, warningsOf } = require('./support/language')

const values = table =>
  Object.entries(table).map(([form, value]) => [`.a { top: ${form} }`, `.a{top:${value}}`])

testCases(
  'num()',
  values({
    'num(1 + 2 * 3) num((1 + 2) * 3) num(<1 + 2> * <3>) num(<<1+1>*2>)': '7 9 9 4',
    'num(10-2-3) num(10 -2) num(8/2/2) num(7%4) num(7 % 4)': '5 8 2 3 3',
    'num(2 ** 3 ** 2) num(2 ** -1) num(4 ** .5)': '512 0.5 2',
    'num(-1) num(+1) num(- -1) num(1 - -1) num(2 * -(1 + 1)) num(1--1)': '-1 1 1 2 -4 2',
    'num(4px * 2) num(2 * 1.5rem) num(1px + 2px) num(1em + 2) num(10px-2px) num(1s / 4)':
      '8px 3rem 3px 3em 8px 0.25s',
    'num(50% * 2) num(100% / 4) num(100% - 20%) num(10% + 5)': '100% 25% 80% 15%',
    'num(1 / 3) num(2 / 3) num(.1 * 3)': '0.3333333333 0.6666666667 0.3',
    'num(10 ** 21) num(1 / 10 ** 7) num(1e3)': '1000000000000000000000 0.0000001 1000',
    'num(0 * -1) num(-1 / 10 ** 12)': '0 0',
    'num(100 - 20)% -num(1 + 1)px calc(1px*num(2))': '80% -2px calc(1px*2)',
    'num(\n 1 /* one */ +\n 2\n)': '3',
    'num(length("ab") * count(1)) num(rpt(3, "1+")0)': '2 3',
    'enum(2) --num(3) area-num(1 + 1)': 'enum(2) --num(3) area-2'
  })
)

testCases(
  'count(), length() and rpt()',
  values({
    'count(3) count( 2 , 5 ) f(count(0))': '1,2,3 5,10 f()',
    'count(3, .1) count(2, -1) count(num(1 + 1))': '0.1,0.2,0.3 -1,-2 1,2',
    'length("Hello") length(\'\') length("😀é") length("a, b)")px': '5 0 2 5px',
    'length("rpt(3, \'ab\')") length(rpt(2, "ab"))': '6 4',
    'rpt(3, "1fr ") rpt(2,\'a\') f(rpt(0, "a"))': '1fr 1fr 1fr aa f()',
    'rpt(num(1 + 1), "f(a, b) ") rpt(2, "rpt(2, \'x\') ")': 'f(a,b) f(a,b) xx xx',
    '#rpt(3, "f") "rpt(length(\'ab\'), \'★\')"': '#fff "★★"',
    'repeat(2, 1fr) counter(a) counters(a, ".")': 'repeat(2,1fr) counter(a) counters(a,".")'
  })
)

testCases('functions in other places', [
  ['@define d(n) { top: num(@use(n) * 2)px } .a { @d(2) @d(2px) }', '.a{top:4px;top:4px}'],
  ['.a { content: "rpt(3, "-")" }', '.a{content:"---"}'],
  ['.a-num(1 + 1), li:nth-child(length("abc")) { top: 0 }', '.a-2,li:nth-child(3){top:0}'],
  ['rpt(2, "div > ")p { top: 0 }', 'div > div > p{top:0}'],
  [
    '@media (min-width: num(40 * 16)px) { a { --n: num(1 + 1); --p-num(1 + 1): 0 } }',
    '@media (min-width: 640px){a{--n:2;--p-2:0}}'
  ],
  [
    '.a { top: num(1 + 1)px; --n: num(1 + 1); content: "num(1)" }',
    '.a{top:2px;--n:num(1 + 1);content:"num(1)"}',
    { from: 'a.css' }
  ],
  ['.a { $t: "Hello"; w: length($t)ch; h: length("$t! you") }', '.a{width:5ch;height:9}'],
  [
    '@define d(t) { w: length(@use(t)); h: length("@use(t)") } .a { @d("ab") @d(abc) }',
    '.a{width:2;height:2;width:3;height:3}'
  ],
  ['.a { rpt(2, "top: 0;") left: 0 }', '.a{top:0;top:0;left:0}']
])

testCases('copy() and @ext()', [
  [
    '.a { color: #4ff000 copy(4, k); top: 12px copy(-2, u) }',
    '.a{color:#4ff000;top:12px}:root{--k:#4ff;--u:px}'
  ],
  [
    '.a { border: 1px solid #123456 copy(99, c) !important; color: $c! }',
    '.a{border:1px solid #123456!important;color:var(--c)}:root{--c:#123456}'
  ],
  ['.a { $c: #abcdef; color: $c copy(4, k) }', '.a{color:#abcdef}:root{--k:#abc}'],
  [
    '@define d(c, n) { color: @use(c) copy(4, @use(n)) } .a { @d(#abcdef, k) }',
    '.a{color:#abcdef}:root{--k:#abc}'
  ],
  ['.a { content: "red fox @ext(0, 3: w)"; color: @ext.w }', '.a{content:"red fox";color:red}'],
  ['.a { top: abcdef @ext(-3, 2: w); content: "<@ext.w>" }', '.a{top:abcdef;content:"<de>"}'],
  ['.b { color: @ext.w } .a { top: redder @ext(0,3:w) }', '.b{color:red}.a{top:redder}'],
  ['.a { top: 12px @ext(0, 2: n); left: num(@ext.n * 2)px }', '.a{top:12px;left:24px}']
])

testCases('@random', [
  ['.a { top: @random([1px]) @random( [ 2 , ] )px }', '.a{top:1px 2px}'],
  [
    '.a { top: @random([a, b], ordered) @random([x, y], ordered) @random([a,b], ordered) @random([a, b],ordered) }',
    '.a{top:a x b a}'
  ],
  [
    '@arr n[count(3)] .a@arr.n[] { top: @random([f(1, 2), b], ordered) }',
    '.a1{top:f(1,2)}.a2{top:b}.a3{top:f(1,2)}'
  ],
  ['.a { $r: @random([a, b], ordered); top: $r $r }', '.a{top:a a}'],
  ['.a { top: num(@random([count(3)], ordered) * 2) } .@random([b]) { top: 0 }', '.a{top:2}.b{top:0}']
])

describe('@random without `ordered`', () => {
  const source = '@arr n[count(60)] @arr c[a, b, c] .a@arr.n[] { top: @random(@arr.c) }'

  test('picks every item, and nothing else', () => {
    expect(new Set(run(source).css.match(/(?<=top: )\w+/g))).toEqual(new Set(['a', 'b', 'c']))
  })

  test('repeats from build to build, in any folder, with either parser and line ending', () => {
    const lines = source.replaceAll('] ', ']\n')
    const expected = meaning(run(lines).css)
    expect(meaning(run(lines, { from: '/elsewhere/b.fscss', parser: 'postcss' }).css)).toBe(expected)
    expect(meaning(run(lines.replaceAll('\n', '\r\n')).css)).toBe(expected)
  })

  test('follows the seed', () => {
    expect(run(source, { seed: 1 }).css).not.toBe(run(source, { seed: 2 }).css)
  })
})

describe('exec', () => {
  test('logs are messages, and the rest warnings', () => {
    const result = run(
      'exec(_log, "a") exec(_info, \'b\'); .a { $n: 2; exec(_warn, "c $n!") top: 0 } exec(_error, "d")'
    )
    const logs = result.messages.filter(({ type }) => type === 'fscss-log')
    expect(logs.map(({ text }) => text)).toEqual(['a', 'b'])
    expect(warningsOf(result)).toEqual(['c 2', 'd'])
    expect(meaning(result.css)).toBe('.a{top:0;}')
  })

  testCases('switches', [
    ['exec.obj.block(shorts);\n.a { px: num(1 + 1) }', '.a{px:2}'],
    ['.a { px: num(1 + 1) }', '.a{px:2}', { shorthands: false }],
    ['exec.obj.block(all)\n$a: 1;\n.a { px: num(1 + 1) $a }', '$a: 1;.a{px:num(1 + 1) $a}'],
    ['/* exec.obj.block(all) */ .a { w: 1px }', '.a{width:1px}']
  ])
})
