import path from 'node:path'
import { compareText } from '../../common/numbers'

/** A pattern, and the folder that it starts from. */
export interface Glob {
  folder: string
  pattern: string
}

/** The files that a glob matches, in order of their paths, and the folder that holds them all. */
export function listFiles(pattern: string, start: string): Glob & { files: string[] } {
  const { globSync }: typeof import('tinyglobby') = require('tinyglobby')
  // What stands before the first wildcard is a plain path, in which `(shop)` and `[id]` are only names.
  const baseEnd =
    Math.max(...['/', path.sep].map(slash => pattern.lastIndexOf(slash, pattern.search(/[*{]|$/)))) + 1
  const folder = path.resolve(start, pattern.slice(0, baseEnd))
  const rest = pattern.slice(baseEnd)
  const matches = globSync(rest, {
    cwd: folder,
    expandDirectories: false,
    ignore: ['**/node_modules/**']
  })
  return { folder, pattern: rest, files: matches.sort(compareText).map(file => path.resolve(folder, file)) }
}
