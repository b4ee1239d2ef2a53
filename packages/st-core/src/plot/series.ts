// Turns the rows of a table into series.
import type { DataColumn, DataTable, MixinCall } from '../library'
import type { Data, Series } from './data'
import { labelsOf, warnOfLookalikes } from './labels'
import type { Options } from './options'
import { numbersOf, readPositions } from './positions'
import { sortNames } from './sort'

const MOST_SERIES = 50

function checkCount(count: number): void {
  if (count <= MOST_SERIES) return
  throw new Error(
    `A plot holds up to ${MOST_SERIES} series, but this has ${count}. Keep some rows with where: (column: value), or name the columns in y`
  )
}

function groupRows(rows: number[], by: readonly string[] | undefined): Map<string, number[]> {
  if (!by) return new Map([['', rows]])
  const groups = new Map<string, number[]>()
  for (const row of rows) {
    const name = by[row] ?? ''
    const group = groups.get(name)
    if (group) group.push(row)
    else groups.set(name, [row])
  }
  return groups
}

/** Each row is a series, named by `by` or else by the first column that tells the rows apart. */
function readAcrossYears(table: DataTable, { by }: Options): Data {
  const years = table.years
    .map(name => ({ year: parseInt(name), values: numbersOf(table.column(name)) }))
    .sort((left, right) => left.year - right.year)
  const hasValue = years.map(({ values }) => values.some(Number.isFinite))
  const kept = years.slice(hasValue.indexOf(true), hasValue.lastIndexOf(true) + 1)
  const labels = (by ? [by] : table.names.filter(name => !table.years.includes(name))).map(table.column)
  const label = labels.find(({ cells }) => new Set(cells).size === cells.length) ?? labels[0]
  const rows = years[0]?.values ?? []
  checkCount(rows.length)
  const series = rows.map((_, row) => ({
    name: label?.cells[row] || `Row ${row + 1}`,
    xs: kept.map(({ year }) => year),
    ys: kept.map(({ values }) => values[row] ?? NaN)
  }))
  return {
    x: { kind: 'year', title: 'Year', names: [] },
    yTitle: series.length === 1 ? series[0]?.name : undefined,
    series
  }
}

function valueColumns(table: DataTable, { y }: Options, taken: (DataColumn | undefined)[]): DataColumn[] {
  if (y.length > 0) return y.map(table.column)
  const others = table.names.filter(name => !taken.some(column => column?.name === name)).map(table.column)
  const numeric = others.filter(({ isNumeric, cells }) => isNumeric && cells.some(Boolean))
  if (numeric.length > 0) return numeric
  throw new Error('No column besides x holds numbers. Name the columns, as in x: month, y: revenue')
}

function readRows(table: DataTable, options: Options, call: MixinCall): Data {
  const xColumn = table.column(options.x ?? table.names[0] ?? '1')
  const by = options.by === undefined ? undefined : table.column(options.by)
  const columns = valueColumns(table, options, [xColumn, by])
  const values = columns.map(numbersOf)
  const labels = columns.map(({ name }, index) => options.yLabels[index] || name)
  const placed = readPositions(xColumn, options)
  const { x, xs } = options.sort ? sortNames(placed, xColumn, values, table, options) : placed

  const rows: number[] = []
  let unplaced: number | undefined
  xs.forEach((position, row) => {
    if (!Number.isNaN(position)) rows.push(row)
    else if (values.some(list => Number.isFinite(list[row]))) unplaced ??= row
  })
  // A dot stands alone, so one with no x is only a gap. Any other mark loses a part.
  if (unplaced !== undefined && options.mark !== 'dot') {
    call.warn(
      xColumn.error(unplaced, 'has no value, so the plot leaves out that row and any like it.').message
    )
  }
  rows.sort((left, right) => (xs[left] ?? 0) - (xs[right] ?? 0))

  const groupNames = by && labelsOf(by)
  const groups = groupRows(rows, groupNames)
  checkCount(groups.size * columns.length)
  if (by && groupNames) warnOfLookalikes(groupNames, by, call)
  if (options.mark !== 'dot') warnOfRepeats(groups, xs, xColumn, options, call)
  const inFileOrder = [...new Set(groupNames ?? [''])]
  const series = inFileOrder.flatMap(group => {
    const members = groups.get(group) ?? []
    if (members.length === 0) return []
    const shown = group || '(blank)'
    return labels.map((name, index): Series => {
      const list = values[index] ?? []
      return {
        name: by ? (columns.length > 1 ? `${shown}: ${name}` : shown) : name,
        xs: members.map(row => xs[row] ?? NaN),
        ys: members.map(row => list[row] ?? NaN)
      }
    })
  })
  return {
    x: { ...x, title: options.xLabel || x.title },
    yTitle: labels.length === 1 ? labels[0] : undefined,
    series
  }
}

function warnOfRepeats(
  groups: Map<string, number[]>,
  xs: number[],
  column: DataColumn,
  options: Options,
  call: MixinCall
): void {
  const [repeat] = [...groups.values()].flatMap(
    rows => rows.find((row, index) => index > 0 && xs[row] === xs[rows[index - 1] ?? 0]) ?? []
  )
  if (repeat === undefined) return
  const result =
    options.isTable || options.isStacked ? 'Their values are added up' : 'The line passes through each'
  const reason = `repeats \`${column.cells[repeat]?.slice(0, 60)}\` within one series. ${result}. Tell such rows apart with \`by\`, or keep some with \`where\`.`
  call.warn(column.error(repeat, reason).message)
}

export function readData(options: Options, call: MixinCall): Data {
  const { file, x, y, by, where } = options
  const table = call.readTable(file, { columns: [x ?? [], y, by ?? []].flat(), where })
  const namesYears =
    x === undefined || (/^years?$/i.test(x) && !table.names.some(name => /^years?$/i.test(name)))
  const isAcross = table.years.length > 0 && y.length === 0 && namesYears
  if (isAcross && options.sort)
    throw new Error('Years keep their order. To sort the rows, name one year as y')
  const data = isAcross ? readAcrossYears(table, options) : readRows(table, options, call)
  if (data.series.some(({ ys }) => ys.some(Number.isFinite))) return data
  throw new Error(`There is nothing to draw: no row of "${file}" has both an x and a number`)
}
