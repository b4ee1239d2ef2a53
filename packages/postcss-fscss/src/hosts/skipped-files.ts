// Vite, Tailwind and postcss-import read some files by themselves, so FSCSS in those would reach the page as it is.
import fs from 'node:fs'
import path from 'node:path'
import { decode } from '../modules/decode'
import { isFile } from '../modules/node/files'
import { claimsFscss } from '../syntax/parse'

const COMMENT = /\/\*[^]*?\*\//g
const IMPORT = /@import\s*(?:url\(\s*)?["']([^"']+)["']/g
const COMPOSES = /\bcomposes\s*:[^;{}]*\bfrom\s+["']([^"']+)["']/g

function specifiersIn(css: string, pattern: RegExp): string[] {
  return Array.from(css.replace(COMMENT, '').matchAll(pattern), ([, specifier = '']) => specifier)
}

/** Whether the file that `importer` names holds FSCSS, or imports a file that does. */
function leadsToFscss(specifier: string, importer: string, seen = new Set([importer])): boolean {
  const file = path.resolve(path.dirname(importer), specifier)
  if (seen.has(file) || !isFile(file)) return false
  seen.add(file)
  const css = decode(fs.readFileSync(file))
  return (
    claimsFscss(css.replace(COMMENT, ''), file) ||
    specifiersIn(css, IMPORT).some(next => leadsToFscss(next, file, seen))
  )
}

function warningsOf(css: string, file: string, pattern: RegExp, advice: string): string[] {
  return specifiersIn(css, pattern)
    .filter(specifier => leadsToFscss(specifier, file))
    .map(specifier => `"${specifier}" holds FSCSS, but is read past the compiler. ${advice}`)
}

export function warningsOfImports(css: string, file: string): string[] {
  return warningsOf(css, file, IMPORT, 'Rename it to end in `.fscss`.')
}

export function warningsOfComposes(css: string, file: string): string[] {
  return warningsOf(css, file, COMPOSES, 'Share a define in place of `composes`.')
}
