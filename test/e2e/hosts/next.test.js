const hosts = require('./hosts')
const { ACCENTS, component, CSS, FSCSS, idsOf, LAYOUT, route, ROUTES } = require('./next-site')
const { eventually, recipe } = require('./project')

const { breakModule, editAccent, expectComputed, expectLiveUpdates, expectPlacedError, expectStyles } = hosts
const { IN_FSCSS } = hosts
const { createSite, open, openBuilt } = hosts.useHosts()

describe.each(['--turbopack', '--webpack'])('next %s', bundler => {
  test('the plugin alone builds, builds again after an edit, and places an error', async () => {
    const client = { ...CSS, sheets: ['client.css'], names: ['in-fscss'], moduleId: 'client-module' }
    const project = createSite({
      ...recipe('The plugin alone'),
      ...route('one', CSS, client),
      'app/layout.js': LAYOUT,
      'src/client.css': '$side: 11px;\n.in-fscss { size: $side }',
      'next.config.mjs': "export default { output: 'export' }"
    })
    await project.run(`next build ${bundler}`)
    await expectStyles(await openBuilt(project, 'out', 'one.html'), [...idsOf(CSS), 'in-fscss'])

    const edited = editAccent(project, ['in-css-accent'])
    await project.run(`next build ${bundler}`)
    await expectComputed(await openBuilt(project, 'out', 'one.html'), edited)

    breakModule(project)
    expectPlacedError(await project.fail(`next build ${bundler}`))
  })

  test('withFscss builds both routers, builds again after an edit, and places an error', async () => {
    const project = createSite({
      ...recipe('Next.js'),
      ...ROUTES,
      'pages/_app.js': "import '../src/main.fscss'\nexport { default } from 'next/app'",
      'pages/old.js': component({ ...FSCSS, sheets: [], names: IN_FSCSS })
    })
    expect(await project.run(`next build ${bundler}`)).toMatch(/main\.fscss:9:1: a sample warning/)
    for (const file of ['one.html', 'two.html']) {
      await expectStyles(await openBuilt(project, 'out', file), idsOf(CSS, FSCSS))
    }
    await expectStyles(await openBuilt(project, 'out', 'old.html'), [...IN_FSCSS, FSCSS.moduleId])

    const edited = editAccent(project, ACCENTS)
    await project.run(`next build ${bundler}`)
    await expectComputed(await openBuilt(project, 'out', 'one.html'), edited)

    breakModule(project)
    expectPlacedError(await project.fail(`next build ${bundler}`))
  })

  test('withFscss updates the page under the dev server, beside Tailwind and the user’s own loaders', async () => {
    const project = createSite({
      ...recipe('Next.js'),
      ...ROUTES,
      ...recipe('Tailwind 4 with PostCSS'),
      'own-loader.js': "module.exports = css => css + '\\n.in-css { z-index: 5 }'"
    })
    project.edit(
      'next.config.mjs',
      "output: 'export'",
      `turbopack: { rules: { '*.css': [process.cwd() + '/own-loader.js'] } },
      webpack(config) {
        config.module.rules.push({ enforce: 'pre', realResource: /plain.css$/, loader: process.cwd() + '/own-loader.js' })
        return config
      }`
    )
    // This utility needs a registered property, which Tailwind must not polyfill in a CSS Module.
    project.edit('src/card.module.fscss', '.card {', '@reference "tailwindcss";\n.card { @apply font-medium;')
    const server = await project.serve(`next dev ${bundler} --hostname 127.0.0.1 --port 0`)
    const page = await open(`${server.url}/one`)
    await eventually(() => expectStyles(page, idsOf(CSS, FSCSS)))
    await expectComputed(page, { 'in-css': { 'z-index': '5' }, 'in-fscss-module': { 'font-weight': '500' } })
    await expectLiveUpdates(project, server, page, ACCENTS)
  })
})
