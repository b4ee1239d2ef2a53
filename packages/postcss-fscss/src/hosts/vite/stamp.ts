import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '../../loading/node/write'
import type { ResolvedConfig, Transformed } from './types'

/**
 * Tailwind's Vite plugin reads a sheet again only when that file, or one that it imports, is newer. Our imports
 * are gone by then, so in their place the sheet imports a stamp, which changes whenever the CSS does.
 */
export function withTailwindStamp(output: Transformed, id: string, config: ResolvedConfig): Transformed {
  const runsAgain = config.command === 'serve' || Boolean(config.build.watch)
  if (!runsAgain || !config.plugins.some(({ name }) => name.startsWith('@tailwindcss/vite'))) return output

  const { code, map } = output
  const file = path.join(config.cacheDir, 'fscss', `${hash(id)}.css`)
  const stamp = `/* ${hash(code)} */\n`
  if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== stamp) writeAtomically(file, stamp)
  return {
    code: `@import ${JSON.stringify(file.split(path.sep).join('/'))};\n${code}`,
    map: map && { ...map, mappings: `;${map.mappings}` }
  }
}

function hash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16)
}
