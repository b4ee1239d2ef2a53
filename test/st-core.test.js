const fs = require('node:fs')
const path = require('node:path')
const { gzipSync } = require('node:zlib')
const autoprefixer = require('autoprefixer')
const postcss = require('postcss')
const fscss = require('postcss-fscss')
const library = require('st-core')

const read = file => fs.readFileSync(path.join(__dirname, '..', file), 'utf8')
const compile = source => fscss.compile(`@import((*) from st-core)\n${source}`, { from: 'chart.fscss' })

async function rules(source) {
  const { css, warnings } = await compile(source)
  expect(warnings).toEqual([])
  const found = []
  postcss.parse(css).walkRules(rule => {
    const entries = rule.nodes.filter(node => node.type === 'decl').map(({ prop, value }) => [prop, value])
    found.push({ selector: rule.selector, values: Object.fromEntries(entries) })
  })
  return found
}

async function valuesOf(source) {
  return Object.values((await rules(source))[0].values).join(' ')
}

test('importing the library emits nothing', async () => {
  expect((await compile('')).css.trim()).toBe('')
})

describe('points', () => {
  test.each([
    ['@st-chart-points(20, 35.5)', '80% 64.5% 100% 100% 100% 100% 100% 100%'],
    ['@st-chart-points(3)', '97% 100% 100% 100% 100% 100% 100% 100%'],
    ['@st-chart-points(1, 2, 3, 4, 5, 6, 7, 8, 9)', '99% 98% 97% 96% 95% 94% 93% 92% 91%'],
    ['@st-chart-points(@arr.d!.reverse)', '60% 80% 90% 100% 100% 100% 100% 100%'],
    ['@st-chart-points(-10, 30, min: auto)', '100% 0% 75% 75% 75% 75% 75% 75% 75%'],
    ['@st-chart()', '12% 41% 30% 65% 42% 78% 58% 45%'],
    ['@st-chart(10, , 30)', '90% 41% 70% 65% 42% 78% 58% 45%'],
    ['@st-chart(d)', '90% 80% 60%'],
    ['@st-chart-points(p: d)', '90% 80% 60%'],
    ['@st-chart-points(@arr.d)', '90% 80% 60%'],
    ['@st-chart-points(d, min: 0, max: auto)', '75% 50% 0% 100%'],
    ['@st-chart-points(d, min: auto, max: auto)', '100% 66.6667% 0% 100%'],
    ['@st-chart-points(d, min: -50, max: 50)', '40% 30% 10% 50%'],
    ['@arr flat[5, 5] @st-chart-points(flat, min: auto)', '50% 50% 100%'],
    ['@arr none[0, 0] @st-chart-points(none, max: auto)', '100% 100% 100%'],
    ['@arr huge[1e20, 1e20] @st-chart-points(huge, min: auto)', '50% 50% 100%'],
    ['@arr far[1e308, -1e308] @st-chart-points(far, min: auto)', '0% 100% 50%'],
    ['@arr losses[-4, -2] @st-chart-points(losses, min: auto, max: 0)', '100% 50% 0%'],
    ['@arr four[100, 50, 100, 0] @st-spider-points(four)', '50% 8% 71% 50% 50% 92% 50% 50%'],
    ['@st-spider-points({200, 400}, rmax: 50, max: auto)', '50% 25% 50% 100%']
  ])('%s', async (call, expected) => {
    expect(await valuesOf(`@arr d[10, 20, 40] .a { ${call} }`)).toBe(expected)
  })

  test('values off the scale give one warning, at the call', async () => {
    const { warnings } = await compile('@arr d[10, 120, -3]\n.a { @st-chart-points(d) }')
    expect(warnings).toHaveLength(1)
    expect(warnings[0]).toMatchObject({ line: 3, text: expect.stringMatching(/120 and 1 more .* 0 to 100/) })
  })
})

