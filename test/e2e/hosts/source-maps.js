const { SourceMap } = require('node:module')

/** The declaration that the define `tint` wrote must lead back to its line in the module. */
function expectMapToModule(css, json) {
  const above = css.slice(0, css.search(/(?<=\.in-css\s*\{\s*)color/)).split('\n')
  const entry = new SourceMap(JSON.parse(json)).findEntry(above.length - 1, above.at(-1).length)
  expect([entry.originalSource, entry.originalLine + 1]).toEqual([
    expect.stringMatching(/design\/kit\.fscss$/),
    3
  ])
}

module.exports = { expectMapToModule }
