const { expectNear, pointsOf, useStage, wave } = require('./stage')

const { draw } = useStage()

const LINE = '<div class="chart"><div class="line"></div></div>'
const FILL = '<div class="chart"><div class="fill"></div></div>'

const line = (values, { curve = 'linear', width = 4 } = {}) =>
  `@arr d[${values}] @st-chart-line(.line, d, curve: ${curve})
  .chart { @st-chart-points(d) @st-chart-line-width(${width}px) } .line { filter: none }`

function expectStroke(picture, [x0, y0], [x1, y1], width) {
  const { thickness, offset } = picture.cross((x0 + x1) / 2, (y0 + y1) / 2, y0 - y1, x1 - x0, width + 2)
  expectNear(thickness, width, width / 4)
  expectNear(offset, 0, 0.5)
}

function expectLine(picture, values, width) {
  const points = pointsOf(values)
  points.slice(1).forEach((point, index) => expectStroke(picture, points[index], point, width))
}

/** The pieces of the curve that d3 draws through the points, as Bézier control points. */
function d3Curve(points) {
  const script = `import { line, curveMonotoneX } from 'd3-shape'
    console.log(line().curve(curveMonotoneX)(${JSON.stringify(points)}))`
  const path = require('node:child_process').execFileSync(
    process.execPath,
    ['--input-type=module', '-e', script],
    {
      cwd: __dirname,
      encoding: 'utf8'
    }
  )
  return path
    .split('C')
    .slice(1)
    .map((piece, index) => [...points[index], ...piece.split(',').map(Number)])
}

// Twelve segments 50px wide: slopes of 0°, 10°, 31°, 45°, 61° and 80°, both up and down.
const SLOPES = [2, 2, 5, 15, 32, 62, 2, 97, 2, 50, 33, 23, 20]

describe('the stroke', () => {
  test.each([1.5, 4, 8])(
    'is within 25%% of %dpx at every slope, before and after setChartData',
    async width => {
      const { look, setData } = await draw(line(SLOPES, { width }), LINE)
      expectLine(await look(), SLOPES, width)
      const mirrored = SLOPES.map(value => 100 - value).reverse()
      await setData('.chart', mirrored)
      expectLine(await look(), mirrored, width)
    }
  )

  test('is whole along the top and the bottom of the scale', async () => {
    const values = [0, 0, 100, 100]
    expectLine(await (await draw(line(values), LINE)).look(), values, 4)
  })

  test.each([1, 2, 8, 365])('passes through each of %d points', async count => {
    const picture = await (await draw(line(wave(count)), LINE)).look()
    for (const [x, y] of pointsOf(wave(count))) {
      expect(picture.ink(Math.min(Math.max(x, 0.5), 599.4), y)).toBeGreaterThan(0.9)
      expect(picture.ink(x, y - 20) + picture.ink(x, y + 20)).toBe(0)
    }
  })

  test('uses the stops of v1 without p', async () => {
    const source =
      '@st-chart-line(.line) .chart { @st-chart-points(10, 90, 10, 90, 10, 90, 10, 90) } .line { filter: none }'
    const picture = await (await draw(source, LINE)).look()
    const points = [0, 14, 28, 42, 57, 71, 85, 100].map((x, index) => [x * 6, index % 2 ? 30 : 270])
    points.slice(1).forEach((point, index) => expectStroke(picture, points[index], point, 1.5))
  })

  test('glows, and takes its colour from the background of the element', async () => {
    const source =
      '@st-chart-line(.line, 1) .chart { @st-chart-points(50) @st-chart-line-width(4px) } .line { background: #0f0 }'
    const picture = await (await draw(source, LINE)).look()
    expect(picture.color(300, 150)).toEqual([0, 255, 0])
    expect(picture.ink(300, 155)).toBeGreaterThan(0.05)
    expect(picture.color(300, 200)).toEqual([0, 0, 0])
  })

  test('is animated by a transition on the element, unless motion is reduced', async () => {
    const source = `${line([20, 20])} .line { transition: clip-path 100s linear }`
    const { page, look, setData } = await draw(source, LINE)
    await look()
    await setData('.chart', [80, 80])
    await page.evaluate(() => {
      for (const animation of document.getAnimations()) {
        animation.pause()
        animation.currentTime = 50_000
      }
    })
    expectLine(await look(), [50, 50], 4)

    const calm = await draw(source, LINE, { reducedMotion: 'reduce' })
    await calm.look()
    await calm.setData('.chart', [80, 80])
    expectLine(await calm.look(), [80, 80], 4)
  })

  test('can be a pseudo-element, beside a fill that is the other', async () => {
    const source = `@arr d[${SLOPES}] @st-chart-fill(.chart::before, d) @st-chart-line(.chart::after, d)
      .chart { @st-chart-points(d) @st-chart-line-width(4px) } .chart::before, .chart::after { content: "" }
      .chart::before { background: #00f }`
    const picture = await (await draw(source, '<div class="chart"></div>')).look()
    expectLine(picture, SLOPES, 4)
    expect(picture.color(250, 280)).toEqual([0, 0, 255])
  })

  test('styles every selector of a list', async () => {
    const source = '@st-chart-line({.line, .other}, 1) .chart { @st-chart-points(50) } .line { filter: none }'
    const picture = await (await draw(source, LINE)).look()
    expectLine(picture, [50, 50], 1.5)
    expect(picture.ink(300, 50)).toBe(0)
  })
})

