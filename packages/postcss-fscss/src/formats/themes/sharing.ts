// A theme is built once for all the sheets that load the same sources. An entry ends with its sources.
import { isStandardForm } from '../tokens/dialects/index'
import {
  type Base,
  buildTheme,
  finishData,
  type Reading,
  readSources,
  type Request,
  type Theme
} from './build'
import { mergeData, type ThemeData } from './data'
import { hasFunctions, resolveConfig } from './functions'
import { blaming } from './places'
import { sourceOfFile, type ThemeSource } from './sources'

interface Branch<Result> {
  next?: WeakMap<object, Branch<Result>>
  /** By modes and limits. */
  results: Map<string, Result>
}

/** It has no `data` if that depends on the theme. */
type Config = Reading & { data?: ThemeData }

/** More than a design system has modes. */
const MOST_RESULTS = 128

const themes: Branch<Theme> = { results: new Map() }
const configs: Branch<Config> = { results: new Map() }

/** Reading the files again also makes them dependencies of this compile. */
function isCurrent({ opened }: Reading, { host }: Request): boolean {
  try {
    return opened.every(
      ({ specifier, from, source }) => sourceOfFile(host.read(specifier, from), host) === source
    )
  } catch {
    // Building it again says what is wrong, and where.
    return false
  }
}

function share<Result extends Reading>(
  root: Branch<Result>,
  keys: readonly object[],
  request: Request,
  build: () => Result
): Result {
  const { results } = keys.reduce<Branch<Result>>((branch, key) => {
    const next = branch.next?.get(key) ?? { results: new Map() }
    branch.next = (branch.next ?? new WeakMap()).set(key, next)
    return next
  }, root)
  const { limits, modes } = request
  const key = `${limits.depth} ${limits.nodes} ${limits.bytes} ${JSON.stringify(modes)}`
  const known = results.get(key)
  if (known && isCurrent(known, request)) return known
  if (results.size >= MOST_RESULTS) results.clear()
  const result = build()
  results.set(key, result)
  return result
}

/** A sheet's own `$theme` on top of shared ones costs only its keys, unless it can change other values. */
export function themeOf(sources: readonly ThemeSource[], request: Request): Theme {
  const build = (): Theme => buildTheme(sources, request)
  const fleeting = sources.findIndex(({ isFleeting }) => isFleeting)
  if (fleeting === -1) return share(themes, sources, request, build)
  const { exported, isOwn } = sources[fleeting] ?? {}
  const isPlainOnTop = fleeting === sources.length - 1 && isOwn && !isStandardForm(exported)
  const below = isPlainOnTop ? themeOf(sources.slice(0, -1), request) : undefined
  if (!below || below.hasFunctions || !(exported instanceof Map)) return build()
  return { ...below, layers: [...below.layers, { exported, at: [] }], data: mergeData(below.data, exported) }
}

/** A file that is no theme. Its functions get the theme, so then only its tokens are shared. */
export function configOf(
  source: ThemeSource,
  base: Base | undefined,
  theme: () => unknown,
  request: Request
): Reading & { data: ThemeData } {
  const resolve = ({ values, layers }: Reading): ThemeData =>
    finishData(blaming(layers, () => resolveConfig(values[0] ?? new Map(), theme, request.limits)))
  const reading = share<Config>(configs, base ? [source, base.theme ?? base] : [source], request, () => {
    const found = readSources([source], request, base)
    return found.values.some(hasFunctions) ? found : { ...found, data: resolve(found) }
  })
  return { ...reading, data: reading.data ?? resolve(reading) }
}
