// Where a theme comes from: the option, imported files, and the sheet's own `$theme`.
import type { AtRule } from 'postcss'
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import type { Origin } from '../../engine/loader'
import { slot } from '../../engine/slot'
import { type Deferred, isMap, type MapValue, readEntry } from '../../engine/value'
import type { Modes, Modifier } from '../../formats/tokens/modes'
import type { Reading } from '../../formats/themes/build'
import type { ThemeSource } from '../../formats/themes/sources'
import { isName } from '../../syntax/scanner'
import { isDataFile, readImport } from '../imports/forms'
import { assign } from '../variables/table'
import { fromData, mapFromData, NOT_YET_READ, restore, toData } from './convert'
import { accountFor, hostOf, readers, requestOf } from './files'
import { follow, mapOf, mergeDeep, toWord } from './maps'
import { confineTheme } from './remote'
import { readingOf, setReading } from './token-details'

const THEME_PATH =
  /(?:^|[/\\])(?:theme\.[^/\\]+|[^/\\]*\.(?:tokens|resolver)\.json5?|themes[/\\](?:[^/\\]+[/\\])?[^/\\]+)$/i

interface Layer {
  source: ThemeSource
  /** The map that it was made from, if it is a `$theme` of the sheet's. */
  written?: MapValue
}

/** Lowest first. */
const layers = slot(() => new Array<Layer>())
/** What the option `modes` has had to choose from. It is not about a sheet that loads only plain data of its own. */
const choice = slot((): { modifiers: Set<Modifier>; isMeant: boolean } => ({
  modifiers: new Set(),
  isMeant: false
}))

const loaded = slot((): { theme?: MapValue } => ({}))

/** The theme of the whole compile, as it is now. */
export function loadedTheme(context: Context): MapValue | undefined {
  return loaded(context).theme
}

/** Whether the themes' names are ours here. */
export function hasThemes(context: Context): boolean {
  return context.call.module.isFscss || loadedTheme(context) !== undefined
}

/** The file that the paths in a WordPress theme are relative to. */
export function wordPressOrigin(context: Context): Origin | undefined {
  const files = layers(context).flatMap(({ source }) => (source.file ? source : []))
  const hasVersion = ({ exported }: ThemeSource): boolean =>
    readers(context).memberOf(exported, 'version') !== undefined
  return (files.findLast(hasVersion) ?? files.at(-1))?.file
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
    `\`${reader}()\` needs a theme, but none is loaded. Above it, write \`$theme: (…);\` or import a file named \`theme.*\`, \`*.tokens.json\` or \`*.resolver.json\`, or one in \`themes/\`, with its extension. Or set the option \`theme\`.`,
    `${reader}(`
  )
}

function noteReading(map: MapValue, reading: Reading, context: Context): void {
  setReading(map, reading, context)
  for (const modifier of reading.modifiers) choice(context).modifiers.add(modifier)
}

/** Every layer is merged anew, so that a function or an alias sees what a later layer overrides. */
export function themeVariant(
  { modes, over }: { modes?: Modes; over?: ThemeSource },
  context: Context
): MapValue {
  const all = layers(context)
  const sources = [...all.map(({ source }) => source), ...(over ? [over] : [])]
  const theme = context.attempt(() => readers(context).themeOf(sources, requestOf(context, modes)))
  accountFor(theme, context)
  const merged = all.reduceRight(
    (map, { written }) => (written ? restore(map, written, context) : map),
    confineTheme(mapFromData(theme.data, context), theme.layers, context)
  )
  noteReading(merged, theme, context)
  if (theme.tokens) choice(context).isMeant = true
  return merged
}

function update(context: Context): void {
  loaded(context).theme = themeVariant({}, context)
}

function loadOption(context: Context): void {
  const sources = context.attempt(() => readers(context).sourcesOfOption(context.settings, hostOf(context)))
  for (const source of sources) layers(context).push({ source })
  choice(context).isMeant = true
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
  const exported = toData(written, context, () => NOT_YET_READ)
  return { written, source: { exported, isFleeting: true, isOwn: true } }
}

function addThemes(files: ThemeSource[], context: Context): void {
  const all = layers(context)
  const own = loadedTheme(context)
  if (all.length === 0 && own) all.push(layerOf(own, context))
  // Each of a project's modules may import the one theme.
  if (
    all.length >= files.length &&
    files.every((source, index) => all.at(index - files.length)?.source === source)
  )
    return
  const ids = new Set(files.map(({ file }) => file?.id))
  const others = all.splice(0).filter(({ source }) => !ids.has(source.file?.id))
  for (const layer of [...others, ...files.map(source => ({ source }))]) all.push(layer)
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

function addConfig(name: string, source: ThemeSource, context: Context): void {
  const readLater = (entry: Deferred) => () => toData(entry, context)
  const theme = findTheme(context)
  const themeData = (): unknown => toData(theme ?? mapOf(), context, readLater)
  const base = theme && {
    data: () => toData(theme, context, () => NOT_YET_READ),
    theme: readingOf(theme, context)
  }
  const config = context.attempt(() => readers(context).configOf(source, base, themeData, requestOf(context)))
  accountFor(config, context)
  let value = readEntry(fromData(config.data, name, context))
  if (isMap(value)) {
    const own = themeConfig(nameOf(value, context) ?? name, context)
    value = mergeDeep(confineTheme(value, config.layers, context), own, context)
    noteReading(value, config, context)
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
  const { isThemeGlob, sourcesOfPath } = readers(context)
  const path = specifier.replace(/[?#].*/, '')
  const sources = context.attempt(() => sourcesOfPath(specifier, context.importer(), hostOf(context)))
  context.budget.spendSteps(256 * sources.length)
  const [source] = sources
  if (!source || isThemePath(path) || isThemeGlob(specifier)) return addThemes(sources, context)
  const name = variableNameOf(path)
  if (!isName(name)) throw context.error(`No variable can be named after \`${specifier}\`.`)
  addConfig(name, source, context)
}

function importDataFile(node: AtRule, context: Context): boolean {
  const { target } = readImport(node, context)
  if (isDataFile(target)) importFile(target.specifier, context)
  return true
}

export const themeSources: Walker = {
  start(context) {
    if (context.settings.theme !== undefined) loadOption(context)
  },
  // Only now is it known which modifiers the sheet's imports have.
  finish(context) {
    const { modes } = context.settings
    if (modes && (choice(context).isMeant || choice(context).modifiers.size > 0))
      context.attempt(() => readers(context).checkModes(modes, [...choice(context).modifiers]))
    return undefined
  },
  statements: { import: importDataFile, 'import-file': importDataFile },
  variable: (name, context) => (name === 'theme' ? loadedTheme(context) : undefined),
  assign(name, value, context) {
    if (name !== 'theme' || !isMap(value)) return false
    assignTheme(value, context)
    return true
  }
}
