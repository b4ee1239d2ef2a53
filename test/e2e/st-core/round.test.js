const { expectNear, useStage } = require('./stage')

const { draw } = useStage()

const RED = [255, 0, 0]
const GREEN = [0, 255, 0]
const BLUE = [0, 0, 255]
const BLACK = [0, 0, 0]

/** The place at an angle clockwise from twelve o'clock, in a 300px square. */
function polar(degrees, radius) {
  const angle = (degrees * Math.PI) / 180
  return [150 + radius * Math.sin(angle), 150 - radius * Math.cos(angle)]
}

describe('a donut', () => {
  const donut = (values, hole = '') =>
    draw(
      `@arr d[${values}] @st-donut(.donut, d, ${hole}) @st-legend(.legend, d) .donut { width: 300px }
      :root { --st-series-1: #f00; --st-series-2: #0f0; --st-series-3: #fff; --st-series-4: #00f }
      .legend { position: absolute; top: 20px; left: 340px; font-size: 20px }`,
      `<div class="donut"></div><ul class="legend">${'<li>x</li>'.repeat(values.length)}</ul>`
    )

  test('gives each value its angle, and its colour in the legend', async () => {
    const { look, box } = await donut([500, 125, 0, 375])
    const picture = await look()
    const colors = [1, 179, 181, 224, 226, 359].map(angle => picture.color(...polar(angle, 120)))
    expect(colors).toEqual([RED, RED, GREEN, GREEN, BLUE, BLUE])
    for (const [position, color] of [
      [1, RED],
      [2, GREEN],
      [4, BLUE]
    ]) {
      const { left, top, height } = await box(`li:nth-child(${position})`)
      expect(picture.color(left + 8, top + height / 2)).toEqual(color)
    }
  })

  test.each([
    ['', [BLACK, BLACK, RED, RED, BLACK]],
    ['hole: 20%', [BLACK, RED, RED, RED, BLACK]],
    ['hole: 0', [RED, RED, RED, RED, BLACK]]
  ])('has the hole of "%s"', async (hole, colors) => {
    const picture = await (await donut([7], hole)).look()
    expect([2, 88, 92, 148, 152].map(radius => picture.color(...polar(45, radius)))).toEqual(colors)
  })
})

test('a gauge follows its variable, as a number or a percentage', async () => {
  const source = '@st-gauge(.gauge, 150, max: 200) .gauge { width: 300px; --st-accent-dim: #00f }'
  const { page, look } = await draw(source, '<div class="gauge"></div>')
  async function expectValue(value) {
    const picture = await look()
    const angle = value * 1.8 - 90
    if (value > 0) expect(picture.color(...polar(angle - 1, 130))).toEqual(RED)
    if (value < 100) expect(picture.color(...polar(angle + 1, 130))).toEqual(BLUE)
  }
  await expectValue(75)
  for (const text of ['20', '60%', '0', '100']) {
    await page.$eval('.gauge', (gauge, value) => gauge.style.setProperty('--st-gauge-value', value), text)
    await expectValue(parseFloat(text))
  }
})

describe.each([[[80]], [[80, 40]], [[90, 50, 70]], [[90, 15, 100, 60, 75]], [[60, 90, 40, 80, 50, 100, 70]]])(
  'a spider chart of %j',
  values => {
    const angle = index => (index * 360) / values.length
    const vertices = values.map((value, index) => polar(angle(index), value * 0.42 * 3))
    const spider = async (source, html = '<div class="layer"></div>') => {
      const host = `@arr d[${values}] @st-spider-root() .chart { width: 300px; @st-spider-points(d) }`
      return (await draw(`${host} ${source}`, `<div class="chart">${html}</div>`)).look()
    }

    test('has a spoke through each vertex, and no other', async () => {
      const picture = await spider('@st-spider-spokes(.layer, d) .layer { opacity: 1; background: red }')
      vertices.forEach(([x, y], index) => {
        const { thickness, offset } = picture.cross(x, y, 150 - y, x - 150, 4)
        expectNear(thickness, 1, 0.35)
        expectNear(offset, 0, 0.5)
        expect(picture.ink(...polar(angle(index + 0.5), 100))).toBe(0)
      })
    })

    test('has a dot on each vertex', async () => {
      const html = values.map((_, index) => `<i class="st-spider-dot-${index + 1}"></i>`).join('')
      const picture = await spider('@st-spider-dots(p: d)', html)
      for (const [x, y] of vertices) {
        expectNear(picture.cross(x, y, 1, 0, 10).offset, 0, 1)
        expectNear(picture.cross(x, y, 0, 1, 10).offset, 0, 1)
      }
    })

    if (values.length < 3) return

    test('is filled, and outlined evenly', async () => {
      const fill = await spider('@st-spider-fill(.layer, d)')
      const outline = await spider('@st-spider-line(.layer, d)')
      vertices.forEach(([x0, y0], index) => {
        const [x1, y1] = vertices[(index + 1) % values.length]
        const { thickness, offset } = outline.cross((x0 + x1) / 2, (y0 + y1) / 2, y0 - y1, x1 - x0, 4)
        expectNear(thickness, 2.4, 0.6)
        expectNear(offset, 0, 0.5)
        expectNear(fill.ink(...polar(angle(index), values[index] * 0.63)), 0.35, 0.01)
        expect(fill.ink(...polar(angle(index), values[index] * 1.26 + 3))).toBe(0)
      })
      expect(outline.ink(150, 150)).toBe(0)
    })
  }
)

test.each(['content-box', 'border-box'])('a spider dot is as large as its size under %s', async sizing => {
  const source = `* { box-sizing: ${sizing} } @st-spider-dots(.dot-, 1, 14px) .chart { @st-spider-points([0]) }`
  const picture = await (await draw(source, '<div class="chart"><i class="dot-1"></i></div>')).look()
  expectNear(picture.cross(300, 150, 1, 0, 16).thickness, 14, 0.5)
})

test('the spider grid has rings at 20, 40, 60 and 80%', async () => {
  const source = '@st-spider-grid(.layer) .chart { width: 300px } .layer { opacity: 1; --st-muted: red }'
  const picture = await (await draw(source, '<div class="chart"><div class="layer"></div></div>')).look()
  const radii = Array.from({ length: 210 }, (_, radius) => radius)
  expect(radii.filter(radius => picture.ink(...polar(45, radius)) > 0.5)).toEqual([30, 60, 90, 120])
})

test('a transition of its share animates a gauge', async () => {
  const source = `@st-gauge(.gauge, 0)
    .gauge { width: 300px; --st-accent-dim: #00f; transition: --st-gauge-share 100s linear }`
  const { page, look } = await draw(source, '<div class="gauge"></div>')
  await look()
  await page.$eval('.gauge', gauge => {
    gauge.style.setProperty('--st-gauge-value', 100)
    for (const animation of document.getAnimations()) {
      animation.pause()
      animation.currentTime = 50_000
    }
  })
  const picture = await look()
  expect([-1, 1].map(angle => picture.color(...polar(angle, 130)))).toEqual([RED, BLUE])
})
