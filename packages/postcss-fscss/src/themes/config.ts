// A module's `$config`: how Cell builds and reads it.
import { didYouMean } from '../nearest'
import type { Context } from '../state/context'
import { isMap, isOn, type MapValue, readEntry, type Value } from '../state/value'
import { unquote } from '../syntax/quotes'
import { assign, findVariable } from '../values/variable-table'
import { readArguments } from './arguments'
import { fromData, mapToData } from './convert'
import type { ThemeData } from './data'
import { nameOf, themeConfig } from './loading'
import { follow, mapOf, mergeDeep, requireMap, toPath } from './maps'

export function findConfig(context: Context): MapValue | undefined {
  const config = findVariable('config', context)
  return isMap(config) ? config : undefined
}

export function requireConfig(reader: string, context: Context): MapValue {
  const config = findConfig(context)
  if (config) return config
  throw context.error(
    `\`${reader}()\` reads the map \`$config\`, but there is none. Declare one above: \`$config: (key: value);\`.`,
    `${reader}(`
  )
}

export function isEnabled(value: Value): boolean {
  const flag = isMap(value) ? value.entries.get('enabled') : value
  return flag === undefined || isOn(readEntry(flag))
}

export function enabled(text: string, context: Context): Value {
  const [key = '', yes = 'true', no = 'null'] = readArguments(
    'enabled()',
    ['key', 'yes', 'no'],
    text,
    context
  )
  const path = toPath([key], context)
  const { value, depth } = follow(requireConfig('enabled', context), path)
  return depth === path.length && isEnabled(value) ? yes : no
}

function runParser(name: string, config: MapValue, context: Context): MapValue {
  const { configParsers = {}, limits } = context.settings
  const parser = Object.hasOwn(configParsers, name) ? configParsers[name] : undefined
  if (!parser)
    throw context.error(
      `The option \`configParsers\` has no \`${name}\`.${didYouMean(name, Object.keys(configParsers))}`,
      name
    )
  const { toPlain, toThemeData }: typeof import('./sources') = require('./sources')
  // The parser gets strings without their quotes. Those that it leaves alone get them back.
  const quoted = new Map<string, string>()
  const data = mapToData(config, text => (quoted.set(unquote(text), text), unquote(text)), context)
  const plain = Object.fromEntries(Array.from(data, ([key, item]) => [key, toPlain(item)]))
  const requote = (item: ThemeData): ThemeData => {
    if (item instanceof Map) return new Map(Array.from(item, ([key, inner]) => [key, requote(inner)]))
    if (Array.isArray(item)) return item.map(requote)
    return typeof item === 'string' ? (quoted.get(item) ?? item) : item
  }
  const parsed = context.attempt(() => toThemeData(parser(plain), limits))
  return requireMap(
    readEntry(fromData(requote(parsed), 'config', context)),
    `What the parser \`${name}\` returns`,
    context
  )
}

export function createConfig(text: string, context: Context): MapValue {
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
  let config = mergeDeep(themed, custom, context)
  assign('config', config, context)
  if (parser !== undefined && parser !== 'null')
    assign('config', (config = runParser(toPath([parser], context).join(), config, context)), context)
  return config
}
