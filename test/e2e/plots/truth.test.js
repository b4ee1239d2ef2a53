const path = require('node:path')
const { Picture, print, ROOT } = require('../st-core/stage')
const { ENGINES } = require('../support/engines')
const { FILES, KINDS } = require('./kinds')
const { clashesIn, readLabels, WIDTHS, writePage } = require('./page')

const vega = name => JSON.stringify(path.join(ROOT, 'node_modules/vega-datasets/data', name))
const CROWDED = {
  stocks: `${vega('stocks.csv')}, x: date, y: price, by: symbol, format: "$,.2f", title: "Five stocks"`,
  hours: `${vega('seattle-weather-hourly-normals.csv')}, x: date, y: pressure`,
  months: `${vega('crimea.json')}, x: date, y: {wounds, disease}, mark: column, layout: stacked`,
  states: `${vega('population_engineers_hurricanes.csv')}, x: state, y: population, mark: column`,
  ranking: `${vega('population_engineers_hurricanes.csv')}, x: state, y: engineers, mark: bar, sort: -y`,
  countries: `${vega('gapminder-health-income.csv')}, x: country, y: income, mark: dot`,
  people: `${vega('gapminder-health-income.csv')}, x: population, y: income, by: region, mark: dot`,
  sites: `${vega('barley.json')}, x: site, y: yield, by: year, mark: column, where: (variety: Trebi)`
}

let marks, crowded
beforeAll(async () => {
  marks = await writePage(
    Object.fromEntries(Object.entries(KINDS).map(([name, { plot }]) => [name, plot])),
    FILES
  )
  crowded = await writePage(CROWDED)
})
afterAll(() => [marks, crowded].forEach(page => page?.remove()))

/** The picture as each series alone has painted it, red or blue on greys. */
function paintsOf(picture, opacity = 1) {
  return [0, 2].map(channel =>
    Object.assign(Object.create(picture), {
      ink(x, y) {
        const color = picture.color(x, y)
        return Math.min(1, (color[channel] - color[1]) / 255 / opacity)
      }
    })
  )
}

function expectTrueMarks(labels, picture) {
  const faults = Object.entries(KINDS).flatMap(([name, { offsets, opacity }]) =>
    WIDTHS.flatMap(width => {
      const plot = labels[`${name}-${width}`]
      const worst = Math.max(...offsets(plot, paintsOf(picture, opacity)).map(Math.abs))
      return [...(worst <= 1 ? [] : [`${worst} px off`]), ...clashesIn(plot)].map(
        fault => `${name} at ${width}: ${fault}`
      )
    })
  )
  expect(faults).toEqual([])
}

describe.each(Object.keys(ENGINES))('in %s', name => {
  let engine
  beforeAll(async () => (engine = await ENGINES[name]()), 180_000)
  afterAll(() => engine?.close())

  test.each(['ltr', 'rtl'])(
    'every mark of a page that runs %s is within 1 px of its axis',
    async direction => {
      await engine.show(marks.url, marks.size)
      const labels = await engine.run(readLabels, direction)
      const png = await engine.screenshot()
      expectTrueMarks(labels, new Picture(png))
    }
  )

  test.each(['ltr', 'rtl'])('the labels of real files stay apart in a page that runs %s', async direction => {
    await engine.show(crowded.url, crowded.size)
    for (const [id, plot] of Object.entries(await engine.run(readLabels, direction))) {
      expect({ id, clashes: clashesIn(plot) }).toEqual({ id, clashes: [] })
      expect(Math.min(plot.left.length, plot.bottom.length)).toBeGreaterThanOrEqual(2)
    }
  })

  if (name === 'Chromium') {
    test('every mark of a PDF is within 1 px of its axis', async () => {
      await engine.show(marks.url, marks.size)
      expectTrueMarks(await engine.run(readLabels, 'ltr'), await print(engine.page, marks.size))
    })
  }
})
