// Where a theme comes from: the option, imported files, and the sheet's own `$theme`.
import type { Origin } from '../modules/loader'
import type { Options } from '../options'
import { type Context, slot } from '../state/context'
import { isMap, type MapValue, readEntry } from '../state/value'
import { unquote } from '../syntax/quotes'
import { isName } from '../syntax/scanner'
import { assign } from '../values/variable-table'
import { fromData, mapFromData, mapToData } from './convert'
import { follow, mapOf, mergeDeep, toPath } from './maps'

const THEME_PATH = /(?:^|[/\\])(?:theme\.[^/\\]+|[^/\\]*\.tokens\.json|themes[/\\](?:[^/\\]+[/\\])?[^/\\]+)$/i

export const loaded = slot(() => ({
  layers: new Array<unknown>(),
  /** The `$theme` maps that were assigned before the last file was loaded, and the one after it. */
  under: mapOf(),
  fromLayers: mapOf(),
  over: mapOf(),
  /** The target of each design token that is an alias, by its path as JSON. */
  aliases: new Map<string, readonly string[]>(),
  /** The last theme file, which the paths in a theme are relative to. */
  origins: new Array<Origin>()
}))

function sources(): typeof import('./sources') {
  return require('./sources')
}

function update(context: Context): void {
  const { under, fromLayers, over } = loaded(context)
  context.theme = mergeDeep(mergeDeep(under, fromLayers, context), over, context)
}

function readFile(
  specifier: string,
  importer: Origin,
  context: Context
): { origin: Origin; exported: unknown } {
  const { loader, runScript } = context.environment
  const file = context.awaited(() => loader.read(specifier, importer))
  const run = (id: string): unknown => {
    if (file.kind !== 'file' || !runScript)
      throw new Error(`${id} is not run: a JavaScript theme must be a local file in a build. Use JSON here.`)
    return context.awaited(() => runScript(id)).exported
  }
  return { origin: file, exported: context.attempt(() => sources().readThemeFile(file, run)) }
}

function addLayer(exported: unknown, context: Context): void {
  const state = loaded(context)
  const { limits } = context.settings
  const { isTokens, readTokens, resolveTheme } = sources()
  const tokens = context.attempt(() => (isTokens(exported) ? readTokens(exported, limits) : undefined))
  state.layers.push(tokens?.values ?? exported)
  for (const [path, target] of tokens?.aliases ?? []) state.aliases.set(path, target)
  state.under = mergeDeep(state.under, state.over, context)
  state.over = mapOf()
  const data = context.attempt(() => resolveTheme(state.layers, limits))
  state.fromLayers = mapFromData(data, context)
  update(context)
}

export function loadOption(option: NonNullable<Options['theme']>, context: Context): void {
  for (const layer of [option].flat()) {
    const file =
      typeof layer === 'string'
        ? readFile(layer, { kind: 'library', id: 'the option `theme`' }, context)
        : undefined
    if (file) loaded(context).origins.push(file.origin)
    addLayer(file ? file.exported : layer, context)
  }
}

export function assignTheme(map: MapValue, context: Context): void {
  loaded(context).over = map
  update(context)
}

/** What the theme's `modules` has to say about the module of that name. */
export function themeConfig(name: string, context: Context): MapValue {
  const { value, depth } = follow(context.theme ?? mapOf(), ['modules', name])
  return depth === 2 && isMap(value) ? value : mapOf()
}

export function nameOf(config: MapValue, context: Context): string | undefined {
  const { value, depth } = follow(config, ['name'])
  return depth === 1 && value !== 'null' ? toPath([value], context)[0] : undefined
}

export function importFile(specifier: string, context: Context): void {
  const path = specifier.replace(/[?#].*/, '')
  const { origin, exported } = readFile(specifier, context.importer(), context)
  if (THEME_PATH.test(path)) {
    loaded(context).origins.push(origin)
    return addLayer(exported, context)
  }
  const name = path.replace(/^.*[/\\]|\.[^.]*$/g, '').replace(/[^\p{L}\p{N}_-]+/gu, '-')
  if (!isName(name)) throw context.error(`No variable can be named after \`${specifier}\`.`)
  const { isTokens, readTokens, resolveConfig } = sources()
  const { limits } = context.settings
  const theme = mapToData(context.theme ?? mapOf(), unquote, context)
  const data = context.attempt(() =>
    isTokens(exported) ? readTokens(exported, limits).values : resolveConfig(exported, theme, limits)
  )
  const entry = fromData(data, name, context)
  const value = readEntry(entry)
  assign(
    name,
    isMap(value) ? mergeDeep(value, themeConfig(nameOf(value, context) ?? name, context), context) : value,
    context
  )
}
