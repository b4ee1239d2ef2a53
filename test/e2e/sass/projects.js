// Projects that have the host tests' tools and our packed plugin, and Sass with its libraries besides.
const fs = require('node:fs')
const path = require('node:path')
const { installTools, npm, QUIETLY, ROOT, TOOLS } = require('../hosts/install')
const { Project } = require('../hosts/project')

const SASS_TOOLS = path.join(TOOLS, 'sass')
const MANUAL = fs.readFileSync(path.join(ROOT, 'docs/beside-sass.md'), 'utf8')

/** The files that the manual shows by these names. */
function fromManual(...names) {
  const blocks = new Map(
    Array.from(MANUAL.matchAll(/^```\w+ file=(\S+)\n(.*?)^```/gms), match => match.slice(1))
  )
  return Object.fromEntries(names.map(name => [name, blocks.get(name)]))
}

function useSassProjects() {
  const projects = []
  jest.setTimeout(240_000)
  beforeAll(() => {
    installTools()
    fs.cpSync(path.join(__dirname, 'tools'), SASS_TOOLS, { recursive: true })
    npm(['ci', '--ignore-scripts', ...QUIETLY], SASS_TOOLS)
  })
  afterEach(() => Promise.all(projects.splice(0).map(project => project.remove())))

  return files => {
    const project = new Project()
    projects.push(project)
    project.write({ 'package.json': '{ "private": true }', ...files })
    fs.symlinkSync(path.join(SASS_TOOLS, 'node_modules'), project.path('node_modules'), 'junction')
    return project
  }
}

module.exports = { fromManual, useSassProjects }
