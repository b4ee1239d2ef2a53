import { didYouMean } from '../../common/nearest'
import { isMissing, readCells, type Cell, type SignHint } from './cells'
import { dataRows, rowError } from './data-rows'
import { fileError, quote, type TextFile } from '../file-error'
import { isYear, roleOfFirstRow } from './first-row'
import { provenSign, readNumber, type DecimalSign } from './numbers'
import { filled, hasNumber, mostCommon, readTable, widthOf, type Row } from './rows'

interface Column {
  index: number
  header: Row | undefined
  body: Row[]
}

/** A column of a CSV or TSV file, by header or by number. */
export function readTableColumn(file: TextFile, selector: string | undefined): string[] {
  const wanted = selector === undefined ? undefined : foldName(selector)
  const isHeader = (cell: string): boolean => foldName(cell) === wanted
  const isNumber = /^\d+$/.test(selector ?? '')
  const { rows, delimiter } = readTable(file, isNumber ? () => false : isHeader)
  if (rows.length === 0) throw fileError(file, 'The file is empty.')

  const column = findColumn(file, rows, selector, isNumber, isHeader)
  const { index, header } = column
  const body = dataRows(file, header, column.body)
  const name = header?.cells[index] ? quote(header.cells[index]) : index + 1
  if (body.length === 0) throw fileError(file, `Column ${name} has no rows of data.`)
  const cells = body.map((row): Cell => ({
    text: row.cells[index] ?? '',
    fail: reason => rowError(file, row, `The cell in row ${row.number} of column ${name} ${reason}`)
  }))
  return readCells(cells, signHint(body, cells, delimiter))
}

function foldName(name: string): string {
  return name.normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase()
}

function findColumn(
  file: TextFile,
  rows: Row[],
  selector: string | undefined,
  isNumber: boolean,
  isHeader: (cell: string) => boolean
): Column {
  const start = tableStart(rows)
  const table = rows.slice(start)
  const width = table.reduce((widest, row) => Math.max(widest, widthOf(row)), 0)
  const role = roleOfFirstRow(table)
  const header = role === 'data' ? undefined : table[0]
  const body = header ? table.slice(1) : table
  const names = header?.cells.filter(Boolean) ?? []
  const listed =
    names.length > 0 ? `Its columns are ${names.slice(0, 20).map(quote).join(', ')}.` : 'It has no header.'

  const isPosition = isNumber && Number(selector) >= 1 && Number(selector) <= width
  if (header && role === 'unclear' && (isPosition || selector === undefined)) {
    throw rowError(
      file,
      header,
      `Row ${header.number} could be a header or data. If it is data, put a header above it. If it is the header, put a word in one of its numbers, as in \`Week 1\` or \`FY 2024\`.`
    )
  }
  if (selector === undefined) {
    const numeric = body[0]?.cells.flatMap((cell, index) => (readNumber(cell) ? [index] : [])) ?? []
    const index = width === 1 ? 0 : numeric.length === 1 ? numeric[0] : undefined
    if (index === undefined)
      throw fileError(file, `Give a column's header or number as the second argument of data(). ${listed}`)
    return { index, header, body }
  }
  if (isPosition) return { index: Number(selector) - 1, header, body }

  // A title may repeat a header's word, so the rows from the table's start come first.
  const candidates = isNumber ? table.slice(0, 1) : [...table.slice(0, 20), ...rows.slice(0, start).reverse()]
  const named = candidates.find((row, at) => row.cells.some(isHeader) && (at === 0 || !isData(row, table)))
  if (!named) {
    const hint = isNumber ? ` Columns are numbered from 1 to ${width}.` : didYouMean(selector, names)
    throw fileError(file, `There is no column ${quote(selector)}.${hint} ${listed}`)
  }
  return {
    index: headerIndex(file, named, selector, isHeader),
    header: named,
    body: rows.slice(rows.indexOf(named) + 1)
  }
}

function headerIndex(
  file: TextFile,
  header: Row,
  selector: string,
  isHeader: (cell: string) => boolean
): number {
  const matches = header.cells.flatMap((cell, index) => (isHeader(cell) ? [index] : []))
  const exact = matches.filter(index => header.cells[index] === selector)
  const [index, other] = exact.length === 1 ? exact : matches
  if (index !== undefined && other === undefined) return index
  const numbers = matches.map(match => match + 1).join(' and ')
  throw rowError(
    file,
    header,
    `Columns ${numbers} are all named ${quote(selector)}. Choose one by its number.`
  )
}

/** Whether a row that holds the wanted name is a row of data, whose label happens to be that name. */
function isData(row: Row, table: Row[]): boolean {
  return (
    row.cells.some(cell => readNumber(cell) && !isYear(cell)) ||
    (table.includes(row) && !table.some(hasNumber))
  )
}

/** Skips titles and notes: they are narrower than the table, or padded to its width with empty cells. */
function tableStart(rows: Row[]): number {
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
  const firstData = rows.findIndex(row => row.cells.some(cell => readNumber(cell) && !isYear(cell)))
  const [above, header] = [rows[firstData - 2], rows[firstData - 1]]
  if (!above || !header || header.number === above.number + 1) return undefined
  const isComplete = filled(header) >= width && !hasNumber(header) && !header.cells.some(isMissing)
  return isComplete ? firstData - 1 : undefined
}

function signHint(rows: Row[], cells: Cell[], delimiter: string): SignHint {
  let proven: Set<DecimalSign | undefined> | undefined
  let isGrouped: boolean | undefined
  return text => {
    proven ??= new Set(rows.flatMap(row => row.cells.flatMap(cell => provenSign(readNumber(cell)) ?? [])))
    if (proven.size > 0) return proven.size === 1 ? [...proven][0] : undefined
    // Where the comma splits cells, it is not the decimal sign.
    if (delimiter === ',' || /^\W*[$£¥]/.test(text)) return '.'
    // No number format prints both `1.200` and `950` unless the point groups thousands.
    isGrouped ??=
      cells.some(cell => /[.,]\d\d0\D*$/.test(cell.text)) &&
      cells.some(cell => /^\D*\d{1,3}\D*$/.test(cell.text))
    if (isGrouped) return text.includes('.') ? ',' : '.'
    return delimiter !== ';' && text.includes('.') ? '.' : undefined
  }
}
