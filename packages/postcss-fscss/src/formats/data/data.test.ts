import fc from 'fast-check'
import { readColumn } from './index'

const read = (name, text, selector) =>
  readColumn({ id: `/site/${name}`, bytes: Buffer.from(text) }, selector).values
const csv = (text, selector) => read('sales.csv', text, selector)
const json = (value, selector) => read('sales.json', JSON.stringify(value), selector)

function failure(run) {
  try {
    run()
  } catch (error) {
    return error
  }
}

test('a missing value among JSON numbers is a gap', () => {
  expect(json([{ v: 'n/a' }, { v: 2 }, {}, { v: null }, { v: 3 }], 'v')).toEqual([null, '2', null, null, '3'])
})

test('an accented letter in GBK is refused, not misread', () => {
  expect(() => read('a.json', Buffer.from('["F\xa8\xa6vrier"]', 'latin1'))).toThrow(/Save the file as UTF-8/)
})

describe('a table', () => {
  test.each([
    ['commas', 'month,revenue\nJan,1200.5\nFeb,-80\nMar,7\n'],
    ['tabs', 'month\trevenue\nJan\t1200.5\nFeb\t-80\nMar\t7'],
    ['semicolons and decimal commas', 'month;revenue\nJan;1.200,50\nFeb;-80,00\nMar;7,00\n'],
    ['a declared separator', 'sep=|\nmonth|revenue\nJan|1200.5\nFeb|-80\nMar|7\n'],
    ['a BOM and CRLF', '\ufeffMonth,REVENUE \r\nJan,1200.5\r\nFeb,-80\r\nMar,7\r\n'],
    ['UTF-16', Buffer.from('\ufeffmonth\trevenue\nJan\t1200.5\nFeb\t-80\nMar\t7', 'utf16le')],
    ['currency', 'month,revenue\nJan,"$1,200.50"\nFeb,($80.00)\nMar,$7\n'],
    ['spaces after commas', 'month, revenue\nJan, "1,200.5"\nFeb, -80\nMar, 7\n'],
    ['a title that repeats a header', 'Revenue\n\nmonth,revenue\nJan,1200.5\n\nFeb,-80\n,\nMar,7\n'],
    [
      'details as wide as the table',
      'Sales, 2024\nBy,Finance\n\nmonth,revenue\nJan,1200.5\nFeb,-80\nMar,7\n'
    ],
    ['a padded title', 'Sales report,,\nmonth,revenue,units\nJan,1200.5,1\nFeb,-80,2\nMar,7,3\n'],
    ['a row of units', 'month,revenue\n,EUR\nJan,1200.5\nFeb,-80\nMar,7\n'],
    ['a total and a note', 'month,revenue\nJan,1200.5\nFeb,-80\nMar,7\nTotal,1127.5\n\nSource: ledger\n'],
    ['a repeated header', 'month,revenue\nJan,1200.5\nmonth,revenue\nFeb,-80\n# checked\nMar,7\n']
  ])('with %s', (_, text) => {
    expect(csv(text, 'revenue')).toEqual(['1200.5', '-80', '7'])
    expect(csv(text, '2')).toEqual(['1200.5', '-80', '7'])
    expect(csv(text, 'month')).toEqual(['Jan', 'Feb', 'Mar'])
  })

  test.each([
    ['12.0', '12'],
    ['45 %', '45'],
    ['−3,5 €', '-3.5'],
    ['1 234,5', '1234.5'],
    ["CHF 1'234.50", '1234.5'],
    ['12,34,567', '1234567'],
    ['1.5E+3', '1500'],
    ['2e-7', '0.0000002'],
    ['500-', '-500'],
    ['.5', '0.5'],
    ['１２', '12'],
    ['-0', '0'],
    ['0,125', '0.125'],
    ['$1,234', '1234'],
    ['12345678901234567890', '12345678901234567890']
  ])('reads %s as %s', (cell, number) => expect(csv(`a;b\nx;${cell}`, 'b')).toEqual([number]))

  test.each([
    '007',
    '2024-01-31',
    '31.01.2024',
    '1/2',
    'Q1 2024',
    'FY 2024',
    '12:30',
    '10-20',
    '3 4',
    '0x10',
    '"; } a {'
  ])('keeps the label %s', label =>
    expect(csv(`a,b\n"${label.replaceAll('"', '""')}",1`, 'a')).toEqual([label])
  )

  test('needs no header, and no selector when one column has numbers', () => {
    expect(csv('Jan,1\nFeb,2', '2')).toEqual(['1', '2'])
    expect(csv('month,n\nJan,1\nFeb,2')).toEqual(['1', '2'])
    expect(csv('3\n4')).toEqual(['3', '4'])
    expect(csv('share\n1,5\n2,25', 'share')).toEqual(['1.5', '2.25'])
  })

  test('keeps UTF-8 accents beside a stray Windows byte', () => {
    const bytes = Buffer.concat([Buffer.from('name\nMärz Caf'), Buffer.from([0xe9])])
    expect(csv(bytes, 'name')).toEqual(['März Café'])
  })

  test('refuses labels in an unnamed code page, but not the numbers beside them', () => {
    const file = { id: 'sales.csv', bytes: Buffer.from('city,n\n\xcc\xee\xf1\xea\xe2\xe0,5', 'latin1') }
    expect(readColumn(file, 'n').values).toEqual(['5'])
    expect(() => readColumn(file, 'city')).toThrow(/sales\.csv:2: .*Save the file as UTF-8/)
    expect(csv('city,n\nÌîñêâà,5', 'city')).toEqual(['Ìîñêâà'])
  })

  test('takes years as headers', () => {
    expect(csv('region,2023,2024\nNorth,5,6', '2024')).toEqual(['6'])
    expect(csv('region,2023,2024\nNorth,5,6', '2')).toEqual(['5'])
    expect(csv('2023,5\n2024,6', '1')).toEqual(['2023', '2024'])
  })

  test.each([
    'region,2023,2024\nNorth,1999,6\nSouth,7,8',
    'size,10,20\n1,1999,6\n2,7,8',
    ',10,25\nNorth,1999,6\nSouth,7,8',
    'region,10,Week 2\nNorth,1999,6\nSouth,7,8'
  ])('sees the header of %j when a column is picked by number', text => {
    expect(csv(text, '2')).toEqual(['1999', '7'])
  })

  test.each(['region,1,2,3\nNorth,5,9,2', 'Jan,2000\nFeb,1500'])('asks what the first row of %j is', text => {
    expect(() => csv(text, '2')).toThrow('sales.csv:1: Row 1 could be a header or data')
  })

  test('keeps a row called Total that is not one', () => {
    expect(csv('firm,n\nShell,5\nBP,4\nTotal,3', 'n')).toEqual(['5', '4', '3'])
  })

  test.each([
    ['a,b\nx,"1,234"', ['1234']],
    ['b\n"1,200"\n\nSource: ledger', ['1200']],
    ['a,b\nx,1.234', ['1.234']],
    ['a;b\n2,5;1.234', ['1234']],
    ['a;b\nx;1,234\ny;2,5', ['1.234', '2.5']],
    ['a;b\nx;1.200\ny;950', ['1200', '950']]
  ])('settles three digits from the rest of %j', (text, values) => expect(csv(text, 'b')).toEqual(values))

  test.each([
    ['a,b\nx,1\n\ny,"1,2,3"\n', 'b', 4, /row 4 of column `b` is `1,2,3`/],
    ['a,b\n"x\ny",1\nz,"1,2,3"', 'b', 4, /row 3 of column `b` is `1,2,3`/],
    ['a;b\nx;1\ny;1,2,3', 'b', 3, /`1,2,3` in a column of numbers/],
    ['a;b\nx;1.234', 'b', 2, /ambiguous: `1.234` may be 1.234 or 1234/],
    ['a;b\nx;1.5\ny;2,5', 'b', 3, /different decimal signs/],
    ['a,b\nx,5\ny,1,200\nz,6', 'b', 3, /Row 3 has 3 cells/],
    ['a,b\nx,1,200\ny,2,300', 'b', 2, /Row 2 has 3 cells/],
    ['a,b\nx,1\n"y,2\nz,3', 'b', 3, /not closed/],
    ['a,b,b\n1,2,3', 'b', 1, /Columns 2 and 3/]
  ])('places the fault in %j', (text, selector, line, message) => {
    const error = failure(() => csv(text, selector))
    expect(error).toMatchObject({ file: '/site/sales.csv', line, source: text })
    expect(error.message).toMatch(`sales.csv:${line}: `)
    expect(error.message).toMatch(message)
  })

  test.each([
    ['month,revenue\nJan,1', 'revenu', /no column `revenu`. Did you mean `revenue`/],
    ['month,revenue\nJan,1', '0', /numbered from 1 to 2/],
    ['month,kind\nJan,sale\nFeb,loan', 'sale', /no column `sale`/],
    ['a,b\n1,2', undefined, /Give a column's header/],
    ['a,b\n', 'a', /no rows of data/],
    ['\n', 'a', /empty/],
    ['PK\u0003\u0004', 'a', /Save it as CSV/]
  ])('refuses %j with %s', (text, selector, message) => expect(() => csv(text, selector)).toThrow(message))
})

describe('JSON', () => {
  const report = {
    q: { 'a.b': [1, 1e21, 1e-7] },
    rows: [
      { id: '007', n: '1,200.50', v: [1, 2] },
      { id: '008', n: 3, v: [3, 4] }
    ]
  }

  test.each([
    ['q.a.b', ['1', '1000000000000000000000', '0.0000001']],
    ['rows.id', ['007', '008']],
    ['Rows.N', ['1200.5', '3']],
    ['rows.1.v', ['3', '4']],
    ['rows[0].v[1]', ['2']],
    ['rows.v.0', ['1', '3']]
  ])('reads %s', (path, values) => expect(json(report, path)).toEqual(values))

  test('reads a bare list, and an object in the order of the file', () => {
    expect(json([4, 5])).toEqual(['4', '5'])
    expect(read('a.json', '{"2024": 1, "2023": 2}')).toEqual(['1', '2'])
  })

  test.each([
    [report, 'row.n', /no `row` at the top level. Did you mean `rows`/],
    [report, 'rows', /is an object.*`id`, `n`, `v`/],
    [report, 'rows.5', /has 2 items/],
    [report, 'constructor', /no `constructor`/],
    [[{ n: 1 }, {}], 'm', /no `m` at `\[0\]` \(row 1\).*Its keys are `n`/],
    [{ a: [] }, 'a', /no values/]
  ])('refuses %j at %s', (value, path, message) => expect(() => json(value, path)).toThrow(message))

  test('survives lists nested beyond the stack', () => {
    expect(() => read('a.json', '['.repeat(50_000) + ']'.repeat(50_000), 'a')).toThrow(/no values/)
  })
})

test('any file gives values or an error that names it', () => {
  const pieces = fc.constantFrom(
    'a',
    'b',
    '1',
    '1.234',
    '0',
    ',',
    ';',
    '\t',
    '"',
    ' ',
    '\n',
    '\n',
    '-',
    '$',
    'Total',
    '#',
    'sep='
  )
  const content = fc.oneof(
    fc.uint8Array(),
    fc.json(),
    fc.array(pieces, { maxLength: 40, size: 'max' }).map(all => all.join(''))
  )
  const selector = fc.constantFrom(undefined, 'a', '1', '2', 'a.0', '__proto__')
  fc.assert(
    fc.property(fc.constantFrom('x.csv', 'x.json', 'x.json5'), content, selector, (name, text, path) => {
      const error = failure(() => expect(read(name, text, path).length).toBeGreaterThan(0))
      if (error) expect(error.file).toBe(`/site/${name}`)
    }),
    { seed: 1, numRuns: 3000 }
  )
})

test('numbers come back as they were formatted in any locale', () => {
  const cents = fc.array(fc.integer({ min: -1e9, max: 1e9 }), { minLength: 1 })
  fc.assert(
    fc.property(
      cents,
      fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'nl-NL', 'pt-BR'),
      (all, locale) => {
        const { format } = new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' })
        const text = `a;b\n${all.map(value => `x;${format(value / 100)}`).join('\n')}`
        expect(csv(text, 'b')).toEqual(all.map(value => String(value / 100)))
      }
    ),
    { seed: 1 }
  )
})
