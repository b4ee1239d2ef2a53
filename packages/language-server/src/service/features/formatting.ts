import type { TextEdit } from 'vscode-languageserver-types'
import type { FormatOptions } from '../../compiler/jobs'
import type { Project } from '../compiles'
import type { Sheet } from '../sheet'

/** Rejects for text that does not parse, which is then left as it is. */
export async function format(
  { compiles }: Project,
  sheet: Sheet,
  options: FormatOptions
): Promise<TextEdit[]> {
  const start = /^[\ufeff\ufffe]/.test(sheet.written) ? 1 : 0
  const text = sheet.text.slice(start)
  const formatted = await compiles.run('format', sheet.file, { text, options })
  if (formatted === text) return []
  const range = sheet.rangeOf({ start, end: sheet.text.length })
  return [{ range, newText: formatted.replaceAll('\n', sheet.newline) }]
}
