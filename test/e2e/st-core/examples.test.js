const { execSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { compile } = require('postcss-fscss')
const { serveFolder } = require('../support/chromium')
const { contrast, Picture, ROOT, useStage } = require('./stage')

const { newPage } = useStage()

let server
beforeAll(async () => {
  server = await serveFolder(ROOT)
})
afterAll(() => server.close())

/** Runs a script of the repository, and returns the address of the file that it says to open. */
function build(script) {
  const [, file] = execSync(`npm run --silent ${script}`, { cwd: ROOT, encoding: 'utf8' }).match(/Open (\S+)/)
  return `${server.url}/${file}`
}

async function expectOrdersLine(page) {
  const box = await page.locator('.plot').boundingBox()
  const picture = new Picture(await page.screenshot(), 2, box)
  const stops = [0, 14, 28, 42, 57, 71, 85, 100]
  const values = [18, 31, 27, 44, 39, 52, 74, 61]
  for (let index = 0; index < 7; index++) {
    const x = (box.width * (stops[index] + stops[index + 1])) / 200
    const y = box.height * (1 - (values[index] + values[index + 1]) / 200)
    expect([-8, 0, 8].map(dy => picture.color(x, y + dy)[2] > 220)).toEqual([false, true, false])
  }
}

test('npm run demo draws the line where the data puts it', async () => {
  const page = await newPage({ deviceScaleFactor: 2 })
  await page.goto(build('demo'))
  await expectOrdersLine(page)
})

test('a page written for the original st-core draws its line', async () => {
  const from = path.join(__dirname, 'original/dashboard.fscss')
  const { css } = await compile(fs.readFileSync(from, 'utf8'), { from })
  const page = await newPage({ deviceScaleFactor: 2 })
  await page.goto(`${server.url}/test/e2e/st-core/original/dashboard.html`)
  await page.addStyleTag({ content: css })
  await expectOrdersLine(page)
})

describe('the gallery', () => {
  const MARKS = ['.revenue .line[role]', '.revenue-trend', '.columns', '.seats .line', '.donut', '.pie', '.gauge']
  MARKS.push('.outline[role]', '.bars li:first-child .bar', '.dot-3')

  let url
  beforeAll(() => {
    url = build('gallery')
  })

  async function open(options) {
    const page = await newPage({ reducedMotion: 'reduce', ...options })
    await page.goto(url)
    return page
  }

  /** The number of pixels that a mark changes by a contrast of 3:1 or more, text aside. */
  async function strongPixels(page, selector) {
    const clip = await page.$eval(selector, element => element.getBoundingClientRect().toJSON())
    const shoot = async style => new Picture(await page.screenshot({ clip, style, fullPage: true }))
    const shown = await shoot('.st-stat-value, small { visibility: hidden }')
    const hidden = await shoot(`${selector} { visibility: hidden }`)
    let count = 0
    for (let y = 0; y < shown.image.height; y++) {
      for (let x = 0; x < shown.image.width; x++) count += contrast(shown.color(x, y), hidden.color(x, y)) >= 2.95
    }
    return count
  }

  describe.each(['light', 'dark'])('in the %s theme', colorScheme => {
    test.each([360, 1280])('at %dpx has no overflow and nothing that axe-core finds', async width => {
      const page = await open({ colorScheme, viewport: { width, height: 800 } })
      await page.addScriptTag({ path: require.resolve('axe-core/axe.min.js') })
      const { violations } = await page.evaluate(() => window.axe.run())
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
    })

    test('shows every chart in forced colours', async () => {
      const page = await open({ colorScheme, forcedColors: 'active' })
      const faint = []
      for (const selector of MARKS) if ((await strongPixels(page, selector)) < 20) faint.push(selector)
      expect(faint).toEqual([])
    })
  })

  test('asks for every mark to be printed', async () => {
    const page = await open()
    for (const selector of MARKS) {
      const adjust = await page.$eval(selector, mark => getComputedStyle(mark, '::before').printColorAdjust)
      expect([selector, adjust]).toEqual([selector, 'exact'])
    }
  })

  test('needs no JavaScript, and takes its text from the CSV files', async () => {
    const page = await open({ javaScriptEnabled: false })
    const text = await page.locator('main').ariaSnapshot()
    for (const fact of ['$623.8k', 'Search 38%', 'Nov: $74.8k', 'Speed: 92']) expect(text).toContain(fact)
    expect(await strongPixels(page, '.live .line')).toBeGreaterThan(500)
  })

  test('redraws its live chart', async () => {
    const page = await open()
    const shape = () => page.$eval('.live .line', line => getComputedStyle(line, '::before').clipPath)
    const before = await shape()
    await page.getByRole('button', { name: 'Play' }).click()
    await page.waitForSelector('.live[style]')
    expect(await shape()).toMatch(/^polygon/)
    expect(await shape()).not.toBe(before)
  })
})
