// `@theme-vars()` and `@theme-styles()`.
import { parse } from 'postcss'
import { messageOf } from '../modules/unknown'
import type { Context } from '../state/context'
import type { Invocation } from '../state/language'
import { type Entry, isMap, type MapValue, readEntry } from '../state/value'
import { staysInPlace } from '../syntax/containment'
import { unquote } from '../syntax/quotes'
import { excerpt, toText } from '../values/text'
import { emitAtRule, emitCopies, emitDeclaration, emitHeader, emitRule } from '../walkers/output'
import { readArguments } from './arguments'
import { mapToData } from './convert'
import { loaded } from './loading'
import { follow, requireMap } from './maps'
import type { CssRule } from './wordpress/index'

export function requireTheme(reader: string, context: Context): MapValue {
  if (context.theme) return context.theme
  throw context.error(
    `\`${reader}\` needs a theme, but none is loaded. Load one above with \`@import "theme.json";\` or \`$theme: (…);\`, or with the option \`theme\`.`
  )
}

/** WordPress's rules, with the theme as they need it, if it is a theme.json. */
export function asWordPress(
  theme: MapValue,
  context: Context
): { rules: typeof import('./wordpress/index'); data: ReturnType<typeof mapToData> } | undefined {
  if (!theme.entries.has('version')) return undefined
  const rules: typeof import('./wordpress/index') = require('./wordpress/index')
  const data = mapToData(theme, unquote, context)
  return rules.isWordPress(data) ? { rules, data } : undefined
}

function checked(text: string, context: Context): string {
  if (staysInPlace(text)) return text
  throw context.error(
    `The theme's text ${excerpt(text)} would end the declaration or rule that it is put in.`
  )
}

function emitRules(rules: CssRule[], context: Context): void {
  for (const rule of rules) {
    if ('css' in rule) {
      let nodes
      try {
        nodes = parse(rule.css, { map: false }).nodes
      } catch (error) {
        throw context.error(`The theme's \`css\` ${excerpt(rule.css)} does not parse: ${messageOf(error)}`)
      }
      emitCopies(nodes, context)
      continue
    }
    const declareAll = (): void => {
      for (const { property, value, important = false } of rule.declarations) {
        emitDeclaration(checked(property, context), checked(value, context) || ' ', important, context)
      }
    }
    const emitOwn = (): unknown => emitHeader(checked(rule.selector, context), declareAll, context)
    if (rule.media === undefined) emitOwn()
    else emitAtRule('media', checked(rule.media.replace(/^@media\s*/, ''), context), emitOwn, context)
  }
}

function variableName(prefix: string, path: readonly string[]): string {
  const name = [prefix, ...path].filter(key => key !== '' && key !== '$root').join('-')
  return `--${name.replace(/\s+/g, '-').replace(/[^\w\u0080-\uffff-]/g, '\\$&')}`
}

function declareEntry(
  entry: Entry,
  path: string[],
  prefix: string,
  isTheme: boolean,
  context: Context
): void {
  context.budget.spendCall()
  const value = readEntry(entry)
  const isNested = typeof value !== 'string' && value.kind === 'list' && value.items.some(isMap)
  if (isMap(value) || isNested) {
    const children = isMap(value)
      ? [...value.entries]
      : value.items.map((item, index): [string, Entry] => [String(index + 1), item])
    for (const [key, child] of children) {
      const isSkipped = isTheme && path.length === 0 && (key === 'modules' || key === '$schema')
      if (!isSkipped) declareEntry(child, [...path, key], prefix, isTheme, context)
    }
  } else if (value !== 'null') {
    const target = isTheme ? loaded(context).aliases.get(JSON.stringify(path)) : undefined
    // A later layer may have given the alias a value of its own.
    const isAlias = target && context.theme && follow(context.theme, target).value === value
    emitDeclaration(
      variableName(prefix, path),
      isAlias ? `var(${variableName(prefix, target)})` : toText(value, context) || ' ',
      false,
      context
    )
  }
}

export function themeVariables({ argumentText }: Invocation, context: Context): void {
  const [selector, prefix = '', from] = readArguments(
    '@theme-vars()',
    ['selector', 'prefix', 'from'],
    argumentText,
    context
  )
  const map =
    from === undefined ? requireTheme('@theme-vars()', context) : requireMap(from, '`from`', context)
  const target =
    selector === undefined
      ? undefined
      : unquote(
          toText(selector, context)
            .replace(/^\{([^]*)\}$/, '$1')
            .trim()
        )
  const ownSelector = target ?? (context.block.inRule ? '&' : ':root')
  const wordPress = asWordPress(map, context)
  if (wordPress) {
    const rules = context.attempt(() =>
      wordPress.rules.variables(wordPress.data, message => context.warn(message))
    )
    return emitRules(
      rules.map(rule =>
        'selector' in rule && rule.selector === ':root' ? { ...rule, selector: ownSelector } : rule
      ),
      context
    )
  }
  const name = unquote(toText(prefix, context)).replace(/^-+|-+$/g, '')
  const declareAll = (): void =>
    declareEntry(map, [], name, map === context.theme || map.entries.has('modules'), context)
  if (ownSelector === '&') declareAll()
  else emitRule(ownSelector, declareAll, context)
}

export function themeStyles({ argumentText }: Invocation, context: Context): void {
  readArguments('@theme-styles()', [], argumentText, context)
  const wordPress = asWordPress(requireTheme('@theme-styles()', context), context)
  if (!wordPress)
    throw context.error(
      '`@theme-styles()` needs a WordPress theme.json, with `version` 2 or 3 and `settings` or `styles`.'
    )
  const origin = loaded(context).origins.at(-1)
  const assetUrl = (url: string): string =>
    (origin && context.environment.loader.rebaseUrl(url, origin)) ?? url
  emitRules(
    context.attempt(() => wordPress.rules.styles(wordPress.data, message => context.warn(message), assetUrl)),
    context
  )
}
