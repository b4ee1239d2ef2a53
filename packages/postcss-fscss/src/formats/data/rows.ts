import { fileError, fileName, placeAt, type TextFile } from '../file-error'
import { readNumber } from './numbers'

export interface Row {
  /** Trimmed. */
  cells: string[]
  /** As a spreadsheet counts: blank rows too, and a cell with line breaks once. */
  number: number
  /** Where the row starts in the file's text. */
  offset: number
}

export interface Table {
  /** Blank rows are left out. */
  rows: Row[]
  delimiter: string
}

/** A comma comes last, since it also turns up inside the numbers of files that are split by the others. */
const DELIMITERS = ['\t', ';', '|', ',']
const NO_DELIMITER = '\u001f'
const SAMPLE_LENGTH = 64_000

/** Splits a CSV or TSV file, finding its delimiter. `isHeader` knows the wanted column's header, if it has one. */
export function readTable(file: TextFile, isHeader: (cell: string) => boolean): Table {
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(file.text)
  const start = declared?.[0].length ?? 0
  const delimiter = declared?.[1] ?? findDelimiter(file, isHeader)
  const { rows, badQuote } = split(file.text, start, delimiter)
  if (badQuote !== undefined) {
    throw fileError(file, 'A quoted cell is not closed properly. Inside quotes, write a quote twice ("").', {
      line: placeAt(file.text, badQuote).line
    })
  }
  return { rows, delimiter }
}

/** The number of cells up to the last one that holds something. */
export function widthOf(row: Row): number {
  return row.cells.findLastIndex(cell => cell !== '') + 1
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
  const lines = split(sample, 0, NO_DELIMITER).rows.map(row => row.cells.join())
  // Quotes around each `1,200` show that a comma would have split it.
  if (!/[\t;|]/.test(sample) && split(sample, 0, ',').rows.every(row => row.cells.length === 1)) return ','
  // A header over numbers such as `1,5` is one column, not a title over two.
  const [first = '', ...rest] = lines
  if (!/[\t;|,]/.test(first) && rest.every(line => !line.includes('\t') && readNumber(line)))
    return NO_DELIMITER

  let best = { delimiter: /\.tsv$/i.test(fileName(file.id)) ? '\t' : ',', score: 0 }
  for (const delimiter of DELIMITERS) {
    const { rows } = split(sample, 0, delimiter)
    const { times } = mostCommon(rows.map(row => row.cells.length).filter(length => length > 1))
    const hasHeader = rows.some(row => row.cells.length > 1 && row.cells.some(isHeader))
    const score = times + (hasHeader ? SAMPLE_LENGTH : 0)
    if (score > best.score && (hasHeader || times * 2 >= rows.length)) best = { delimiter, score }
  }
  return best.delimiter
}

function split(
  text: string,
  start: number,
  delimiter: string
): { rows: Row[]; badQuote: number | undefined } {
  const papa: typeof import('papaparse') = require('papaparse')
  const body = text.slice(start)
  const rows: Row[] = []
  let badQuote: number | undefined
  let offset = start
  let number = 0
  papa.parse<string[]>(body, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      if (errors.some(error => error.type === 'Quotes')) badQuote ??= offset
      number++
      const cells = joinPaddedQuotes(data, delimiter).map(cleanCell)
      if (cells.some(cell => cell !== '')) rows.push({ cells, number, offset })
      offset = start + meta.cursor
    }
  })
  return { rows, badQuote }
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
