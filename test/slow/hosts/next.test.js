// The older versions, and what takes too long for the end-to-end tests of Next.js 16.
const {
  breakModule,
  expectComputed,
  expectLiveUpdates,
  expectPlacedError,
  expectStyles,
  useHosts
} = require('../../e2e/hosts/hosts')
const { ACCENTS, CSS, FSCSS, idsOf, ROUTES } = require('../../e2e/hosts/next-site')
const { expectPipeline, inNext } = require('../../e2e/hosts/pipeline')
const { eventually, recipe } = require('../../e2e/hosts/project')
const { useHost } = require('./install')

const COMPLAINT = /Invalid next\.config|Unrecognized key|deprecated|Turbopack is not|panic/i
/** Turbopack in 15.0 forgets which files a failed loader had read. */
const IMPORTERS = ['src/plain.css', 'src/plain.module.css', 'src/main.fscss', 'src/card.module.fscss']

describe.each([
  { host: 'next14', builds: ['build'] },
  { host: 'next15.0', builds: [], key: 'experimental.turbo', sheetsToSave: IMPORTERS },
  { host: 'next15', builds: ['build', 'build --turbopack'], key: 'turbopack' }
])('$host', ({ host, builds, key, sheetsToSave }) => {
  const hosts = useHost(host)
  const { createSite, open, openBuilt } = hosts

  for (const build of builds) {
    test(`next ${build} has no complaint, and places an error`, async () => {
      const project = createSite({ ...recipe('Next.js'), ...ROUTES })
      const output = await project.run(`next ${build}`)
      expect(output).not.toMatch(COMPLAINT)
      expect(output).toMatch(/main\.fscss:9:1: a sample warning/)
      for (const file of ['one.html', 'two.html'])
        await expectStyles(await openBuilt(project, 'out', file), idsOf(CSS, FSCSS))
      breakModule(project)
      expectPlacedError(await project.fail(`next ${build}`))
    })

    test(`next ${build} in a team’s pipeline`, () => expectPipeline(hosts, inNext(`next ${build}`)))
  }

  if (!key) {
    test('next dev --turbo says what to do', async () => {
      const server = createSite({ ...recipe('Next.js'), ...ROUTES }).start(
        'next dev --turbo --hostname 127.0.0.1 --port 0'
      )
      await eventually(() => expect(server.output).toContain('Run `next dev` without `--turbo`'))
    })
    return
  }

  test('next dev --turbopack updates the page, beside the user’s own loader', async () => {
    const project = createSite({
      ...recipe('Next.js'),
      ...ROUTES,
      'own-loader.js': "module.exports = css => css + '\\n.in-css { z-index: 5 }'"
    })
    const rules = "{ rules: { '*.css': [process.cwd() + '/own-loader.js'] } }"
    const settings = key === 'turbopack' ? `turbopack: ${rules}` : `experimental: { turbo: ${rules} }`
    project.edit('next.config.mjs', "output: 'export'", settings)
    const server = await project.serve('next dev --turbopack --hostname 127.0.0.1 --port 0')
    const page = await open(`${server.url}/one`)
    await eventually(() => expectStyles(page, idsOf(CSS, FSCSS)))
    await expectComputed(page, { 'in-css': { 'z-index': '5' } })
    await expectLiveUpdates(project, server, page, ACCENTS, { printsOnRequest: true, sheetsToSave })
    expect(server.output).not.toMatch(COMPLAINT)
  })
})

describe('next16', () => {
  const hosts = useHosts()
  jest.setTimeout(900_000)

  test('next build --webpack in a team’s pipeline', () =>
    expectPipeline(hosts, inNext('next build --webpack')))
})