test.each([
  ['.a { @st-chart-points(1, 2px) }', 'Value 2 must be a number, but is "2px"'],
  ['@arr d[1, 0x10] .a { @st-chart-points(d) }', 'Value 2 of "d" must be a number'],
  ['@arr sales[1] @st-chart-line(.a, sale)', 'Unknown array "sale". Did you mean "sales"?'],
  ['@arr d[count(0)] @st-chart-fill(.a, d)', 'is empty'],
  ['.a { @st-chart-points(1, min: 5, max: 5) }', 'min (5) must be less than max (5)'],
  ['.a { @st-chart-points(1, max: top) }', 'max, if not auto, must be a number'],
  ['@st-chart-line(.a, 0)', 'whole number from 1'],
  ['@st-chart-columns(.a, 2.5)', 'whole number from 1'],
  ['@st-chart-line(.a, curve: wavy)', 'linear, smooth or step'],
  ['@st-donut(.a)', 'needs values'],
  ['@st-donut(.a, {1, -2})', 'negative value -2'],
  ['@st-donut(.a, {1, 2}, hole: 120%)', 'hole must be a percentage'],
  ['@st-gauge(.a, full)', 'must be a number'],
  ['@st-gauge(.a, 5, max: auto)', 'must be numbers, not auto'],
  ['@arr d[1] .a { @st-chart-points(d, max:auto) }', 'as in (d, min: 0, max: auto), but found "max:auto"'],
  ['@st-chart-line(.a, .b)', 'list of selectors in braces'],
  ['@st-chart-line(".a")', 'without quotes'],
  ['.a { @st-chart-line-width(3) }', 'must be a length such as 3px'],
  ['@st-chart-dot(.a, 1, 2, 8)', 'size must be a length such as 8px'],
  ['@st-chart-dots(.a-, 3, big)', 'size must be a length'],
  ['@st-chart-grid(.a, many)', 'rows must be a number'],
  ['@st-chart-grid(.a, cols: -1)', 'cols must be 0 or more'],
  ['@st-cat-bar-fill(.a, 40px)', 'range must be a number'],
  ['@st-chart-axis-x(.a, align: left)', 'align must be points or columns'],
  ['@st-theme(sepia)', 'light, dark or auto']
])('%s is an error', async (source, message) => {
  await expect(compile(source)).rejects.toMatchObject({
    name: 'CssSyntaxError',
    line: 2,
    message: expect.stringContaining(message)
  })
})

test.each([
  ['', ':root'],
  ['root.dark', ':root.dark'],
  ['host', ':host'],
  [':host', ':host'],
  ['html', 'html'],
  ['.card', '.card'],
  ['[data-x="a,root"]', '[data-x="a,root"]'],
  ['{root, .card}', ':root, .card']
])('st-root(%s) writes to %s', async (argument, selector) => {
  expect(await rules(`@st-root(${argument})`)).toMatchObject([
    { selector, values: { '--st-accent': '#9d7eff' } }
  ])
})

test.each([
  ['', 8, '5px'],
  ['.d-, 7px', 8, '7px'],
  ['.d-, size: 7px', 8, '7px'],
  ['.d-, d', 3, '8px'],
  ['.d-, 4, 1em', 4, '1em'],
  ['prefix: {.d-, .e-}, p: d', 6, '8px']
])('st-chart-dots(%s) makes %d dots of %s', async (list, count, width) => {
  const [shared] = await rules(`@arr d[1, 2, 3] @st-chart-dots(${list})`)
  expect(shared.selector.split(',')).toHaveLength(count)
  expect(shared.values.width).toBe(width)
})

test.each([
  ['@arr d[1] @st-chart-line(d)', 'the selector comes first'],
  ['@st-cat-bar-fill(.a, 140)', 'range is 140, which is off the scale'],
  ['@st-chart-dot(.a, 50, -5)', 'y is -5, which is off the scale'],
  ['@st-gauge(.a, 150)', '150 is off the scale from 0 to 100'],
  ['@st-donut(.a, {0, 0})', 'empty ring'],
  ['@st-chart-line(.a, 5000)', 'its 5000 as a solid block']
])('%s is a warning', async (source, text) => {
  expect((await compile(source)).warnings).toMatchObject([{ line: 2, text: expect.stringContaining(text) }])
})

