// What a plot reads and says. test/e2e/plots checks where it paints.
const { execFileSync } = require('node:child_process')
const { gzipSync } = require('node:zlib')
const { compile } = require('postcss-fscss')
const { plot } = require('./support/plots')
const { createProject } = require('./support/project')

const IMPORT = '@import((*) from st-core)\n'
const TOWNS = 'town,year,mm\nEly,2023,40\nRye,2023,90\nEly,2024,60\nRye,2024,20\nDiss,2024,75'
const column = async (text, args = '') =>
  (await plot(text, `mark: column${args && `, ${args}`}`)).rows.slice(1)

describe('scales', () => {
  test('all series share one, with round bounds', async () => {
    const { left, legend } = await plot('x,a,b\n1,103,480\n2,170,322')
    expect(left).toContainEqual(['100', '150', '200', '250', '300', '350', '400', '450', '500'])
    expect(legend).toEqual(['a', 'b'])
  })

  test.each(['area', 'column'])('that of %s holds zero', async mark => {
    for (const set of (await plot('x,y\n1,903\n2,980', `mark: ${mark}`)).left) expect(set[0]).toBe('0')
  })

  test('a pile reaches its sum, and negative values pile downwards', async () => {
    const { left } = await plot('x,a,b,c,d\nn,60,-10,40,-30', 'mark: column, layout: stacked')
    expect(left).toContainEqual(['−40', '−20', '0', '20', '40', '60', '80', '100'])
  })

  test('a value beyond `max` is reported', async () => {
    const { left, warnings } = await plot('x,y\n1,5\n2,130', 'min: 0, max: 100')
    expect(left.at(-1).at(-1)).toBe('100')
    expect(warnings).toEqual([expect.stringContaining('130 is off the scale from 0 to 100')])
  })

  test.each([
    ['1000\n2,3000', '"$,.0f"', ['$1,000', '$2,000', '$3,000']],
    ['0\n2,0.2', '".0%"', ['0%', '10%', '20%']],
    ['0\n2,2000', '"€~s"', ['€0', '€1k', '€2k']],
    // Rounded labels would read 0, 0, 0.
    ['0.1\n2,0.3', '".0f"', ['0.1', '0.2', '0.3']]
  ])('%j takes the format %s', async (values, format, labels) => {
    expect((await plot(`x,y\n1,${values}`, `format: ${format}`)).left).toContainEqual(labels)
  })

  test.each(['1,7', '1,0\n2,0', '1,1e-9\n2,3e-9', '1,-4e18\n2,4e18'])('%j has an axis', async rows => {
    const { css, left } = await plot(`x,y\n${rows}`)
    expect(css).not.toMatch(/NaN|Infinity/)
    for (const set of left) expect(new Set(set).size).toBe(Math.max(2, set.length))
  })
})

