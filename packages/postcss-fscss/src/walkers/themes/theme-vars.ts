// `@theme-vars()`
import type { Context } from '../../engine/context'
import type { Invocation, Walker } from '../../engine/language'
import { emitDeclaration, emitRule } from '../../engine/output'
import { excerpt, toText } from '../../engine/text'
import { isMap, type MapValue, readEntry, type Value } from '../../engine/value'
import { staysInPlace } from '../../syntax/containment'
import { isName } from '../../syntax/scanner'
import { readArguments } from './arguments'
import { themeCalls } from './built-ins'
import { requireTheme, tokenDetails } from './loading'
import { checkNesting, follow, requireMap, toWord } from './maps'
import { asWordPress, emitWordPressVariables } from './wordpress'

const NOT_VALUES = new Set(['modules', '$schema'])

function variableName(prefix: string, path: readonly string[]): string {
  const name = [prefix, ...path].filter(key => key !== '' && key !== '$root').join('-')
  return `--${name.replace(/\s+/g, '-').replace(/[^\w\u0080-\uffff-]/g, '\\$&')}`
}

function declareAll(map: MapValue, prefix: string, context: Context): void {
  const aliases = tokenDetails(map)?.aliases
  const path: string[] = []
  const outer: Value[] = []

  const declare = (value: Value): void => {
    const target = aliases?.size ? aliases.get(JSON.stringify(path)) : undefined
    // A later layer may have given the alias a value of its own.
    const isAlias = target && follow(map, target).value === value
    const text = isAlias ? `var(${variableName(prefix, target)})` : toText(value, context)
    emitDeclaration(variableName(prefix, path), text || ' ', false, context)
  }

  const visit = (value: Value): void => {
    context.budget.spendSteps(8 + path.length)
    const isNested = typeof value !== 'string' && value.kind === 'list' && value.items.some(isMap)
    if (!isMap(value) && !isNested) return value === 'null' ? undefined : declare(value)
    checkNesting(value, outer, context)
    outer.push(value)
    for (const [key, child] of isMap(value) ? value.entries : value.items.entries()) {
      const name = typeof key === 'number' ? String(key + 1) : key
      if (path.length === 0 && NOT_VALUES.has(name)) continue
      path.push(name)
      visit(readEntry(child))
      path.pop()
    }
    outer.pop()
  }

  visit(map)
}

function readSelector(given: Value | undefined, context: Context): string | undefined {
  if (isMap(given))
    throw context.error('The first argument of `@theme-vars()` is a selector. Pass a map as `from: $map`.')
  const selector = given === undefined ? '' : toWord(given, context).trim()
  if (staysInPlace(selector)) return selector || undefined
  throw context.error(`${excerpt(selector)} would end the selector that it is put in.`)
}

function declareTheme({ argumentText }: Invocation, context: Context): void {
  const [given, prefix = 'null', from] = readArguments(
    '@theme-vars()',
    ['selector', 'prefix', 'from'],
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
  const wordPress = asWordPress(map, context)
  if (wordPress && name !== '')
    context.warn("WordPress's variables have fixed names, so `prefix` is ignored.")
  if (wordPress) emitWordPressVariables(wordPress, selector, context)
  else if (selector === '&') declareAll(map, name, context)
  else emitRule(selector, () => declareAll(map, name, context), context)
}

export const themeVars: Walker = {
  ...themeCalls({ 'theme-vars': declareTheme }),
  marksSheet: node => node.type === 'atrule' && node.name === 'theme-vars'
}
