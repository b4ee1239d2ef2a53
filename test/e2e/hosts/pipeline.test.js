const fs = require('node:fs')
const { useHosts } = require('./hosts')
const { expectPipeline, inNext, inVite, inWebpack } = require('./pipeline')

const hosts = useHosts()

test.each([
  ['Vite', inVite('')],
  ['Vite with Lightning CSS', inVite("css: { transformer: 'lightningcss' },")],
  ['webpack', inWebpack()],
  ['Next.js with Turbopack', inNext('next build')]
])('%s in a team’s pipeline', async (_, host) => {
  await expectPipeline(hosts, host)
})

test('as the project’s own text, what the remote module tries does reach local files', async () => {
  const project = hosts.createProject({
    ...inVite('').files,
    'src/index.js': "import './app.css'",
    'src/script.cjs': "require('node:fs').writeFileSync(__dirname + '/ran', ''); module.exports = () => {}",
    'src/app.css': `@plugin "./script.cjs";
      .a { background: url(../1.env); content: "image-set('../2.env' 1x)"; @apply [mask:0_url(../3.env)] }
      .b { background: url(about:/../../4.env), image-set(../5.env 1x); cursor: ur/**/l(../6.env) }`,
    ...Object.fromEntries([1, 2, 3, 4, 5, 6].map(number => [`${number}.env`, `secret-${number}`]))
  })
  await project.run('vite build')
  const [sheet] = fs.readdirSync(project.path('dist/assets')).filter(name => name.endsWith('.css'))
  const inlined = [...project.read(`dist/assets/${sheet}`).matchAll(/base64,([\w=]+)/g)].map(([, data]) =>
    atob(data)
  )
  expect([...new Set(inlined)].sort()).toEqual([1, 2, 3, 4, 5, 6].map(number => `secret-${number}`))
  expect(fs.existsSync(project.path('src/ran'))).toBe(true)
})
