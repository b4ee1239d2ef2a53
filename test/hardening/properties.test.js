const fc = require('fast-check')
const postcss = require('postcss')
const fscss = require('postcss-fscss')
const syntax = require('postcss-fscss/syntax')
const {
  validCss,
  fscssSheet,
  fscssBody,
  DEFINITIONS,
  HELPERS,
  layOut,
  choices,
  soup
} = require('./arbitraries')

fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) })

const processor = postcss([fscss({ remote: false, libraries: { helpers: HELPERS } })])
const compile = (text, options) => processor.process(text, { from: 'in.fscss', syntax, ...options })

function parses(parse, text) {
  try {
    return parse(text, { from: 'in.fscss' })
  } catch (error) {
    if (error.name !== 'CssSyntaxError') throw error
    return undefined
  }
}

/** The rules and declarations, without layout or comments. */
function meaning({ type, nodes, prop, value, important, selector, name, params }) {
  if (type === 'decl') return `${prop}:${value.replace(/\s+/g, ' ').trim()}${important ? '!' : ''};`
  return type === 'comment'
    ? ''
    : `${selector ?? name ?? ''} ${params ?? ''}{${nodes?.map(meaning).join('')}}`
}

const meaningOf = (text, options) => meaning(postcss.parse(compile(text, options).css))

test('any sheet that parses prints back byte for byte', () => {
  const laidOut = fc.tuple(fscssSheet, choices).map(([sheet, layout]) => layOut(sheet, layout))
  fc.assert(
    fc.property(fc.oneof(soup, validCss, laidOut), text => {
      const root = parses(syntax.parse, text)
      fc.pre(root !== undefined)
      expect(root.toString(syntax)).toBe(text)
    })
  )
})

test.each([
  ['our parser', syntax],
  ["PostCSS's parser", undefined]
])('valid CSS passes through %s unchanged', (_, parser) => {
  fc.assert(
    fc.property(validCss, text => {
      fc.pre(parses(postcss.parse, text) !== undefined)
      const result = compile(text, { from: 'in.css', syntax: parser })
      expect(result.css).toBe(postcss.parse(text).toString())
      expect(result.warnings()).toEqual([])
    })
  )
})

test('the output is CSS with no FSCSS in it, and a second pass changes nothing', () => {
  fc.assert(
    fc.property(fscssSheet, choices, (sheet, layout) => {
      const { css } = compile(layOut(sheet, layout))
      expect(meaning(postcss.parse(css))).not.toMatch(/[$@|`]|num\(|rpt\(|count\(|boxed|\bpx:|\/\//)
      expect(compile(css).css).toBe(css)
    })
  )
})

test('line breaks, optional semicolons and comments do not change the meaning', () => {
  fc.assert(
    fc.property(fscssSheet, choices, (sheet, layout) => {
      expect(meaningOf(layOut(sheet, layout))).toBe(meaningOf(layOut(sheet)))
    })
  )
})

test("both parsers give the same CSS wherever PostCSS's own does not throw", () => {
  fc.assert(
    fc.property(fscssSheet, choices, (sheet, layout) => {
      // PostCSS's parser always throws on the statements that are not at-rules.
      const text = layOut(sheet, layout).replace(
        /str\(boxed.*?"\);?|boxed |%2\(.*?\) |mxs\(.*?\) |top\|.*?\| |inline\(.*?"\) /g,
        ''
      )
      fc.pre(parses(postcss.parse, text) !== undefined)
      expect(compile(text, { syntax: undefined }).css).toBe(compile(text).css)
    })
  )
})

test("a define's call equals its body written in place", () => {
  fc.assert(
    fc.property(fscssBody, fc.constantFrom(['{', '}'], ['{`', '`}']), (items, [open, close]) => {
      const definitions = layOut(DEFINITIONS)
      const body = layOut(items.flat())
      const called = `${definitions} @define made(name, tone) ${open} .@use(name) { ${body} color: @use(tone) } ${close} @made(a, red)`
      expect(meaningOf(called)).toBe(meaningOf(`${definitions} .a { ${body} color: red }`))
    })
  )
})
