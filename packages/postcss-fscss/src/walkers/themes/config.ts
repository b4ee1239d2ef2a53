// A module's `$config`: how Cell builds and reads it.
import { didYouMean } from '../../common/nearest'
import { messageOf } from '../../common/unknown'
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import { scoped } from '../../engine/slot'
import { isMap, isOn, type MapValue, readEntry, type Value } from '../../engine/value'
import { assign, findVariable } from '../variables/table'
import { evaluateArgument, matchArguments, pathOf, readArguments, valuesOf } from './arguments'
import { type Implementation, signed, themeFunction } from './built-ins'
import { fromData, restore, settle, toData } from './convert'
import { readingFrom } from './deferred'
import { nameOf, themeConfig } from './loading'
import { follow, mapOf, mergeDeep, requireMap, requirePath, toPath, toWord } from './maps'

/** The configs of the `@module` blocks that are open. A `@content` block in one has no other way to them. */
export const openConfigs = scoped<readonly (MapValue | undefined)[]>(() => [])

export function findConfig(context: Context): MapValue | undefined {
  const config = findVariable('config', context)
  return isMap(config) ? config : openConfigs.of(context).at(-1)
}

export function requireConfig(reader: string, context: Context): MapValue {
  const config = findConfig(context)
  if (config) return config
  throw context.error(
    `\`${reader}()\` reads the map \`$config\`, but there is none. Declare one above: \`$config: (key: value);\`.`,
    `${reader}(`
  )
}

function isEnabled(value: Value): boolean {
  const flag = isMap(value) ? value.entries.get('enabled') : value
  return flag === undefined || isOn(readEntry(flag))
}

function enabled(text: string, context: Context): Value {
  const [key, yes = 'true', no = 'null'] = matchArguments('enabled()', ['key', 'yes', 'no'], text, context)
  if (key === undefined)
    throw context.error('`enabled()` needs a key, as in `enabled(dense, 2px, 8px)`.', 'enabled(')
  const path = toPath([evaluateArgument(key, context)], context)
  const config = requireConfig('enabled', context)
  const applies = readingFrom(config, context, () => {
    const { value, depth } = follow(config, path)
    return depth === path.length && isEnabled(value)
  })
  // The other answer may read keys that only exist when it applies.
  return evaluateArgument(applies ? yes : no, context)
}

function runParser(name: string, config: MapValue, context: Context): MapValue {
  const { configParsers = {}, limits } = context.settings
  const parser = Object.hasOwn(configParsers, name) ? configParsers[name] : undefined
  if (!parser)
    throw context.error(
      `The option \`configParsers\` has no \`${name}\`.${didYouMean(name, Object.keys(configParsers))}`,
      name
    )
  const { toPlain, toThemeData } = context.attempt(context.environment.formats.themes)
  const written = readingFrom(config, context, () => settle(config, context))
  const plain = Object.fromEntries(
    Array.from(written.entries, ([key, entry]) => [key, toPlain(toData(entry, context))])
  )
  let parsed
  try {
    parsed = toThemeData(parser(plain), limits)
  } catch (error) {
    throw context.error(`The parser \`${name}\` failed: ${messageOf(error)}`)
  }
  const value = readEntry(fromData(parsed, 'config', context))
  return restore(requireMap(value, `What the parser \`${name}\` returns`, context), written, context)
}

function createConfig(text: string, context: Context): MapValue {
  const [first, second, parser] = readArguments(
    'create-config()',
    ['defaults', 'custom', 'parser'],
    text,
    context
  )
  const defaults = requireMap(first, 'The first argument of `create-config()`', context)
  // An undeclared `$custom` is how a module is used with no settings.
  const isAbsent =
    second === undefined || second === 'null' || (typeof second === 'string' && second.startsWith('var(--'))
  const custom = isAbsent ? mapOf() : requireMap(second, 'The second argument of `create-config()`', context)
  const name = nameOf(defaults, context) ?? nameOf(custom, context)
  const themed = name === undefined ? defaults : mergeDeep(defaults, themeConfig(name, context), context)
  const merged = mergeDeep(themed, custom, context)
  const hasParser = parser !== undefined && parser !== 'null'
  const config = hasParser ? runParser(toWord(parser, context), merged, context) : merged
  assign('config', config, context)
  return config
}

const readThis: Implementation = (text, context) => {
  const config = requireConfig('this', context)
  const path = pathOf(text, context)
  return readingFrom(config, context, () => requirePath('The config', config, path, context))
}

export const configs: Walker = {
  functions: {
    ...signed('this', themeFunction(readThis)),
    'value-enabled': themeFunction((text, context) => String(isEnabled(valuesOf(text, context)[0] ?? ''))),
    enabled: themeFunction(enabled),
    'create-config': themeFunction(createConfig)
  }
}