describe('dates', () => {
  test.each([
    ['2024-03-04', '2024-03-14'],
    ['2024/3/4', '2024/3/14'],
    ['20240304', '20240314'],
    ['3/4/24', '3/14/24'],
    ['04/03/2024', '14/03/2024'],
    ['4.3.2024', '14.3.2024'],
    ['"March 4, 2024"', 'Mar 14 2024'],
    ['04-Mar-24', '14th March 2024'],
    ['2024-03-04T00:00:00+09:00', '2024-03-13T15:00:00Z']
  ])('%s and %s', async (first, second) => {
    expect(await column(`d,v\n${first},1\n${second},2`)).toEqual([
      ['Mar 4, 2024', '1'],
      ['Mar 14, 2024', '2']
    ])
  })

  test.each([
    ['2024-Q1', '2024-Q2', 'Q1 2024'],
    ['2024-02', '2024-03', 'Feb 2024'],
    ['1999', '2000', '1999'],
    ['9:30', '1:15 PM', '09:30']
  ])('%s is labelled as finely as it is written', async (first, second, label) => {
    expect((await column(`d,v\n${first},1\n${second},2`))[0][0]).toBe(label)
  })

  test.each([
    ['date', 45355, 'Mar 4, 2024'],
    ['timestamp', 1709510400, 'Mar 4, 2024'],
    ['time', 1709510400000, 'Mar 4, 2024'],
    ['price', 45355, '45,355']
  ])('%s %d is %s', async (header, value, label) => {
    expect(await column(`${header},v\n${value},1`)).toEqual([[label, '1']])
    expect(await column(`${header},v\n${value},1`, 'dates: none')).toEqual([
      [value.toLocaleString('en-US'), '1']
    ])
  })

  test('an ambiguous one is an error that says how to settle it', async () => {
    const text = 'd,v\n3/4/24,1\n5/4/24,2'
    await expect(plot(text)).rejects.toThrow(/data\.csv:2: .*row 2.*`3\/4\/24`.*`dates: dmy` or `dates: mdy`/)
    expect((await column(text, 'dates: dmy'))[0][0]).toBe('Apr 3, 2024')
    expect((await column(text, 'dates: mdy'))[0][0]).toBe('Mar 4, 2024')
    expect((await column(text, 'dates: "%y/%m/%d"'))[0][0]).toBe('Apr 24, 2003')
    expect((await column(text, 'dates: none'))[0][0]).toBe('3/4/24')
  })

  test('the output is the same in every zone and locale', () => {
    const project = createProject({
      'a.csv': 'time,name,v\n2024-03-30 22:00,Öl,1234.5\n2024-03-31 02:30,Zeit,2\n2024-04-02 09:00,ıs,3',
      'a.fscss': `${IMPORT}@st-plot(.a, "./a.csv", x: time, y: v) @st-plot(.b, "./a.csv", x: name, y: v, sort: x)`
    })
    const script = `require(${JSON.stringify(require.resolve('postcss-fscss'))})
      .compile(fs.readFileSync('a.fscss', 'utf8')).then(({ css, markup }) => console.log(css, markup))`
    const [first, ...others] = [
      { TZ: 'UTC', LC_ALL: 'C' },
      { TZ: 'Europe/Stockholm', LC_ALL: 'sv_SE.UTF-8' },
      { TZ: 'Pacific/Chatham', LC_ALL: 'ar_EG.UTF-8' }
    ].map(env => execFileSync(process.execPath, ['-e', script], { cwd: project.root, env, encoding: 'utf8' }))
    expect(first).toContain('1,234.5 at Mar 30, 2024, 22:00')
    expect(others).toEqual([first, first])
  })
})

