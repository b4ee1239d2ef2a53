// What every host's tests share: the install, a browser, a library server, and the sample site with its checks.
const fs = require('node:fs')
const path = require('node:path')
const { launchChromium, serveFolder } = require('../support/chromium')
const { installTools } = require('./install')
const { eventually, Project } = require('./project')

const SITE = path.join(__dirname, 'site')

/** What each class of the sample site must compute to. */
const EXPECTED = {
  'in-css': { color: 'rgb(1, 0, 0)' },
  'after-call': { 'margin-left': '7px' },
  'in-css-logo': { 'background-image': 'the logo' },
  'in-css-badge': { 'border-top-left-radius': '9px' },
  'in-css-accent': { color: 'rgb(0, 0, 1)' },
  'in-css-module': { color: 'rgb(2, 0, 0)' },
  'full-syntax': { top: '3px', left: '3px' },
  'in-fscss': { width: '11px', height: '11px' },
  'in-fscss-logo': { 'background-image': 'the logo' },
  'in-fscss-badge': { 'border-top-left-radius': '9px' },
  'in-fscss-accent': { color: 'rgb(0, 0, 1)' },
  'in-fscss-module': { color: 'rgb(3, 0, 0)', 'background-image': 'the logo' }
}

const IN_CSS = ['in-css', 'after-call', 'in-css-logo', 'in-css-badge', 'in-css-accent']
const IN_FSCSS = ['in-fscss', 'in-fscss-logo', 'in-fscss-badge', 'in-fscss-accent']

/** One element for each class, which the checks find by its id. */
function markup(names, classAttribute = 'class') {
  return names.map(name => `<p id="${name}" ${classAttribute}="${name}">${name}</p>`).join('')
}

/** Compares computed styles, given as `{ id: { property: value } }`. An image is fetched to see what it is. */
async function expectComputed(page, expected) {
  const read = async wanted => {
    const found = {}
    for (const [id, properties] of Object.entries(wanted)) {
      found[id] = {}
      for (const property of Object.keys(properties)) {
        const value = getComputedStyle(document.getElementById(id)).getPropertyValue(property)
        const [, url] = /^url\("(.*)"\)$/.exec(value) ?? []
        const isLogo = url && (await (await fetch(url)).text()).includes('sample-logo')
        found[id][property] = isLogo ? 'the logo' : value
      }
    }
    return found
  }
  expect(await page.evaluate(read, expected)).toEqual(expected)
}

function expectStyles(page, names) {
  return expectComputed(page, Object.fromEntries(names.map(name => [name, EXPECTED[name]])))
}

/** Edits a module that the sheets import, and returns the styles that must follow. */
function editAccent(project, ids, blue = 2) {
  project.edit(
    'design/accent.fscss',
    project.read('design/accent.fscss').match(/rgb\(.*?\)/)[0],
    `rgb(0, 0, ${blue})`
  )
  return Object.fromEntries(ids.map(id => [id, { color: `rgb(0, 0, ${blue})` }]))
}

/** Puts a mistake on line 3 of a module, and returns a function that mends it. */
function breakModule(project) {
  project.edit('design/kit.fscss', '  color: @use(color);', '  color: @use(colour);')
  return () => project.edit('design/kit.fscss', '@use(colour)', '@use(color)')
}

/** Each host lays an error out in its own way, but the file and the marked line are always there. */
function expectPlacedError(output) {
  expect(output).toMatch(/design[\\/]kit\.fscss.* has no parameter `colour`/)
  expect(output).toMatch(/> 3 \| +color: @use\(colour\)|kit\.fscss:3:10/)
}

/** Under a dev server: an edit shows, a mistake is reported, and the page follows once it is mended. */
async function expectLiveUpdates(
  project,
  server,
  page,
  ids,
  { printsOnRequest = false, sheetsToSave = [] } = {}
) {
  let blue = 1
  // A page that is reloading or still connecting misses an update, so the edit is made again, as a person would.
  const expectEditToShow = () =>
    eventually(() => {
      const edited = editAccent(project, ids, ++blue)
      return eventually(() => expectComputed(page, edited), 20_000)
    })

  await expectEditToShow()
  const mend = breakModule(project)
  await page.getByText('has no parameter').first().waitFor({ timeout: 60_000 })
  if (printsOnRequest) await page.request.get(page.url(), { timeout: 0 })
  await eventually(() => expectPlacedError(server.output))
  mend()
  for (const sheet of sheetsToSave) project.write({ [sheet]: `${project.read(sheet)}\n` })
  await expectEditToShow()
}

/** `install` gives the folder that holds the tools, and the Node.js that runs them. */
function useHosts(install = () => void installTools()) {
  const cleanups = []
  let browser, libraries, tools
  jest.setTimeout(240_000)

  beforeAll(async () => {
    tools = install()
    browser = await launchChromium()
    libraries = await serveFolder(path.join(SITE, 'remote'))
  })
  afterEach(async () => {
    for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
  })
  afterAll(() => Promise.all([browser?.close(), libraries?.close()]))

  function createProject(files) {
    const project = new Project(tools)
    cleanups.push(() => project.remove())
    project.write(files)
    return project
  }

  /** A project that holds the sample site's stylesheets, and `files`. */
  function createSite(files) {
    const project = createProject({
      'package.json': '{ "private": true }',
      '.browserslistrc': 'safari 15, chrome 120'
    })
    for (const folder of ['design', 'src'])
      fs.cpSync(path.join(SITE, folder), project.path(folder), { recursive: true })
    for (const sheet of ['src/plain.css', 'src/main.fscss'])
      project.edit(sheet, 'LIBRARY_SERVER', libraries.url)
    project.write(files)
    return project
  }

  async function open(url) {
    const page = await browser.newPage()
    cleanups.push(() => page.close())
    await page.goto(url, { timeout: 0 })
    return page
  }

  async function openBuilt(project, folder, file = '') {
    return open(`${await serve(project, folder)}/${file}`)
  }

  /** Resolves to the address of a server for one of the project's folders. */
  async function serve(project, folder) {
    const server = await serveFolder(project.path(folder))
    cleanups.push(server.close)
    return server.url
  }

  return { createProject, createSite, open, openBuilt, serve }
}

module.exports = {
  breakModule,
  editAccent,
  expectComputed,
  expectLiveUpdates,
  expectPlacedError,
  expectStyles,
  IN_CSS,
  IN_FSCSS,
  markup,
  useHosts
}
