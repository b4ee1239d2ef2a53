const { expectNear, pointsOf, useStage, wave } = require('./stage')

const { draw } = useStage()

const chart = html => `<div class="chart">${html}</div>`
const dots = count => Array.from({ length: count }, (_, index) => `<i class="dot-${index + 1}"></i>`).join('')

function expectCentred(picture, x, y) {
  expectNear(picture.cross(x, y, 1, 0, 16).offset, 0, 1)
  expectNear(picture.cross(x, y, 0, 1, 16).offset, 0, 1)
}

describe('dots', () => {
  test.each(['content-box', 'border-box'].flatMap(sizing => [5, 12, 21].map(size => [sizing, size])))(
    'are centred under %s at %dpx, also where a script puts them',
    async (sizing, size) => {
      const source = `* { box-sizing: ${sizing} } @st-chart-dot(.dot, 30, 70, ${size}px)`
      const { page, look } = await draw(source, chart('<i class="dot"></i>'))
      expectCentred(await look(), 180, 90)
      await page.$eval('.dot', dot => (dot.style.cssText = 'left: calc(80% - 6px); top: calc(50% - 6px)'))
      expectCentred(await look(), 480, 150)
    }
  )

  test.each([1, 2, 8])('follow each of %d points', async count => {
    const source = `@arr d[${wave(count)}] @st-chart-dots(.dot-, d) .chart { @st-chart-points(d) }`
    const { look, setData } = await draw(source, chart(dots(count)))
    const before = await look()
    for (const point of pointsOf(wave(count))) expectCentred(before, ...point)
    const values = wave(count).map(value => 100 - value)
    await setData('.chart', values)
    const after = await look()
    for (const point of pointsOf(values)) expectCentred(after, ...point)
  })

  test('follow each of 365 points, where they overlap', async () => {
    const source = `@arr d[${wave(365)}] @st-chart-dots(.dot-, d) .chart { @st-chart-points(d) }`
    const { page } = await draw(source, chart(dots(365)))
    const boxes = await page.$$eval('i', all => all.map(dot => dot.getBoundingClientRect().toJSON()))
    pointsOf(wave(365)).forEach(([x, y], index) => {
      expectNear(boxes[index].x + boxes[index].width / 2 - 20, x, 1)
      expectNear(boxes[index].y + boxes[index].height / 2 - 20, y, 1)
    })
  })
})

describe.each([
  ['one empty layer', () => ''],
  ['children', count => '<i></i>'.repeat(count)]
])('columns drawn by %s', (_, children) => {
  const columns = (values, scale = '') =>
    draw(
      `@arr d[${values}] @st-chart-columns(.columns, d) .chart { @st-chart-points(d${scale}) }`,
      chart(`<div class="columns">${children(values.length)}</div>`)
    )

  function expectColumn(picture, x, top, bottom) {
    const rows = Array.from({ length: 620 }, (_, row) => row / 2 - 5).filter(y => picture.ink(x, y) > 0.3)
    expectNear(rows[0], top, 1)
    expectNear(rows.at(-1) + 0.5, bottom, 1)
  }

  test.each([1, 2, 8, 365])('are as high as each of %d values', async count => {
    const picture = await (await columns(wave(count))).look()
    wave(count).forEach((value, index) =>
      expectColumn(picture, ((index + 0.5) * 600) / count, 300 - value * 3, 300)
    )
  })

  test('stand apart, hang below zero and follow setChartData', async () => {
    const { look, setData } = await columns([200, -100, 50], ', min: auto')
    const before = await look()
    expectColumn(before, 100, 0, 200)
    expectColumn(before, 300, 200, 300)
    expectColumn(before, 500, 150, 200)
    expect(before.cross(200, 200, 0, 1).thickness).toBe(0)
    await setData('.chart', [-2, 1, -1], { min: 'auto' })
    const after = await look()
    expectColumn(after, 100, 100, 300)
    expectColumn(after, 300, 0, 100)
  })
})

test('a bar fills its range', async () => {
  const { look } = await draw(
    '@st-cat-bar-fill(.bar, 40) .chart { height: 10px }',
    chart('<div class="bar"></div>')
  )
  const picture = await look()
  expect([238, 242].map(x => picture.ink(x, 5) > 0.5)).toEqual([true, false])
})

test('the grid has 1px lines in its rows and columns', async () => {
  const source = '@st-chart-grid(.grid, 4, 7) .grid { opacity: 1; --st-muted: red }'
  const picture = await (await draw(source, chart('<div class="grid"></div>'))).look()
  const lines = [
    ...[1, 2, 3].map(row => picture.cross(40, row * 75, 0, 1)),
    ...[1, 3, 6].map(column => picture.cross((column * 600) / 7, 40, 1, 0))
  ]
  for (const { thickness, offset } of lines) {
    expectNear(thickness, 1, 0.3)
    expectNear(offset, 0, 1)
  }
})

test('a grid with no columns has only its rows', async () => {
  const source = '@st-chart-grid(.grid, 2, 0) .grid { opacity: 1; --st-muted: red }'
  const picture = await (await draw(source, chart('<div class="grid"></div>'))).look()
  expect([picture.ink(300, 150.5), picture.cross(300, 75, 1, 0, 310).thickness]).toEqual([1, 0])
})

test('the x axis fits its parent under content-box sizing', async () => {
  const { box } = await draw('@st-chart-axis-x(.x)', chart('<div class="x"><i>a</i><i>b</i></div>'))
  expect((await box('.x')).width).toBe(600)
})

test('a tooltip shows on hover and on focus, through the layers above it', async () => {
  const source = `@st-tooltip(.dot) @st-chart-dot(.dot, 50, 50) @st-chart-line(.line) @st-chart-grid(.grid)
    @st-chart-axis-y(.y) .chart { @st-chart-points(0) }`
  const layers = '<div class="line"></div><div class="grid"></div><div class="y"></div>'
  const { page, look } = await draw(
    source,
    chart(`<i class="dot" tabindex="0" data-point="42 orders"></i>${layers}`)
  )
  const isShown = async () => (await look()).color(300, 116)[2] > 200
  expect(await isShown()).toBe(false)
  await page.mouse.move(320, 170)
  expect(await isShown()).toBe(true)
  expect(await page.locator('.chart').ariaSnapshot()).toContain('42 orders')
  await page.mouse.move(0, 0)
  expect(await isShown()).toBe(false)
  await page.keyboard.press('Tab')
  expect(await isShown()).toBe(true)
})
