const path = require('node:path')
const { meaning, parsersFor, run } = require('./support/language')
const { createProject } = require('./support/project')

const MARK = '‸'

/** Takes the mark out of a sheet, and tells where it stood. */
function unmark(marked) {
  const lines = marked.slice(0, marked.indexOf(MARK)).split('\n')
  return { source: marked.replace(MARK, ''), line: lines.length, column: lines.at(-1).length + 1 }
}

const failureOf = (source, options) =>
  run(source, options).then(
    ({ css }) => ({ css }),
    error => error
  )

/** Each case is a sheet with ‸ where the error must point, the start of the message, and any options. */
function testErrors(title, cases) {
  describe(title, () => {
    for (const [marked, message, options] of cases) {
      test(marked.replace(/\s+/g, ' ').slice(0, 120), async () => {
        const { source, line, column } = unmark(marked)
        for (const parser of parsersFor(source)) {
          const error = await failureOf(source, { ...options, parser })
          expect(error.reason?.slice(0, message.length) ?? error).toBe(message)
          expect([error.name, error.file, error.line, error.column]).toEqual([
            'CssSyntaxError',
            path.resolve('in.fscss'),
            line,
            column
          ])
        }
        // A browser cannot interrupt a regular expression.
      })
    }
  })
}

testErrors('syntax', [
  ['@define slip() {` color: red‸\n top: 0; `} a { @slip() }', 'Missed semicolon'],
  ['‸@define () { top: 0 }', '`@define` needs a name'],
  ['a { $i: 1; ‸top: #{$i}px }', 'FSCSS has no `#{…}`.'],
  ['a {}\n‸@define b() { top: 0', 'Unclosed block'],
  ['@define b() {` a { top: 0 }\n‸}', "Unexpected }. Close the define's body with ` first."],
  ['a { @b‸(1 }', 'Unclosed bracket'],
  ['@arr n‸[a, b', 'Unclosed bracket'],
  ['a { content: ‸"b }', 'Unclosed string'],
  ['a {}\n‸/* b', 'Unclosed comment'],
  ['a { $b: 1‸\n top: $b }', 'Missed semicolon'],
  ['a { top‸| padding: 0; }', 'Unclosed side block'],
  ['‸@define b()', '`@define b()` needs a body in `{ }`.'],
  ['‸@arr n(a, b)', 'An array is declared as `@arr name[a, b, c]`']
])

testErrors('defines', [
  ['@define card() { top: 0 }\na { ‸@crad() }', 'Unknown define `crad`. Did you mean `card`?'],
  ['@define card() { 0 }\na { top: 1px ‸@crad() }', 'Unknown define `crad`. Did you mean `card`?'],
  [
    '‸@phone() { a { top: 0 } }',
    'Unknown define `phone`. Declare it with `@define phone() { … }`, or import it.'
  ],
  ['@define outer() { @define inner() { top: 0 } }\na { ‸@inner() }', 'Unknown define `inner`.'],
  [
    '@define card() { top: 0 }\na { ‸card(); }',
    'Unknown word `card()`. To call the define, write `@card()`.'
  ],
  [
    '@define b(color) {`\n color: ‸@use(colour)\n`}\na { @b(red) }',
    '`b` has no parameter `colour`. Did you mean `color`?'
  ],
  ['@define b(‸$size) { top: 0 } a { @b(1) }', '`$size` is not a parameter name. Write it with no `$`'],
  ['@define b(‸...c, d) { top: 0 } a { @b(1, 2) }', '`...c` must be the last parameter.'],
  ['@define b() { ‸top: 0 }\n@b()', 'The declaration `top` stands outside any rule.'],
  [
    '@define b() { i { top: 0 } }\na { top: ‸@b() }',
    '`@b()` gives a block (its line 1), but stands where a value belongs.'
  ],
  ['@define b() { top: 0 }\na { ‸@b() { left: 0 } }', '`@b()` takes no block.'],
  ['a { ‸@content }', '`@content` stands outside any `@define`.']
])

