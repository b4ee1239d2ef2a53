const { execSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { compile } = require('postcss-fscss')
const { serveFolder } = require('../support/chromium')
const { contrast, photograph, ROOT, useStage } = require('./stage')

const { newPage } = useStage()

const PHONE = { viewport: { width: 400, height: 740 }, deviceScaleFactor: 2 }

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
  const picture = await photograph(page, PHONE.viewport, 2, box)
  const stops = [0, 14, 28, 42, 57, 71, 85, 100]
  const values = [18, 31, 27, 44, 39, 52, 74, 61]
  for (let index = 0; index < 7; index++) {
    const x = (box.width * (stops[index] + stops[index + 1])) / 200
    const y = box.height * (1 - (values[index] + values[index + 1]) / 200)
    expect([-8, 0, 8].map(dy => picture.color(x, y + dy)[2] > 220)).toEqual([false, true, false])
  }
}

test('npm run demo draws the line where the data puts it', async () => {
  const page = await newPage(PHONE)
  await page.goto(build('demo'))
  await expectOrdersLine(page)
})

test('a page written for the original st-core draws its line', async () => {
  const from = path.join(__dirname, 'original/dashboard.fscss')
  const { css } = await compile(fs.readFileSync(from, 'utf8'), { from })
  const page = await newPage(PHONE)
  await page.goto(`${server.url}/test/e2e/st-core/original/dashboard.html`)
  await page.addStyleTag({ content: css })
  await expectOrdersLine(page)
})

async function axeFindings(page) {
  await page.addScriptTag({ path: require.resolve('axe-core/axe.min.js') })
  const { violations } = await page.evaluate(() => window.axe.run())
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)
}

describe('the theming example', () => {
  const tokens = name => require(`../../../examples/theming/tokens/${name}.json`)
  const rgb = hex => hex.match(/\w\w/g).map(pair => parseInt(pair, 16))

  let url
  beforeAll(() => {
    url = build('theming')
  })

  async function expectPalette(page, { bg, accent }) {
    const plot = await page.locator('.plot').boundingBox()
    const picture = await photograph(page, PHONE.viewport, 2)
    expect(picture.color(1, 1)).toEqual(rgb(bg.$value))
    // Halfway from the first point, 180 of 1000, to the second, 310.
    expect(picture.color(plot.x + plot.width * 0.07, plot.y + plot.height * 0.755)).toEqual(
      rgb(accent.$value)
    )
  }

  test.each([
    ['light', 'dark'],
    ['dark', 'light']
  ])('follows a %s system until the reader picks %s, in the colours of its file', async (system, picked) => {
    const page = await newPage({ colorScheme: system, ...PHONE })
    await page.goto(url)
    await expectPalette(page, tokens(system))
    await page.getByRole('radio', { name: picked }).check()
    await expectPalette(page, tokens(picked))
    expect(await page.$eval('.frame', frame => getComputedStyle(frame).borderRadius)).toBe(
      tokens('base').radius.xl.$value
    )
    expect(await axeFindings(page)).toEqual([])
  })
})

describe('the gallery', () => {
  const WHOLE = { width: 1000, height: 2600 }
  const MARKS = [
    '.revenue .line[role]',
    '.revenue-trend',
    '.columns',
    '.seats .line',
    '.donut',
    '.pie',
    '.gauge',
    '.outline[role]',
    '.bars li:first-child .bar',
    '.dot-3',
    '.weekly',
    '.legend li'
  ]

  let url
  beforeAll(() => {
    url = build('gallery')
  })

  async function open(options) {
    const page = await newPage({ reducedMotion: 'reduce', viewport: WHOLE, ...options })
    await page.goto(url)
    return page
  }

  /** The marks of which hardly a pixel stands out 3:1 from the page. Each is shown without what overlaps it. */
  async function faintMarks(page, selectors) {
    const faint = []
    const overlapping = ['.dot-3']
    for (const group of [selectors.filter(mark => !overlapping.includes(mark)), overlapping]) {
      const style = `body { background: var(--st-card) } main *, .legend ::after { visibility: hidden }
        main :is(${group}), .columns * { visibility: visible }`
      await page.$eval(
        'head',
        (head, css) => head.insertAdjacentHTML('beforeend', `<style>${css}</style>`),
        style
      )
      const picture = await photograph(page, WHOLE, 1)
      await page.$eval('head', head => head.lastChild.remove())
      const ground = picture.color(0, 0)
      for (const selector of group) {
        const { left, top, right, bottom } = await page.$eval(selector, mark =>
          mark.getBoundingClientRect().toJSON()
        )
        let count = 0
        for (let y = top; y < bottom && count < 20; y++) {
          for (let x = left; x < right; x++) count += contrast(picture.color(x, y), ground) >= 2.95
        }
        if (count < 20) faint.push(selector)
      }
    }
    return faint
  }

  describe.each(['light', 'dark'])('in the %s theme', colorScheme => {
    test.each([360, 1280])('at %dpx has no overflow and nothing that axe-core finds', async width => {
      const page = await open({ colorScheme, viewport: { width, height: 800 } })
      expect(await axeFindings(page)).toEqual([])
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
    })

    test('shows every chart in forced colours', async () => {
      const page = await open({ colorScheme, forcedColors: 'active' })
      expect(await faintMarks(page, MARKS)).toEqual([])
    })
  })

  test('would lose its charts in forced colours if they did not opt out', async () => {
    const page = await open({ forcedColors: 'active' })
    const css = fs.readFileSync(path.join(ROOT, 'examples/gallery/gallery.css'), 'utf8')
    const body = css.replaceAll('forced-color-adjust: none;', '')
    await page.route('**/gallery.css', route => route.fulfill({ body, contentType: 'text/css' }))
    await page.reload()
    expect(await faintMarks(page, MARKS)).toEqual(MARKS.filter(mark => mark !== '.dot-3'))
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
    expect(await faintMarks(page, [...MARKS, '.live .line'])).toEqual([])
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
