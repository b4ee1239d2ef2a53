// Pages set and read `--st-*` variables from their own CSS and scripts. st-core.json lists those of each mixin, less
// the ones that only hold a step of its arithmetic.
const { compile } = require('postcss-fscss')
const library = require('st-core')
const { chartStyle } = require('st-core/client')
const { squeeze } = require('../support/project')
const released = require('./st-core.json')

const cssOf = async call =>
  squeeze((await compile(`@import((*) from st-core)\n@arr values[10, 70, 35]\n${call}`)).css)
const holding = names => expect.arrayContaining(names.split(' ').filter(Boolean))

function parametersOf(name) {
  const header = new RegExp(`^@define ${name}\\((.*)\\)`, 'm').exec(library.source)
  return header
    ? header[1].split(', ').map(parameter => parameter.split(':')[0])
    : library.mixins[name].parameters
}

test.each(Object.entries(released))(
  '%s keeps its parameters and variables',
  async (name, { parameters, call, sets, reads }) => {
    const names = parameters.split(', ')
    expect(parametersOf(name).slice(0, names.length)).toEqual(names)
    const css = await cssOf(call)
    expect({
      sets: css.match(/--st-[\w-]+(?=:)/g) ?? [],
      reads: css.match(/(?<=var\()--st-[\w-]+/g) ?? []
    }).toEqual({ sets: holding(sets), reads: holding(reads) })
  }
)

test('a point is its distance from the top, in a sheet and from the client', async () => {
  expect(await cssOf('.a { @st-chart-points(values, min: -30, max: 70) }')).toBe(
    '.a{--st-p1:60%;--st-p2:0%;--st-p3:35%;--st-zero:70%}'
  )
  expect(chartStyle([10, 70, 35], { min: -30, max: 70 })).toEqual({
    '--st-p1': '60%',
    '--st-p2': '0%',
    '--st-p3': '35%',
    '--st-zero': '70%'
  })
})

test.each(['st-core@v2', 'st-core@2', 'st-core@1.0.0'])('%s is the bundled library', async name => {
  const { css } = await compile(`@import((st-root) from ${name})\n@st-root()`, { remote: false })
  expect(css).toContain('--st-accent:')
})
