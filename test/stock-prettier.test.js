// Prettier without our plugin formats FSCSS as if it were CSS. What it does must not change the output in silence.
const { compile } = require('postcss-fscss')
const cssPlugin = require('prettier/plugins/postcss')
const prettier = require('prettier/standalone')
const { meaning } = require('./support/language')
const { examples } = require('./support/manual')
const { createProject } = require('./support/project')

const format = text => prettier.format(text, { parser: 'css', plugins: [cssPlugin] })

/** The CSS, or else the first complaint. */
async function outcomeOf(text, from = 'a.css') {
  try {
    const { css, warnings } = await compile(text, { from, remote: false })
    return warnings.length > 0 ? { complaint: warnings[0].text } : { css: meaning(css) }
  } catch (error) {
    if (error.name !== 'CssSyntaxError') throw error
    return { complaint: error.reason }
  }
}

/** In Prettier's spelling of numbers, colours and quotes. */
async function spelt(css) {
  return meaning(await format(css)).replace(/ ?([/*]) ?/g, '$1')
}

test('each example of the manual gives the same CSS, a warning or an error', async () => {
  const changed = []
  let same = 0
  for (const { page, line, files, file = 'example.fscss', text } of examples) {
    const formatted = await format(text).catch(() => text)
    if (formatted === text) continue
    const project = createProject(files)
    const run = source => project.within(() => outcomeOf(source, project.path(file)))
    const after = await run(formatted)
    if (after.complaint) continue
    const { css } = await run(text)
    if (after.css === css || (await spelt(after.css)) === (await spelt(css))) same++
    else changed.push(`${page}:${line}`)
  }
  expect(changed).toEqual([])
  expect(same).toBeGreaterThan(30)
})

const KNOWN = `@arr n[10, 9];
  @event pick(n: 0) { if n >= 2 { return: red; } el { return: blue; } }
  @define twice(x) { @use(x) @use(x) }
  @define id(x) { --o: @use(x); }
`
const VALUES = [
  '@arr.n!.join(0)',
  '@arr.n!.unit(px)',
  '@arr.n(0)',
  '@event.pick(2)',
  '1px solid @event.pick()',
  '@twice(2) @twice(3)',
  '@random([a])',
  'abc @ext(0, 1: e)'
]

test.each([
  ...VALUES.flatMap(value => [`.a { top: ${value}; --b: ${value} }`, `.a { @id(${value}); }`]),
  '.a { @if @event.pick(3) == red { top: 0 } }',
  '@import((st-chart-points) from st-core@v2); .a { top: 0 }'
])('%s is read as meant', async source => {
  const { css } = await outcomeOf(KNOWN + source)
  expect(await outcomeOf(await format(KNOWN + source))).toStrictEqual({ css })
})

test.each([
  ['$n: 2; .a { --gap: num($n * 4)px }', 'space before its unit'],
  ['@define d(p) { color: var(--@use(p)) } .a { @d(x); }', 'space within a name'],
  ['@define d(p) { animation: fade-@use(p) } .a { @d(in); }', 'space within a name'],
  ['@define d(s) { @use(s):hover { top: 0 } } @d(.a);', 'space after a colon'],
  ['@define d(s) { @use(s).on { top: 0 } } @d(.a);', 'A formatter has parted'],
  ['@define myCard(n) { top: 0 } .a { @myCard(1); }', 'Did you mean `myCard`?'],
  ['@import((d) from "./camel.fscss"); .a { fontSize: 1px }', 'the label `fontSize`']
])('%s is complained of', async (source, complaint) => {
  const from = createProject({ 'camel.fscss': '@define d() { str(fontSize, "font-size") }' }).path('a.css')
  expect(await outcomeOf(source, from)).toHaveProperty('css')
  expect(await outcomeOf(await format(source), from)).toEqual({
    complaint: expect.stringContaining(complaint)
  })
})
