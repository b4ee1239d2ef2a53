import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '../../modules/node/write'

/**
 * Tailwind's Vite plugin reads a sheet again only when that file, or one that it imports, is newer. Our imports
 * are gone by then, so the sheet imports this stamp in their place, which changes whenever `css` does.
 */
export function stampImport(cacheDir: string, id: string, css: string): string {
  const file = path.join(cacheDir, 'fscss', `${hash(id)}.css`)
  const stamp = `/* ${hash(css)} */\n`
  if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== stamp) writeAtomically(file, stamp)
  return `@import ${JSON.stringify(file.split(path.sep).join('/'))};`
}

function hash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16)
}