test.each([
  ['@st-cat-bar-fill(.a, 40%)', { '--st-cat-bar-fill-range': '40%' }],
  ['@st-chart-dot(.a, 50%, 40%)', { left: 'calc(50% - 6px)', top: 'calc(60% - 6px)' }],
  ['@st-chart-dot(.a, 100 / 4, 40 + 2)', { left: 'calc(25% - 6px)', top: 'calc(58% - 6px)' }],
  ['@st-gauge(.a, 75, min: 50)', { '--st-gauge-value': '50' }],
  ['.a { @st-chart-line-width(var(--thin)) }', { '--st-chart-line-width': 'var(--thin)' }]
])('%s gives %j', async (source, values) => {
  expect((await rules(source)).find(({ selector }) => selector === '.a').values).toMatchObject(values)
})

test('an array passed to a mixin makes its rule loop', async () => {
  const found = await rules('@arr v[30, 70] @st-cat-bar-fill(.bar-@arr.v[], @arr.v[])')
  expect(found.slice(0, 2)).toMatchObject([
    { selector: '.bar-1', values: { '--st-cat-bar-fill-range': '30%' } },
    { selector: '.bar-2', values: { '--st-cat-bar-fill-range': '70%' } }
  ])
})

describe('every public mixin', () => {
  const defines = [...library.source.matchAll(/@define (st-[\w-]+)/g)].map(match => match[1])
  // A plot writes its own markup, and has its own page and example.
  const names = [...defines, ...Object.keys(library.mixins).filter(name => !/^_|^st-plot$/.test(name))]
  const uncalledIn = source => names.filter(name => !source.includes(`@${name}(`))

  test('has an example in the README, with its markup and a picture', () => {
    const readme = read('packages/st-core/README.md')
    const examples = [...readme.matchAll(/```fscss\n([^`]+)```\s+```html\n[^`]+```\s+!\[.+\]\((.+)\)/g)]
    expect(names).toContain('st-gauge')
    expect(names.filter(name => !readme.includes(`\`${name}(`))).toEqual([])
    expect(uncalledIn(examples.map(([, source]) => source).join())).toEqual([])
    for (const [, , picture] of examples) expect(read(`packages/st-core/${picture}`)).toContain('WEBP')
  })

  test.each(names.filter(name => !name.includes('plot')))(
    '%s names an argument that it lacks',
    async name => {
      const written = library.source.match(new RegExp(`@define ${name}\\((.*)\\) \\{`))?.[1]
      const parameters = written?.replace(/:[^,]*/g, '')
      const call = (...list) => compile(`@arr d[1, 2] .host { @${name}(${list.join(', ')}) }`)
      const message = `There is no argument named "colour". This mixin takes (${parameters ?? 'p'}`
      await expect(call('colour: red')).rejects.toThrow(message)
      if (parameters?.startsWith('st, p,'))
        await expect(call('.a', 'd', 'colour: red')).rejects.toThrow(message)
    }
  )

  test('is in the gallery, or is another way to write one that is', () => {
    const source = read('examples/gallery/gallery.fscss') + read('examples/gallery/page.fscss')
    expect(uncalledIn(source).sort()).toEqual(['st-chart', 'st-root', 'st-spider-spokes-n'])
  })
})

test('a smooth line of eight points takes under 10 KB', async () => {
  const { css } = await compile('@st-chart-line(.a, 8, smooth)')
  expect(css).toContain('curve to')
  expect(css.length).toBeLessThan(10_000)
})

test.each(['examples/dashboard', 'test/e2e/st-core/original'])('%s is near 2 KB gzipped', async folder => {
  const from = `${folder}/dashboard.fscss`
  const syntax = require('postcss-fscss/syntax')
  const result = await postcss([fscss(), autoprefixer]).process(read(from), { from, syntax })
  expect(result.warnings()).toEqual([])
  expect(result.css).toContain('polygon(')
  expect(gzipSync(result.css).length).toBeLessThanOrEqual(2200)
})
