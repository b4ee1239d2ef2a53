const hosts = require('./hosts')
const { recipe } = require('./project')
const { expectMapToModule } = require('./source-maps')

const { breakModule, expectPlacedError, expectStyles, IN_CSS, IN_FSCSS, markup } = hosts
const { createSite, openBuilt } = hosts.useHosts()

const page = names => ({ 'index.html': `<link rel="stylesheet" href="src/out.css">${markup(names)}` })

test('the plugin alone compiles a .css file, and autoprefixer sees the result', async () => {
  const project = createSite({ ...recipe('The plugin alone'), ...page(IN_CSS) })
  project.edit('postcss.config.js', 'plugins:', 'map: { inline: false }, plugins:')
  const build = 'postcss src/plain.css -o src/out.css'
  await project.run(build)
  await expectStyles(await openBuilt(project, '.'), IN_CSS)
  expect(project.read('src/out.css')).toContain('-webkit-user-select: none')
  expectMapToModule(project.read('src/out.css'), project.read('src/out.css.map'))

  breakModule(project)
  expectPlacedError(await project.fail(build))
})

test('with the syntax, a .fscss file compiles', async () => {
  const project = createSite({ ...recipe('postcss-cli'), ...page(IN_FSCSS) })
  expect(await project.run('postcss src/main.fscss -o src/out.css')).toMatch(/9:1\s.*a sample warning/)
  await expectStyles(await openBuilt(project, '.'), IN_FSCSS)
})
