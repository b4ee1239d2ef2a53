// Where the tables of a CSV file start and end.
import { isGap, isMissing } from './cells'
import { repeats } from './data-rows'
import { isYear, roleOfFirstRow } from './first-row'
import { readNumber } from './numbers'
import { filled, hasNumber, mostCommon, widthOf, type Row } from './rows'

const MOST_TITLE_ROWS = 5

/** Parts the rows at each blank row that a new header follows. Other blank rows are only spacing. */
export function splitTables(rows: Row[]): Row[][] {
  const tables: Row[][] = []
  let start = 0
  let lastData: Row | undefined
  let first: Opening | undefined
  for (let index = 1; index < rows.length; index++) {
    const above = rows[index - 1]
    if (!above || above.number + 1 === rows[index]?.number) continue
    // A row of gaps or a note may close a table, so look a little further up.
    lastData = rows.slice(Math.max(start, index - 3), index).findLast(hasValue) ?? lastData
    if (!lastData) continue
    const next = rows.slice(index, index + MOST_TITLE_ROWS + 20)
    const titles = widthOf(lastData) > 1 ? next.findIndex(row => filled(row) > 1 || hasNumber(row)) : 0
    if (titles < 0 || !startsWithHeader(next.slice(titles), lastData)) continue
    first ??= openingOf(rows.slice(start, index))
    if (titles === 0 && continues(first, next)) continue
    tables.push(rows.slice(start, index))
    start = index
    lastData = first = undefined
  }
  return [...tables, rows.slice(start)]
}

type Opening = [header?: Row, firstRow?: Row]

function openingOf(table: Row[]): Opening {
  const start = tableStart(table)
  return [table[start], table[start + 1]]
}

/** A printed report repeats its header on each page. Another table would start its labels again. */
function continues([header, firstRow]: Opening, [nextHeader, nextRow]: Row[]): boolean {
  return nextHeader !== undefined && repeats(nextHeader, header) && nextRow?.cells[0] !== firstRow?.cells[0]
}

/** Whether the row has a number that cannot be a heading. */
export function hasValue(row: Row): boolean {
  return row.cells.some(cell => readNumber(cell) && !isYear(cell))
}

function startsWithHeader(rows: Row[], lastData: Row): boolean {
  const [header, below] = rows
  if (!header || !below || hasValue(header) || /^\d+[-/.]\d/.test(header.cells[0] ?? '')) return false
  if (below.number !== header.number + 1 && hasNumber(header)) return false
  const years = header.cells.filter(isYear)
  if (years.length > 0)
    return years.length > 1 && !lastData.cells.some(isYear) && roleOfFirstRow(rows) === 'header'
  const headings = header.cells.filter((_, index) => readNumber(lastData.cells[index] ?? ''))
  const headsNumbers = header.cells.some(
    (cell, index) => !isGap(cell) && readNumber(below.cells[index] ?? '')
  )
  return headings.some(cell => !isGap(cell)) || (headsNumbers && widthOf(header) !== widthOf(lastData))
}

/** Skips titles and notes: they are narrower than the table, or padded to its width with empty cells. */
export function tableStart(rows: Row[]): number {
  const sample = rows.slice(0, 200)
  const wide = sample.filter(row => filled(row) > 1)
  if (wide.length === 0) {
    const firstNumber = sample.findIndex(hasNumber)
    const isNumeric = firstNumber > 0 && sample.slice(firstNumber).every(hasNumber)
    return isNumeric ? firstNumber - 1 : 0
  }
  const width = mostCommon(wide.map(widthOf)).value
  const underDetails = headerUnderDetails(sample, width)
  if (underDetails !== undefined) return underDetails
  const start = sample.findIndex((row, index) => {
    if (row.cells[0]?.startsWith('# ') && !hasNumber(row)) return false
    // The corner above a column of labels is often empty.
    if (widthOf(row) >= width && (filled(row) > 1 || row.cells[0] === '')) return true
    // A header that is narrower than its rows is still the header, and those rows are reported.
    const next = sample[index + 1]
    return filled(row) > 1 && !hasNumber(row) && next?.number === row.number + 1 && hasNumber(next)
  })
  return Math.max(0, start)
}

/** Details such as `Exported, 2024-05-01` may be as wide as the table, but a blank row parts them from its header. */
function headerUnderDetails(rows: Row[], width: number): number | undefined {
  const firstData = rows.findIndex(hasValue)
  const [above, header] = [rows[firstData - 2], rows[firstData - 1]]
  if (!above || !header || header.number === above.number + 1) return undefined
  const isComplete = filled(header) >= width && !hasNumber(header) && !header.cells.some(isMissing)
  return isComplete ? firstData - 1 : undefined
}
