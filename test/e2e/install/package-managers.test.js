const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { npm, QUIETLY } = require('../hosts/install')
const { createUserProject, expectMainJob } = require('./project')
const { documentedArguments, packedFiles } = require('./tarball')

jest.setTimeout(240_000)

const tools = fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-managers-'))
const tool = file => path.join(tools, 'node_modules', file)
let tarball, registry

beforeAll(() => {
  fs.cpSync(path.join(__dirname, 'tools'), tools, { recursive: true })
  npm(['ci', '--ignore-scripts', ...QUIETLY], tools)
  tarball = packedFiles()
  // Yarn does not read the settings of npm.
  registry = npm(['config', 'get', 'registry'], tools).trim()
})
afterAll(() => fs.rmSync(tools, { recursive: true, force: true }))

test('pnpm installs the tarball alone', async () => {
  const project = createUserProject({
    ...tarball,
    'pnpm-workspace.yaml': 'updateNotifier: false\nhoist: false'
  })
  const pnpm = tool('.bin/pnpm')
  await project.exec([pnpm, ...documentedArguments('pnpm')])
  await expectMainJob(project, { fscss: [pnpm, 'exec', 'fscss'] })
})

test('Yarn 1 installs the tarball alone', async () => {
  const settings = `registry "${registry}"\ndisable-self-update-check true`
  // It would keep the tarball in its cache by name, and give a later run this one.
  const project = createUserProject(
    { ...tarball, '.yarnrc': settings },
    { YARN_CACHE_FOLDER: tool('.yarn-1') }
  )
  const yarn = ['node', tool('yarn/bin/yarn.js')]
  await project.exec([...yarn, ...documentedArguments('yarn')])
  await expectMainJob(project, { fscss: [...yarn, '--silent', 'fscss'] })
})

test("Yarn 4 installs the tarball alone, and runs it from its archive by Plug'n'Play", async () => {
  const project = createUserProject(tarball, {
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_ENABLE_TELEMETRY: '0',
    YARN_GLOBAL_FOLDER: tool('.yarn-4')
  })
  const yarn = ['node', tool('@yarnpkg/cli-dist/bin/yarn.js')]
  await project.exec([...yarn, ...documentedArguments('yarn')])
  expect(project.has('node_modules')).toBe(false)
  await expectMainJob(project, { node: [...yarn, 'node'], fscss: [...yarn, 'fscss'] })
})
