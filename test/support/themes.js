const path = require('node:path')
const postcss = require('postcss')
const fscss = require('postcss-fscss')
const syntax = require('postcss-fscss/syntax')
const { createProject, squeeze } = require('./project')

function stockParserAccepts(source) {
  try {
    return Boolean(postcss.parse(source))
  } catch {
    return false
  }
}

async function run(source, options, processOptions) {
  try {
    const result = await postcss([fscss({ remote: false, ...options })]).process(source, processOptions)
    return { css: squeeze(result.css), warnings: result.warnings().map(({ text }) => text) }
  } catch (error) {
    if (error.name !== 'CssSyntaxError') throw error
    return {
      error: `${path.basename(error.file)}:${error.line}:${error.column} ${error.reason.split('\n')[0]}`
    }
  }
}

/** Compiles a sheet, or the first of some files, with both parsers, which must agree. An object is written as JSON. */
async function outcome(input, options) {
  const files = Object.entries(typeof input === 'string' ? { 'in.fscss': input } : input)
  const project = createProject(
    Object.fromEntries(
      files.map(([name, data]) => [name, typeof data === 'string' ? data : JSON.stringify(data)])
    )
  )
  const [[name, source]] = files
  const from = project.path(name)
  return project.within(async () => {
    const own = await run(source, options, { from, syntax })
    if (stockParserAccepts(source)) expect(await run(source, options, { from })).toEqual(own)
    return own
  })
}

/** The CSS of a sheet that must compile with no warning. */
async function cssOf(input, options) {
  const { css, warnings, error } = await outcome(input, options)
  expect({ error, warnings }).toEqual({ warnings: [] })
  return css
}

/** `FILE:LINE:COLUMN message`, without the chain of calls. */
async function errorOf(input, options) {
  const { css, error } = await outcome(input, options)
  return error ?? `no error, but ${css}`
}

module.exports = { cssOf, errorOf, outcome }
