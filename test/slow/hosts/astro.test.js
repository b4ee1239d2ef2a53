const { componentSource, expectComponentUpdates, SCOPED } = require('../../e2e/hosts/component')
const { editAccent, expectComputed, expectStyles, IN_FSCSS, markup } = require('../../e2e/hosts/hosts')
const { eventually, recipe } = require('../../e2e/hosts/project')
const { useHost } = require('./install')

const { createSite, open, openBuilt } = useHost('astro')

const DEV = 'astro dev --ignore-lock --host 127.0.0.1 --port 0'

function createAstroSite(files, settings = '') {
  const project = createSite({ ...recipe('Astro'), ...files })
  // The packages are installed in the folder above.
  const vite = `vite: { server: { fs: { allow: ['..'] } }, ${settings}`
  project.edit('astro.config.mjs', 'vite: {', `devToolbar: { enabled: false }, ${vite}`)
  return project
}

test.each([
  ['alone', {}, ''],
  ['beside the PostCSS plugin', { 'postcss.config.cjs': "exports.plugins = { 'postcss-fscss': {} }" }, ''],
  ['under Lightning CSS', {}, "css: { transformer: 'lightningcss' },"]
])('style blocks are scoped, update, and report their line: %s', async (_, files, settings) => {
  const project = createAstroSite(
    {
      ...files,
      'src/Card.astro': componentSource(),
      'src/pages/index.astro': `---
import Card from '../Card.astro'
import '../main.fscss'
import styles from '../card.module.fscss'
const sample = '<style>$text: 1px;</style>'
---
<html><head></head><body><Card /><p id="outside" class="first scoped">{sample}{\`<style>$more: 1px;</style>\`}</p>
${markup(IN_FSCSS)}<p id="in-fscss-module" class={styles.card} /></body></html>`
    },
    settings
  )
  project.edit('src/main.fscss', '~design', '../design')
  await project.run('astro build')
  const page = await openBuilt(project, 'dist')
  await expectComputed(page, SCOPED)
  await expectStyles(page, [...IN_FSCSS, 'in-fscss-module'])
  expect(await page.textContent('#outside')).toBe('<style>$text: 1px;</style><style>$more: 1px;</style>')

  await expectComponentUpdates(project, await open((await project.serve(DEV)).url), 'src/Card.astro')

  project.edit('src/Card.astro', '@accent()', '@acent()')
  expect(await project.fail('astro build')).toMatch(/Card\.astro:6:11: .*acent/)
})

test('a Svelte island, and a block that uses Tailwind and follows its module', async () => {
  const project = createAstroSite({
    'src/Card.svelte': componentSource().replace('<style>', '<style lang="fscss">'),
    'src/pages/index.astro': `---
import Card from '../Card.svelte'
---
<html><head></head><body><Card client:load /><p id="outside" class="first scoped" /><b id="save" /></body></html>
<style lang="fscss" define:vars={{ top: 2 > 1 ? '5px' : '0' }}>
@reference "tailwindcss";
@import "../../design/kit.fscss";
b { @apply px-3; @accent() top: var(--top) }
</style>`
  })
  project.edit(
    'astro.config.mjs',
    'export default {',
    "import svelte from '@astrojs/svelte'\nimport tailwind from '@tailwindcss/vite'\nexport default { integrations: [svelte()],"
  )
  project.edit('astro.config.mjs', '[fscss()]', '[tailwind(), fscss()]')
  const expected = { ...SCOPED, save: { 'padding-left': '12px', color: 'rgb(0, 0, 1)', top: '5px' } }
  await project.run('astro build')
  await expectComputed(await openBuilt(project, 'dist'), expected)

  const page = await open((await project.serve(DEV)).url)
  await page.waitForSelector('astro-island:not([ssr])', { state: 'attached', timeout: 120_000 })
  await eventually(() => expectComputed(page, expected))
  const edited = editAccent(project, ['save', 'scoped'])
  await eventually(() => expectComputed(page, edited))
})
