const fs = require('node:fs')
const { EVERYTHING, PLUGIN_ONLY, siteFiles } = require('./bundled-site')
const { componentSource, expectComponentUpdates, SCOPED } = require('./component')
const hosts = require('./hosts')
const { eventually, recipe } = require('./project')
const { expectMapToModule } = require('./source-maps')

const {
  breakModule,
  editAccent,
  expectComputed,
  expectLiveUpdates,
  expectPlacedError,
  expectStyles,
  markup
} = hosts
const { createSite, open, openBuilt } = hosts.useHosts()

const HEAD = '<script type="module" src="/src/index.js"></script>'
const DEV = 'vite --host 127.0.0.1 --port 0'

const withLightningCss = files => ({
  'vite.config.mjs': files['vite.config.mjs'].replace(
    'plugins:',
    "css: { transformer: 'lightningcss' }, plugins:"
  )
})

describe.each([
  ['the plugin alone', recipe('The plugin alone'), PLUGIN_ONLY],
  ['the Vite plugin', recipe('Vite'), EVERYTHING],
  ['the Vite plugin under Lightning CSS', withLightningCss(recipe('Vite')), EVERYTHING]
])('%s', (_, config, site) => {
  test('builds, and places an error', async () => {
    const project = createSite({ ...config, ...siteFiles(site, HEAD) })
    await project.run('vite build --assetsInlineLimit 0')
    await expectStyles(await openBuilt(project, 'dist'), site.names)
    breakModule(project)
    expectPlacedError(await project.fail('vite build'))
  })

  test('updates the page under the dev server', async () => {
    const project = createSite({ ...config, ...siteFiles(site, HEAD) })
    const server = await project.serve(DEV)
    const page = await open(server.url)
    await expectStyles(page, site.names)
    await expectLiveUpdates(
      project,
      server,
      page,
      site.names.filter(name => name.endsWith('accent'))
    )
  })
})

test('the dev server passes on warnings and source maps, and swaps an edited .fscss file in place', async () => {
  const project = createSite({
    ...recipe('Vite'),
    ...siteFiles({ ...EVERYTHING, script: "import './plain.css'\nimport './main.fscss'" }, HEAD)
  })
  project.edit('vite.config.mjs', 'plugins:', 'css: { devSourcemap: true }, plugins:')
  const server = await project.serve(DEV)
  const page = await open(server.url)
  const css = await page.locator('style[data-vite-dev-id$="plain.css"]').textContent()
  expectMapToModule(css, Buffer.from(css.match(/sourceMappingURL=\S+base64,(\S+)/)[1], 'base64'))
  await eventually(() => expect(server.output).toMatch(/main\.fscss:9:1: a sample warning/))

  await page.evaluate(() => (window.isFirstLoad = true))
  project.edit('src/main.fscss', '11px', '12px')
  await eventually(() => expectComputed(page, { 'in-fscss': { width: '12px' } }))
  expect(await page.evaluate(() => window.isFirstLoad)).toBe(true)
})

test('links, inline styles, queries, aliases, packages and UTF-16 work in a build and under the dev server', async () => {
  const ids = ['linked', 'inline', 'text', 'url', 'aliased', 'packaged', 'wide', 'pcss']
  const sheet = id => `#${id} { %2(top, left [: 3px;]) }`
  const project = createSite({
    ...recipe('Vite'),
    ...Object.fromEntries(ids.map(id => [`src/${id}.fscss`, sheet(id)])),
    'src/wide.fscss': Buffer.from(`\uFEFF${sheet('wide')}`, 'utf16le'),
    'src/other.pcss': sheet('pcss'),
    'node_modules/kit/package.json': '{ "name": "kit", "exports": { "./styles": "./styles.fscss" } }',
    'node_modules/kit/styles.fscss': sheet('packaged'),
    'index.html': `${HEAD}<link rel="stylesheet" href="/src/linked.fscss"><style>${sheet('inline')}</style>${markup(ids)}`,
    'src/index.js': `
      import text from './text.fscss?inline'
      import href from './url.fscss?url'
      import raw from './text.fscss?raw'
      import '@/aliased.fscss'
      import 'kit/styles'
      import './wide.fscss'
      import './other.pcss'
      window.raw = raw
      document.head.append(
        Object.assign(document.createElement('style'), { textContent: text }),
        Object.assign(document.createElement('link'), { rel: 'stylesheet', href })
      )`
  })
  project.edit('vite.config.mjs', 'plugins:', "resolve: { alias: { '@': '/src' } }, plugins:")
  await project.run('vite build')
  for (const page of [await openBuilt(project, 'dist'), await open((await project.serve(DEV)).url)]) {
    await eventually(() => expectComputed(page, Object.fromEntries(ids.map(id => [id, { left: '3px' }]))))
    expect(await page.evaluate(() => window.raw)).toBe(sheet('text'))
  }
})

test('FSCSS in a file that `composes` names gets a warning, which `strict` makes an error', async () => {
  const project = createSite({
    ...recipe('Vite'),
    'index.html': HEAD,
    'src/index.js': "import './outer.module.css'",
    'src/outer.module.css': '.c { composes: a from "./inner.css"; composes: b from "./ordinary.css" }',
    'src/inner.css': '.a { $gap: 1px; top: $gap }',
    'src/ordinary.css': '/* $gap: 1px; */ .b { top: 0 }'
  })
  const build = 'vite build --minify false'
  expect((await project.run(build)).match(/\S+(?= holds FSCSS)/g)).toEqual(['"./inner.css"'])
  project.write({ 'fscss.config.json': '{ "strict": true }' })
  expect(await project.fail(build)).toContain('"./inner.css" holds FSCSS')
})

