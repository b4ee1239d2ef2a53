// Every sheet of the repository, for the tools that must keep a sheet's meaning.
const fs = require('node:fs')
const path = require('node:path')
const { compile } = require('postcss-fscss')
const { examples } = require('./manual')
const { createProject } = require('./project')

const ROOT = path.join(__dirname, '../..')
/** What the sheets of an example get from its bundler, or from the sheet that imports them. */
const EXAMPLE_OPTIONS = {
  'nextjs-tailwind': { alias: { '~design': path.join(ROOT, 'examples/nextjs-tailwind/design') } },
  sass: { theme: path.join(ROOT, 'examples/sass/theme.json') }
}
const FOLDERS = [
  'test/fixtures',
  'test/e2e/st-core/original',
  'packages/st-core/src/fscss',
  ...fs.readdirSync(path.join(ROOT, 'examples')).map(name => `examples/${name}`)
]

function filesIn(folder) {
  return fs.readdirSync(path.join(ROOT, folder), { withFileTypes: true }).flatMap(entry => {
    const name = `${folder}/${entry.name}`
    if (entry.isDirectory()) return /^(?:node_modules|\.)/.test(entry.name) ? [] : filesIn(name)
    return name.endsWith('.fscss') ? [name] : []
  })
}

/** `file` is absolute for a sheet that is on disk. One of the manual needs its `files` written first. */
const sheets = [
  ...FOLDERS.filter(folder => fs.statSync(path.join(ROOT, folder)).isDirectory())
    .flatMap(filesIn)
    .map(name => {
      const file = path.join(ROOT, name)
      return { name, file, text: fs.readFileSync(file, 'utf8'), files: {} }
    }),
  ...examples.map(({ page, line, file = 'example.fscss', text, files }) => ({
    name: `${page}:${line}`,
    file,
    text,
    files
  }))
]

/** Gives a function that compiles a text in the place of one of the `sheets`. */
function compilerFor({ name, file, files }) {
  const project = createProject(files)
  const given = EXAMPLE_OPTIONS[/^examples\/([^/]+)/.exec(name)?.[1]]
  const options = { ...given, from: path.resolve(project.root, file), remote: false }
  return async text => (await project.within(() => compile(text, options))).css
}

module.exports = { compilerFor, sheets }
