// Vite, Tailwind and postcss-import read some files by themselves, so FSCSS in those would reach the page as it is.
import path from 'node:path'
import { isFile, readText } from '../loading/node/files'
import { claimsFscss } from '../syntax/parse'

/** A way for a sheet to name another. */
interface Reference {
  pattern: RegExp
  advice: string
}

export const IMPORT: Reference = {
  pattern: /@import\s*(?:url\(\s*)?["']([^"']+)["']/g,
  advice: 'Rename it to end in `.fscss`.'
}

export const COMPOSES: Reference = {
  pattern: /\bcomposes\s*:[^;{}]*\bfrom\s+["']([^"']+)["']/g,
  advice: 'Share a define in place of `composes`.'
}

const COMMENT = /\/\*[^]*?\*\//g

function specifiersIn(code: string, { pattern }: Reference): string[] {
  return Array.from(code.matchAll(pattern), ([, specifier = '']) => specifier)
}

/** Whether the file that `importer` names holds FSCSS, or imports a file that does. */
function leadsToFscss(specifier: string, importer: string, seen = new Set([importer])): boolean {
  const file = path.resolve(path.dirname(importer), specifier)
  if (seen.has(file) || !isFile(file)) return false
  seen.add(file)
  const code = readText(file).replace(COMMENT, '')
  return claimsFscss(code, file) || specifiersIn(code, IMPORT).some(next => leadsToFscss(next, file, seen))
}

/** `followed` is what the host follows by itself. */
export function warningsOfSkippedFiles(css: string, file: string, followed = [IMPORT]): string[] {
  const code = css.replace(COMMENT, '')
  return followed.flatMap(reference =>
    specifiersIn(code, reference)
      .filter(specifier => leadsToFscss(specifier, file))
      .map(specifier => `"${specifier}" holds FSCSS, but is read past the compiler. ${reference.advice}`)
  )
}