const C = '@arr colors[red, blue]\n'

testErrors('arrays', [
  [`${C}a { color: ‸@arr.colours[1] }`, 'Unknown array `colours`. Did you mean `colors`?'],
  ['.a‸@arr.n[] { top: 0 }', 'Unknown array `n`. Declare it with `@arr n[…]`.'],
  [`${C}‸@arr.color!+[teal]`, 'Unknown array `color`. Did you mean `colors`?'],
  ...['0', '3', '-1', '1.5'].map(index => [
    `${C}a { color: ‸@arr.colors[${index}] }`,
    `The array \`colors\` has no index \`${index}\`: its indices go from 1 to 2.`
  ]),
  [`${C}‸@arr.colors!-[3]`, 'The array `colors` has no index `3`'],
  [`${C}a { order: @arr.colors!‸.lenght }`, 'Arrays have no method `lenght`. Did you mean `length`?'],
  [`${C}a { order: ‸@arr.colors!.sum }`, 'The array `colors` holds `red`, which is not a number.'],
  ['@arr n[] a { top: ‸@arr.n!.first }', 'The array `n` is empty.'],
  [`${C}$c: ‸@arr.colors[];`, '`@arr.colors[]` repeats the rule around it, but there is none here.'],
  [
    `${C}@arr n[1] a { border: @arr.colors[] ‸@arr.n[] }`,
    'Arrays in one rule advance in step, but `colors` has 2 items and `n` has 1.'
  ],
  ['a { ‸inline(b) }', '`inline()` takes a quoted text'],
  ['a { inline("\n b { top: ‸@arr.n[] }\n") }', 'Unknown array `n`.']
])

testErrors('variables, stores, groups, events and patterns', [
  ['a { $ink: red;\n color: ‸$/inc!; }', 'The variable `$inc` is not declared. Did you mean `$ink`?'],
  ['a { $ink: red } b { color: ‸$/ink!; }', 'The variable `$ink` is not declared.'],
  ['str(card, "top: 0;")\na { ‸crad }', 'Unknown word `crad`. Did you mean `card`?'],
  ['‸str(card, top: 0)', '`str()` takes a label and a quoted text'],
  ['str(card, "\n top: ‸num(1 / 0);\n") a { card }', 'Division by zero'],
  ['@fun(skin) { top: 0 }\na { ‸@fun.skn }', 'Unknown group `@fun.skn`. Did you mean `@fun.skin`?'],
  [
    '@obj skin { top: 0 }\na { left: @obj.skin‸.tpo.value }',
    'The group `skin` has no key `tpo`. Did you mean `top`?'
  ],
  [
    '@fun(skin) { top: 0 }\na { left: ‸@fun.skin.top }',
    '`@fun.skin.top` gives declarations. For a value, write `@fun.skin.top.value`'
  ],
  [
    '@event theme() { el { return: 1 } }\na { top: ‸@event.them() }',
    'Unknown event `them`. Did you mean `theme`?'
  ],
  [
    '@event e(a) { if a: 1 { return: 1 } }\na { top: ‸@event.e(2) }',
    'No branch of the event `e` matches `(2)`. Add one, or an `el { … }`'
  ],
  [
    '@event e(mode) { ‸if mdoe: 1 { return: 1 } }\na { top: @event.e(2) }',
    '`e` has no parameter `mdoe`. Did you mean `mode`?'
  ],
  ['@event e() { ‸el { } }\na { top: @event.e() }', 'This branch gives nothing. Add `return: value;`.'],
  [
    'pattern("red box", "top: 0") pattern("soft blue card", "top: 0")\na {\n ‸soft card\n}',
    'The phrase `soft card` matches no pattern. The closest is "soft blue card", which needs a score of 1.'
  ],
  ['a { ‸soft card }', 'Unknown word `soft card`.'],
  ['pattern(‸2: "a", "top: 0")', "A pattern's threshold is from 0 to 1, but this is 2."],
  ['pattern("b c", "top: ‸@match(*)")\na { b c }', '`@match(*)` failed: Invalid regular expression'],
  ['a { top: ‸@match(b) }', '`@match()` reads a phrase, so it works only in the text of a `pattern()`.']
])

