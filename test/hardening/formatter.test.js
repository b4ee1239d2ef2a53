const fc = require('fast-check')
const { format, formatChecked, formatCss } = require('../support/formatter')
const { run } = require('../support/language')
const { HELPERS, soup, validCss } = require('./arbitraries')
const { untidySheet } = require('./untidy')

fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 60) })

const cssOf = text => run(text, { libraries: { helpers: HELPERS } }).css
const style = fc.record({
  printWidth: fc.constantFrom(20, 80, 200),
  useTabs: fc.boolean(),
  singleQuote: fc.boolean()
})

test('a formatted sheet gives the same CSS, keeps its comments, and is formatted', () =>
  fc.assert(
    fc.asyncProperty(untidySheet, style, async (text, options) => {
      await formatChecked(text, cssOf, options)
    })
  ))

test('plain CSS comes out as Prettier alone prints it', () =>
  fc.assert(
    fc.asyncProperty(validCss, async text => {
      const expected = await formatCss(text).catch(() => undefined)
      fc.pre(expected !== undefined)
      expect(await format(text, { parser: 'css' })).toBe(expected)
    })
  ))

test('any text is formatted for good, or refused with a place', () =>
  fc.assert(
    fc.asyncProperty(soup, async text => {
      const outcome = await format(text).catch(error => error)
      if (typeof outcome === 'string') expect(await format(outcome)).toBe(outcome)
      else expect(outcome.loc.start).toEqual({ line: expect.any(Number), column: expect.any(Number) })
    })
  ))

test.each(['a| b', 'col || td', 'a|:hover'])('the selector %s is kept as written', async selector => {
  expect(await format(`${selector}{top:0}`)).toBe(`${selector} {\n  top: 0;\n}\n`)
})

test.each(['url((a)', 'url("(")', 'URL(a\\()'])('the media query %s is kept as written', async query => {
  expect(await format(`@media ${query}{a{top:0}}`)).toBe(`@media ${query} {\n  a {\n    top: 0;\n  }\n}\n`)
})

test('a bracket stays joined to the number before it', async () => {
  expect(await format('a{top:1pt()}')).toBe('a {\n  top: 1pt();\n}\n')
})

test.each(['[] top: 0', 'top . : 0'])(
  'the stray signs of %s are refused, not joined to the name',
  async text => {
    await expect(format(`a {\n  ${text}\n}`)).rejects.toThrow(/cannot be formatted.*\(2:\d\)/)
  }
)
