// stylelint is an ES module, which jest cannot load, so it runs in a process of its own.
const { execFileSync } = require('node:child_process')
const path = require('node:path')

const SCRIPT = `
  import { json } from 'node:stream/consumers'
  import stylelint from 'stylelint'
  const { jobs, config } = await json(process.stdin)
  const outcomes = []
  for (const job of jobs) {
    const { code, results: [{ warnings, parseErrors }] } = await stylelint.lint({ config, ...job })
    outcomes.push({ code, problems: [...warnings, ...parseErrors] })
  }
  process.stdout.write(JSON.stringify(outcomes))`

const STANDARD = { extends: ['stylelint-config-standard', 'postcss-fscss/stylelint'] }

/** Each job is stylelint's options, such as `code` and `fix`. Gives each one's `problems` and fixed `code`. */
function lint(jobs, config = STANDARD) {
  const options = {
    cwd: path.join(__dirname, '../..'),
    input: JSON.stringify({ jobs, config }),
    maxBuffer: 2 ** 28
  }
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', SCRIPT], options))
}

module.exports = { lint, STANDARD }