describe('rows', () => {
  test('may come in any order', async () => {
    expect((await column('x,y\n30,1\n2,2\n10,3')).flat()).toEqual(['2', '2', '10', '3', '30', '1'])
  })

  test('`by` makes series, and a missing row is an empty cell', async () => {
    expect((await plot(TOWNS, 'x: town, y: mm, by: year, mark: bar')).rows).toEqual([
      ['town', '2023', '2024'],
      ['Ely', '40', '60'],
      ['Rye', '90', '20'],
      ['Diss', 'No data', '75']
    ])
  })

  test.each([
    ['where: (year: 2024)', 'Ely Rye Diss'],
    ['where: (year: 2024, town: {rye, "Diss"})', 'Rye Diss'],
    ['where: (year: 2024), sort: y', 'Rye Ely Diss'],
    ['where: (year: 2024), sort: -y', 'Diss Ely Rye'],
    ['where: (year: 2024), sort: x', 'Diss Ely Rye']
  ])('%s', async (args, names) => {
    expect((await column(TOWNS, `x: town, y: mm, ${args}`)).map(([name]) => name).join(' ')).toBe(names)
  })

  test('`as` renames a column', async () => {
    const args = 'x: d as Day, y: {t_max as "High, °C", "GDP as share"}, mark: column'
    expect((await plot('d,t_max,GDP as share\na,1,2', args)).rows[0]).toEqual([
      'Day',
      'High, °C',
      'GDP as share'
    ])
  })

  test('names that look alike are one series, and a slip of case is reported', async () => {
    const { legend, warnings } = await plot('x,y,k\n1,1,Süd\n2,2,Su\u0308d\n3,3,SÜD', 'by: k')
    expect(legend).toEqual(['Süd', 'SÜD'])
    expect(warnings).toEqual([expect.stringMatching(/row 4 .*another series than `Süd`/)])
  })

  test('a repeated x is reported', async () => {
    const { rows, warnings } = await plot(TOWNS, 'x: town, y: mm, mark: column')
    expect(rows[1]).toEqual(['Ely', '100'])
    expect(warnings).toEqual([expect.stringMatching(/row 4 .*repeats `Ely`.*added up/)])
  })

  test('a row under years is a series', async () => {
    const text = `"Data Source","Indicators",\n\n"Last Updated Date","2024-06-28",\n
"Country Name","Country Code","1999","2000","2001","2002",
"Kenya","KEN","","30.5","31.8","",
"Korea, Rep.","KOR","46","47","47.4","",
"Peru","PER","26","26.5","27","",`
    const one = await plot(text, 'where: (Country Name: Kenya)')
    expect(one.summary).toContain('Kenya: 2 values, from 30.5 at 2000 to 31.8 at 2001')
    expect((await plot(text, 'where: (country code: {KOR, PER})')).legend).toEqual(['Korea, Rep.', 'Peru'])
  })

  test.each(['', '.', '..', 'NA', 'n/a', '***', 'null'])('%j is a gap', async marker => {
    const { summary, warnings } = await plot(`x,y\n1,4\n2,${marker}\n3,6`)
    expect(summary).toContain('2 values, with 1 missing')
    expect(warnings).toEqual([])
  })

  test('a total and other tables are left out', async () => {
    const text = 'Week,Opens\nA,14\nB,18\n,32\n\nLink,Clicks\nTop,3\nFoot,5'
    expect((await column(text, 'y: Opens')).flat()).toEqual(['A', '14', 'B', '18'])
    expect((await column(text, 'y: Clicks')).flat()).toEqual(['Top', '3', 'Foot', '5'])
  })

  test.each([
    '[{"m":"a","v":1},{"m":"b","v":null}]',
    '{"meta":{"page":1},"data":[{"m":"a","v":1},{"m":"b"}]}',
    '{"units":{"m":"name","v":"mm"},"daily":{"m":["a","b"],"v":[1,null]}}',
    '[["m","v"],["a",1],["b",null]]'
  ])('%s', async text => {
    expect((await column(text, 'x: m, y: v')).flat()).toEqual(['a', '1', 'b', 'No data'])
  })
})

describe('a mistake is an error at the call', () => {
  test.each([
    ['y: mn', /no column `mn`.*`town`, `year`, `mm`/],
    ['x: year, y: town', /data\.csv:2: .*row 2 of column `town` is `Ely`, which is not a number/],
    ['where: (town: Elly)', /No row has `Elly`.*Did you mean `Ely`/],
    ['where: Ely', /`where` takes columns and their values/],
    ['mark: pie', /line, area, dot, column or bar/],
    ['colour: red', /no argument named "colour"/],
    ['y: mm, year', /Write a list in braces/],
    ['min: 5, max: 5', /must be less than max/],
    ['format: "0,0"', /d3-format/],
    ['mark: dot, layout: stacked', /cannot be stacked/]
  ])('%s', async (args, reason) => {
    await expect(plot(TOWNS, args)).rejects.toMatchObject({ line: 2, reason: expect.stringMatching(reason) })
  })

  const numbered = (count, row) =>
    ['x,y,z', ...Array.from({ length: count }, (_, index) => row(index))].join('\n')

  test('past the limits of series and of cells', async () => {
    await expect(
      plot(
        numbered(51, n => `1,2,s${n}`),
        'y: y, by: z'
      )
    ).rejects.toThrow('up to 50 series')
    await expect(
      plot(
        numbered(2501, n => `${n},2,3`),
        'mark: bar'
      )
    ).rejects.toThrow('up to 5000 columns or bars')
  })

  test('two plots cannot share a selector', async () => {
    const project = createProject({ 'a.csv': 'x,y\n1,2\n2,3' })
    const source = `${IMPORT}@st-plot(.a, "./a.csv")\n@st-plot(.a, "./a.csv", mark: bar)`
    await expect(compile(source, { from: project.path('a.fscss') })).rejects.toThrow(
      /:3:1: `\.a` has other markup/
    )
  })
})

