// What a plot offers besides its picture: a legend to click, and text for a screen reader.
const { execFileSync } = require('node:child_process')
const path = require('node:path')
const { pathToFileURL } = require('node:url')
const { ROOT, useStage } = require('../st-core/stage')
const { serveFolder } = require('../support/chromium')
const { clashesIn, readLabels, writePage } = require('./page')

const { newPage } = useStage()
const CSV = 'region,a,b\nNorth,40,20\nSouth,10,30'

test('a table reads as one, and the legend hides a series with no script', async () => {
  const site = await writePage(
    { pile: '"./a.csv", mark: column, layout: stacked', lines: '"./a.csv"' },
    { 'a.csv': CSV }
  )
  const page = await newPage({ javaScriptEnabled: false, viewport: site.size })
  await page.goto(site.url).finally(site.remove)
  const [pile, lines] = [page.locator('#pile-1200'), page.locator('#lines-1200')]
  expect(await pile.getByRole('columnheader').allTextContents()).toEqual(['region', 'a', 'b'])
  expect(await pile.getByRole('row', { name: 'South 10 30' }).count()).toBe(1)
  expect(await lines.ariaSnapshot()).toContain('a: 2 values, from 40 at North to 10 at South')

  const bottomOf = async cell => {
    const { y, height } = await pile.locator('td').nth(cell).boundingBox()
    return y + height
  }
  const floor = await bottomOf(0)
  expect(await bottomOf(1)).toBeLessThan(floor - 50)
  await pile.getByLabel('a', { exact: true }).uncheck()
  expect(await bottomOf(1)).toBeCloseTo(floor, 0)

  await lines.getByLabel('b', { exact: true }).uncheck()
  const opacities = scope => scope.evaluateAll(all => all.map(each => getComputedStyle(each).opacity))
  expect(await opacities(pile.locator('td'))).toEqual(['0', '1', '0', '1'])
  expect(await opacities(lines.locator('[data-st=marks] > *'))).toEqual(['1', '0'])
})

test('examples/climate passes axe in light and dark, and fits a phone', async () => {
  execFileSync(process.execPath, [path.join(ROOT, 'examples/climate/build.mjs')])
  const page = await newPage({ viewport: { width: 360, height: 800 } })
  await page.goto(pathToFileURL(path.join(ROOT, 'examples/climate/dist/index.html')).href)
  await page.addScriptTag({ path: require.resolve('axe-core/axe.min.js') })
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme })
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }))
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  const plots = Object.values(await page.evaluate(readLabels, 'ltr'))
  expect(plots.map(clashesIn)).toEqual([[], [], [], [], []])
})

test('the browser script plots text that it is given', async () => {
  const server = await serveFolder(path.join(ROOT, 'packages/postcss-fscss/dist'))
  const page = await newPage()
  try {
    await page.goto(`${server.url}/browser.js`)
    await page.addScriptTag({ url: `${server.url}/browser.js` })
    const source = '@import((*) from st-core) @st-plot(.p, "./a.csv", mark: bar, max: 35)'
    const { css, markup, warnings } = await page.evaluate(
      ([text, csv]) => window.xfscss.compile(text, { files: { 'a.csv': csv } }),
      [source, CSV]
    )
    expect(css).toContain('.p [data-st="table"]')
    expect(markup['.p']).toContain('>North</th>')
    expect(warnings).toMatchObject([{ line: 1, text: expect.stringContaining('40 is off the scale') }])
  } finally {
    await server.close()
  }
})
