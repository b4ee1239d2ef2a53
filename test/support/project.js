const { spawn } = require('node:child_process')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')

const CLI = path.join(__dirname, '../../packages/postcss-fscss/dist/cli.js')
const folders = []
const children = []

// A proxy of the developer's must not see the tests' requests.
for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) delete process.env[name]

afterEach(() => {
  for (const child of children.splice(0)) child.kill()
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
})

/** A temporary folder that holds `files`, and is removed after the test. */
function createProject(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-')))
  folders.push(root)
  const project = {
    root,
    path: (name = '') => path.join(root, name),
    read: name => fs.readFileSync(project.path(name), 'utf8'),
    has: name => fs.existsSync(project.path(name)),
    list: name => fs.readdirSync(project.path(name)).sort(),
    write(name, contents) {
      fs.mkdirSync(path.dirname(project.path(name)), { recursive: true })
      fs.writeFileSync(project.path(name), contents)
    },
    link(name, target) {
      fs.mkdirSync(path.dirname(project.path(name)), { recursive: true })
      fs.symlinkSync(project.path(target), project.path(name))
    },
    /** Calls `action` with the project as the working directory. */
    async within(action) {
      const before = process.cwd()
      process.chdir(root)
      try {
        return await action()
      } finally {
        process.chdir(before)
      }
    },
    /** Starts the CLI. `stdout` and `stderr` grow as it runs. */
    start(args, { input = '', env } = {}) {
      const child = spawn(process.execPath, [CLI, ...args], { cwd: root, env: { ...process.env, ...env } })
      children.push(child)
      const running = { child, stdout: '', stderr: '' }
      child.stdout.setEncoding('utf8').on('data', text => (running.stdout += text))
      child.stderr.setEncoding('utf8').on('data', text => (running.stderr += text))
      child.stdin.on('error', () => {}).end(input)
      running.exit = new Promise(resolve => child.on('close', resolve))
      return running
    },
    async run(args, options) {
      const running = project.start(args, options)
      const code = await running.exit
      return { code, stdout: running.stdout, stderr: running.stderr }
    }
  }
  for (const [name, contents] of Object.entries(files)) project.write(name, contents)
  return project
}

/** CSS without the layout, for comparing. */
function squeeze(css) {
  return css
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,]) ?/g, '$1')
    .replaceAll(': ', ':')
    .replaceAll(';}', '}')
    .trim()
}

module.exports = { createProject, squeeze }