testErrors('functions and shorthands', [
  ['a { top: ‸num(2px)em }', 'This `num()` gives `2px`, so `em` cannot follow it.'],
  [
    'a { top: ‸num(1px + 1em) }',
    'Mixed units `px` and `em` in `num(1px + 1em)`. Only `calc()` can combine them.'
  ],
  ['a {\r\n\ttop: 0\r\n\t\t‸num(1 / 0);\r\n}', 'Division by zero in `num(1 / 0)`.'],
  ['a { top: ‸num(1 % 0) }', 'Division by zero in `num(1 % 0)`.'],
  ['a { top: ‸num(red + 1) }', 'Expected a number but found `red + 1`'],
  [
    'a { top: ‸num($n * 2) }',
    'Expected a number but found `var(--n) * 2` in `num(var(--n) * 2)`. Declare `$n` above'
  ],
  ['a { top: ‸num(9 ** 999) }', 'The result is not a finite number'],
  ['a { top: ‸count(-1) }', '`count()` needs a whole number from 0 up, but got `-1`.'],
  ['a { top: ‸rpt("b") }', '`rpt()` takes a count and a text'],
  ['a { top: ‸@random([]) }', '`@random` has no items to pick from.'],
  ['a { top: ‸@random(b, c) }', '`@random` takes a list in square brackets'],
  ['a { top: bc ‸copy(k) }', '`copy()` takes a length and a name'],
  ['a { top: bc @ext(0, 1: word); left: ‸@ext.wrod }', 'Unknown slice `wrod`. Did you mean `word`?'],
  ['‸exec(_lgo, "a")', '`exec()` has no method `_lgo`. Did you mean `_log`?'],
  ['a { ‸%2(top, left) }', '`%2()` takes names and then the text for each'],
  ['a { ‸mxs(top) }', '`mxs()` takes properties and then their value'],
  ['‸g(.a)', '`g()` takes a selector and then quoted rules'],
  ['‸$(@keyframes) { to { top: 0 } }', 'The keyframes need a name']
])

describe('limits', () => {
  const doubling = Array.from({ length: 30 }, (_, n) => `@define d${n + 1}() { @d${n}() @d${n}() }`).join(
    '\n'
  )

  test.each([
    ['depth', 'a define that calls itself', '@define b() { @b() }\na { @b() }', 200],
    [
      'depth',
      'an event that calls itself',
      '@event e() { el { return: @event.e() } }\na { top: @event.e() }',
      200
    ],
    ['depth', 'a group that reads itself', '@fun(g) { top: @fun.g.top.value }\na { @fun.g }', 200],
    ['depth', 'brackets', `a { top: num(${'('.repeat(300)}1${')'.repeat(300)}) }`, 200],
    ['depth', 'blocks', `${'a {'.repeat(300)} top: num(1) ${'}'.repeat(300)}`, 200],
    ['items', 'count()', '@arr n[count(100001)]', 100000],
    ['items', 'rpt()', 'a { top: rpt(100001, "b") }', 100000],
    ['items', 'an append', '@arr n[count(100000)] @arr.n!+[1]', 100000],
    ['nodes', 'calls that emit nothing', `@define d0() {} ${doubling} @d30()`, 500000],
    ['bytes', 'nested rpt()', 'a { top: rpt(99999, "rpt(99999, \'b\')") }', 64 * 1024 * 1024]
  ])('%s: %s', async (limit, name, source, amount) => {
    const error = await failureOf(source)
    expect(error.reason).toMatch(new RegExp(`the limit of ${amount} .*\`limits\\.${limit}\``))
    expect(error.line).toBeGreaterThan(0)
  })

  testErrors('as options', [
    [
      '@arr n[1]\n‸@arr m[1, 2, 3]',
      'This passes the limit of 2 items. If that is intended, raise `limits.items`.',
      { limits: { items: 2 } }
    ],
    [
      '@arr n[count(30)]\n‸.a@arr.n[] {}',
      'This passes the limit of 20 nodes or calls.',
      { limits: { nodes: 20 } }
    ],
    [
      'a {\n ‸top: rpt(200, "b") }',
      'This passes the limit of 100 bytes of generated text.',
      { limits: { bytes: 100 } }
    ],
    ['@define b() { ‸@b() }\na { @b() }', 'The define `b` goes too deep.', { limits: { depth: 5 } }]
  ])

  testErrors('@match', [
    [
      `pattern(0.1: "b c", "top: ‸@match((a+)+$)")\na { b c ${'a'.repeat(60)}b }`,
      '`@match((a+)+$)` failed: It passes the time limit.'
    ]
  ])
})

