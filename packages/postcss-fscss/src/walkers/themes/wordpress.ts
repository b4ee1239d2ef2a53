// What a WordPress theme.json adds to a sheet. Its rules are in formats/wordpress, which is loaded only for one.
import { parse } from 'postcss'
import { messageOf } from '../../common/unknown'
import type { Context } from '../../engine/context'
import type { Invocation, Walker } from '../../engine/language'
import { emitAtRule, emitCopies, emitDeclaration, emitHeader } from '../../engine/output'
import { slot } from '../../engine/slot'
import { excerpt } from '../../engine/text'
import type { MapValue } from '../../engine/value'
import type { Formats } from '../../formats/index'
import type { ThemeData } from '../../formats/themes/data'
import type { CssRule, Theme, Warn } from '../../formats/wordpress/index'
import { staysInPlace } from '../../syntax/containment'
import { readArguments } from './arguments'
import { named, signed, themeCalls, themeFunction } from './built-ins'
import { toData } from './convert'
import { requireTheme, wordPressOrigin } from './loading'
import { toWord } from './maps'

function rulesOf(context: Context): ReturnType<Formats['wordPress']> {
  return context.attempt(context.environment.formats.wordPress)
}

const converted = slot(() => new WeakMap<MapValue, Theme>())

/** The theme as WordPress's rules need it, if it is a theme.json. */
export function asWordPress(map: MapValue, context: Context): Theme | undefined {
  const { entries } = map
  if (!entries.has('version') || !(entries.has('settings') || entries.has('styles'))) return undefined
  const data = converted(context).get(map) ?? toData<never>(map, context)
  if (!(data instanceof Map)) return undefined
  if (!rulesOf(context).isWordPress(data)) return undefined
  // The getters too go through it, once.
  if (!converted(context).has(map)) spendOn(data, context)
  converted(context).set(map, data)
  return data
}

function requireWordPress(reader: string, context: Context): Theme {
  const theme = asWordPress(requireTheme(reader, context), context)
  if (theme) return theme
  throw context.error(
    `\`${reader}()\` needs a WordPress theme.json, with \`version\` 2 or 3 and \`settings\` or \`styles\`. Read any other theme with \`theme()\`.`,
    `${reader}(`
  )
}

function checked(text: string, role: string, context: Context): string {
  if (staysInPlace(text.trim())) return text.trim()
  throw context.error(
    `${role} in the theme, ${excerpt(text)}, would end the declaration or rule that it is put in. Check its brackets and quotes.`
  )
}

const costs = new WeakMap<Theme, number>()

function costOf(data: ThemeData, theme: Theme, rules: ReturnType<Formats['wordPress']>): number {
  if (typeof data !== 'object' || data === null) return 32 + (typeof data === 'string' ? data.length >> 2 : 0)
  let cost = 32 + (data instanceof Map ? rules.hiddenSize(data, theme) : 0)
  for (const item of data.values()) cost += costOf(item, theme, rules)
  return cost
}

/** WordPress's rules go through the whole theme each time, however little they write. */
function spendOn(theme: Theme, context: Context): void {
  const cost = costs.get(theme) ?? costOf(theme, theme, rulesOf(context))
  costs.set(theme, cost)
  context.budget.spendSteps(cost)
}

function reporter(context: Context): Warn {
  return (message, level) => (level ? context.note(level, message) : context.warn(message))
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
        emitDeclaration(
          checked(property, 'A property', context),
          checked(value, `The value of \`${property}\``, context) || ' ',
          important,
          context
        )
      }
    }
    const emitOwn = (): unknown =>
      rule.selector === '&'
        ? declareAll()
        : emitHeader(checked(rule.selector, 'A selector', context), declareAll, context)
    if (rule.media === undefined) emitOwn()
    else
      emitAtRule(
        'media',
        checked(rule.media.replace(/^@media\s*/, ''), 'A media query', context),
        emitOwn,
        context
      )
  }
}

function readGetter(text: string, context: Context, name: string): string {
  const theme = requireWordPress(name, context)
  const values = readArguments(
    `${name}()`,
    name === 'rgba-color' ? ['slug', 'alpha'] : ['slug'],
    text,
    context
  )
  const words = values.map(value => (value === undefined ? undefined : toWord(value, context)))
  let value
  try {
    value = rulesOf(context).getter(theme, name, words)
  } catch (error) {
    throw context.error(messageOf(error), `${name}(`)
  }
  checked(words[1] ?? '', 'An alpha', context)
  return value
}

export function emitWordPressVariables(theme: Theme, selector: string, context: Context): void {
  spendOn(theme, context)
  const rules = context.attempt(() => rulesOf(context).variables(theme, reporter(context)))
  emitRules(
    rules.map(rule => ('selector' in rule && rule.selector === ':root' ? { ...rule, selector } : rule)),
    context
  )
}

function themeStyles({ argumentText }: Invocation, context: Context): void {
  readArguments('@theme-styles()', [], argumentText, context)
  const theme = requireWordPress('@theme-styles', context)
  spendOn(theme, context)
  const origin = wordPressOrigin(context)
  const assetUrl = (url: string): string =>
    (origin && context.environment.loader.rebaseUrl(url, origin)) ?? url
  emitRules(
    context.attempt(() => rulesOf(context).styles(theme, reporter(context), assetUrl)),
    context
  )
}

const getter = themeFunction(readGetter)

export const wordPress: Walker = {
  ...themeCalls({ 'theme-styles': themeStyles }),
  marksSheet: node => node.type === 'atrule' && node.name === 'theme-styles',
  functions: {
    ...named(
      `rgba-color get-color get-gradient get-font-size get-font-family get-shadow get-border-radius get-box-shadow
      get-line-height get-transition get-layout-size`,
      getter
    ),
    ...signed('get-spacing get-margin get-padding get-gap get-border-width get-letter-spacing', getter)
  }
}
