import path from 'node:path'
import { any as findNearest } from 'empathic/find'
import { settledStamp } from '../../loading/node/file-cache'
import { ancestors } from '../../loading/node/files'

/** In the order in which they are tried in each folder. */
export const CONFIG_NAMES = ['js', 'mjs', 'cjs', 'ts', 'json'].map(extension => `fscss.config.${extension}`)

const MOST_FOLDERS = 5000

/** Each search, with the stamps of the folders that it went through. A file that comes or goes changes its folder's. */
const searches = new Map<string, { file: string | undefined; stamps: [string, string | undefined][] }>()

/** An installed package's own config is never run: its sheets get that of the project around it. */
export function findConfig(sheet: string | undefined): string | undefined {
  const start = sheet === undefined ? process.cwd() : path.dirname(path.resolve(sheet))
  const known = searches.get(start)
  if (known?.stamps.every(([folder, stamp]) => stamp !== undefined && stamp === settledStamp(folder)))
    return known.file

  const cwd = start.replace(/(?<=[/\\])node_modules(?:[/\\].*)?$/s, '')
  const stamps = ancestors(path.resolve(cwd)).map((folder): [string, string | undefined] => [
    folder,
    settledStamp(folder)
  ])
  const file = findNearest(CONFIG_NAMES, { cwd })
  if (file) stamps.length = stamps.findIndex(([folder]) => folder === path.dirname(file)) + 1
  if (searches.size >= MOST_FOLDERS) searches.clear()
  searches.set(start, { file, stamps })
  return file
}
