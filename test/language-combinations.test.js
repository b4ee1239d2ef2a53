// Every construct, in every place that can hold it.
const { testCases } = require('./support/language')

const DEFINITIONS = `
@define twice(n) { num(@use(n) * 2) }
@define lift(v) { top: @use(v); }
@define wrap() { @content }
@arr list[3, 4]
@arr once[1]
@fun(group) { top: 4; }
@obj object { top: 4; }
@event pick(a) { if a > 1 { return: 4; } el { return: 0; } }
str(four, '4')
str(lifted, 'top: 4;')
pattern(0.5: 'raised box', 'top: 4;')
$number: 4;
$handle: @arr.list!;
`
const OPTIONS = { rootVariables: false }

/** Each of these is worth 4. */
const VALUES = [
  '@twice(2)',
  '@arr.list[2]',
  '@arr.list!.max',
  '$handle.last',
  '$number',
  '$number!',
  '$/missing || 4',
  '@fun.group.top.value',
  '@obj.object.top.value!',
  '@event.pick(2)',
  'four',
  'num(2 + 2)',
  'count(1, 4)',
  "length('abcd')",
  "rpt(1, '4')",
  '@random([4])',
  '%1([4])',
  "inline('x@arr.once[] { 4 }')"
]

/** Each of these gives `.a { top: 4 }` when HOLE is worth 4. */
const VALUE_PLACES = {
  'a define': '@define d() {` top: HOLE; `} .a { @d() }',
  'a value define': '@define d() { HOLE } .a { top: @d() }',
  'an argument': '.a { @lift(HOLE) }',
  'a named argument': '.a { @lift(v: HOLE) }',
  'a default': '@define d(v: HOLE) { top: @use(v) } .a { @d() }',
  'a content block': '.a { @wrap() { top: HOLE } }',
  'an item': '@arr a[HOLE] .a { top: @arr.a[] }',
  'an index': '@arr a[1, 2, 3, 4] .a { top: @arr.a[HOLE] }',
  'a variable': '.a { $v: HOLE; top: $v }',
  'a fallback': '.a { top: $/none || HOLE }',
  'a store': 'str(label, "HOLE") .a { top: label }',
  'a group': '@fun(g) { k: HOLE; } .a { top: @fun.g.k.value }',
  "an event's result": '@event e() { el { return: HOLE; } } .a { top: @event.e() }',
  "an event's argument": '@event e(a) { if a == 4 { return: 4 } } .a { top: @event.e(HOLE) }',
  'a pattern': 'pattern("my phrase", "top: HOLE;") .a { my phrase }',
  'inline()': '.a { top: inline("x@arr.once[] { HOLE }") }',
  'num()': '.a { top: num(<HOLE> * 1) }',
  'count()': '@arr a[count(HOLE)] .a { top: @arr.a!.length }',
  'rpt()': '.a { top: num(rpt(HOLE, "1+")0) }',
  '@random': '.a { top: @random([HOLE]) }',
  '%n()': '.a { %1(top[: HOLE;]) }',
  'mxs()': '.a { mxs(top, "HOLE") }',
  'a side block': '.a { top| inset: HOLE; | }'
}

/** Each of these gives `top: 4`. */
const STATEMENTS = [
  '@lift(4)',
  '@include lift(4)',
  '@wrap() { top: 4 }',
  '@fun.group',
  '@obj.object.top',
  'lifted',
  'raised box',
  '$v: 4; top: $v;',
  '@arr local[4] top: @arr.local[1];',
  "inline('x@arr.once[] { top: 4; }')",
  '%1(top[: 4;])',
  "mxs(top, '4')",
  "mx(top, ': 4;')",
  'top| inset: 4; |',
  "exec(_log, 'hello') top: 4;"
]

/** Each of these gives `.a { top: 4; left: 0 }`. */
const STATEMENT_PLACES = {
  'a rule': '.a {\n HOLE\n left: 0\n}',
  'a bare define': '@define d() { HOLE } .a { @d() left: 0 }',
  'a quoted define': '@define d() {"HOLE"} .a { @d() left: 0 }',
  'a define in backticks': '@define d() {`.a {\n HOLE\n left: 0 }`} @d()',
  'a content block': '.a { @wrap() { HOLE } left: 0 }',
  'a loop': '.a {\n HOLE\n left: num(@arr.once[] - 1) }',
  'a store': 'str(label, "HOLE") .a { label; left: 0 }',
  'a pattern': 'pattern("my phrase", `HOLE`) .a { my phrase; left: 0 }',
  'inline()': '.a { inline("y@arr.once[] { HOLE }") left: 0 }'
}

function testPlaces(places, fillings, css) {
  for (const [place, source] of Object.entries(places)) {
    const cases = fillings.map(filling => [source.replace('HOLE', () => filling), css, OPTIONS])
    testCases(`in ${place}`, cases, DEFINITIONS)
  }
}

testPlaces(VALUE_PLACES, VALUES, '.a { top: 4 }')
testPlaces({ 'a selector': 'li:nth-child(HOLE) { top: 0 }' }, VALUES, 'li:nth-child(4) { top: 0 }')
testPlaces(
  { 'a media query': '@media (color: HOLE) { a { top: 0 } }' },
  VALUES,
  '@media (color: 4) { a { top: 0 } }'
)
testPlaces({ 'a custom property': '.a { --n: HOLE; }' }, VALUES, '.a { --n: 4; }')
testPlaces(STATEMENT_PLACES, STATEMENTS, '.a { top: 4; left: 0 }')
