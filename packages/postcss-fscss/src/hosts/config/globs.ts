// The options `include` and `exclude`.
import path from 'node:path'
import type { Options } from '../../options'
import { isFscssPath } from '../../syntax/parse'

type Globs = NonNullable<Options['include']>
type Matcher = (file: string) => boolean

/** The Vite plugin names a `<style>` block after its file, with `.css` added. */
const BLOCK_ENDING = /(?<=\.(?:vue|svelte|astro|html))(?:\.module)?\.css$/

const lists = new WeakMap<string[], { cwd: string; matches: Matcher }>()

function withSlashes(file: string): string {
  return file.replaceAll(path.sep, '/')
}

/** The glob with its start at `folder`. One that starts with `**` matches wherever the file is. */
export function anchorGlob(glob: string, folder: string): string {
  if (glob.startsWith('!')) return `!${anchorGlob(glob.slice(1), folder)}`
  if (glob.startsWith('**') || path.isAbsolute(glob)) return glob
  return path.posix.join(withSlashes(folder).replace(/[()[\]{}*?!+@|^$]/g, '\\$&'), glob)
}

function matchOne(glob: string, cwd: string): Matcher {
  const picomatch: typeof import('picomatch') = require('picomatch')
  const anchored = anchorGlob(glob, cwd).replace(/\/$/, '')
  const matches = picomatch([anchored, `${anchored}/**`], { dot: true, windows: false })
  if (!glob.startsWith('**')) return file => matches(withSlashes(file))
  // The names of the folders that hold the project must not count.
  return file => matches(withSlashes(path.relative(cwd, file)).replace(/^(?:\.\.\/)+/, ''))
}

function matchList(globs: string[], cwd: string): Matcher {
  const wanted = globs.filter(glob => !glob.startsWith('!')).map(glob => matchOne(glob, cwd))
  const spared = globs.filter(glob => glob.startsWith('!')).map(glob => matchOne(glob.slice(1), cwd))
  const wantsAll = wanted.length === 0 && spared.length > 0
  return file => (wantsAll || wanted.some(matches => matches(file))) && !spared.some(matches => matches(file))
}

function matcherOf(globs: Globs): Matcher {
  const cwd = process.cwd()
  if (typeof globs === 'string') return matchList([globs], cwd)
  const known = lists.get(globs)
  if (known?.cwd === cwd) return known.matches
  const matches = matchList(globs, cwd)
  lists.set(globs, { cwd, matches })
  return matches
}

export function isExcluded(sheet: string, { include, exclude }: Options): boolean {
  if ((include === undefined && exclude === undefined) || isFscssPath(sheet)) return false
  const file = path.resolve(sheet)
  const names = [...new Set([file, file.replace(BLOCK_ENDING, '')])]
  const isIn = (globs: Globs): boolean => names.some(matcherOf(globs))
  return (include !== undefined && !isIn(include)) || (exclude !== undefined && isIn(exclude))
}
