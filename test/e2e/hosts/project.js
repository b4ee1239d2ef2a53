const { spawn } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { stripVTControlCharacters } = require('node:util')
const { ROOT, TOOLS, userEnvironment } = require('./install')

/** The files that a section of the manual shows. */
function recipe(heading) {
  const pages = ['docs/hosts.md', 'docs/recipes.md']
  const sections = pages.flatMap(page => fs.readFileSync(path.join(ROOT, page), 'utf8').split(/^#+ /m))
  const section = sections.find(text => text.startsWith(`${heading}\n`)) ?? ''
  const blocks = [...section.matchAll(/^```\w+ file=(\S+)\n(.*?)^```/gms)]
  if (blocks.length === 0) throw new Error(`The manual has no recipe under "${heading}".`)
  return Object.fromEntries(blocks.map(([, name, text]) => [name, text]))
}

/** A folder inside the install, which finds the tools as a workspace's package would. */
class Project {
  #children = []

  constructor({ folder = TOOLS, node = process.execPath } = {}) {
    this.root = fs.mkdtempSync(path.join(folder, 'project-'))
    this.node = node
  }

  path(name) {
    return path.join(this.root, name)
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8')
  }

  write(files) {
    for (const [name, contents] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true })
      fs.writeFileSync(this.path(name), contents)
    }
  }

  edit(name, before, after) {
    expect(this.read(name)).toContain(before)
    this.write({ [name]: this.read(name).replace(before, () => after) })
  }

  /** Starts an installed tool. `output` grows as it runs. */
  start(command) {
    const [tool, ...args] = command.split(' ')
    const script = this.path(`../node_modules/.bin/${tool}`)
    const env = {
      ...userEnvironment(),
      NODE_OPTIONS: `--require ${JSON.stringify(require.resolve('./loopback-only'))}`,
      PATH: path.dirname(this.node) + path.delimiter + process.env.PATH
    }
    const child = spawn(this.node, [script, ...args], { cwd: this.root, env })
    const running = { child, output: '', exit: new Promise(resolve => child.on('close', resolve)) }
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', text => (running.output += stripVTControlCharacters(text)))
    }
    this.#children.push(running)
    return running
  }

  /** Runs a tool that must succeed, and resolves to what it printed. */
  async run(command) {
    const running = this.start(command)
    if ((await running.exit) !== 0) throw new Error(`\`${command}\` failed:\n${running.output}`)
    return running.output
  }

  /** Runs a tool that must fail, and resolves to what it printed. */
  async fail(command) {
    const running = this.start(command)
    if ((await running.exit) === 0) throw new Error(`\`${command}\` succeeded:\n${running.output}`)
    return running.output
  }

  /** Starts a dev server, and resolves once it has printed its address. */
  async serve(command) {
    const running = this.start(command)
    await eventually(() => expect(running.output).toMatch(/http:\/\/127\.0\.0\.1:\d+\D/))
    return Object.assign(running, { url: running.output.match(/http:\/\/127\.0\.0\.1:\d+/)[0] })
  }

  async remove() {
    for (const { child } of this.#children) child.kill()
    await Promise.all(this.#children.map(({ exit }) => exit))
    fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 })
  }
}

/** Repeats a check until it passes. The deadline only ends a test that would otherwise never end. */
async function eventually(check, patience = 60_000) {
  for (const deadline = Date.now() + patience; ; await new Promise(resolve => setTimeout(resolve, 100))) {
    try {
      return await check()
    } catch (error) {
      if (Date.now() > deadline) throw error
    }
  }
}

module.exports = { eventually, Project, recipe }