describe('curves', () => {
  const VALUES = [10, 80, 85, 20, 20, 60, 95]

  function expectD3Curve(picture, values) {
    const pieces = d3Curve(pointsOf(values))
    expect(pieces).toHaveLength(values.length - 1)
    for (const piece of pieces) {
      const at = t =>
        [0, 1].map(axis =>
          [1, 3, 3, 1].reduce(
            (sum, weight, i) => sum + weight * t ** i * (1 - t) ** (3 - i) * piece[2 * i + axis],
            0
          )
        )
      for (const t of [0.15, 0.3, 0.5, 0.7, 0.85]) expectStroke(picture, at(t - 0.01), at(t + 0.01), 4)
    }
    for (const [x, y] of pointsOf(values).slice(1, -1)) expectNear(picture.cross(x, y, 0, 1).offset, 0, 0.5)
  }

  test("smooth is d3's monotone curve, before and after setChartData", async () => {
    const { look, setData } = await draw(line(VALUES, { curve: 'smooth' }), LINE)
    expectD3Curve(await look(), VALUES)
    await setData('.chart', VALUES.toReversed())
    expectD3Curve(await look(), VALUES.toReversed())
  })

  test('step is level through each point and upright between them', async () => {
    const picture = await (await draw(line([20, 80, 40], { curve: 'step' }), LINE)).look()
    const corners = [0, 150, 150, 450, 450, 600].map((x, index) => [x, [240, 60, 180][index >> 1]])
    corners.slice(1).forEach((corner, index) => expectStroke(picture, corners[index], corner, 4))
    for (const [x, y] of [
      [0.2, 240],
      [599.8, 180]
    ])
      expectNear(picture.cross(x, y, 0, 1).thickness, 4, 0.2)
  })
})

describe('the fill', () => {
  test.each(['linear', 'smooth', 'step'].flatMap(curve => [1, 2, 8, 365].map(count => [curve, count])))(
    'of a %s curve reaches each of %d points',
    async (curve, count) => {
      const source = `@arr d[${wave(count)}] @st-chart-fill(.fill, d, ${curve})
        .chart { @st-chart-points(d) } .fill { background: red }`
      const picture = await (await draw(source, FILL)).look()
      for (const [x, y] of pointsOf(wave(count))) {
        const inside = Math.min(x, 599.9)
        expect([y - 4, y + 4, 299].map(row => Math.round(picture.ink(inside, row)))).toEqual([0, 1, 1])
      }
    }
  )

  test('hangs below the baseline for negative values', async () => {
    const source =
      '@arr d[50, 50, -50, -50] @st-chart-fill(.fill, d) .chart { @st-chart-points(d, min: -100, max: 100) }'
    const picture = await (await draw(source, FILL)).look()
    const painted = x => [50, 100, 200, 250].map(y => picture.ink(x, y) > 0)
    expect(painted(100)).toEqual([false, true, false, false])
    expect(painted(500)).toEqual([false, false, true, false])
  })
})

test('two charts on a page, and two series in a chart, are independent', async () => {
  const source = `@st-chart-line(.line, 2) .line { filter: none } .chart { height: 150px; @st-chart-line-width(4px) }
    .a { @st-chart-points(20, 20) } .b { @st-chart-points(60, 60) } .own { @st-chart-points(90, 90) }`
  const html = `<div class="chart a"><div class="line"></div><div class="line own"></div></div>
    <div class="chart b"><div class="line"></div></div>`
  const { look, setData } = await draw(source, html)
  const inked = picture => [15, 75, 120, 210, 225].filter(y => picture.ink(300, y) > 0.9)
  expect(inked(await look())).toEqual([15, 120, 210])
  await setData('.a', [5, 5], { max: 10 })
  expect(inked(await look())).toEqual([15, 75, 210])
})

test('a sparkline is one inline element that fits its data', async () => {
  const source = `@arr d[1200, 1500, 1350] @st-sparkline(.spark, d)
    .spark { width: 600px; height: 300px; vertical-align: top; @st-chart-line-width(4px) }`
  const { look, setData } = await draw(source, '<span class="spark"></span>')
  expectLine(await look(), [0, 100, 50], 4)
  await setData('.spark', [9, 5, 6], { min: 'auto' })
  expectLine(await look(), [100, 0, 25], 4)
})