test('the dev server follows a glob’s folder, the config, and a module that was missing', async () => {
  const project = createSite({
    ...recipe('Svelte'),
    'fscss.config.mjs': "export default { theme: { gap: '1px' } }",
    'index.html': `${HEAD}<p id="sheet"></p>`,
    'src/index.js':
      "import './all.fscss'\nimport { mount } from 'svelte'\nimport App from './App.svelte'\nmount(App, { target: document.body })",
    'src/App.svelte': '<p id="block"></p><style>@import "./parts/*.fscss"; p { top: theme(gap) }</style>',
    'src/all.fscss': '@import "./parts/*.fscss"; @import "./late.fscss"; #sheet { top: theme(gap) }',
    'src/parts/a.fscss': '#sheet, #block { left: 1px }'
  })
  const server = await project.serve(DEV)
  const page = await open(server.url)
  const expectBoth = styles => eventually(() => expectComputed(page, { sheet: styles, block: styles }))
  await page.getByText('Cannot find').first().waitFor({ timeout: 60_000 })
  project.write({ 'src/late.fscss': '' })
  await expectBoth({ top: '1px', left: '1px' })
  project.write({ 'src/parts/b.fscss': '#sheet, #block { left: 2px }' })
  await expectBoth({ left: '2px' })
  project.edit('fscss.config.mjs', '1px', '3px')
  await expectBoth({ top: '3px' })
  fs.rmSync(project.path('src/parts/b.fscss'))
  await expectBoth({ left: '1px' })
})

test('a watching build follows a glob’s folder', async () => {
  const project = createSite({
    ...recipe('Vite'),
    'index.html': HEAD,
    'src/index.js': "import './all.fscss'",
    'src/all.fscss': '@import "./parts/*.fscss";',
    'src/parts/a.fscss': '.a { mt: 1px }'
  })
  project.edit(
    'vite.config.mjs',
    'plugins:',
    "build: { rolldownOptions: { output: { assetFileNames: 'out.css' } } }, plugins:"
  )
  project.start('vite build --watch')
  await eventually(() => expect(project.read('dist/out.css')).toContain('margin-top:1px'))
  // The watcher starts a moment after the build ends.
  let count = 0
  await eventually(() => {
    project.write({ [`src/parts/b${++count}.fscss`]: '.b { mt: 2px }' })
    return eventually(() => expect(project.read('dist/out.css')).toContain('margin-top:2px'), 5_000)
  })
})

test('Vue style blocks build, update, and report the line of the .vue file', async () => {
  const project = createSite({
    ...recipe('Vue'),
    'index.html': `${HEAD}<div id="app"></div><p id="outside" class="scoped"></p>`,
    'src/index.js':
      "import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('#app')",
    'src/App.vue': `<template>
  <p id="scoped" class="scoped" /><p id="module" :class="$style.card" />
</template>
<style scoped>
@import((*) from "../design/kit.fscss")
.scoped { %2(top, left [: 3px;]) @accent() @logo() }
</style>
<style lang="fscss" module>
// Only an FSCSS sheet has such comments.
.card { px: num(2px * 2) }
</style>
<style lang="postcss">#outside { mt: 5px }</style>`
  })
  const expected = {
    scoped: { left: '3px', color: 'rgb(0, 0, 1)', 'background-image': 'the logo' },
    outside: { left: 'auto', 'margin-top': '5px' },
    module: { 'padding-left': '4px' }
  }
  await project.run('vite build')
  await expectComputed(await openBuilt(project, 'dist'), expected)

  const page = await open((await project.serve(DEV)).url)
  await eventually(() => expectComputed(page, expected))
  const edited = editAccent(project, ['scoped'])
  await eventually(() => expectComputed(page, edited))
  project.edit('src/App.vue', '2px * 2', '2px * 3')
  await eventually(() => expectComputed(page, { module: { 'padding-left': '6px' } }))

  project.edit('src/App.vue', '@accent()', '@acent()')
  expect(await project.fail('vite build')).toMatch(/App\.vue:6:34: .*acent/)
})

test.each([
  ['alone', {}],
  ['beside vitePreprocess and the PostCSS plugin', recipe('The plugin alone')]
])('Svelte style blocks are scoped, update, and report their line: %s', async (_, postcssConfig) => {
  const project = createSite({
    ...recipe('Svelte'),
    ...postcssConfig,
    'index.html': `${HEAD}<p id="outside" class="first scoped"></p>`,
    'src/index.js':
      "import { mount } from 'svelte'\nimport App from './App.svelte'\nmount(App, { target: document.body })",
    'src/App.svelte': componentSource()
  })
  if (postcssConfig['postcss.config.js']) {
    project.edit('vite.config.mjs', '{ svelte }', '{ svelte, vitePreprocess }')
    project.edit('vite.config.mjs', 'svelte()', 'svelte({ preprocess: vitePreprocess() })')
  }
  await project.run('vite build')
  await expectComputed(await openBuilt(project, 'dist'), SCOPED)

  await expectComponentUpdates(project, await open((await project.serve(DEV)).url), 'src/App.svelte')

  project.edit('src/App.svelte', '@accent()', '@acent()')
  expect(await project.fail('vite build')).toMatch(/App\.svelte:6:11: .*acent/)
})
