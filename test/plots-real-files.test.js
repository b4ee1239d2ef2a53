// Public files as they are, against what plain JavaScript reads in them.
const fs = require('node:fs')
const path = require('node:path')
const papa = require('papaparse')
const { plotFile } = require('./support/plots')

const DATA = path.join(__dirname, '../node_modules/vega-datasets/data')

function rowsOf(name) {
  const text = fs.readFileSync(path.join(DATA, name), 'utf8')
  if (name.endsWith('.json')) return JSON.parse(text)
  return papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data
}

test.each([
  ['stocks.csv', 'date', 'price', { symbol: 'GOOG' }, 'Aug 2004'],
  ['sp500-2000.csv', 'date', 'volume', {}, 'Jan 3, 2000'],
  ['co2-concentration.csv', 'Date', 'adjusted CO2', {}, 'Mar 1958'],
  ['seattle-weather-hourly-normals.csv', 'date', 'wind', {}, 'Jan 1, 2010, 01:00'],
  ['weather.csv', 'date', 'temp_min', { location: 'New York' }, 'Jan 1, 2012'],
  ['github.csv', 'time', 'count', {}, 'Jan 1, 2015, 01:00'],
  ['disasters.csv', 'Year', 'Deaths', { Entity: 'Mass movement (dry)' }, '1903'],
  ['global-temp.csv', 'year', 'temp', {}, '1880'],
  ['unemployment.tsv', 'id', 'rate', {}, '1,001'],
  ['airports.csv', 'iata', 'latitude', { state: 'WA' }, '0S7'],
  ['wheat.json', 'year', 'wages', {}, '1565'],
  ['unemployment-across-industries.json', 'date', 'count', { series: 'Finance' }, 'Jan 1, 2000, 08:00'],
  ['population.json', 'age', 'people', { year: 2000, sex: 2 }, '0'],
  ['penguins.json', 'Beak Length (mm)', 'Body Mass (g)', { Species: 'Gentoo' }, null],
  ['cars.json', 'Horsepower', 'Miles_per_Gallon', {}, null],
  ['movies.json', 'IMDB Rating', 'US Gross', { 'Major Genre': 'Western' }, null]
])('%s', async (name, x, y, where, first) => {
  const conditions = Object.entries(where)
  const values = rowsOf(name)
    .filter(row => row[x] !== null && conditions.every(([column, value]) => row[column] === value))
    .flatMap(row => row[y] ?? [])
  const filter = conditions.map(([column, value]) => `"${column}": "${value}"`).join(', ')
  const args = `x: "${x}", y: "${y}", where: (${filter}), mark: ${first ? 'line' : 'dot'}`
  const { summary, warnings } = await plotFile(path.join(DATA, name), args)
  const numberAt = pattern => Number(pattern.exec(summary)[1].replaceAll(',', '').replace('−', '-'))

  expect(warnings).toEqual([])
  expect([/: (\d+) values/, /lowest (\S+)/, /highest (\S+)/].map(numberAt)).toEqual([
    values.length,
    Math.min(...values),
    Math.max(...values)
  ])
  if (first) expect(summary).toContain(` at ${first} to `)
})

test('a feed of earthquakes, with its rows wrapped and its times in milliseconds', async () => {
  const args = 'x: properties.time, y: properties.mag, mark: dot'
  const { summary } = await plotFile(path.join(DATA, 'earthquakes.json'), args)
  expect(summary).toContain(`${rowsOf('earthquakes.json').features.length} values`)
  expect(summary).toContain('highest 6.4 at Feb 6, 2018')
})
