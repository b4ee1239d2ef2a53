import { fileError, fileName, quote, type TextFile } from '../file-error'
import { parseJson, parseJson5 } from '../json'
import { checkEncoding, decodeFile, type RawFile } from '../text'
import { isGap, readCells, readNumbers, type Cells, type Records } from './cells'
import { readCsvRecords } from './csv-records'
import { readJsonRecords } from './json-records'
import { readNumber } from './numbers'
import type { DataTable } from './table'
import { keepRows, type Where } from './where'

export type { Where }

export interface ColumnValues {
  /** Numbers are plain decimals, and a gap is `null`. Any other cell is its own text, which the caller must quote. */
  values: (string | null)[]
  /** Makes an error that names a value's file and row. `reason` continues a sentence that starts with the value. */
  fail(index: number, reason: string): Error
}

/** `1990`, or the `1990 [YR1990]` of the World Bank's DataBank. */
const YEAR_HEADING = /^[12]\d{3}(?: \[YR\d{4}\])?$/
const SAMPLE_CELLS = 200

/** What `data(file, selector)` stands for: a CSV or TSV column by header or number, or a JSON path. */
export function readColumn(file: RawFile, selector: string | undefined, where: Where = []): ColumnValues {
  const name = selector?.trim() || undefined
  const source = decodeData(file)
  const records = readRecords(source, name === undefined ? [] : [name], where)
  const years = name === undefined && where.length > 0 ? yearsOf(records) : []
  const cells = years.length > 0 ? readAcross(source, records, years) : records.cells(name)
  checkEncoding(file, source, cells.texts)
  return { values: readCells(cells), fail: cells.fail }
}

/** The rows that `where` keeps of the first table that has the `wanted` columns. */
export function readTable(file: RawFile, wanted: readonly string[], where: Where = []): DataTable {
  const source = decodeData(file)
  const records = readRecords(source, wanted, where)
  return {
    names: records.names,
    years: yearsOf(records),
    column(selector) {
      const cells = records.cells(selector)
      checkEncoding(file, source, [cells.name])
      checkEncoding(file, source, cells.texts)
      const sample = cells.texts.slice(0, SAMPLE_CELLS).filter(text => !isGap(text))
      return {
        name: cells.name,
        cells: cells.texts,
        isNumeric: sample.filter(text => readNumber(text)).length * 2 >= sample.length,
        isGap: index => isGap(cells.texts[index] ?? ''),
        numbers: () => readNumbers(cells),
        error: cells.fail
      }
    }
  }
}

function yearsOf({ names }: Records): string[] {
  const years = names.filter(name => YEAR_HEADING.test(name))
  return years.length > 1 ? years : []
}

/** The one row that is left, from its first year to its last. */
function readAcross(file: TextFile, records: Records, years: string[]): Cells {
  const columns = years.map(year => records.cells(year))
  const [first] = columns
  if (first?.texts.length !== 1) {
    throw fileError(
      file,
      `\`where\` keeps ${first?.texts.length} rows. Keep one to read it across the years, or name a column such as ${quote(years[0] ?? '')}.`
    )
  }
  return {
    ...first,
    texts: columns.map(({ texts }) => texts[0] ?? ''),
    isExact: index => columns[index]?.isExact?.(0) ?? false,
    fail: (index, reason) => (columns[index] ?? first).fail(0, reason)
  }
}

function decodeData(file: RawFile): TextFile {
  if (!isWorkbook(file.bytes)) return decodeFile(file)
  throw fileError({ id: file.id, text: '' }, 'This is a spreadsheet or an archive, not text. Save it as CSV.')
}

function readRecords(source: TextFile, columns: readonly string[], where: Where): Records {
  return keepRows(source, parseRecords(source, [...columns, ...where.map(([column]) => column)]), where)
}

function parseRecords(source: TextFile, wanted: readonly string[]): Records {
  const { id, text } = source
  const name = fileName(id)
  if (/\.json5$/i.test(name)) return readJsonRecords(source, parseJson5(source), wanted)
  const isJson = /\.json$/i.test(name) || (!/\.[ct]sv$/i.test(name) && /^\s*[[{]/.test(text))
  if (isJson) return readJsonRecords(source, parseJson(source), wanted)
  if (text.includes('\0') && text.includes('\u0001'))
    throw fileError(source, 'This is not a text file. Save it as CSV.')
  // Fixed-width exports pad with NUL, and DOS programs end a file with SUB.
  return readCsvRecords({ id, text: text.replaceAll('\0', '').replaceAll('\u001a', '') }, wanted)
}

/** The signatures of zip files (.xlsx, .ods, .numbers) and of .xls. */
function isWorkbook(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 4).join()
  return start === '80,75,3,4' || start === '208,207,17,224'
}
