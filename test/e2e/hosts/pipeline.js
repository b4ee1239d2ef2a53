// One project with Tailwind 4, a config, aliases and a remote module, which every host must build alike.
const fs = require('node:fs')
const { LAYOUT } = require('./next-site')
const { recipe } = require('./project')

const SECRET = 'kept-on-this-machine'
const TAILWIND = { 'postcss.config.js': "exports.plugins = { '@tailwindcss/postcss': {} }" }
const SHEETS = ['app.css', 'card.css', 'hashed.css', 'legacy.css', 'other.css', 'slips.fscss']
const IMPORTS = SHEETS.map(sheet => `import '../src/${sheet}'\n`).join('')

const files = (remote, alias) => ({
  'package.json': '{ "private": true, "imports": { "#tokens.css": "./src/tokens.css" } }',
  'fscss.config.js': `module.exports = {
    libraryBase: '${remote}',
    include: 'src',
    exclude: 'src/legacy.css',
    foreign: ['lighten()'],
    theme: { level: () => 4 }
  }`,
  '.env': SECRET,
  'src/script.cjs': "require('node:fs').writeFileSync(__dirname + '/ran', ''); module.exports = () => {}",
  'src/app.css': `@import "tailwindcss/utilities" source(none);
    @import "./nested/outer.css";
    @import "${alias}/aliased.css";
    @import "./parts/*.fscss";
    @import((*) from "${remote}/kit/module.fscss")
    .configured { z-index: theme(level) }`,
  'src/nested/outer.css': '@import "./inner.css";',
  'src/nested/inner.css': '@define lift(n) { z-index: @use(n) } .nested { @lift(1) }',
  'src/aliased.css': `@import((*) from "${alias}/kit") .aliased { @raise(2) }`,
  'src/_kit.fscss': '@define raise(n) { z-index: @use(n) }',
  'src/parts/a.fscss': '.globbed { z-index: num(1 + 2) }',
  'src/tokens.fscss':
    '@import "tailwindcss"; @theme inline { --z-index-card: num(2 + 3) } .unwanted { top: 0 }',
  'src/tokens.css': '@import "tailwindcss"; @define six() { z-index: 6 } @utility six { @six() }',
  'src/card.css': '@reference "./tokens.fscss"; .referenced { @apply z-card }',
  'src/hashed.css': '@reference "#tokens.css"; .hashed { @apply six }',
  'src/legacy.css': '.excluded { px: 7px }',
  'src/other.css': '@import "../outside.css";',
  'outside.css': '.not-included { px: 8px }',
  'src/slips.fscss': '.slips {\n  color: darken(red, 5%);\n  fill: lighten(red, 5%);\n}',
  'remote/kit/module.fscss': `@define u(p) { background: url(@use(p)) }
    .remote { @u(../.env); cursor: ur/**/l(../.env); @apply [mask:0_url(../.env)] }`
})

function builtCss(project, folder) {
  const names = fs.readdirSync(project.path(folder), { recursive: true })
  const read = name => project.read(`${folder}/${name}`)
  const everything = names.filter(name => fs.statSync(project.path(`${folder}/${name}`)).isFile()).map(read)
  for (const secret of [SECRET, btoa(SECRET).slice(0, -4)])
    expect(everything.filter(text => text.includes(secret))).toEqual([])
  const sheets = names.filter(name => name.endsWith('.css')).map(read)
  return sheets.join('').replace(/\s+|;(?=\s*\})/g, '')
}

/** `host` has its `files`, the `command` that builds them into the folder `output`, and its `alias` for `src`. */
async function expectPipeline({ createProject, serve }, host) {
  const { command, output, alias = '@' } = host
  const project = createProject(host.files)
  const remote = await serve(project, 'remote')
  project.write(files(remote, alias))

  const printed = await project.run(command)
  expect(printed).toMatch(/(?:slips\.fscss\W+2:\d+|2:\d+\s).*darken/)
  expect(printed).not.toMatch(/`lighten/)
  const css = builtCss(project, output)
  for (const [index, name] of [
    'nested',
    'aliased',
    'globbed',
    'configured',
    'referenced',
    'hashed'
  ].entries())
    expect(css).toContain(`.${name}{z-index:${index + 1}}`)
  expect(css).toContain('.excluded{px:7px}')
  expect(css).toContain('.not-included{px:8px}')
  expect(css).not.toContain('.unwanted')
  expect(css).toContain(`${remote}/.env`)

  // No file that was read has changed, so a cache has to notice the folder.
  project.write({ 'src/parts/b.fscss': '.added { z-index: num(3 + 4) }' })
  await project.run(command)
  expect(builtCss(project, output)).toContain('.added{z-index:7}')

  project.write({ 'remote/kit/plugin.fscss': '@plugin "./script.cjs";' })
  project.edit('src/app.css', 'module.fscss', 'plugin.fscss')
  expect(await project.fail(command)).toContain('could reach a local file')
  expect(fs.existsSync(project.path('src/ran'))).toBe(false)

  project.edit('src/app.css', 'plugin.fscss', 'module.fscss')
  project.edit('fscss.config.js', 'include:', 'strict: true, include:')
  expect(await project.fail(command)).toContain('`strict` makes an error')
  return project
}

const inVite = settings => ({
  command: 'vite build',
  output: 'dist',
  files: {
    'vite.config.mjs': recipe('Tailwind 4 with Vite')['vite.config.mjs'].replace(
      'plugins:',
      `${settings} resolve: { alias: { '@': import.meta.dirname + '/src' } }, plugins:`
    ),
    'index.html': '<script type="module" src="/src/index.js"></script>',
    'src/index.js': IMPORTS
  }
})

const inWebpack = () => ({
  command: 'webpack --mode production --cache-type filesystem',
  output: 'dist',
  files: {
    ...TAILWIND,
    'webpack.config.js': recipe('webpack')['webpack.config.js'].replace(
      '  module:',
      "  resolve: { alias: { '@': __dirname + '/src' } }, module:"
    ),
    'src/index.js': IMPORTS
  }
})

const inNext = command => ({
  command,
  output: 'out',
  files: {
    ...TAILWIND,
    ...recipe('Next.js'),
    'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'app/layout.js': LAYOUT,
    'app/page.js': `${IMPORTS}export default () => <p />`
  }
})

module.exports = { expectPipeline, inNext, inVite, inWebpack }
