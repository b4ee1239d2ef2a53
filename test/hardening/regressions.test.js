// One small case for each kind of fault that the fuzzer or the property tests have found.
const syntax = require('postcss-fscss/syntax')
const { parsersFor, run, testCases, warningsOf } = require('../support/language')

const COLOR = '@define color(c) { color: @use(c) } '

test.each([
  [`${COLOR} a { @color(re}d) }`, /The value comes out as `re}d`/],
  [`${COLOR} a { @color(a:b) }`, /The value comes out as `a:b`/],
  [`${COLOR} a { @color(sky;600) }`, /Unknown word `600`/],
  ['@define side(s) { padding-@use(s): 0 } a { @side(t op) }', /name comes out as `padding-t op`/],
  ['a { roun@arr: 4px }', /name comes out as `roun@arr`/],
  ['a { size(1 * 2): 4px }', /name comes out as/],
  ['@define rule(s) { @use(s) { top: 0 } } @rule(a;b)', /header comes out as `a;b`/],
  ['@define tone(c) { @apply bg-@use(c); } a { @tone(}sky) }', /header comes out as/],
  ['a { tone[ok, bad]: 1 }', /name comes out as/],
  [`${COLOR} a { @color([a: b]) }`, /The value comes out as/],
  ['g(} .menu, "a { top: 0 }")', /header comes out as/],
  ['a { top: inline("@bp(small) { b {} }") }', /This gives a block/],
  ['a { \\ color: num(1) }', /name comes out as/],
  ['a { top: b)c(d: (e)) }', /Unexpected \)/],
  ['@arr a[x;y] $v: @arr.a[1];', /The value comes out as `x;y`/],
  ['$theme: (version: 3, styles: (color: (text: "a" b:c))); @theme-styles()', /The value comes out as/]
])('%s is an error, not broken CSS', async (source, message) => {
  await expect(run(source)).rejects.toMatchObject({ line: 1, reason: expect.stringMatching(message) })
})

testCases(
  'layout does not change the meaning',
  [
    ['@define b() { b { @content; } } a { @b() { top: @arr.n[] } }', 'a { b { top: 1 } b { top: 2 } }'],
    ['a { boxed top| margin: 0; | }', 'a { border: 0; margin-top: 0 }'],
    ['a { boxed @color(@arr.n[]) b {} }', 'a { border: 0; color: 1; b {} } a { border: 0; color: 2; b {} }'],
    ["a { boxed // it's; {\n top: 0 }", 'a { border: 0; top: 0 }'],
    ['a, // first\nb { top: 0 }', 'a, b { top: 0 }']
  ],
  `@arr n[1, 2] str(boxed, "border: 0;") ${COLOR}`
)

testCases('what a newcomer writes', [
  [`${COLOR} a { @color(red; top: 0) }`, 'a { color: red; top: 0 }'],
  ['@define list(s) { @use(s) li { top: 0 } } @list(".x")', '.x li { top: 0 }'],
  ['@define paper() { @media print } @paper() {}', '@media print {}'],
  ['a { top: 0 // note\n}', 'a { top: 0 }'],
  ['a { border-image: url(a.png) 30 // 10px }', 'a { border-image: url(a.png) 30 // 10px }'],
  ['@define card(p) { --p: @use(p); top: $p } a { @card(1px) }', 'a { --p: 1px; top: var(--p) }'],
  ['a { $i: 5; top: num($i-1)px }', 'a { top: 4px }'],
  ['@arr n[3] a { top: @arr.n!.last! }', 'a { top: 3 }']
])

test.each([
  ['@define card(p) { top: $p } a { @card(1px) }', /write `@use\(p\)`/],
  ['$a: 4px; a { top: $a * 2 }', /`4px \* 2` is not worked out/],
  ['@for $i from 1 to 3 {}', /Loop with `@each/],
  ['.a { $self: &; &--b { $self!__c { top: 0 } } }', /holds the text `&`/],
  ['@mixin card($pad) {}', /Write `@define/],
  ['@arr n["a"] .x @arr.n[value] {}', /holds a string/]
])('%s gives a warning', async (source, message) => {
  expect(warningsOf(await run(source))).toEqual([expect.stringMatching(message)])
})

test.each([
  ['@define a(v) {` a { top: ${v} } `} @a(1)', /Write `@use\(name\)` for a parameter/],
  ['@st-theme(auto)', /add `@import\(\(\*\) from st-core\)`/],
  ['@use "spacing-utils" as s; @radius-util()', /write `@s.radius-util\(\)`/],
  ['@import "./parts/card"; a { @card() }', /write `@import "\.\/parts\/card\.fscss";`/],
  ['@import { card } from "./card";', /Names are imported in round brackets/],
  ['@import((*) from stcore)', /Did you mean `st-core`/],
  ['a { top/**/x: 1px }', /The property's name comes out as/],
  ['@import "/**/*.json";', /would search the whole disk/],
  ['@theme-var()', /Did you mean `theme-vars`/]
])('%s says what to write', async (source, message) => {
  await expect(run(source)).rejects.toThrow(message)
})

test.each([
  ['a {\n;: teal; }', /needs a name before its colon/],
  ['@define a() {\ntop: 0;: teal; } a { @a() }', /needs a name before its colon/],
  ["\nuser's card { top: 0 }", /header comes out as/],
  ["\n.a' { top: num(1) } .b' { top: 0 }", /selector comes out as/],
  ['a {\ntop: a[ b: c ]; }', /Missed semicolon/],
  ['a {\nsize: a[ 1 2 ] 2rem; }', /value comes out as/],
  ['str(all, "h/*, h2")\nall { top: 0 }', /header comes out as/],
  ['\n.a.url( { top: 0 } .b) { top: 0 }', /selector comes out as/]
])('%j is an error with its place', async (source, reason) => {
  for (const parser of parsersFor(source))
    await expect(run(source, { parser })).rejects.toMatchObject({
      line: 2,
      reason: expect.stringMatching(reason)
    })
})

test.each(['a {}\ufeffb/* c */{}', 'a { @b()\ufeff margin: 0; }'])(
  '%j prints back with its byte order mark',
  text => {
    expect(syntax.parse(text, { from: 'in.fscss' }).toString(syntax)).toBe(text)
  }
)

test("an error that PostCSS's parser gives no place has ours", () => {
  expect(() => syntax.parse('a { : ; b {', { from: 'in.css' })).toThrow(expect.objectContaining({ line: 1 }))
})
