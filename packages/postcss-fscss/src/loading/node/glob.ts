import fs from 'node:fs'
import path from 'node:path'
import { compareText } from '../../common/numbers'
import { settledStamp } from './file-cache'

/** A pattern, and the folder that it starts from. */
export interface Glob {
  folder: string
  pattern: string
}

interface Listing {
  files: string[]
  /** Of each folder that was read. One has none if it was too new to tell, or holds a link that may lead elsewhere. */
  stamps: Map<string, string | undefined>
}

const MOST_LISTINGS = 500
const MOST_FOLDERS = 20_000

const listings = new Map<string, Listing>()

function crawl(folder: string, pattern: string): Listing {
  const { globSync }: typeof import('tinyglobby') = require('tinyglobby')
  const stamps: Listing['stamps'] = new Map()
  // tinyglobby tells which folders it read only through its option `fs`, and always asks for the entries' types.
  const readdirSync = new Proxy(fs.readdirSync, {
    apply(_read, _self, [directory]: [string]) {
      if (stamps.size > MOST_FOLDERS) return []
      stamps.set(directory, settledStamp(directory))
      const entries = fs.readdirSync(directory, { withFileTypes: true })
      if (entries.some(entry => entry.isSymbolicLink())) stamps.set(directory, undefined)
      return entries
    }
  })
  const options = {
    cwd: folder,
    expandDirectories: false,
    ignore: ['**/node_modules/**'],
    fs: { readdirSync }
  }
  const files = globSync(pattern, options)
  if (stamps.size > MOST_FOLDERS)
    throw new Error(
      `This glob leads through more than ${MOST_FOLDERS} folders of ${folder}. Start it from one below.`
    )
  return { files: files.sort(compareText).map(file => path.resolve(folder, file)), stamps }
}

/** Every sheet of a build lists a theme's glob, and a folder's times change when a file joins or leaves it. */
function listingOf(folder: string, pattern: string): Listing {
  const key = `${folder}\0${pattern}`
  const known = listings.get(key)
  const isCurrent = ([directory, stamp]: [string, string | undefined]): boolean =>
    stamp !== undefined && stamp === settledStamp(directory)
  if (known && known.stamps.size > 0 && [...known.stamps].every(isCurrent)) return known
  if (listings.size >= MOST_LISTINGS) listings.clear()
  const listing = crawl(folder, pattern)
  listings.set(key, listing)
  return listing
}

/** The files that a glob matches, in order of their paths, and the folder that holds them all. */
export function listFiles(pattern: string, start: string): Glob & { files: string[] } {
  // What stands before the first wildcard is a plain path, in which `(shop)` and `[id]` are only names.
  const baseEnd =
    Math.max(...['/', path.sep].map(slash => pattern.lastIndexOf(slash, pattern.search(/[*{]|$/)))) + 1
  const folder = path.resolve(start, pattern.slice(0, baseEnd))
  const rest = pattern.slice(baseEnd)
  if (folder === path.dirname(folder) && rest.includes('**'))
    throw new Error(
      `"${pattern}" would search the whole disk. Start it with a folder, as in "./parts/**/*.fscss".`
    )
  return { folder, pattern: rest, files: [...listingOf(folder, rest).files] }
}
