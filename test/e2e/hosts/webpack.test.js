const { EVERYTHING, PLUGIN_ONLY, siteFiles } = require('./bundled-site')
const hosts = require('./hosts')
const { eventually, recipe } = require('./project')
const { expectMapToModule } = require('./source-maps')

const { breakModule, editAccent, expectComputed, expectPlacedError, expectStyles } = hosts
const { createSite, openBuilt } = hosts.useHosts()

const HEAD = '<link rel="stylesheet" href="dist/main.css"><script defer src="dist/main.js"></script>'
const BUILD = 'webpack --mode production --devtool source-map --cache-type filesystem'
const AUTOPREFIXER = { 'postcss.config.js': 'module.exports = { plugins: { autoprefixer: {} } }' }

/** Builds, builds again from the cache after an edit, and fails on a mistake. Resolves to the first output. */
async function expectBuilds(project, names) {
  const output = await project.run(BUILD)
  await expectStyles(await openBuilt(project, '.'), names)
  expect(project.read('dist/main.css')).toContain('-webkit-user-select')
  expectMapToModule(project.read('dist/main.css'), project.read('dist/main.css.map'))

  const edited = editAccent(
    project,
    names.filter(name => name.endsWith('accent'))
  )
  expect(await project.run(BUILD)).toContain('cached modules')
  await expectComputed(await openBuilt(project, '.'), edited)

  breakModule(project)
  expectPlacedError(await project.fail(BUILD))
  return output
}

test('the plugin alone, under postcss-loader', async () => {
  const project = createSite({
    ...recipe('webpack'),
    ...recipe('The plugin alone'),
    ...siteFiles(PLUGIN_ONLY, HEAD)
  })
  project.edit(
    'webpack.config.js',
    project.read('webpack.config.js').match(/.*postcss-fscss\/loader.*/)[0],
    ''
  )
  await expectBuilds(project, PLUGIN_ONLY.names)
})

test('the loader', async () => {
  const project = createSite({ ...recipe('webpack'), ...AUTOPREFIXER, ...siteFiles(EVERYTHING, HEAD) })
  const output = await expectBuilds(project, EVERYTHING.names)
  expect(output).toMatch(/main\.fscss:9:1: a sample warning/)
})

test('the loader beside the plugin, on UTF-16 and on a file that css-loader imports', async () => {
  const project = createSite({
    ...recipe('webpack'),
    ...recipe('The plugin alone'),
    ...siteFiles(
      { names: ['full-syntax', 'in-fscss'], script: "import './outer.css'\nimport './wide.fscss'" },
      HEAD
    ),
    'src/outer.css': '@import "./full.css";',
    'src/wide.fscss': Buffer.from('\uFEFF.in-fscss { size: 11px }', 'utf16le')
  })
  await project.run(BUILD)
  await expectStyles(await openBuilt(project, '.'), ['full-syntax', 'in-fscss'])
})

test('a watcher builds again when a missing module appears', async () => {
  const project = createSite({
    ...recipe('webpack'),
    ...AUTOPREFIXER,
    'src/index.js': "import './late.fscss'",
    'src/late.fscss': '@import((*) from "./missing")'
  })
  const watcher = project.start('webpack --mode development --watch')
  await eventually(() => expect(watcher.output).toMatch(/late\.fscss:1:\d+: Cannot find/))
  project.write({ 'src/missing.fscss': '.found { px: 1px }' })
  await eventually(() => expect(project.read('dist/main.css')).toContain('padding-left: 1px'))
})
