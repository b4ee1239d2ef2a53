// Between the data of theme files and the maps of a sheet.
import { formatNumber, parseQuantity } from '../../common/numbers'
import type { Context } from '../../engine/context'
import { excerpt } from '../../engine/text'
import { type Deferred, type Entry, isMap, type MapValue, readEntry, type Value } from '../../engine/value'
import type { ThemeData, Tree } from '../../formats/themes/data'
import { staysInPlace } from '../../syntax/containment'
import { unquote } from '../../syntax/quotes'
import { checkNesting, mapOf } from './maps'

/** The data that a map or a refused text was made from. */
const originals = new WeakMap<object, ThemeData>()

/** Holds the place of a sheet's deferred entry among a theme's data. No value that is made from it can be used. */
export const NOT_YET_READ = '\0;'

/** The maps that hold nothing of one compile's, which all compiles share, and what it took to make each. */
const shared = new WeakMap<object, { map: MapValue; steps: number }>()

interface Tally {
  steps: number
  refusals: number
}

function refuse(text: string, path: string, context: Context): Entry {
  const problem = text.includes(NOT_YET_READ)
    ? `The function at \`${path}\` reads an entry of \`$theme\` that holds \`theme()\`, which has no value yet. Move that entry into the theme's file.`
    : `The value of \`${path}\`, ${excerpt(text)}, would end the declaration or rule that it is put in. If it is meant as a string, give it quotes of its own.`
  // Only reading it is a mistake: a theme may hold prose or whole rules under keys that nobody reads.
  const refused: Entry = {
    kind: 'deferred',
    read() {
      throw context.error(problem)
    }
  }
  originals.set(refused, text)
  return refused
}

function convert(data: ThemeData, path: string, tally: Tally, context: Context): Entry {
  tally.steps += 12
  if (Array.isArray(data))
    return {
      kind: 'list',
      items: data.map((item, index) => convert(item, `${path}.${index + 1}`, tally, context))
    }
  if (data instanceof Map) return convertMap(data, `${path}.`, tally, context)
  if (typeof data !== 'string') return typeof data === 'number' ? formatNumber(data) : String(data)
  tally.steps += data.length >> 5
  const trimmed = data.trim()
  if (staysInPlace(trimmed)) return trimmed
  tally.refusals++
  return refuse(data, path, context)
}

function convertMap(data: Map<string, ThemeData>, prefix: string, tally: Tally, context: Context): MapValue {
  const known = shared.get(data)
  tally.steps += known?.steps ?? 0
  if (known) return known.map
  const { steps, refusals } = tally
  const map = mapOf()
  for (const [key, item] of data) map.entries.set(key, convert(item, prefix + key, tally, context))
  originals.set(map, data)
  if (tally.refusals === refusals) shared.set(data, { map, steps: tally.steps - steps })
  return map
}

function counting<Result>(context: Context, action: (tally: Tally) => Result): Result {
  const tally = { steps: 0, refusals: 0 }
  const result = action(tally)
  context.budget.spendSteps(tally.steps)
  return result
}

export function fromData(data: ThemeData, path: string, context: Context): Entry {
  return counting(context, tally => convert(data, path, tally, context))
}

export function mapFromData(data: Map<string, ThemeData>, context: Context): MapValue {
  return counting(context, tally => convertMap(data, '', tally, context))
}

const KEYWORDS = new Map<string, ThemeData>([
  ['true', true],
  ['false', false],
  ['null', null]
])

function textToData(text: string): ThemeData {
  const quantity = parseQuantity(text)
  if (quantity?.unit === '') return quantity.number
  const keyword = KEYWORDS.get(text)
  return keyword === undefined ? unquote(text) : keyword
}

/** Strings lose their quotes. `standIn` gives what takes the place of a deferred entry, which is otherwise read. */
export function toData<Extra = never>(
  start: Entry,
  context: Context,
  standIn?: (entry: Deferred) => Extra
): Tree<Extra> {
  const outer: Value[] = []
  const copy = (entry: Entry): Tree<Extra> => {
    context.budget.spendSteps(4)
    if (typeof entry === 'string') return textToData(entry)
    const original = originals.get(entry)
    if (original !== undefined) return original
    if (entry.kind === 'handle') return entry.array
    if (entry.kind === 'deferred') return standIn ? standIn(entry) : copy(entry.read())
    checkNesting(entry, outer, context)
    outer.push(entry)
    const data =
      entry.kind === 'list'
        ? entry.items.map(copy)
        : new Map(Array.from(entry.entries, ([key, item]) => [key, copy(item)]))
    outer.pop()
    return data
  }
  return copy(start)
}

function restoreEntry(entry: Entry, written: Entry | undefined, context: Context): Entry {
  if (written === undefined) return entry
  const data = typeof entry === 'string' ? entry : originals.get(entry)
  if (data === NOT_YET_READ) return written
  if (typeof written === 'string')
    return data === unquote(written).trim() || data === unquote(written) ? written : entry
  if (isMap(entry) && isMap(written)) return restore(entry, written, context)
  if (typeof entry === 'string' || entry.kind !== 'list' || written.kind !== 'list') return entry
  return {
    kind: 'list',
    items: entry.items.map((item, index) => restoreEntry(item, written.items[index], context))
  }
}

/** What went through JavaScript unchanged becomes again what the sheet wrote, with its quotes. */
export function restore(map: MapValue, written: MapValue, context: Context): MapValue {
  if (written.entries.size === 0 || originals.has(written)) return map
  context.budget.spendSteps(map.entries.size)
  return mapOf(
    Array.from(map.entries, ([key, entry]): [string, Entry] => [
      key,
      restoreEntry(entry, written.entries.get(key), context)
    ])
  )
}

/** A copy with every deferred entry read, but for texts that were refused. */
export function settle(map: MapValue, context: Context, outer: Value[] = []): MapValue {
  checkNesting(map, outer, context)
  context.budget.spendSteps(map.entries.size)
  const entries = Array.from(map.entries, ([key, entry]): [string, Entry] => {
    const value = typeof entry !== 'string' && originals.has(entry) ? entry : readEntry(entry)
    return [key, isMap(value) && !originals.has(value) ? settle(value, context, [...outer, map]) : value]
  })
  return mapOf(entries)
}
