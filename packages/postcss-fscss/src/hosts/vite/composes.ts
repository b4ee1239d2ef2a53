// Vite reads the file of a `composes` or `@value` by itself, and offers no hook to compile it.
import { isFile, readText } from '../../loading/node/files'
import type { Resolve } from '../../loading/node/host-paths'
import type { Options } from '../../options'
import { claimsFscss, holdsOwnSyntax, isFscssPath } from '../../syntax/parse'
import { setupFor } from '../config/index'

const COMMENT = /\/\*[^]*?\*\//g
const NAMED_FILE = /(?:\bcomposes\s*:|@value\s)[^;{}]*\bfrom\s+["']([^"']+)["']/g

function holdsFscss(file: string, options: Options): boolean {
  const { isExcluded, settings } = setupFor(file, options)
  if (isExcluded || !/\.(?:fs)?css$/.test(file) || !isFile(file)) return false
  const code = readText(file).replace(COMMENT, '')
  return settings.foreign?.includes('$name')
    ? isFscssPath(file) || holdsOwnSyntax(code)
    : claimsFscss(code, file)
}

/** A warning for each such file that holds FSCSS. */
export async function composesWarnings(
  css: string,
  sheet: string,
  options: Options,
  resolve: Resolve
): Promise<string[]> {
  if (!/composes|@value/.test(css)) return []
  const named = Array.from(css.replace(COMMENT, '').matchAll(NAMED_FILE), ([, specifier = '']) => specifier)
  const warnings: string[] = []
  for (const specifier of new Set(named)) {
    const file = await resolve(specifier, sheet)
    if (file && holdsFscss(file, options))
      warnings.push(
        `${sheet}: "${specifier}" holds FSCSS, but Vite reads it past the compiler. Share a define instead.`
      )
  }
  return warnings
}
