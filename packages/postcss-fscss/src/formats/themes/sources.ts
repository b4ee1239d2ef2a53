// What a theme is made from. An unchanged file or object is the same source each time, so results can be shared.
import { isRecord, messageOf } from '../../common/unknown'
import type { Origin } from '../../engine/loader'
import type { Settings, ThemeOption } from '../../options'
import { quote } from '../file-error'
import { isSameData, type Path, toPureData } from './data'
import { folderName, isScript, isThemeGlob, readThemeFile } from './files'

export interface ThemeFile extends Origin {
  bytes: Uint8Array
}

export interface ThemeSource {
  exported: unknown
  file?: ThemeFile
  /** It may give something else the next time. */
  isFleeting?: boolean
  /** A sheet wrote it, so `value` is a key like any other. */
  isOwn?: boolean
}

/** A part of a source that is merged into the theme. */
export interface Layer extends ThemeSource {
  /** Where its file holds it, if it is one of several sets. */
  at: Path
}

/** How files are reached. With no `from`, a path is one of the option `theme`. */
export interface ThemeHost {
  read(specifier: string, from: Origin | undefined): ThemeFile
  list(pattern: string, from: Origin | undefined): string[]
  /** Gives the same object for as long as the script and its imports are unchanged. */
  run(file: ThemeFile): { exported: unknown }
}

/** By a file's bytes, a script's result, or an object of the options. */
const sources = new WeakMap<object, ThemeSource>()

export function sourceOfFile(file: ThemeFile, host: ThemeHost): ThemeSource {
  const ran = isScript(file.id) ? host.run(file) : undefined
  const known = sources.get(ran ?? file.bytes)
  if (known?.file?.id === file.id) return known
  const source = { exported: ran ? ran.exported : readThemeFile(file), file }
  sources.set(ran ?? file.bytes, source)
  return source
}

/** Among many files, a name such as `base.json` does not say which one is broken. */
export function sourceAmongMany(file: ThemeFile, host: ThemeHost): ThemeSource {
  try {
    return sourceOfFile(file, host)
  } catch (error) {
    if (!isRecord(error) || error.file !== file.id) throw error
    throw new Error(folderName(file.id) + messageOf(error), { cause: error })
  }
}

/** The caller may change its object between compiles, and its functions may read anything. A config's cannot. */
function sourceOfObject(given: object, { limits, isThemeFromConfig }: Settings): ThemeSource {
  const known = sources.get(given)
  if (known && (isThemeFromConfig || isSameData(given, known.exported))) return known
  const exported = isThemeFromConfig ? given : toPureData(given, limits)
  if (exported === undefined) return { exported: given, isFleeting: true }
  const source = { exported }
  sources.set(given, source)
  return source
}

export function isResolverName(id: string): boolean {
  return /\.resolver\.json5?$/i.test(id)
}

/** The file at a path, or those that a glob matches. */
export function sourcesOfPath(pattern: string, from: Origin | undefined, host: ThemeHost): ThemeSource[] {
  if (!isThemeGlob(pattern)) return [sourceOfFile(host.read(pattern, from), host)]
  const paths = host.list(pattern, from)
  if (paths.length === 0) throw new Error(`No theme file matches "${pattern}".`)
  const resolver = paths.find(isResolverName)
  if (resolver && !paths.every(isResolverName)) {
    throw new Error(
      `"${pattern}" matches a resolver and other files, so every mode would be loaded at once. Give only ${quote(resolver.replace(/^.*[/\\]/, ''))}.`
    )
  }
  return paths.map(path => sourceAmongMany(host.read(path, from), host))
}

export function sourcesOfOption(settings: Settings, host: ThemeHost): ThemeSource[] {
  const given: ThemeOption[] = [settings.theme ?? []].flat()
  return given.flatMap(one =>
    typeof one === 'string' ? sourcesOfPath(one, undefined, host) : sourceOfObject(one, settings)
  )
}
