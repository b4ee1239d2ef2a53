const fs = require('node:fs')
const { fromManual, useSassProjects } = require('../e2e/sass/projects')

const createProject = useSassProjects()

const APP = {
  'fscss.config.json': '{ "theme": "./theme.json" }',
  'theme.json': '{ "gap": "11px" }',
  'pages/_app.js': "import '../site.scss'\nexport default ({ Component }) => <Component />",
  'pages/index.js': 'export default () => <p />'
}

/** Next.js looks for Sass from its own folder, which here has none. */
const implementation = project =>
  `implementation: ${JSON.stringify(project.path('node_modules/sass-embedded'))}`

function builtCss(project) {
  const names = fs.readdirSync(project.path('.next/static'), { recursive: true })
  return names.flatMap(name => (name.endsWith('.css') ? project.read(`.next/static/${name}`) : [])).join()
}

test('with webpack, Sass calculates with the theme', async () => {
  const project = createProject({
    ...APP,
    ...fromManual('next.config.mjs'),
    'site.scss': 'p { top: theme(gap) * 2 }'
  })
  project.edit('next.config.mjs', 'sassOptions()', `{ ...sassOptions(), ${implementation(project)} }`)
  await project.run('next build --webpack')
  expect(builtCss(project)).toContain('top:22px')
})

test('with Turbopack, the PostCSS plugin resolves what Sass leaves', async () => {
  const project = createProject({
    ...APP,
    'postcss.config.mjs': "export default { plugins: { 'postcss-fscss': {} } }",
    'site.scss': '$side: top; p { #{$side}: theme(gap) }'
  })
  const turbopack = `turbopack: { root: ${JSON.stringify(project.path('..'))} }`
  project.write({
    'next.config.mjs': `export default { ${turbopack}, sassOptions: { ${implementation(project)} } }`
  })
  await project.run('next build')
  expect(builtCss(project)).toContain('top:11px')
})