describe('the markup', () => {
  test.each(['line', 'area', 'dot', 'column', 'bar'])('of %s keeps cells as text', async mark => {
    const cell = '<img src=x onerror=f()>{{a}}</style>*/;}@use(x)$v'
    const { css, html, legend } = await plot(
      `${cell},v,k\n${cell},1,${cell}\nb,2,c`,
      `y: v, by: k, mark: ${mark}`
    )
    expect(legend[0]).toBe(cell)
    expect(html).not.toMatch(/<(?:img|script|svg|canvas|\/?style)|\sstyle=|\{\{/)
    expect(css).not.toContain('onerror')
  })

  test('starts with an element that the selector matches', async () => {
    const project = createProject({ 'a.csv': 'x,y\n1,2\n2,3' })
    const selectors = ['.a.b', 'main > #c', '[data-plot="d"]']
    const source = IMPORT + selectors.map(selector => `@st-plot(${selector}, "./a.csv")`).join('\n')
    const { markup, dependencies } = await compile(source, { from: project.path('a.fscss') })
    expect(Object.keys(markup)).toEqual(selectors)
    const tags = Object.values(markup).map(html => html.match(/<.*?>/)[0])
    expect(tags).toEqual(['<div class="a b">', '<div id="c">', '<div data-plot="d">'])
    expect(dependencies).toEqual([project.path('a.csv')])
  })

  test('goes into the folder of `--markup`, but over nothing else', async () => {
    const sheet = `${IMPORT}@st-plot(.rain, "./a.csv")`
    const project = createProject({
      'src/a.csv': 'x,y\n1,2\n2,3',
      'src/a.fscss': sheet,
      'site/rain.html': '<p>Mine'
    })
    const { markup } = await compile(sheet, { from: project.path('src/a.fscss') })
    project.write('parts/rain.html', '<div class="rain">earlier</div>')
    expect(await project.run(['src/a.fscss', 'a.css', '--markup', 'parts'])).toMatchObject({ code: 0 })
    expect(project.read('parts/rain.html')).toBe(`${markup['.rain']}\n`)
    await project.run(['src', '--out-dir', 'dist', '--markup', 'parts'])
    expect(project.list('parts/a')).toEqual(['rain.html'])
    expect((await project.run(['src/a.fscss', 'b.css', '--markup', 'site'])).stderr).toContain(
      'would be overwritten'
    )
    expect([project.read('site/rain.html'), project.has('b.css')]).toEqual(['<p>Mine', false])
  })
})

test.each([5000, 100_000])('a line of %d rows of noise takes at most 12 KB gzipped', async count => {
  let state = 1
  const noise = () => (state = (state * 48271) % 2147483647) % 10_000
  const { css, html } = await plot(
    `x,y\n${Array.from({ length: count }, (_, x) => `${x},${noise()}`).join('\n')}`
  )
  expect(css.split('%').length).toBeGreaterThan(2000)
  expect(gzipSync(css + html).length).toBeLessThanOrEqual(12_000)
})

test('d3 is loaded only for a plot', () => {
  const project = createProject({ 'a.csv': 'x,y\n1,2\n2,3' })
  const script = `const { compile } = require(${JSON.stringify(require.resolve('postcss-fscss'))})
    const after = call => compile(${JSON.stringify(IMPORT)} + call)
      .then(() => console.log(Object.keys(require.cache).some(file => file.endsWith('plot.js'))))
    after('@st-chart-line(.a)').then(() => after('@st-plot(.a, "./a.csv")'))`
  expect(execFileSync(process.execPath, ['-e', script], { cwd: project.root, encoding: 'utf8' })).toBe(
    'false\ntrue\n'
  )
})
