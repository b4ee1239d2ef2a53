const fs = require('node:fs')
const path = require('node:path')
const hosts = require('./hosts')
const { ROOT, TOOLS } = require('./install')
const { eventually, recipe } = require('./project')

const { editAccent, expectComputed } = hosts
const { createProject, createSite, open, openBuilt } = hosts.useHosts()

const BUTTON = `@import((*) from "./kit.fscss")
@define button(step) { @apply px-@use(step); margin-left: theme(spacing.@use(step)); @accent() @logo() }`
const ADDRESS = '--hostname 127.0.0.1 --port 0'
const BODY = '<p id="save" class="save mt-2"></p>'
const SAVE = {
  'padding-left': '12px',
  'margin-left': '12px',
  'margin-top': '8px',
  'background-image': 'the logo'
}

const files = (tailwind, head) => ({
  'design/button.fscss': BUTTON,
  'src/app.css': `${tailwind}\n@import((button) from "../design/button.fscss")\n.save { @button(3) }`,
  'index.html': head + BODY
})

describe('through postcss-cli', () => {
  const LINK = '<link rel="stylesheet" href="src/out.css">'

  async function expectBuild(project, version) {
    await project.run('postcss src/app.css -o src/out.css')
    expect(project.read('src/out.css')).toContain(`tailwindcss v${version}.`)
    await expectComputed(await openBuilt(project, '.'), { save: SAVE })
  }

  test('Tailwind 4 sees the @apply and theme() of a define', async () => {
    await expectBuild(
      createSite({ ...recipe('Tailwind 4 with PostCSS'), ...files('@import "tailwindcss";', LINK) }),
      4
    )
  })

  test('Tailwind 3 sees them too', async () => {
    const project = createSite({
      ...recipe('Tailwind 3'),
      ...files('@tailwind base;\n@tailwind utilities;', LINK),
      'tailwind.config.js': "module.exports = { content: ['index.html'] }"
    })
    fs.mkdirSync(project.path('node_modules'))
    fs.symlinkSync(
      path.join(TOOLS, 'node_modules/tailwindcss3'),
      project.path('node_modules/tailwindcss'),
      'junction'
    )
    await expectBuild(project, 3)
  })
})

test('Tailwind’s Vite plugin sees them, and its dev cache follows an edit to a module', async () => {
  const project = createSite({
    ...recipe('Tailwind 4 with Vite'),
    ...files(
      '@import "tailwindcss";',
      '<script type="module" src="/src/index.js"></script><p id="card"></p>'
    ),
    'src/card.module.fscss':
      '@reference "tailwindcss";\n@import "../design/button.fscss";\n.card { @button(5) }',
    'src/index.js':
      "import './app.css'\nimport styles from './card.module.fscss'\ncard.className = styles.card"
  })
  const expected = { save: SAVE, card: { 'padding-left': '20px' } }
  await project.run('vite build')
  await expectComputed(await openBuilt(project, 'dist'), expected)

  const page = await open((await project.serve('vite --host 127.0.0.1 --port 0')).url)
  await eventually(() => expectComputed(page, expected))
  const edited = editAccent(project, ['save', 'card'])
  await eventually(() => expectComputed(page, edited))
})

test('examples/nextjs-tailwind type-checks, builds, and follows an edit with a warm cache', async () => {
  const project = createProject({})
  const filter = file => !/^(?:node_modules|\.next|package-lock\.json)$/.test(path.basename(file))
  fs.cpSync(path.join(ROOT, 'examples/nextjs-tailwind'), project.root, { recursive: true, filter })
  await project.run('next build')
  const page = await open((await project.serve(`next start ${ADDRESS}`)).url)
  const computed = (selector, property, pseudo) =>
    page.$eval(selector, (element, [name, part]) => getComputedStyle(element, part)[name], [property, pseudo])
  expect(await computed('section', 'borderRadius')).toBe('16px')
  expect(await page.getByRole('row', { name: 'Aug 2025 $31.2k $18.45k' }).count()).toBe(1)
  expect(await computed('.revenue td', 'position')).toBe('absolute')
  const shape = () => computed('[role=img] > :last-child', 'clipPath', '::before')
  const before = await shape()
  expect(before).toMatch(/^(?:polygon|shape)/)
  await eventually(async () => {
    await page.getByRole('button', { name: 'Last week' }).click()
    expect(await shape()).not.toBe(before)
  })

  project.edit('design/kit.fscss', 'rounded-2xl', 'rounded-lg')
  await project.run('next build')
  await page.goto((await project.serve(`next start ${ADDRESS}`)).url)
  expect(await computed('section', 'borderRadius')).toBe('8px')
})
