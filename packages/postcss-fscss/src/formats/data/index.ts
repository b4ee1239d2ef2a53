import { fileError, fileName, type TextFile } from '../file-error'
import { parseJson, parseJson5 } from '../json'
import { readJsonColumn } from './json-column'
import { readTableColumn } from './table-column'
import { checkEncoding, decodeFile } from '../text'

/**
 * The values that `data(file, selector)` stands for: a CSV or TSV column by header or number, or a JSON path.
 * Numbers are plain decimals; any other cell is its own text, which the caller must quote.
 */
export function readColumn(file: { id: string; bytes: Uint8Array }, selector: string | undefined): string[] {
  if (isWorkbook(file.bytes)) {
    throw fileError(
      { id: file.id, text: '' },
      'This is a spreadsheet or an archive, not text. Save it as CSV.'
    )
  }
  const source = decodeFile(file)
  const values = readValues(source, selector?.trim() || undefined)
  checkEncoding(file, source, values)
  return values
}

function readValues(source: TextFile, path: string | undefined): string[] {
  const { id, text } = source
  const name = fileName(id)
  if (/\.json5$/i.test(name)) return readJsonColumn(source, parseJson5(source), path)
  const isJson = /\.json$/i.test(name) || (!/\.[ct]sv$/i.test(name) && /^\s*[[{]/.test(text))
  if (isJson) return readJsonColumn(source, parseJson(source), path)
  if (text.includes('\0') && text.includes('\u0001'))
    throw fileError(source, 'This is not a text file. Save it as CSV.')
  // Fixed-width exports pad with NUL, and DOS programs end a file with SUB.
  return readTableColumn({ id, text: text.replaceAll('\0', '').replaceAll('\u001a', '') }, path)
}

/** The signatures of zip files (.xlsx, .ods, .numbers) and of .xls. */
function isWorkbook(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 4).join()
  return start === '80,75,3,4' || start === '208,207,17,224'
}
