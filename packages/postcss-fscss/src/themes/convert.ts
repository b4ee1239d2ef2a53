// Between the data of theme files and the maps of a sheet.
import type { Context } from '../state/context'
import { type Entry, type MapValue, readEntry } from '../state/value'
import { staysInPlace } from '../syntax/containment'
import { formatNumber, parseQuantity } from '../values/numbers'
import { excerpt } from '../values/text'
import type { ThemeData } from './data'
import { mapOf } from './maps'

/** The data that a map or a refused text was made from. */
const originals = new WeakMap<object, ThemeData>()

function fromText(text: string, path: string, context: Context): Entry {
  if (staysInPlace(text)) return text.trim()
  // Only reading it is a mistake: a theme may hold prose or whole rules under keys that nobody reads.
  const refused: Entry = {
    kind: 'deferred',
    read() {
      throw context.error(
        `The value of \`${path}\`, ${excerpt(text)}, would end the declaration or rule that it is put in. If it is meant as a string, give it quotes of its own.`
      )
    }
  }
  originals.set(refused, text)
  return refused
}

export function fromData(data: ThemeData, path: string, context: Context): Entry {
  if (typeof data === 'string') return fromText(data, path, context)
  if (Array.isArray(data))
    return { kind: 'list', items: data.map((item, index) => fromData(item, `${path}.${index + 1}`, context)) }
  if (data instanceof Map) return mapFromData(data, context, `${path}.`)
  return typeof data === 'number' ? formatNumber(data) : String(data)
}

export function mapFromData(data: Map<string, ThemeData>, context: Context, prefix = ''): MapValue {
  const map = mapOf(
    Array.from(data, ([key, item]): [string, Entry] => [key, fromData(item, prefix + key, context)])
  )
  originals.set(map, data)
  return map
}

const KEYWORDS = new Map<string, ThemeData>([
  ['true', true],
  ['false', false],
  ['null', null]
])

/** `readText` decides what becomes of a text's quotes. */
export function toData(entry: Entry, readText: (text: string) => string, context: Context): ThemeData {
  const original = typeof entry === 'string' ? undefined : originals.get(entry)
  if (original !== undefined) return original
  context.budget.spendCall()
  const value = readEntry(entry)
  if (typeof value === 'string') {
    const quantity = parseQuantity(value)
    if (quantity?.unit === '') return quantity.number
    const keyword = KEYWORDS.get(value)
    return keyword === undefined ? readText(value) : keyword
  }
  if (value.kind === 'map') return mapToData(value, readText, context)
  return value.kind === 'list' ? value.items.map(item => toData(item, readText, context)) : value.array
}

export function mapToData(
  map: MapValue,
  readText: (text: string) => string,
  context: Context
): Map<string, ThemeData> {
  const original = originals.get(map)
  if (original instanceof Map) return original
  return new Map(Array.from(map.entries, ([key, entry]) => [key, toData(entry, readText, context)]))
}
