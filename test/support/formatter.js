const assert = require('node:assert')
const cssPlugin = require('prettier/plugins/postcss')
const prettier = require('prettier/standalone')
const plugin = require('postcss-fscss/prettier')
const { meaning } = require('./language')

const format = (text, options) =>
  prettier.format(text, { parser: 'fscss', plugins: [cssPlugin, plugin], ...options })

/** Prettier alone. */
const formatCss = (text, options) =>
  prettier.format(text, { parser: 'css', plugins: [cssPlugin], ...options })

/** What CSS means, whichever way its numbers, colours and strings are spelled. Prettier reads `//` as a comment. */
const respelled = async css =>
  meaning(await formatCss(css.replaceAll('<stray ;>', '').replaceAll('//', 'two-slashes')))

const commentsOf = text =>
  (
    text.match(/(?<!\{\s*)"(?!\s*\})(?:[^"\\\n]|\\.)*"|url\([^)]*\)|\/\*[^]*?\*\/|(?<=^|[\s;{}(,])\/\/.*/g) ??
    []
  )
    .filter(match => match[0] === '/')
    .map(comment => comment.replaceAll('\r\n', '\n').trimEnd())

/** Random picks are seeded from the text, so there only the selectors and properties must be the same. */
async function assertSameCss(changed, original, compile) {
  const isRandom = /@random(?!.*ordered)|!\.(?:shuffle|randint)/.test(original)
  const cssOf = async text =>
    meaning(await compile(text)).replace(/:[^;{]*;/g, value => (isRandom ? ':0;' : value))
  const [after, before] = [await cssOf(changed), await cssOf(original)]
  if (after !== before) assert.strictEqual(await respelled(after), await respelled(before))
}

/** Formats a sheet, and checks the formatter's promises. `compile` gives the CSS of a text. */
async function formatChecked(text, compile, options) {
  const formatted = await format(text, options)
  assert.strictEqual(await format(formatted, options), formatted, 'Formatting twice changes it')
  assert.deepStrictEqual(commentsOf(formatted), commentsOf(text))
  await assertSameCss(formatted, text, compile)
  return formatted
}

module.exports = { assertSameCss, format, formatCss, formatChecked }
