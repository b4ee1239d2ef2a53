// What each of the themes' names does.
import { type Context, slot } from '../../engine/context'
import type { Expression, Invocation, Site } from '../../engine/language'
import { isMap, type MapValue, readEntry, type Value } from '../../engine/value'
import { splitList } from '../../syntax/scanner'
import { evaluateText } from '../../engine/evaluate'
import { parseQuantity } from '../../common/numbers'
import { textOf } from '../../engine/text'
import { findVariable } from '../variables/table'
import { className, get, set } from './accessors'
import { evaluateArgument, readArguments } from './arguments'
import { pxToRem, runBreakpoint } from './breakpoints'
import { runCell } from './cell'
import { createConfig, enabled, findConfig, isEnabled, requireConfig } from './config'
import { mapFromData } from './convert'
import { readingFrom } from './deferred'
import { requireTheme, tokenDetails } from './loading'
import { follow, merge, missingKey, requireMap, requirePath, toPath, toWord } from './maps'
import { themeVariables } from './theme-vars'
import { readGetter, themeStyles } from './wordpress'

export { assignTheme, importFile, loadOption } from './loading'
export { readBracket } from './map-text'

type Implementation = (text: string, context: Context, name: string) => Value

const argumentLists = slot(() => new Map<string, string[]>())

function valuesOf(text: string, context: Context): Value[] {
  const known = argumentLists(context)
  let list = known.get(text)
  if (!list) known.set(text, (list = splitList(text)))
  // `$root` is the name that design tokens give to a group's own value.
  return list.map(argument =>
    argument === '$root' ? (findVariable('root', context) ?? argument) : evaluateArgument(argument, context)
  )
}

function pathOf(text: string, context: Context): string[] {
  return toPath(valuesOf(text, context), context)
}

const readOption: Implementation = (text, context, name) => {
  const [first, ...keys] = valuesOf(text, context)
  const map = requireMap(first, `The first argument of \`${name}()\``, context)
  const path = toPath(keys, context)
  const found =
    map === findConfig(context) ? readingFrom(map, context, () => follow(map, path)) : follow(map, path)
  if (found.depth < path.length - 1) throw missingKey('The map', path, found, context)
  return found.depth < path.length ? 'null' : found.value
}

const readTheme: Implementation = (text, context) => {
  const path = pathOf(text, context)
  if (/^--|\./.test(path[0] ?? '')) return `theme(${evaluateText(text, 'value', context)})`
  const theme = requireTheme('theme', context)
  let found = follow(theme, path)
  if (found.depth < path.length) {
    const parts = tokenDetails(theme)?.parts.get(JSON.stringify(path.slice(0, found.depth)))
    const part = parts && follow(mapFromData(parts, context), path.slice(found.depth))
    if (part) found = { value: part.value, depth: found.depth + part.depth }
  }
  if (found.depth < path.length) throw missingKey('The theme', path, found, context)
  const root = isMap(found.value) ? found.value.entries.get('$root') : undefined
  return root === undefined ? found.value : readEntry(root)
}

const readThis: Implementation = (text, context) => {
  const config = requireConfig('this', context)
  const path = pathOf(text, context)
  return readingFrom(config, context, () => requirePath('The config', config, path, context))
}

const readAccessor: Implementation = (text, context, name) => {
  const value = get(name, () => pathOf(text, context), context)
  return value ?? `${name}(${evaluateText(text, context.place, context)})`
}

const FUNCTIONS: Record<string, Implementation> = {
  theme: readTheme,
  this: readThis,
  option: readOption,
  setting: readOption,
  'map-get': readOption,
  'map.get': readOption,
  'map-get-deep': readOption,
  'require-map-get'(text, context) {
    const [map, key = '', purpose] = readArguments(
      'require-map-get()',
      ['map', 'key', 'context'],
      text,
      context
    )
    const owner = purpose === undefined ? 'The map' : `${toWord(purpose, context)}: the map`
    return requirePath(
      owner,
      requireMap(map, 'The first argument of `require-map-get()`', context),
      toPath([key], context),
      context
    )
  },
  'map.merge'(text, context) {
    const [first, ...others] = valuesOf(text, context)
    const asMap = (value: Value | undefined): MapValue =>
      requireMap(value, 'Each argument of `map.merge()`', context)
    return others.map(asMap).reduce((merged, other) => merge(merged, other, context), asMap(first))
  },
  'value-enabled': (text, context) => String(isEnabled(valuesOf(text, context)[0] ?? '')),
  enabled,
  'create-config': createConfig,
  get: readAccessor,
  '*.get': readAccessor,
  '*-get': readAccessor,
  'selector.class': (text, context) => className(pathOf(text, context).join('-'), context),
  'px-rem': pxToRem
}

function negate(text: string): string {
  if (text === 'null') return text
  if (parseQuantity(text)) return text[0] === '-' ? text.slice(1) : `-${text.replace(/^\+/, '')}`
  return /^(?:var|calc|min|max|clamp|env)\(/.test(text) ? `calc(-1 * ${text})` : `-${text}`
}

export function compileFunction(key: string, name: string, inner: string, site: Site): Expression {
  if (name[0] === '-') {
    const positive = compileFunction(key, name.slice(1), inner, site)
    // In a selector, or right after another expression, the dash only joins two parts of a name.
    const isSign = site.place !== 'selector' && !(site.floor > 0 && site.text.startsWith(name, site.floor))
    return context => (isSign ? negate(textOf(positive, context)) : `-${textOf(positive, context)}`)
  }
  const implementation = FUNCTIONS[key] ?? readGetter
  site.context.budget.spendSteps(inner.length >> 3)
  return context => {
    // Its arguments are compiled only now, so their nesting is counted here.
    context.budget.checkDepth(++context.functionDepth, 'This expression')
    context.budget.spendSteps(8 + (inner.length >> 4))
    try {
      return implementation(inner, context, name)
    } finally {
      context.functionDepth--
    }
  }
}

export function runCall(invocation: Invocation, context: Context): boolean {
  const { name } = invocation
  if (name === 'theme-vars') themeVariables(invocation, context)
  else if (name === 'theme-styles') themeStyles(invocation, context)
  else if (name === 'module' || name === 'component' || name === 'modifier')
    runCell(name, invocation, context)
  else if (/^bp(?:-down|-between|-only)?$/.test(name)) runBreakpoint(invocation, context)
  else return set(invocation, context)
  return true
}
