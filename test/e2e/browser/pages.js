const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { launchChromium, serveFolder } = require('../support/chromium')

const ROOT = path.join(__dirname, '../../..')
const DIST = path.join(ROOT, 'packages/postcss-fscss/dist')
const SCRIPT = '<script src="/browser.js"></script>'

function usePages() {
  const cleanups = []
  let browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterEach(() => Promise.all(cleanups.splice(0).map(cleanup => cleanup())))
  afterAll(() => browser.close())

  /**
   * Opens a URL. `page.logs` gathers what our script tells the console, and uncaught errors. `page.scripts` names
   * the scripts that the page requests.
   */
  async function visit(url, options) {
    const page = await browser.newPage(options)
    cleanups.push(() => page.close())
    page.setDefaultTimeout(20_000)
    page.logs = []
    page.scripts = []
    page.on('request', request => {
      if (request.resourceType() === 'script') page.scripts.push(path.posix.basename(request.url()))
    })
    page.on('console', message => {
      if (message.args().length > 0)
        page.logs.push({ type: message.type(), text: message.text(), args: () => message.args() })
    })
    page.on('pageerror', error => page.logs.push({ type: 'uncaught', text: error.message }))
    await page.goto(url)
    return page
  }

  /** Serves `files` beside the browser builds, and opens a page with this HTML. */
  async function open(html, files = {}) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-page-'))
    const write = (name, contents) => {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
      fs.writeFileSync(path.join(folder, name), contents)
    }
    for (const name of ['browser.js', 'browser.mjs', 'browser.full.js'])
      write(name, fs.readFileSync(path.join(DIST, name)))
    for (const [name, contents] of Object.entries({ 'index.html': `<!doctype html>${html}`, ...files })) {
      write(name, contents)
    }
    const server = await serveFolder(folder)
    cleanups.push(server.close, () => fs.rmSync(folder, { recursive: true }))
    return Object.assign(await visit(`${server.url}/`), { origin: server.url, write })
  }

  return { open, visit }
}

/** Waits for the script, which works after the page has loaded. A failure shows the value that stayed. */
async function expectStyle(page, selector, property, value) {
  const isSet = ([target, name, wanted]) =>
    getComputedStyle(document.querySelector(target)).getPropertyValue(name) === wanted
  await page.waitForFunction(isSet, [selector, property, value]).catch(() => {})
  const found = await page.$eval(
    selector,
    (element, name) => getComputedStyle(element).getPropertyValue(name),
    property
  )
  const logs = found === value ? [] : page.logs.map(({ text }) => text)
  expect({ selector, [property]: found, logs }).toEqual({ selector, [property]: value, logs: [] })
}

const fscss = (text, attributes = '') => `<style type="text/fscss" ${attributes}>${text}</style>`

/** Resolves to the CSS, or to the line and reason of the error. */
const processIn = (page, text, options) =>
  page.evaluate(
    args => window.xfscss.process(...args).catch(error => `${error.line}: ${error.reason ?? error.message}`),
    [text, options]
  )

module.exports = { DIST, expectStyle, fscss, processIn, ROOT, SCRIPT, usePages }
