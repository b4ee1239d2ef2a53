import path from 'node:path'
import { isFile } from '../../modules/node/files'
import { claimsFscss } from '../../syntax/parse'
import { readText } from './sheet'

const COMMENT = /\/\*[^]*?\*\//g
const REFERENCE = /(@import\s*(?:url\(\s*)?|\bcomposes\s*:[^;{}]*\bfrom\s+)["']([^"']+)["']/g

/** Vite and Tailwind read these files by themselves, so FSCSS in them would reach the page as it is. */
export function warningsOfSkippedFiles(css: string, file: string): string[] {
  return [...css.replace(COMMENT, '').matchAll(REFERENCE)].flatMap(([, rule = '', specifier = '']) => {
    const target = path.resolve(path.dirname(file), specifier)
    if (!isFile(target) || !claimsFscss(readText(target).replace(COMMENT, ''), target)) return []
    const advice = rule.startsWith('@')
      ? 'Rename it to end in `.fscss`.'
      : 'Share a define in place of `composes`.'
    return `${file}: "${specifier}" holds FSCSS, but is read past the compiler. ${advice}`
  })
}
