const { execFile } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { promisify } = require('node:util')
const { squeeze } = require('../../support/project')
const { ROOT } = require('../hosts/install')
const { eventually } = require('../hosts/project')
const { fromManual, useSassProjects } = require('./projects')

const createProject = useSassProjects()

async function runNode(project, file) {
  return squeeze((await promisify(execFile)(process.execPath, [file], { cwd: project.root })).stdout)
}

test("the manual's script compiles its Sass", async () => {
  const project = createProject(fromManual('theme.json', 'legacy.scss', 'build.mjs'))
  expect(await runNode(project, 'build.mjs')).toBe('.card{padding:16px;color:rgba(51,85,255,0.5)}')
})

test('the options have the types that both packages want', async () => {
  const project = createProject({
    'build.mts': `import { sassOptions } from 'postcss-fscss/sass'
      import * as sass from 'sass'
      import * as embedded from 'sass-embedded'
      sass.compile('a.scss', sassOptions({ theme: 'theme.json' }))
      await embedded.compileAsync('a.scss', { ...sassOptions(), style: 'compressed' })
      // @ts-expect-error
      sassOptions({ theme: 1 })`
  })
  expect(await project.run('tsc build.mts --noEmit --strict --skipLibCheck --module nodenext')).toBe('')
})

test.each(['sass', 'sass-embedded'])('Cell takes a JavaScript theme and config, on %s', async name => {
  const project = createProject({
    ...fromManual('_cell.scss'),
    'themes/night.js':
      "export default { colors: { ink: '#00d4ff' }, wide: '720px', modules: { tabs: { gutter: '2em' } } }",
    'tabs/config.js': "export default theme => ({ name: 'tabs', color: theme.colors.ink, gutter: '1em' })",
    'tabs/_tabs.scss': `@import 'config.js';
      @include module {
        @include component('tab') {
          margin: this('gutter');
          @include is('on') { @media (min-width: theme('wide')) { top: 0; } }
        }
      }`,
    'app.scss': "@import 'cell', 'themes/night.js', 'tabs/tabs';",
    'extend.scss':
      "@import 'cell'; @include module('a') { @include modifier('b') { top: 0 } @include extend('b'); }",
    'bare.scss': "@import '~@onenexus/cell/dist/cell'; @include module('a') { top: 0 }",
    'config.scss':
      "@import '~@onenexus/cell/dist/cell'; $config: (); @include module('a') { @include component('b') { top: 0 } }",
    'build.mjs': `import { sassOptions } from 'postcss-fscss/sass'
      import * as sass from '${name}'
      for (const file of ['app', 'extend', 'bare', 'config']) {
        const result = sass.compileAsync(file + '.scss', { ...sassOptions(), logger: sass.Logger.silent })
        console.log(await result.then(({ css }) => css, error => error.sassMessage))
      }`
  })
  const output = await runNode(project, 'build.mjs')
  expect(output).toContain(
    '.tabs,[class*=tabs--]{color:#00d4ff}.tabs__tab,[class*=tabs__tab--]{margin:2em}' +
      '@media (min-width:720px){[class*=tabs__tab--][class*="--on"]{top:0}}'
  )
  // What the manual says that Cell fails at.
  expect(output).toMatch(
    /compound selectors may no longer be extended.*null is not a map.*Expected identifier/
  )
})

test('ULU gets the theme of the sheet that imports it, and gives what it does with the colour written in', async () => {
  const { 'ulu.scss': source, ...theme } = fromManual('ulu.scss', 'theme.json')
  const project = createProject({
    ...theme,
    'ulu.scss': source,
    'app.fscss': '@import "./theme.json"; @import "./ulu.scss";',
    'written.scss': source
      .replace('theme(colors, brand)', '#3355ff')
      .replace('@ulu/frontend/scss', 'library'),
    'build.cjs': `const options = { quietDeps: true, importers: [{ findFileUrl: () => require('node:url').pathToFileURL('node_modules/@ulu/frontend/lib/scss') }] }
      console.log(require('sass-embedded').compile('written.scss', options).css)`
  })
  expect(await project.run('fscss app.fscss app.css')).not.toMatch(/warning/i)
  expect(project.read('app.css')).toContain('background-color: #3355ff')
  expect(squeeze(project.read('app.css'))).toBe(await runNode(project, 'build.cjs'))
})

const SHEETS = {
  'fscss.config.json': '{ "theme": "./design/base.json" }',
  'design/base.json': '{ "gap": "11px" }',
  'src/theme.js': "export default { wide: '101px' }",
  'src/called.scss': '.called { top: theme(gap) * 2 }',
  'src/used.scss': '@use "./theme.js" as *; .used { top: theme(wide) * 2 }',
  'src/_part.scss': '.part { top: theme(gap) * 3; left: 1px; background: url(./dot.svg) }',
  'src/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'main.fscss':
    '@import "./src/theme.js"; @import "./src/part.scss"; .own { top: theme(gap); left: theme(wide) }',
  'src/index.js': "import './called.scss'\nimport './used.scss'\nimport '../main.fscss'"
}

async function expectRebuilds(project, readCss, readOutput) {
  const expectCss = (...parts) =>
    eventually(async () => {
      const css = squeeze(await readCss())
      for (const part of parts) expect(css).toContain(part)
    })
  await expectCss('.called{top:22px', '.used{top:202px', '.part{top:33px', '.own{top:11px;left:101px')
  project.edit('design/base.json', '11px', '12px')
  await expectCss('.called{top:24px', '.part{top:36px', '.own{top:12px')
  project.edit('src/theme.js', '101px', '102px')
  await expectCss('.used{top:204px', 'left:102px')

  project.edit('src/_part.scss', 'left: 1px', 'left: theme(gpa)')
  await eventually(async () => {
    await readCss()
    expect(readOutput()).toMatch(/_part\.scss:1:\d+: The theme has no key `gpa`/)
  })
  project.edit('src/_part.scss', 'theme(gpa)', '2px')
  await expectCss('left:2px')
}

test('under webpack and sass-loader, an edit to the theme rebuilds both languages', async () => {
  const project = createProject({ ...SHEETS, ...fromManual('webpack.config.js') })
  const watcher = project.start('webpack --mode development --watch')
  await expectRebuilds(
    project,
    () => project.read('dist/main.css'),
    () => watcher.output
  )
})

test("under Vite's dev server, an edit to the theme rebuilds both languages", async () => {
  const project = createProject({
    ...SHEETS,
    ...fromManual('vite.config.mjs'),
    'index.html': '<script type="module" src="/src/index.js"></script>'
  })
  await project.run('vite build')
  const server = await project.serve('vite --host 127.0.0.1 --port 0')
  const get = async url => (await fetch(server.url + url)).text()
  const readCss = async () => {
    const urls = (await get('/src/index.js')).match(/(?<=^import ["']).*(?=["'])/gm)
    return (await Promise.all(urls.map(get))).join().replaceAll('\\n', ' ')
  }
  await expectRebuilds(project, readCss, () => server.output)
})

test('in the example, a Sass and an FSCSS component take their colour from one theme.json', async () => {
  const project = createProject({})
  fs.cpSync(path.join(ROOT, 'examples/sass'), project.root, { recursive: true })
  await project.run('fscss site.fscss site.css')
  const css = squeeze(project.read('site.css'))
  expect(css).toContain('--wp--preset--color--primary:#1d5fa8')
  expect(css).toContain('.card__title{margin:0;color:var(--wp--preset--color--primary)}')
  expect(css).toMatch(/\.button\{[^}]*background:var\(--wp--preset--color--primary\)/)
})
