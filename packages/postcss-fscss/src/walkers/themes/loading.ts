// Where a theme comes from: the option, imported files, and the sheet's own `$theme`.
import type { AtRule } from 'postcss'
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import type { Origin } from '../../engine/loader'
import { slot } from '../../engine/slot'
import { type Deferred, isMap, type MapValue, readEntry } from '../../engine/value'
import type { Formats } from '../../formats/index'
import type { ThemeFile } from '../../formats/themes/files'
import type { TokenDetails } from '../../formats/tokens/index'
import type { Options } from '../../options'
import { isName } from '../../syntax/scanner'
import { isDataFile, readImport } from '../imports/forms'
import { assign } from '../variables/table'
import { fromData, mapFromData, NOT_YET_READ, restore, toData } from './convert'
import { follow, mapOf, mergeDeep, toWord } from './maps'
import { confineTheme } from './remote'

const THEME_PATH = /(?:^|[/\\])(?:theme\.[^/\\]+|[^/\\]*\.tokens\.json|themes[/\\](?:[^/\\]+[/\\])?[^/\\]+)$/i

interface Layer {
  exported: unknown
  /** The file that it came from. */
  origin?: Origin & ThemeFile
  /** The map that it was made from, if it is a `$theme` of the sheet's. */
  written?: MapValue
}

/** Lowest first. */
const layers = slot(() => new Array<Layer>())
const details = new WeakMap<MapValue, TokenDetails>()

const loaded = slot((): { theme?: MapValue } => ({}))

/** The theme of the whole compile, as it is now. */
export function loadedTheme(context: Context): MapValue | undefined {
  return loaded(context).theme
}

/** Whether the themes' names are ours here. */
export function hasThemes(context: Context): boolean {
  return context.call.module.isFscss || loadedTheme(context) !== undefined
}

function sources(context: Context): ReturnType<Formats['themes']> {
  return context.attempt(context.environment.formats.themes)
}

/** The aliases and parts of the design tokens that a whole theme or file was made from. */
export function tokenDetails(map: MapValue): TokenDetails | undefined {
  return details.get(map)
}

/** The file that the paths in a WordPress theme are relative to. */
export function wordPressOrigin(context: Context): Origin | undefined {
  const files = layers(context).filter(({ origin }) => origin)
  return (files.findLast(({ exported }) => sources(context).hasKey(exported, 'version')) ?? files.at(-1))
    ?.origin
}

/** A block may have a `$theme` of its own. */
export function findTheme(context: Context): MapValue | undefined {
  const local = context.scope?.get('theme')
  return isMap(local) ? local : loadedTheme(context)
}

export function requireTheme(reader: string, context: Context): MapValue {
  const theme = findTheme(context)
  if (theme) return theme
  throw context.error(
    `\`${reader}()\` needs a theme, but none is loaded. Above it, write \`$theme: (…);\` or import a file named \`theme.*\` or \`*.tokens.json\`, or one in \`themes/\`, with its extension. Or set the option \`theme\`.`,
    `${reader}(`
  )
}

function readValues<Result>(from: Layer[], context: Context, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    throw context.error(
      sources(context).blameFile(
        error,
        from.flatMap(({ origin }) => origin ?? [])
      )
    )
  }
}

/** Every layer is merged anew, so that a function or an alias sees what a later layer overrides. */
function update(context: Context): void {
  const all = layers(context)
  const { limits } = context.settings
  const { readTokenLayers, resolveTheme } = sources(context)
  context.budget.spendSteps(all.length * 64)
  const tokens = readValues(all, context, () =>
    readTokenLayers(
      all.map(({ exported }) => exported),
      limits
    )
  )
  const data = readValues(all, context, () => resolveTheme(tokens.layers, limits))
  const merged = all.reduceRight(
    (theme, { written }) => (written ? restore(theme, written, context) : theme),
    confineTheme(mapFromData(data, context), all, context)
  )
  loaded(context).theme = merged
  details.set(merged, tokens)
}

