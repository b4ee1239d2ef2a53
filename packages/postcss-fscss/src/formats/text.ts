import { decode, normalizeNewlines } from './decode'
import { fileError, placeAt, quote, type TextFile } from './file-error'

export interface RawFile {
  id: string
  bytes: Uint8Array
}

/**
 * No Western word has such a run, but Chinese or Russian that is read as Windows-1252 is made of them.
 * An accented letter in GBK reads as `¨` and a symbol.
 */
const GARBLED = /(?!(.)\1{3})[\xa1-\xff]{4,}|\xa8[\xa1-\xc0]/

export function decodeFile({ id, bytes }: RawFile): TextFile {
  return { id, text: normalizeNewlines(decode(bytes)) }
}

/** A file that is used whole, so none of it may be garbled. */
export function readText(raw: RawFile): TextFile {
  const file = decodeFile(raw)
  checkEncoding(raw, file, [file.text])
  return file
}

/** Fails if `used`, the parts of the file that matter, show a code page that nothing in the file names. */
export function checkEncoding({ bytes }: RawFile, file: TextFile, used: readonly string[]): void {
  // Joining a long column takes longer than this.
  if (!/[\xa1-\xff]/.test(file.text)) return
  const run = GARBLED.exec(used.join('\n'))?.[0]
  if (run === undefined) return
  const isUnicode = ['utf-8', 'utf-16le', 'utf-16be'].some(label =>
    new TextDecoder(label).decode(bytes).includes(run)
  )
  if (isUnicode) return
  throw fileError(file, `${quote(run)} is not UTF-8 or Windows-1252 text. Save the file as UTF-8.`, {
    line: placeAt(file.text, file.text.indexOf(run)).line
  })
}
