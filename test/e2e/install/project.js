// A user's project, outside the workspace, and the job that every kind of install must do in it.
const { execFile } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { promisify } = require('node:util')
const { ROOT, userEnvironment } = require('../hosts/install')
const { createProject, squeeze } = require('../../support/project')
const { serve } = require('../../support/server')
const manifest = require('../../../packages/postcss-fscss/package.json')

/** Between them, these need each part that is loaded only when it is used. */
const FILES = {
  'package.json': '{ "name": "app", "private": true }',
  'fscss.config.ts':
    "const theme: string[] = ['./theme.json5', './theme.mjs']\nexport default { theme, strict: true }",
  'theme.json5': "{ gap: '2px' }",
  'theme.mjs': "export default { ink: 'teal' }",
  'sales.csv': 'month,sales\nMay,25\nJune,50',
  'parts/card.fscss': '.card, .tile { &__title { mt: theme(gap); color: theme(ink) } }',
  'mistake.fscss': '@define card() { top: 0 }\n.a { @crad() }',
  'plugin.cjs': `
    const postcss = require('postcss')
    const css = require('node:fs').readFileSync('main.fscss', 'utf8')
    const earlier = { postcssPlugin: 'earlier', Once() {} }
    postcss([earlier, require('postcss-fscss')({ cacheDir: 'plugin-cache' })])
      .process(css, { from: 'main.fscss', syntax: require('postcss-fscss/syntax') })
      .then(result => console.log(result.css))`,
  'entries.mjs': `
    import { createRequire } from 'node:module'
    const require = createRequire(import.meta.url)
    for (const entry of process.argv.slice(2)) {
      require(entry)
      await import(entry)
      console.log(entry)
    }`
}

const mainSheet = server => `
  @import((*) from st-core)
  @import((badge) from "${server.url}/badge.fscss")
  @import((*) from "./parts/*.fscss")
  @arr sales[data("sales.csv", sales)]
  .chart { @st-chart-points(@arr.sales!.list) }
  .badge { @badge() }`

const ENTRIES = Object.entries(manifest.exports)
  .filter(([, target]) => target.default)
  .map(([subpath]) => path.posix.join(manifest.name, subpath))

const OPTIONAL_PEERS = Object.keys(manifest.peerDependenciesMeta)

/** An entry that is named after an optional peer is that tool's plugin. */
const needsPeer = entry => OPTIONAL_PEERS.includes(path.posix.basename(entry))

async function expectToLoad(project, node, entries) {
  expect((await project.exec([...node, 'entries.mjs', ...entries])).trim().split('\n')).toEqual(entries)
}

/** `project.exec()` resolves to what a command prints, and rejects with that if it fails. */
function createUserProject(files = {}, variables = {}) {
  const project = createProject({ ...FILES, ...files })
  const env = { ...userEnvironment(/_proxy$/i), NO_PROXY: '127.0.0.1', ...variables }
  project.exec = ([command, ...args]) =>
    promisify(execFile)(command, args, { cwd: project.root, env }).then(
      ({ stdout }) => stdout,
      ({ message, stdout }) => Promise.reject(new Error(message + stdout))
    )
  return project
}

/** `node` and `fscss` are the commands that start those, as lists of words. */
async function expectMainJob(project, { node = ['node'], fscss = ['npx', '--no', '--', 'fscss'] } = {}) {
  project.write('main.fscss', mainSheet(await serve({ '/badge.fscss': '@define badge() { px: 9px }' })))
  expect(await project.exec([...fscss, '--version'])).toBe(`${manifest.version}\n`)

  await project.exec([...fscss, 'main.fscss', 'main.css'])
  const css = squeeze(project.read('main.css'))
  expect(css).toMatch(/\.card__title, ?\.tile__title\{margin-top:2px;color:teal\}/)
  expect(css).toContain('--st-p1:75%;--st-p2:50%')
  expect(css).toContain('.badge{padding-left:9px;padding-right:9px}')
  expect(squeeze(await project.exec([...node, 'plugin.cjs']))).toBe(css)

  await expect(project.exec([...fscss, 'mistake.fscss', '-'])).rejects.toThrow(
    /mistake\.fscss:2:6: error: .*Did you mean `@?card`/
  )
  await expectToLoad(
    project,
    node,
    ENTRIES.filter(entry => !needsPeer(entry))
  )
}

/** For an install by npm: it brought the plugin's dependencies and PostCSS, and nothing optional or an editor's. */
async function expectNothingExtra(project) {
  const installed = JSON.parse(await project.exec(['npm', 'query', '*'])).map(({ name }) => name)
  expect(installed).toEqual(expect.arrayContaining(['postcss', ...Object.keys(manifest.dependencies)]))
  const isExtra = name =>
    OPTIONAL_PEERS.includes(name) || /^(?:st-core|esbuild|typescript)$|vscode|language-?server/.test(name)
  expect(installed.filter(isExtra)).toEqual([])
}

/** Lends the project the workspace's copy of each optional peer. */
async function expectEntriesWithPeers(project) {
  for (const name of OPTIONAL_PEERS)
    fs.symlinkSync(path.join(ROOT, 'node_modules', name), project.path(`node_modules/${name}`), 'junction')
  await expectToLoad(project, ['node'], ENTRIES)
}

/** Checks our declarations too, so that one which names a file or package that is not installed fails. */
async function expectTypes(project) {
  const entries = ENTRIES.filter(
    entry => !needsPeer(entry) || project.has(`node_modules/${path.basename(entry)}`)
  )
  const uses = entries.map((entry, at) => `export type Entry${at} = typeof import('${entry}')`).join('\n')
  for (const name of ['uses.mts', 'uses.cts']) project.write(name, uses)
  const options = ['--strict', '--noEmit', '--module', 'nodenext', '--skipDefaultLibCheck']
  await project.exec(['node', require.resolve('typescript/bin/tsc'), ...options, 'uses.mts', 'uses.cts'])
}

module.exports = { createUserProject, expectEntriesWithPeers, expectMainJob, expectNothingExtra, expectTypes }
