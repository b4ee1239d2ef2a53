// What each of the themes' names does.
import type { Context } from '../state/context'
import type { Expression, Invocation, Site } from '../state/language'
import { isMap, type Value } from '../state/value'
import { splitList } from '../syntax/scanner'
import { evaluateData, evaluateText } from '../values/evaluate'
import { findLocal } from '../values/variable-table'
import { className, get, set } from './accessors'
import { readArguments } from './arguments'
import { pxToRem, runBreakpoint } from './breakpoints'
import { runCell } from './cell'
import { createConfig, enabled, isEnabled, requireConfig } from './config'
import { follow, merge, missingKey, requireMap, requirePath, toPath } from './maps'
import { asWordPress, requireTheme, themeStyles, themeVariables } from './variables'

export { assignTheme, importFile, loadOption } from './loading'
export { readBracket } from './maps'

type Implementation = (text: string, context: Context, name: string) => Value

function valuesOf(text: string, context: Context): Value[] {
  return splitList(text).map(argument => evaluateData(argument, context))
}

function pathOf(text: string, context: Context): string[] {
  return toPath(valuesOf(text, context), context)
}

const readOption: Implementation = (text, context, name) => {
  const [map, ...keys] = valuesOf(text, context)
  const path = toPath(keys, context)
  const found = follow(requireMap(map, `The first argument of \`${name}()\``, context), path)
  if (found.depth < path.length - 1) throw missingKey('The map', path, found, context)
  return found.depth < path.length ? 'null' : found.value
}

const readTheme: Implementation = (text, context) => {
  const path = pathOf(text, context)
  if (/^--|\./.test(path[0] ?? '')) return `theme(${evaluateText(text, 'value', context)})`
  const local = findLocal('theme', context)
  return requirePath('The theme', isMap(local) ? local : requireTheme('theme()', context), path, context)
}

const readAccessor: Implementation = (text, context, name) => {
  const value = get(name, () => pathOf(text, context), context)
  return value ?? `${name}(${evaluateText(text, context.place, context)})`
}

const readWordPress: Implementation = (text, context, name) => {
  const wordPress = asWordPress(requireTheme(`${name}()`, context), context)
  if (!wordPress) throw context.error(`\`${name}()\` needs a WordPress theme.json as the theme.`, `${name}(`)
  const values = readArguments(
    `${name}()`,
    name === 'rgba-color' ? ['slug', 'alpha'] : ['slug'],
    text,
    context
  )
  const texts = values.map(value => (value === undefined ? undefined : toPath([value], context).join()))
  return context.attempt(() => wordPress.rules.getter(wordPress.data, name, texts))
}

const FUNCTIONS: Record<string, Implementation> = {
  theme: readTheme,
  this: (text, context) =>
    requirePath('The config', requireConfig('this', context), pathOf(text, context), context),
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
    const owner = purpose === undefined ? 'The map' : `${toPath([purpose], context).join()}: the map`
    return requirePath(
      owner,
      requireMap(map, 'The first argument of `require-map-get()`', context),
      toPath([key], context),
      context
    )
  },
  'map.merge'(text, context) {
    const [first, ...others] = valuesOf(text, context)
    const asMap = (value: Value | undefined): ReturnType<typeof requireMap> =>
      requireMap(value, 'Each argument of `map.merge()`', context)
    return others.reduce(
      (merged: ReturnType<typeof asMap>, other) => merge(merged, asMap(other), context),
      asMap(first)
    )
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

export function compileFunction(key: string, name: string, inner: string, site: Site): Expression {
  const implementation = FUNCTIONS[key] ?? readWordPress
  site.context.budget.spendSteps(inner.length >> 3)
  return context => {
    // Its arguments are compiled only now, so their nesting is counted here.
    context.budget.checkDepth(++context.functionDepth, 'This expression')
    const value = implementation(inner, context, name)
    context.functionDepth--
    return value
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