describe('warnings', () => {
  test.each([
    ...['color: red\n top: 0;', 'b { top: 0 }}', 'color: rgb(0, 0, 0;'].map(slip => [
      `‸@define slip() {\` ${slip} \`} a { top: 0 }`,
      'This define cannot be called, as its line 1 has a mistake',
      'a{top:0}'
    ]),
    ['@define b(x) { top: @use(x); left: 0 }\na { ‸@b() }', '`@b()` gets no argument for `x`', 'a{left:0}'],
    [
      '@define b(x) { top: @use(x) }\na { ‸@b(1, 2) }',
      '`@b()` takes only (x), so 1 surplus argument is ignored.',
      'a{top:1}'
    ],
    ['a {\n ‸color: @use(c); top: 0 }', '`@use(c)` stands outside any `@define`', 'a{top:0}'],
    [
      'a { ‸color: $/ink; top: 0 }',
      'The variable `$ink` is not declared. Declare it, or give a fallback',
      'a{top:0}'
    ],
    ['@define card() { top: 0 }\na { ‸@include crad; }', 'Did you mean `card`?', 'a{@include crad;}'],
    ['a { top: 0 }\n‸exec(_warn, "old")', 'old', 'a{top:0}'],
    ['a { top: 0 }\n‸exec(_error, "bad")', 'bad', 'a{top:0}'],
    ['‸exec.obj.block(fun)\na { top: 0 }', 'The switch `fun` has no effect here and is dropped.', 'a{top:0}']
  ])('%j', async (marked, message, css) => {
    const { source, line, column } = unmark(marked)
    for (const parser of parsersFor(source)) {
      const result = await run(source, { parser })
      expect(result.warnings()).toMatchObject([
        { text: expect.stringContaining(message), line, column, plugin: 'postcss-fscss' }
      ])
      expect(meaning(result.css)).toBe(meaning(css))
    }
  })
})

test('an error shows the file that holds the mistake, and the calls and imports that led there', async () => {
  const project = createProject({
    'math.fscss': '@define share(n) {\n  width: num(100 / @use(n))%;\n}',
    'grid.fscss':
      '@import "./math.fscss";\nstr(none, "@share(0)")\n@define cell() { none }\n.cell { @cell() }'
  })
  const error = await failureOf('\n@import "./grid.fscss";', { from: project.path('main.fscss') })
  expect(error).toMatchObject({ file: project.path('math.fscss'), line: 2, column: 10 })
  expect(error.showSourceCode(false)).toContain('> 2 |   width: num(100 / @use(n))%;')
  expect(error.reason.replaceAll(project.root + path.sep, '').split('\n  ')).toEqual([
    'Division by zero in `num(100 / 0)`.',
    'in @share(), called at grid.fscss:2:12',
    'in the store `none`, used at grid.fscss:3:18',
    'in @cell(), called at grid.fscss:4:9',
    'in grid.fscss, imported at main.fscss:2:1'
  ])
})
