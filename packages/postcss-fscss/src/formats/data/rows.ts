import { fileError, fileName, placeAt, type TextFile } from '../file-error'
import { readNumber } from './numbers'

export interface Row {
  /** Trimmed. */
  cells: string[]
  /** As a spreadsheet counts: blank rows too, and a cell with line breaks once. */
  number: number
}

export interface Table {
  /** Blank rows are left out. */
  rows: Row[]
  delimiter: string
  /** Makes an error at the line where a row starts. */
  fail: RowError
}

export type RowError = (row: Pick<Row, 'number'>, reason: string) => Error

/** A comma comes last, since it also turns up inside the numbers of files that are split by the others. */
const DELIMITERS = ['\t', ';', '|', ',']
const NO_DELIMITER = '\u001f'
const SAMPLE_LENGTH = 64_000

/** Splits a CSV or TSV file, finding its delimiter. `isHeader` knows the wanted column's header, if it has one. */
export function readTable(file: TextFile, isHeader: (cell: string) => boolean): Table {
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(file.text)
  const start = declared?.[0].length ?? 0
  const delimiter = declared?.[1] ?? findDelimiter(file, isHeader)
  const body = file.text.slice(start)
  const { rows, badQuote } = split(body, delimiter)
  const fail: RowError = ({ number }, reason) =>
    fileError(file, reason, { line: placeAt(file.text, start + offsetOf(body, delimiter, number)).line })
  if (badQuote === undefined) return { rows, delimiter, fail }
  throw fail(
    { number: badQuote + 1 },
    'A quoted cell is not closed properly. Inside quotes, write a quote twice ("").'
  )
}

/** The number of cells up to the last one that holds something. */
export function widthOf({ cells }: Row): number {
  let width = cells.length
  while (cells[width - 1] === '') width--
  return width
}

export function filled(row: Row): number {
  return row.cells.filter(cell => cell !== '').length
}

export function hasNumber(row: Row): boolean {
  return row.cells.some(cell => readNumber(cell))
}

/** The most common of some counts, and how often it comes. The larger wins a tie. */
export function mostCommon(counts: number[]): { value: number; times: number } {
  const tally = new Map<number, number>()
  let best = { value: 0, times: 0 }
  for (const value of counts) {
    const times = (tally.get(value) ?? 0) + 1
    tally.set(value, times)
    if (times > best.times || (times === best.times && value > best.value)) best = { value, times }
  }
  return best
}

function findDelimiter(file: TextFile, isHeader: (cell: string) => boolean): string {
  const sample = file.text.slice(0, SAMPLE_LENGTH)
  const isTsv = /\.tsv$/i.test(fileName(file.id))
  const hasOthers = /[\t;|]/.test(sample)
  if (!hasOthers && !isTsv && /^.*,/.test(sample)) return ','
  const lines = split(sample, NO_DELIMITER).rows.map(row => row.cells.join())
  // Quotes around each `1,200` show that a comma would have split it.
  if (!hasOthers && split(sample, ',').rows.every(row => row.cells.length === 1)) return ','
  // A header over numbers such as `1,5` is one column, not a title over two.
  const [first = '', ...rest] = lines
  if (!/[\t;|,]/.test(first) && rest.every(line => !line.includes('\t') && readNumber(line)))
    return NO_DELIMITER

  let best = { delimiter: isTsv ? '\t' : ',', score: 0 }
  for (const delimiter of DELIMITERS.filter(candidate => sample.includes(candidate))) {
    const { rows } = split(sample, delimiter)
    const { times } = mostCommon(rows.map(row => row.cells.length).filter(length => length > 1))
    const hasHeader = rows.some(row => row.cells.length > 1 && row.cells.some(isHeader))
    const score = times + (hasHeader ? SAMPLE_LENGTH : 0)
    if (score > best.score && (hasHeader || times * 2 >= rows.length)) best = { delimiter, score }
  }
  return best.delimiter
}

/** `badQuote` is the index of the first row with a fault in its quotes. */
function split(text: string, delimiter: string): { rows: Row[]; badQuote: number | undefined } {
  const papa: typeof import('papaparse') = require('papaparse')
  const { data, errors } = papa.parse<string[]>(text, { delimiter, newline: '\n' })
  const needsCleaning = /[ =]"|[\u200b\ufeff]/.test(text)
  const rows: Row[] = []
  data.forEach((written, index) => {
    const cells = needsCleaning ? joinPaddedQuotes(written, delimiter).map(cleanCell) : written
    for (let at = 0; at < cells.length; at++) cells[at] = cells[at]?.trim() ?? ''
    if (cells.some(Boolean)) rows.push({ cells, number: index + 1 })
  })
  return { rows, badQuote: errors.find(error => error.type === 'Quotes')?.row }
}

/** Only an error needs to know where a row starts, and parsing row by row is slower. */
function offsetOf(text: string, delimiter: string, number: number): number {
  const papa: typeof import('papaparse') = require('papaparse')
  let offset = 0
  let seen = 0
  papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ meta }, parser) {
      if (++seen === number) parser.abort()
      else offset = meta.cursor
    }
  })
  return offset
}

/** People type a space after the delimiter, which hides an opening quote from the parser. */
function joinPaddedQuotes(cells: string[], delimiter: string): string[] {
  const joined: string[] = []
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index] ?? ''
    if (!/^ +"/.test(cell)) {
      joined.push(cell)
      continue
    }
    let end = index
    while (end < cells.length && !cells[end]?.trimEnd().endsWith('"')) end++
    if (end === cells.length) return joined.concat(cells.slice(index))
    joined.push(
      cells
        .slice(index, end + 1)
        .join(delimiter)
        .trim()
        .slice(1, -1)
        .replaceAll('""', '"')
    )
    index = end
  }
  return joined
}

/** `="007"` is how a file makes a spreadsheet keep text as it is. */
function cleanCell(cell: string): string {
  return cell
    .replace(/[\u200b\ufeff]/g, '')
    .trim()
    .replace(/^="(.*)"$/s, '$1')
}
