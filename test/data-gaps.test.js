const { compile } = require('postcss-fscss')
const { createProject, squeeze } = require('./support/project')

const FILES = {
  'rate.csv': 'Day,Rate\nMon,\nTue,2\nWed,.\nThu,NA\nFri,8',
  'rain.csv': 'town,mm\nEly,4\nRye,9\nSt Ives,1\nEly,6',
  'years.csv': 'country,2001,2002\nKenya,3,4\nPeru,5,6'
}

async function run(source) {
  const from = createProject(FILES).path('in.fscss')
  const { css, warnings } = await compile(`@import((*) from st-core)\n${source}`, { from })
  return { css: squeeze(css), warnings: warnings.map(({ text }) => text) }
}

test('a gap is `null` in its place, with one warning, and sums pass over it', async () => {
  const methods = ['length', 'sum', 'min', 'max'].map(name => `@arr.r!.${name}`).join(' ')
  expect(await run(`@arr r[data("./rate.csv", Rate)] .a { --a: ${methods}; --b: @arr.r[5] }`)).toEqual({
    css: '.a{--a:5 10 2 8;--b:8}',
    warnings: [expect.stringMatching(/^rate\.csv:2: .*row 2 .*`null`, as are 2 more/)]
  })
})

test.each(['r', '@arr.r!.list', 'null, 2, null, null, 8'])(
  'st-chart-points(%s) bridges gaps',
  async values => {
    const { css } = await run(`@arr r[data("./rate.csv", Rate)] .a { @st-chart-points(${values}, max: 8) }`)
    expect(css).toContain('--st-p1:75%;--st-p2:75%;--st-p3:50%;--st-p4:25%;--st-p5:0%')
  }
)

test('an empty item is an error for a chart, but a last comma is not', async () => {
  await expect(run('@arr p[10, , 30] .a { @st-chart-points(p) }')).rejects.toThrow('Item 2 of "p" is empty')
  expect((await run('@arr p[10, 30, ] .a { @st-chart-points(p) }')).css).toContain('--st-p2:70%')
})

test.each([
  ['"./rain.csv", mm, where: (town: Ely)', '4,6'],
  ['"./rain.csv", where: (town: {St Ives, Rye}), mm', '9,1'],
  ['"./rain.csv", mm, where: (town: $town)', '9'],
  ['"./rain.csv", mm, where: (town: Ely, mm: 6)', '6'],
  ['"./years.csv", where: (country: Peru)', '5,6']
])('data(%s)', async (args, values) => {
  const { css, warnings } = await run(`$town: Rye; @arr a[data(${args})] .a { --a: @arr.a!.list }`)
  expect([css.match(/--a:(.*)\}/)[1], warnings]).toEqual([values, []])
})
