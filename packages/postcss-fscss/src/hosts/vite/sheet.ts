import fs from 'node:fs'
import { readText } from '../../loading/node/files'
import { blockExtension, fileOf, isFscssFile } from './ids'

export interface Sheet {
  /** Its line numbers are those of `file`. */
  source: string
  file: string
  /** The name for the compiler, which tells by its end whether a sheet is FSCSS or a CSS Module. */
  from: string
}

/** The sheet that Vite has loaded as `code`: a whole file, or a `<style>` block of one. */
export function sheetOf(code: string, id: string): Sheet {
  const file = fileOf(id)
  const isOnDisk = (): boolean => !id.includes('\0') && fs.existsSync(file)
  if (/\.(?:fs|p|post)?css$/.test(file)) {
    // The dev server reads every file as UTF-8.
    const isMisread = isFscssFile(id) && /[\0\uFFFD]/.test(code) && isOnDisk()
    return { source: isMisread ? readText(file) : code, file, from: file }
  }
  const text = isOnDisk() ? readText(file) : ''
  return blockSheet(code, text.slice(0, Math.max(0, text.indexOf(code))), file, blockExtension(id))
}

/** The block `code`, which follows the text `before` in its file. */
export function blockSheet(code: string, before: string, file: string, extension: string): Sheet {
  const above = before.split('\n')
  const indent = '\n'.repeat(above.length - 1) + ' '.repeat(above.at(-1)?.length ?? 0)
  return { source: indent + code, file, from: file + extension }
}
