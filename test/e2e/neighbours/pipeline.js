// Runs real plugins beside ours in a process of its own: some are ES modules, and a request blocks the thread.
const { fork } = require('node:child_process')
const { once } = require('node:events')
const fs = require('node:fs')
const path = require('node:path')

async function runJob({ plugins, syntax, source, from }) {
  const load = async name => (await import(name)).default
  const list = []
  for (const [name, options] of plugins) list.push((await load(name))(options))
  try {
    const result = await require('postcss')(list).process(source, {
      from,
      syntax: syntax && (await load(syntax))
    })
    return { css: result.css, warnings: result.warnings().map(({ line, text }) => `${line}: ${text}`) }
  } catch (error) {
    return { error: error.message }
  }
}

function install() {
  const { npm, QUIETLY } = require('../hosts/install')
  const lock = fs.readFileSync(path.join(__dirname, 'package-lock.json'), 'utf8')
  const stamp = path.join(__dirname, 'node_modules/.installed')
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === lock) return
  npm(['ci', '--ignore-scripts', ...QUIETLY], __dirname)
  fs.writeFileSync(stamp, lock)
}

if (require.main === module) {
  process.on('message', job => runJob(job).then(answer => process.send(answer)))
} else {
  let child
  beforeAll(() => {
    install()
    child = fork(__filename, { execArgv: [], env: require('../hosts/install').userEnvironment() })
  }, 300_000)
  afterAll(() => child.kill())

  /** A plugin is its name, or `[name, options]`. Gives `{ css, warnings }` or `{ error }`. */
  const run = async (plugins, source, { from = 'a.css', syntax } = {}) => {
    child.send({ plugins: plugins.map(plugin => [plugin].flat()), source, from, syntax })
    return (await once(child, 'message'))[0]
  }

  /** With our plugin first, and then last. */
  const inBothOrders = async (plugins, source, { options, ...job } = {}) => {
    const ours = ['postcss-fscss', { remote: false, ...options }]
    return [await run([ours, ...plugins], source, job), await run([...plugins, ours], source, job)]
  }

  module.exports = { inBothOrders, run }
}
