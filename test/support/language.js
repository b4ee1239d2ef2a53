const postcss = require('postcss')
const fscss = require('postcss-fscss')
const syntax = require('postcss-fscss/syntax')

const STRING = /("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')/s

function tidy(text) {
  const tidyCode = code =>
    code.replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').replaceAll('( ', '(').replaceAll(' )', ')')
  return text
    .split(STRING)
    .map((part, index) => (index % 2 ? part : tidyCode(part)))
    .join('')
    .trim()
}

function outline(node) {
  if (node.type === 'comment') return ''
  // Browsers drop the rule after a stray semicolon, so one counts as a difference.
  const stray = node.raws.before?.includes(';') || node.raws.ownSemicolon ? '<stray ;>' : ''
  if (node.type === 'decl') return `${node.prop}:${tidy(node.value)}${node.important ? '!important' : ''};`
  const body = node.nodes?.map(outline).join('')
  if (node.type === 'root') return body
  const head = node.type === 'rule' ? tidy(node.selector) : `@${node.name} ${tidy(node.params)}`
  return stray + head + (body === undefined ? ';' : `{${body}}`)
}

/** What a stylesheet means: its text without comments and layout. Throws if it is not CSS. */
function meaning(css) {
  return outline(postcss.parse(css))
}

function isReadByPostcss(source) {
  try {
    return Boolean(postcss.parse(source, { map: false }))
  } catch {
    return false
  }
}

/** Runs the plugin alone. `parser` is `'fscss'` or `'postcss'`; other keys are the plugin's options. */
function run(source, { from = 'in.fscss', parser = 'fscss', map = false, ...options } = {}) {
  const plugin = fscss({ remote: false, ...options })
  return postcss([plugin]).process(source, { from, map, syntax: parser === 'fscss' ? syntax : undefined })
}

/** Our parser, and PostCSS's own wherever that does not throw. */
function parsersFor(source) {
  return isReadByPostcss(source) ? ['fscss', 'postcss'] : ['fscss']
}

const warningsOf = result => result.warnings().map(warning => warning.text)

/** A test for each `[source, css, options]`: that CSS and no warning, from either parser and with CRLF. */
function testCases(title, cases, definitions = '') {
  describe(title, () => {
    for (const [source, css, options] of cases) {
      test(source.replace(/\s+/g, ' '), async () => {
        const sheet = definitions + source
        for (const text of new Set([sheet, sheet.replaceAll('\n', '\r\n')])) {
          for (const parser of parsersFor(text)) {
            const result = await run(text, { ...options, parser })
            const got = { parser, css: meaning(result.css), warnings: warningsOf(result) }
            expect(got).toEqual({ parser, css: meaning(css), warnings: [] })
          }
        }
      })
    }
  })
}

/** A test for each `[source, message]`: that error, at the place that `‸` marks. */
function testMistakes(title, cases) {
  describe(title, () => {
    test.each(cases)('%j', async (marked, message) => {
      const lines = marked.slice(0, marked.indexOf('‸')).split('\n')
      await expect(run(marked.replace('‸', ''))).rejects.toMatchObject({
        reason: expect.stringContaining(message),
        line: lines.length,
        column: lines.at(-1).length + 1
      })
    })
  })
}

module.exports = { meaning, parsersFor, run, testCases, testMistakes, warningsOf }
