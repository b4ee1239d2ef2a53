import { didYouMean } from '../../common/nearest'
import { fileError, quote, type TextFile } from '../file-error'
import type { Cells, Records } from './cells'
import { dataRows } from './data-rows'
import { roleOfFirstRow } from './first-row'
import { foldName, listNames } from './names'
import { provenSign, readNumber, type DecimalSign } from './numbers'
import { hasNumber, readTable, widthOf, type Row, type RowError } from './rows'
import { hasValue, splitTables, tableStart } from './tables'

interface Located {
  header: Row | undefined
  /** The rows under the header. */
  body: Row[]
  /** The first row may as well be data. */
  isUnclear: boolean
}

const isPosition = (selector: string): boolean => /^\d+$/.test(selector)

/** The first table of a CSV or TSV file that has the `wanted` columns. Columns go by header or by number. */
export function readCsvRecords(file: TextFile, wanted: readonly string[]): Records {
  const headings = wanted.filter(selector => !isPosition(selector)).map(foldName)
  const { rows, delimiter, fail } = readTable(file, cell => headings.includes(foldName(cell)))
  if (rows.length === 0) throw fileError(file, 'The file is empty.')
  const tables = splitTables(rows)
  const { header, body, isUnclear } = chooseTable(rows, tables, headings)
  const names = header?.cells.filter(Boolean) ?? []
  const width = body.reduce((widest, row) => Math.max(widest, widthOf(row)), header ? widthOf(header) : 0)
  let data: Row[] | undefined

  function indexOf(selector: string | undefined): number {
    const position = selector !== undefined && isPosition(selector) ? Number(selector) : 0
    if (selector !== undefined && (position < 1 || position > width)) {
      const index = header && headerIndex(header, selector, fail)
      if (index !== undefined) return index
      const hint = isPosition(selector)
        ? ` Columns are numbered from 1 to ${width}.`
        : didYouMean(selector, names)
      throw fileError(file, `There is no column ${quote(selector)}.${hint} ${listColumns(header, tables)}`)
    }
    if (header && isUnclear) {
      throw fail(
        header,
        `Row ${header.number} could be a header or data. If it is data, put a header above it. If it is the header, put a word in one of its numbers, as in \`Week 1\` or \`FY 2024\`.`
      )
    }
    if (position > 0 || width === 1) return Math.max(0, position - 1)
    const [only, other] = body[0]?.cells.flatMap((cell, index) => (readNumber(cell) ? [index] : [])) ?? []
    if (only !== undefined && other === undefined) return only
    throw fileError(
      file,
      `Give a column's header or number as the second argument of data(). ${listColumns(header, tables)}`
    )
  }

  return {
    names,
    cells(selector) {
      const index = indexOf(selector)
      const kept = (data ??= dataRows(header, body, fail))
      const heading = header?.cells[index]
      const shown = heading ? quote(heading) : index + 1
      if (kept.length === 0) throw fileError(file, `Column ${shown} has no rows of data.`)
      const texts = kept.map(row => row.cells[index] ?? '')
      return {
        name: heading || `Column ${index + 1}`,
        texts,
        hint: signHint(kept, texts, delimiter),
        fail(at, reason) {
          const number = kept[at]?.number ?? 1
          return fail({ number }, `The cell in row ${number} of column ${shown} ${reason}`)
        }
      }
    }
  }
}

/** Failing a table with all the headings, one with some of them gives the best error. */
function chooseTable(rows: Row[], tables: Row[][], headings: string[]): Located {
  let best: Located | undefined
  let most = 0
  for (const table of headings.length > 0 ? tables : []) {
    for (const header of headerCandidates(table)) {
      const folded = header.cells.map(foldName)
      const count = headings.filter(heading => folded.includes(heading)).length
      if (count <= most) continue
      most = count
      best = { header, body: table.slice(table.indexOf(header) + 1), isUnclear: false }
    }
    if (most === headings.length) break
  }
  if (best) return best
  const first = rows[tableStart(rows)]
  return locate(tables.find(table => first && table.includes(first)) ?? rows)
}

function locate(rows: Row[]): Located {
  const table = rows.slice(tableStart(rows))
  const role = roleOfFirstRow(table)
  if (role === 'data') return { header: undefined, body: table, isUnclear: false }
  return { header: table[0], body: table.slice(1), isUnclear: role === 'unclear' }
}

/** A title may repeat a header's word, so the rows from the table's start come first. */
function headerCandidates(rows: Row[]): Row[] {
  const start = tableStart(rows)
  // In a table of words alone, a row that holds the wanted name is data whose label happens to be that name.
  const below = rows.slice(start, start + 200).some(hasNumber) ? rows.slice(start + 1, start + 20) : []
  const others = [...below, ...rows.slice(0, start).reverse()].filter(row => !hasValue(row))
  return [...rows.slice(start, start + 1), ...others]
}

function listColumns(header: Row | undefined, tables: Row[][]): string {
  const namesOf = (row: Row | undefined): string[] => row?.cells.filter(Boolean) ?? []
  const own = namesOf(header)
  const others = new Set(tables.length > 1 ? tables.flatMap(table => namesOf(locate(table).header)) : [])
  for (const name of own) others.delete(name)
  const listed = own.length > 0 ? `Its columns are ${listNames(own)}.` : 'It has no header.'
  return others.size > 0 ? `${listed} Other tables in the file have ${listNames([...others])}.` : listed
}

function headerIndex(header: Row, selector: string, fail: RowError): number | undefined {
  const wanted = foldName(selector)
  const matches = header.cells.flatMap((cell, index) => (foldName(cell) === wanted ? [index] : []))
  const exact = matches.filter(index => header.cells[index] === selector)
  const [index, other] = exact.length === 1 ? exact : matches
  if (other === undefined) return index
  const numbers = matches.map(match => match + 1).join(' and ')
  throw fail(header, `Columns ${numbers} are all named ${quote(selector)}. Choose one by its number.`)
}

function signHint(rows: Row[], texts: string[], delimiter: string): Cells['hint'] {
  let proven: Set<DecimalSign | undefined> | undefined
  let isGrouped: boolean | undefined
  return text => {
    proven ??= new Set(rows.flatMap(row => row.cells.flatMap(cell => provenSign(readNumber(cell)) ?? [])))
    if (proven.size > 0) return proven.size === 1 ? [...proven][0] : undefined
    // Where the comma splits cells, it is not the decimal sign.
    if (delimiter === ',' || /^\W*[$£¥]/.test(text)) return '.'
    // No number format prints both `1.200` and `950` unless the point groups thousands.
    isGrouped ??=
      texts.some(cell => /[.,]\d\d0\D*$/.test(cell)) && texts.some(cell => /^\D*\d{1,3}\D*$/.test(cell))
    if (isGrouped) return text.includes('.') ? ',' : '.'
    return delimiter !== ';' && text.includes('.') ? '.' : undefined
  }
}
