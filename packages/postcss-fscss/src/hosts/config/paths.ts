// A config's paths start from its own folder, while those of the options start from the working directory.
import path from 'node:path'
import { statOf } from '../../loading/node/files'
import { completions, isWebUrl } from '../../loading/urls'
import type { Options } from '../../options'
import { anchorGlob } from './globs'

function mapValues<From, To>(table: Record<string, From>, change: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value)]))
}

export function anchorPaths(options: Options, folder: string): Options {
  const { include, exclude, includePaths, cacheDir, alias, libraries, theme } = options
  const absolute = (file: string): string => path.resolve(folder, file)
  const globs = (given: string | string[]): string[] => [given].flat().map(glob => anchorGlob(glob, folder))
  // What is not beside the config may be a package, or start with an alias.
  const specifier = (written: string): string => {
    if (isWebUrl(written)) return written
    // A glob is looked for by the folder that it starts from.
    const start = absolute(written.replace(/[^/\\]*[*{].*/s, ''))
    return written.startsWith('.') || [start, ...completions(start)].some(statOf)
      ? absolute(written)
      : written
  }
  const source = <Value>(value: string | Value): string | Value =>
    typeof value === 'string' ? specifier(value) : value
  return {
    ...options,
    ...(include && { include: globs(include) }),
    ...(exclude && { exclude: globs(exclude) }),
    ...(includePaths && { includePaths: includePaths.map(absolute) }),
    ...(cacheDir && { cacheDir: absolute(cacheDir) }),
    ...(alias && { alias: mapValues(alias, specifier) }),
    ...(libraries && { libraries: mapValues(libraries, source) }),
    ...(theme && { theme: Array.isArray(theme) ? theme.map(source) : source(theme) })
  }
}
