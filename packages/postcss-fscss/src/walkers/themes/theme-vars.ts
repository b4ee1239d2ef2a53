// `@theme-vars()`
import type { Context } from '../../engine/context'
import type { Invocation, Walker } from '../../engine/language'
import { emitDeclaration, emitRule } from '../../engine/output'
import { slot } from '../../engine/slot'
import { excerpt } from '../../engine/text'
import { isMap, type Value } from '../../engine/value'
import { staysInPlace } from '../../syntax/containment'
import { isName } from '../../syntax/scanner'
import { readArguments } from './arguments'
import { themeCalls } from './built-ins'
import { loadedTheme, requireTheme } from './loading'
import { requireMap, toWord } from './maps'
import { type Switch, switchToMap, switchToMode } from './switching'
import { textOf } from './variables'
import { asWordPress, emitWordPressVariables } from './wordpress'

/** Those under which this sheet has declared the whole theme. */
const prefixes = slot(() => new Set<string>())

function declareAll({ written, all }: Switch, prefix: string, context: Context): void {
  const start = prefix === '' ? '--' : `--${prefix}-`
  // Another sheet may declare the theme. If this one has, under other names, only the written variables exist.
  const declared = prefixes(context).size === 0 || prefixes(context).has(prefix) ? all : written
  for (const [name, variable] of written) {
    const text = textOf(name, variable, declared, start)
    const isSafe = text === variable.value || staysInPlace(text)
    emitDeclaration(start + name, (isSafe ? text : variable.value) || ' ', false, context)
  }
}

function readSelector(given: Value | undefined, context: Context): string | undefined {
  if (isMap(given))
    throw context.error('The first argument of `@theme-vars()` is a selector. Pass a map as `from: $map`.')
  const selector = given === undefined ? '' : toWord(given, context).trim()
  if (staysInPlace(selector)) return selector || undefined
  throw context.error(`${excerpt(selector)} would end the selector that it is put in.`)
}

function declareTheme({ argumentText }: Invocation, context: Context): void {
  const [given, prefix = 'null', from, mode] = readArguments(
    '@theme-vars()',
    ['selector', 'prefix', 'from', 'mode'],
    argumentText,
    context
  )
  const selector = readSelector(given, context) ?? (context.block.inRule ? '&' : ':root')
  const map = from === undefined ? requireTheme('@theme-vars', context) : requireMap(from, '`from`', context)
  const name = prefix === 'null' ? '' : toWord(prefix, context).replace(/^-+|(?<!-)-+$/g, '')
  if (name !== '' && !isName(name)) {
    throw context.error(
      `${excerpt(name)} cannot be a prefix of variables. A list of selectors goes in braces: \`{:root, :host}\`.`
    )
  }
  if (from !== undefined && mode !== undefined)
    throw context.error(
      '`@theme-vars()` takes `from` or `mode`, not both. A mode is one of the loaded theme.',
      'mode'
    )
  const wordPress = mode === undefined ? asWordPress(map, context) : undefined
  if (wordPress && name !== '')
    context.warn("WordPress's variables have fixed names, so `prefix` is ignored.")
  if (wordPress) return emitWordPressVariables(wordPress, selector, context)
  const variables = mode === undefined ? switchToMap(map, context) : switchToMode(map, mode, context)
  if (mode === undefined && map === loadedTheme(context)) prefixes(context).add(name)
  if (selector === '&') declareAll(variables, name, context)
  else if (mode === undefined || variables.written.size > 0)
    emitRule(selector, () => declareAll(variables, name, context), context)
}

export const themeVars: Walker = {
  ...themeCalls({ 'theme-vars': declareTheme }),
  marksSheet: node => node.type === 'atrule' && node.name === 'theme-vars'
}
