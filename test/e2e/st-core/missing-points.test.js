const { useStage, wave } = require('./stage')

const { draw } = useStage()

const LAYER = '<div class="chart"><div class="layer"></div></div>'

/** The columns of pixels, one in ten, that have any ink. */
function inked(picture) {
  const columns = Array.from({ length: 61 }, (_, index) => index * 10)
  const rows = Array.from({ length: 320 }, (_, index) => index - 10)
  return columns.filter(x => rows.some(y => picture.ink(x, y) > 0))
}

describe.each([
  [3, 8],
  [3, 12],
  [10, 12]
])('a host of %d points under a layer of %d', (given, needed) => {
  const host = `@arr d[${wave(given)}] .chart { @st-chart-points(d) }`

  test.each(['line', 'fill'])('has no %s until a script gives the rest', async mark => {
    const { look, setData } = await draw(`@st-chart-${mark}(.layer, ${needed}, smooth) ${host}`, LAYER)
    expect(inked(await look())).toEqual([])
    await setData('.chart', wave(needed))
    expect(inked(await look()).length).toBeGreaterThanOrEqual(60)
    await setData('.chart', wave(given))
    expect(inked(await look())).toEqual([])
  })

  test.each([
    ['columns', `@st-chart-columns(.layer, ${needed})`, LAYER],
    [
      'children',
      `@st-chart-columns(.layer, ${needed})`,
      LAYER.replace('></', `>${'<i></i>'.repeat(needed)}</`)
    ],
    [
      'dots',
      `@st-chart-dots(.dot-, ${needed})`,
      `<div class="chart">${wave(needed)
        .map((_, index) => `<i class="dot-${index + 1}"></i>`)
        .join('')}</div>`
    ]
  ])('has %s only for its own points', async (_, source, html) => {
    const last = inked(await (await draw(`${source} ${host}`, html)).look()).at(-1)
    expect(Math.ceil((last / 600) * needed)).toBe(given)
  })
})

test("a script's short series is not continued by the theme's sample", async () => {
  const { look, setData } = await draw('@st-chart-columns(.layer)', LAYER)
  expect(inked(await look()).at(-1)).toBe(580)
  await setData('.chart', [10, 20])
  expect(inked(await look()).at(-1)).toBe(130)
})

test.each(['fill', 'line'])('a spider %s with too few vertices is not a solid block', async mark => {
  const source = `@st-spider-${mark}(.layer, 5) .chart { @st-spider-points({10, 20, 30}) }`
  expect(inked(await (await draw(source, LAYER)).look())).toEqual([])
})