function readFile(specifier: string, importer: Origin, context: Context): Layer {
  const { loader, runScript } = context.environment
  const file = context.awaited(() => loader.read(specifier, importer))
  const run = (id: string): unknown => {
    if (file.kind !== 'file' || !runScript)
      throw new Error(`${id} is not run: a JavaScript theme must be a local file in a build. Use JSON here.`)
    return context.awaited(() => runScript(id)).exported
  }
  context.budget.spendSteps(256 + (file.bytes.length >> 1))
  return { origin: file, exported: context.attempt(() => sources(context).readThemeFile(file, run)) }
}

function loadOption(option: NonNullable<Options['theme']>, context: Context): void {
  const importer: Origin = { kind: 'library', id: 'the option `theme`' }
  for (const given of [option].flat())
    layers(context).push(typeof given === 'string' ? readFile(given, importer, context) : { exported: given })
  update(context)
}

/** It takes the place of the last `$theme`, unless a file was loaded between the two. */
function assignTheme(map: MapValue, context: Context): void {
  const all = layers(context)
  if (all.at(-1)?.written) all.pop()
  if (all.length === 0) {
    loaded(context).theme = map
  } else {
    all.push(layerOf(map, context))
    update(context)
  }
}

function layerOf(written: MapValue, context: Context): Layer {
  return { written, exported: toData(written, context, () => NOT_YET_READ) }
}

function addTheme(file: Layer, context: Context): void {
  const all = layers(context)
  const own = loadedTheme(context)
  if (all.length === 0 && own) all.push(layerOf(own, context))
  // Each of a project's modules may import the one theme.
  const earlier = all.findIndex(({ origin }) => origin?.id === file.origin?.id)
  if (earlier >= 0 && earlier === all.length - 1) return
  if (earlier >= 0) all.splice(earlier, 1)
  all.push(file)
  update(context)
}

/** What the theme's `modules` has to say about the module of that name. */
export function themeConfig(name: string, context: Context): MapValue {
  const { value, depth } = follow(findTheme(context) ?? mapOf(), ['modules', name])
  return depth === 2 && isMap(value) ? value : mapOf()
}

export function nameOf(config: MapValue, context: Context): string | undefined {
  const { value, depth } = follow(config, ['name'])
  return depth === 1 && value !== 'null' && !isMap(value) ? toWord(value, context) : undefined
}

function addConfig(name: string, file: Layer, context: Context): void {
  const { readTokenLayers, resolveConfig } = sources(context)
  const { limits } = context.settings
  const readLater = (entry: Deferred) => () => toData(entry, context)
  const theme = (): unknown => toData(findTheme(context) ?? mapOf(), context, readLater)
  const tokens = readValues([file], context, () => readTokenLayers([file.exported], limits))
  const data = readValues([file], context, () => resolveConfig(tokens.layers[0], theme, limits))
  let value = readEntry(fromData(data, name, context))
  if (isMap(value)) {
    const own = themeConfig(nameOf(value, context) ?? name, context)
    value = mergeDeep(confineTheme(value, [file], context), own, context)
    details.set(value, tokens)
  }
  assign(name, value, context)
}

export function isThemePath(path: string): boolean {
  return THEME_PATH.test(path)
}

/** The variable that a file which is no theme becomes. */
export function variableNameOf(path: string): string {
  return path.replace(/^.*[/\\]|\.[^.]*$/g, '').replace(/[^\p{L}\p{N}_-]+/gu, '-')
}

function importFile(specifier: string, context: Context): void {
  const path = specifier.replace(/[?#].*/, '')
  const file = readFile(specifier, context.importer(), context)
  if (isThemePath(path)) return addTheme(file, context)
  const name = variableNameOf(path)
  if (!isName(name)) throw context.error(`No variable can be named after \`${specifier}\`.`)
  addConfig(name, file, context)
}

function importDataFile(node: AtRule, context: Context): boolean {
  const { target } = readImport(node, context)
  if (isDataFile(target)) importFile(target.specifier, context)
  return true
}

export const themeSources: Walker = {
  start(context) {
    if (context.settings.theme !== undefined) loadOption(context.settings.theme, context)
  },
  statements: { import: importDataFile, 'import-file': importDataFile },
  variable: (name, context) => (name === 'theme' ? loadedTheme(context) : undefined),
  assign(name, value, context) {
    if (name !== 'theme' || !isMap(value)) return false
    assignTheme(value, context)
    return true
  }
}
