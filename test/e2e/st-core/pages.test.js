// Charts in a PDF and in a right-to-left page.
const { expectNear, pointsOf, useStage } = require('./stage')

const { draw } = useStage()

const VALUES = [20, 80, 40]
const HOST = `@arr d[${VALUES}] .chart { @st-chart-points(d) @st-chart-line-width(4px) }`
const chart = html => `<div class="chart">${html}</div>`
const isRed = (picture, x, y) => picture.color(x, y).join() === '255,0,0'

const SEEN = [
  ['in a PDF', '', drawing => drawing.print()],
  ['right to left', 'html { direction: rtl }', drawing => drawing.look()],
  ['in a right-to-left PDF', 'html { direction: rtl }', drawing => drawing.print()]
]

describe.each(SEEN)('%s', (_, style, see) => {
  const picture = async (source, html) => see(await draw(`${style} ${HOST} ${source}`, chart(html)))

  test.each([
    ['an empty layer', ''],
    ['children', '<i></i><i></i><i></i>']
  ])('columns drawn by %s stand apart, each as high as its value', async (_, children) => {
    const seen = await picture('@st-chart-columns(.layer, d)', `<div class="layer">${children}</div>`)
    VALUES.forEach((value, index) => {
      const [x, top] = [100 + index * 200, 300 - value * 3]
      const found = [isRed(seen, x, top - 1.5), isRed(seen, x, top + 1.5), isRed(seen, x - 90, 290)]
      expect(found).toEqual([false, true, false])
    })
  })

  test.each([
    ['a line', '@st-chart-line(.layer, d)'],
    ['a line with no filter', '@st-chart-line(.layer, d) .layer { filter: none }'],
    ['a smooth line', '@st-chart-line(.layer, d, smooth) .layer { filter: none }'],
    [
      'a sparkline',
      '@st-sparkline(.layer, d, min: 0, max: 100) .layer { width: 100%; height: 100%; vertical-align: top }'
    ]
  ])('%s passes through its points, and fills nothing', async (_, source) => {
    const seen = await picture(source, '<div class="layer"></div>')
    for (const [x, y] of pointsOf(VALUES)) {
      const inside = Math.min(Math.max(x, 1), 599)
      expect([-30, 0, 30].map(dy => isRed(seen, inside, y + dy))).toEqual([false, true, false])
    }
  })

  test('each label is under its column, however long it is', async () => {
    const source = `@st-chart-axis-x(.x, align: columns)
      .x > * > * { flex: none; height: 10px; background: red; print-color-adjust: exact }`
    const labels = [20, 240, 60].map(width => `<span><i style="width: ${width}px"></i></span>`)
    const seen = await picture(source, `<div class="x">${labels.join('')}</div>`)
    const edges = []
    for (let x = 0.25; x < 599; x += 0.5) if (isRed(seen, x, 29) !== isRed(seen, x + 0.5, 29)) edges.push(x)
    expect(edges).toHaveLength(6)
    ;[90, 110, 180, 420, 470, 530].forEach((x, index) => expectNear(edges[index], x, 1))
  })
})

test('in a right-to-left page the axes follow the data, and the words of a label keep their order', async () => {
  const html = `<div dir="rtl">${chart(`<div class="y"><p><i id="low">0</i></p></div>
    <div class="x"><p id="first"><i id="day">12</i> <i id="month">מאי</i></p><p id="last">13</p></div>`)}</div>`
  const { box } = await draw('@st-chart-axis-x(.x) @st-chart-axis-y(.y)', html)
  expect((await box('#first')).left).toBe(24)
  expect((await box('#last')).left).toBeGreaterThan(550)
  expect((await box('#day')).left).toBeGreaterThan((await box('#month')).left)
  expect((await box('#low')).left).toBe(0)
})

test.each([
  ['a fill', '@st-chart-fill(.layer, 1) .layer { background: red }', chart('<div class="layer"></div>')],
  ['columns', '@st-chart-columns(.chart > .layer, 1)', chart('<div class="layer"></div>')],
  [
    'a pseudo-element',
    '@st-chart-fill(.chart::after, 1) .chart::after { content: ""; background: red }',
    chart('')
  ],
  [
    'a pie',
    '@st-donut(.pie, {1, 1}, 0) .pie { height: 300px; --st-series-1: red; --st-series-2: red }',
    '<div class="pie"></div>'
  ]
])('%s that would cross the end of a page moves whole to the next', async (_, source, html) => {
  const { print } = await draw(
    `${source} .chart { @st-chart-points(100) }`,
    `<div style="height: 200px"></div>${html}`
  )
  const second = await print(2)
  expect([isRed(await print(1), 300, 280), isRed(second, 300, -10), isRed(second, 300, 270)]).toEqual([
    false,
    true,
    true
  ])
})
