// Every known way to make a compile explode. Each gives its files, the first of which is compiled.
const times = (count, line) => Array.from({ length: count }, (_, index) => line(index + 1)).join('\n')
const doubling = (first, line, last) => `${first}\n${times(60, line)}\n${last}`
const defines = (body, last) =>
  doubling(`@define d0() { ${body} }`, n => `@define d${n}() { @d${n - 1}() @d${n - 1}() }`, last)
const stores = (text, last) => doubling(`str(s0, "${text}")`, n => `str(s${n}, "s${n - 1} s${n - 1}")`, last)
const nested = (open, inner, close) => open.repeat(20_000) + inner + close.repeat(20_000)
const chain = (count, line) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`m${n}.fscss`, line(`"./m${n + 1}.fscss"`)]))

const sheets = {
  'defines that double': defines('top: 0;', '.a { @d60() }'),
  'defines that double and make rules': defines('.b { top: 0 }', '@d60()'),
  'defines that double and emit nothing': defines('', '.a { @d60() }'),
  'defines that double in a value': defines('x', '.a { top: @d60() }'),
  'defines that double a comment': defines(`/* ${'x'.repeat(5000)} */`, '@d60()'),
  'defines that double and only assign': defines(
    times(200, n => `$v${n}: 1;`),
    '@d60()'
  ),
  'defines that double and only declare': defines('@define x() {} str(y, "z") @arr a[1, 2]', '@d60()'),
  'defines that double and only warn': defines('exec(_warn, "@random([1, 2, 3])")', '@d60()'),
  'defines that double and change an array': `@arr a[count(90000)] ${defines('@arr.a!+[1] @arr.a!-[1]', '@d60()')}`,
  'defines that double and count': defines('@arr a[count(100000)]', '@d60()'),
  'defines that double and sort': defines(
    '@arr a[@arr.b!.shuffle] $x: @arr.a!.sort;',
    '@arr b[count(100000)] @d60()'
  ),
  'defines that double and import': defines('.a { @import((*) from spacing-utils) }', '@d60()'),
  'defines that double and draw': defines('@st-chart-line(.a, 300)', '@import((*) from st-core) @d60()'),
  'an argument that doubles': '@define d(x) { @d(@use(x)@use(x)) } .a { @d(x) }',
  'an argument list that doubles': '@define d(...x) { @d(@use(x), @use(x)) } .a { @d(x) }',
  'an argument of references that doubles':
    '$v: 1; @define d(x) { top: @use(x); @d(@use(x) @use(x)) } .a { @d($v) }',
  'content blocks that double': `@define two() { @content @content } ${'@two() {'.repeat(60)}${'}'.repeat(60)}`,
  'variables that double': doubling('$v0: x;', n => `$v${n}: $v${n - 1} $v${n - 1};`, ''),
  'local variables that double': doubling('.a { $v0: x;', n => `$v${n}: $v${n - 1} $v${n - 1};`, '}'),
  'lists that double': doubling('$v0: (a, b);', n => `$v${n}: ($v${n - 1}, $v${n - 1});`, '.a { top: $v60 }'),
  'maps that double': doubling(
    '$v0: (a: 1);',
    n => `$v${n}: (a: $v${n - 1}, b: $v${n - 1});`,
    '@theme-vars(from: $v60)'
  ),
  'arrays that double': doubling('@arr a0[x]', n => `@arr a${n}[@arr.a${n - 1}, @arr.a${n - 1}]`, ''),
  'stores that double': stores('top: 0;', '.a { s60 }'),
  'stores that double and emit nothing': stores('', '.a { s60 }'),
  'stores that double in a value': stores('x', '.a { top: s60 }'),
  'groups that double': doubling(
    '@fun(g0) {}',
    n => `@fun(g${n}) { @fun.g${n - 1} @fun.g${n - 1} }`,
    '.a { @fun.g60 }'
  ),
  'events that double':
    '@event e(n) { if n > 60 { return: x } el { return: @event.e(num(@use(n) + 1))@event.e(num(@use(n) + 1)) } } .a { top: @event.e(0) }',
  'patterns that double': 'pattern("go on", "go on\ngo on\n") .a { go on }',
  'nested loops': `${times(4, n => `@arr a${n}[count(1000)]`)} .a@arr.a1[] { .b@arr.a2[] { .c@arr.a3[] { top: @arr.a4[] } } }`,
  'nested loops that emit nothing': `${times(3, n => `@arr a${n}[count(9000)]`)} .a { inline("x@arr.a1[] { y@arr.a2[] { z@arr.a3[] {} } }") }`,
  'nested rpt': '.a { top: rpt(99999, rpt(99999, rpt(99999, "x"))) }',
  'nested rpt of something random': '.a { top: rpt(99999, rpt(99999, @random([a, b]))) }',
  'a spread with very many slots': '.a { top: %999999([x]) }',
  'a join of long separators': '@arr a[count(100000)] .a { top: @arr.a!.join(rpt(99999, "x")) }',
  'deep functions': `.a { top: ${nested('num(', '1', ')')} }`,
  'deep brackets in num': `.a { top: num(${nested('(', '1', ')')}) }`,
  'deep indices': `@arr a[1] .a { top: ${nested('@arr.a[', '1', ']')} }`,
  'deep calls in a value': `@define d(x) { @use(x) } .a { top: ${nested('@d(', '1', ')')} }`,
  'deep fallbacks': `.a { top: ${'$/x || '.repeat(20_000)}1 }`,
  'deep maps': `$m: ${nested('(a: ', '1', ')')};`,
  'deep map functions': `$m: (a: a); .a { top: ${nested('map-get($m, ', 'a', ')')} }`,
  'deep blocks': `$x: 1; ${nested('.a {', 'top: $x', '}')}`,
  'deep conditions': nested('@if true {', '.a { top: 0 }', '}'),
  'deep brackets in a condition': `@if ${nested('(', 'true', ')')} { .a { top: 0 } }`,
  'deep blocks in inline': `.a { inline("${nested('x {', 'top: 0', '}')}") }`,
  'deep Cell modifiers': `@module(m) { ${'@modifier((a, b)) { top: 0; '.repeat(60)}${'}'.repeat(60)} }`,
  'a backtracking @match': `pattern(0.1: "go", "top: @match((a+)+$);") .a { go ${'a'.repeat(60)}! }`,
  'a theme whose entries multiply': `$theme: (k0: x, ${times(60, n => `k${n}: theme(k${n - 1}) theme(k${n - 1}),`)}); .a { top: theme(k60) }`
}

const tokens = Object.fromEntries(
  Array.from({ length: 61 }, (_, n) => [`t${n}`, { $value: n === 0 ? 'x' : `{t${n - 1}} {t${n - 1}}` }])
)

module.exports = {
  ...Object.fromEntries(Object.entries(sheets).map(([name, text]) => [name, { 'in.fscss': text }])),
  'a long chain of imports': chain(300, next => `@import ${next};`),
  'a long chain of @use': chain(300, next => `@use ${next} as next;`),
  'imports that double': {
    ...chain(60, next => `.a { @import ${next}; } .b { @import ${next}; }`),
    'm60.fscss': ''
  },
  'tokens whose aliases multiply': {
    'in.fscss': '@import "a.tokens.json"; .a { top: theme(t60) }',
    'a.tokens.json': JSON.stringify(tokens)
  }
}
