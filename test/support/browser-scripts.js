// Runs the browser scripts in Node. The small one has stand-ins and renamed properties; the full one has neither.
const fs = require('node:fs')
const path = require('node:path')

const DIST = path.join(__dirname, '../../packages/postcss-fscss/dist')

/** Gives a function that compiles a sheet, and tells all that came of it. It can fetch nothing. */
function load(name) {
  const module = { exports: {} }
  const logs = []
  const record = (...words) => logs.push(words.join(' '))
  const given = {
    module,
    exports: module.exports,
    console: { log: record, info: record, warn: record },
    fetch: () => Promise.reject(new Error('There is no network'))
  }
  new Function(...Object.keys(given), fs.readFileSync(path.join(DIST, name), 'utf8'))(...Object.values(given))
  return (source, options) =>
    module.exports.process(source, options).then(
      // Only PostCSS's own printer gives a byte order mark back.
      css => ({ css: css.replace(/^\ufeff/, ''), logs: logs.splice(0) }),
      ({ name, message, reason, file, line, column }) => ({
        name,
        message,
        reason,
        file,
        line,
        column,
        logs: logs.splice(0)
      })
    )
}

let scripts

/** Checks that the small script gives what the full one gives, or else asks for it. Resolves to whether it asked. */
async function compareScripts(source, options = {}) {
  scripts ??= { small: load('browser.js'), full: load('browser.full.js') }
  const small = await scripts.small(source, options)
  if (small.reason?.includes('browser.full.js')) return true
  expect({ source, ...small }).toEqual({ source, ...(await scripts.full(source, options)) })
  return false
}

/** For sheets that the small script must compile by itself. */
async function expectSameInBrowser(source, options) {
  expect({ source, needsFullScript: await compareScripts(source, options) }).toEqual({
    source,
    needsFullScript: false
  })
}

module.exports = { compareScripts, DIST, expectSameInBrowser }
