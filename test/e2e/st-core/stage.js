const { execFileSync } = require('node:child_process')
const path = require('node:path')
const { PNG } = require('pngjs')
const { compile } = require('postcss-fscss')
const { launchChromium } = require('../support/chromium')

const ROOT = path.join(__dirname, '../../..')

/** The host `.chart` stands this far from the corner of the page, so that what overflows it is seen. */
const MARGIN = 20
const VIEWPORT = { width: 640, height: 340 }

/** A screenshot, addressed in CSS pixels from `origin`. */
class Picture {
  constructor(png, scale = 1, origin = { x: 0, y: 0 }) {
    Object.assign(this, { image: PNG.sync.read(png, { checkCRC: false }), scale, origin })
  }

  color(x, y) {
    const column = Math.floor((x + this.origin.x) * this.scale)
    const row = Math.floor((y + this.origin.y) * this.scale)
    if (column < 0 || row < 0 || column >= this.image.width || row >= this.image.height) {
      throw new RangeError(`${x}, ${y} is outside the picture`)
    }
    const start = (row * this.image.width + column) * 4
    return [...this.image.data.subarray(start, start + 3)]
  }

  /** How much of the pixel is covered, where marks are red on black. */
  ink(x, y) {
    return this.color(x, y)[0] / 255
  }

  /** Crosses a mark through (x, y) in the direction (dx, dy): its thickness, and how far off its middle is. */
  cross(x, y, dx, dy, reach = 8) {
    const step = 0.05
    const length = Math.hypot(dx, dy)
    let thickness = 0
    let moment = 0
    for (let distance = -reach + step / 2; distance < reach; distance += step) {
      const ink = this.ink(x + (dx / length) * distance, y + (dy / length) * distance) * step
      thickness += ink
      moment += ink * distance
    }
    return { thickness, offset: moment / thickness }
  }
}

/** The top left of a page. Playwright's own screenshots use a PNG filter that takes seconds to undo under jest. */
async function photograph(page, { width, height }, scale, origin) {
  const devtools = await page.context().newCDPSession(page)
  const clip = { x: 0, y: 0, width, height, scale }
  const { data } = await devtools.send('Page.captureScreenshot', { clip, optimizeForSpeed: true })
  return new Picture(Buffer.from(data, 'base64'), scale, origin)
}

/** A page of Chromium's PDF, as Poppler draws it. */
async function print(page, { width, height }, origin, number = 1) {
  const input = await page.pdf({ width, height })
  const options = ['-png', '-r', '192', '-f', `${number}`, '-singlefile', '-']
  return new Picture(execFileSync('pdftoppm', options, { input, maxBuffer: Infinity }), 2, origin)
}

const linear = channel =>
  channel <= 10.31 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4
const luminance = ([red, green, blue]) =>
  0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)

function contrast(first, second) {
  const [darker, lighter] = [luminance(first), luminance(second)].sort((a, b) => a - b)
  return (lighter + 0.05) / (darker + 0.05)
}

/** Registers the hooks that give a test file its browser, and returns the ways to open a page in it. */
function useStage() {
  let browser
  // Opening a page takes longer than most tests, so the drawings of a file share one.
  let canvas
  const ownPages = []
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterEach(() => Promise.all(ownPages.splice(0).map(page => page.close())))
  afterAll(() => browser.close())

  async function newPage(options) {
    const page = await browser.newPage(options)
    ownPages.push(page)
    return page
  }

  async function openCanvas() {
    const page = await browser.newPage({ viewport: VIEWPORT, deviceScaleFactor: 2 })
    await page.addScriptTag({ path: path.join(ROOT, 'packages/st-core/dist/client.global.js') })
    return page
  }

  /** A black page with a red accent, the client as `stCore`, and a 600 by 300 host `.chart`. */
  async function draw(source, html, media = {}) {
    const { css, warnings } = await compile(
      `@import((*) from st-core) @st-root()
      :root { --st-accent: #f00 }
      body { margin: ${MARGIN}px; background: #000 }
      .chart { position: relative; width: 600px; height: 300px }
      ${source}`,
      { from: 'chart.fscss' }
    )
    expect(warnings).toEqual([])
    const page = (canvas ??= await openCanvas())
    await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'no-preference', ...media })
    await page.setContent(`<!doctype html><style>${css}</style>${html}`)
    return {
      page,
      look: () => photograph(page, VIEWPORT, 2, { x: MARGIN, y: MARGIN }),
      print: number => print(page, VIEWPORT, { x: MARGIN, y: MARGIN }, number),
      setData: (selector, values, scale) =>
        page.$eval(selector, (element, data) => window.stCore.setChartData(element, ...data), [
          values,
          scale
        ]),
      async box(selector) {
        const { x, y, width, height } = await page.locator(selector).boundingBox()
        return { left: x - MARGIN, top: y - MARGIN, width, height }
      }
    }
  }

  return { draw, newPage }
}

/** Where values from 0 to 100 belong in `.chart`. */
function pointsOf(values) {
  return values.map((value, index) => [
    values.length > 1 ? (index * 600) / (values.length - 1) : 300,
    300 - value * 3
  ])
}

function wave(count) {
  return Array.from({ length: count }, (_, index) =>
    Number((50 + 40 * Math.sin(index / 17 + 0.5)).toFixed(2))
  )
}

function expectNear(actual, expected, tolerance) {
  expect(actual).toBeGreaterThanOrEqual(expected - tolerance)
  expect(actual).toBeLessThanOrEqual(expected + tolerance)
}

module.exports = { contrast, expectNear, photograph, Picture, pointsOf, print, ROOT, useStage, wave }
