// `postcss-fscss/browser` inside an app's bundle, which must take the full script along.
const hosts = require('./hosts')
const { eventually } = require('./project')

const { createProject, open, openBuilt } = hosts.useHosts()

const app = head => ({
  'package.json': '{ "private": true }',
  'index.html': head + hosts.markup(['small', 'full']),
  'src/index.js': `import { exec, run } from 'postcss-fscss/browser'
    exec({ content: '#small { px: 3px }' }).then(() => run({ theme: { wide: '7px' } })).then(() => exec({ content: '#full { px: theme(wide) }' }))`
})

const expectBothSheets = page =>
  eventually(
    () => hosts.expectComputed(page, { small: { 'padding-left': '3px' }, full: { 'padding-left': '7px' } }),
    20_000
  )

test('Vite builds and serves it', async () => {
  const project = createProject(app('<script type="module" src="/src/index.js"></script>'))
  await project.run('vite build')
  await expectBothSheets(await openBuilt(project, 'dist'))
  await expectBothSheets(await open((await project.serve('vite --host 127.0.0.1 --port 0')).url))
})

test('webpack builds it', async () => {
  const project = createProject(app('<script src="dist/main.js"></script>'))
  await project.run('webpack --mode production')
  await expectBothSheets(await openBuilt(project, '.'))
})
