// `theme()`, and the functions that read and merge maps.
import type { Context } from '../../engine/context'
import { evaluateText } from '../../engine/evaluate'
import type { ValueFunction, Walker } from '../../engine/language'
import { isMap, type MapValue, readEntry, type Value } from '../../engine/value'
import { pathOf, readArguments, valuesOf } from './arguments'
import { type Implementation, named, signed, themeFunction } from './built-ins'
import { findConfig } from './config'
import { readingFrom } from './deferred'
import { isGrouping } from './grouping'
import { requireTheme } from './loading'
import { readBracket } from './map-text'
import {
  follow,
  type Found,
  keyAsValue,
  merge,
  missingKey,
  requireMap,
  requirePath,
  toPath,
  toWord
} from './maps'
import { followTokens, hasValueKeys } from './token-details'

const readOption: Implementation = (text, context, name) => {
  const [first, ...keys] = valuesOf(text, context)
  const isToken = typeof first === 'string' && !first.startsWith('var(--') && hasValueKeys(context)
  if (isToken && toPath(keys, context).join() === 'value') return first
  const map = requireMap(first, `The first argument of \`${name}()\``, context)
  const path = toPath(keys, context)
  const find = (): Found => followTokens(map, path, context)
  const found = map === findConfig(context) ? readingFrom(map, context, find) : find()
  if (found.depth < path.length - 1) throw missingKey('The map', path, found, context)
  return found.depth < path.length ? 'null' : found.value
}

const readTheme: Implementation = (text, context) => {
  const path = pathOf(text, context)
  if (/^--|\./.test(path[0] ?? '')) return `theme(${evaluateText(text, 'value', context)})`
  return valueInTheme(path, context)
}

function valueInTheme(path: readonly string[], context: Context): Value {
  const theme = requireTheme('theme', context)
  const found = followTokens(theme, path, context)
  if (found.depth < path.length) throw missingKey('The theme', path, found, context)
  const root = isMap(found.value) ? found.value.entries.get('$root') : undefined
  return root === undefined ? found.value : readEntry(root)
}

const requireEntry: Implementation = (text, context) => {
  const [map, key = '', purpose] = readArguments(
    'require-map-get()',
    ['map', 'key', 'context'],
    text,
    context
  )
  const owner = purpose === undefined ? 'The map' : `${toWord(purpose, context)}: the map`
  const given = requireMap(map, 'The first argument of `require-map-get()`', context)
  return requirePath(owner, given, toPath([key], context), context)
}

const mergeMaps: Implementation = (text, context) => {
  const [first, ...others] = valuesOf(text, context)
  const asMap = (value: Value | undefined): MapValue =>
    requireMap(value, 'Each argument of `map.merge()`', context)
  return others.map(asMap).reduce((merged, other) => merge(merged, other, context), asMap(first))
}

function onlyMap(text: string, context: Context, name: string): MapValue {
  const [first, surplus] = valuesOf(text, context)
  if (surplus !== undefined) throw context.error(`\`${name}()\` takes one map, and no more.`, `${name}(`)
  const map = requireMap(first, `The argument of \`${name}()\``, context)
  context.budget.spendSteps(map.entries.size)
  return map
}

const listKeys: Implementation = (text, context, name) => ({
  kind: 'list',
  items: Array.from(onlyMap(text, context, name).entries.keys(), keyAsValue)
})

const listValues: Implementation = (text, context, name) => ({
  kind: 'list',
  items: [...onlyMap(text, context, name).entries.values()]
})

const hasKey: Implementation = (text, context, name) => {
  const [first, ...keys] = valuesOf(text, context)
  const map = requireMap(first, `The first argument of \`${name}()\``, context)
  const path = toPath(keys, context)
  if (path.length === 0) throw context.error(`\`${name}()\` takes a map and a key.`, `${name}(`)
  return String(follow(map, path).depth === path.length)
}

/** Tailwind's `theme(colors.red.500)` and `theme(--spacing)`. */
const TAILWIND_PATH = /^\s*["']?(?:--|[^,$@(]*\.)/

const PLAIN_KEYS = /^\w[\w-]*(?:, ?\w[\w-]*)*$/

const theme = themeFunction(readTheme)

const compileTheme: ValueFunction['compile'] = (inner, site, name, end) => {
  const { wordsMayBeValues, isTracing } = site.context.compilation
  if (name !== 'theme' || wordsMayBeValues || isTracing || !PLAIN_KEYS.test(inner))
    return TAILWIND_PATH.test(inner) ? undefined : theme.compile(inner, site, name, end)
  // The usual call, which has nothing to evaluate.
  const path = inner.split(/, ?/)
  return context => {
    context.budget.spendSteps(8 + path.length)
    return valueInTheme(path, context)
  }
}

export const maps: Walker = {
  functions: {
    ...signed('theme', { isActive: theme.isActive, compile: compileTheme }),
    ...signed('option setting map-get map.get map-get-deep', themeFunction(readOption)),
    'require-map-get': themeFunction(requireEntry),
    'map.merge': themeFunction(mergeMaps),
    'map-merge': themeFunction(mergeMaps),
    ...named('map.keys map-keys', themeFunction(listKeys)),
    ...named('map.values map-values', themeFunction(listValues)),
    ...named('map.has-key map-has-key', themeFunction(hasKey))
  },
  bracket: (text, context) => (isGrouping(text, '*/<>=') ? undefined : () => readBracket(text, context))
}
