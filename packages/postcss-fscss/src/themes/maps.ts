// Maps and lists: reading their text, finding a path in them, and merging them.
import { didYouMean } from '../nearest'
import type { Context } from '../state/context'
import { type Deferred, type Entry, isMap, type MapValue, readEntry, type Value } from '../state/value'
import { unquote } from '../syntax/quotes'
import { findTopLevel, isBracket, isQuote, skipString, splitList } from '../syntax/scanner'
import { evaluateData, evaluateText } from '../values/evaluate'
import { pinParts } from '../values/pins'
import { excerpt, toText } from '../values/text'

const READS_LATE = /(?<![\w-])(?:theme|this)\(|(?<![\w]|map[.-]|map-deep-)get\(/
const ALL_VARIABLES = { variable: (name: string) => name !== 'theme' && name !== 'config', call: () => false }

export function mapOf(entries: Iterable<[string, Entry]> = []): MapValue {
  return { kind: 'map', entries: new Map(entries) }
}

function defer(key: string, written: string, context: Context): Deferred {
  const text = pinParts(written, ALL_VARIABLES, context)
  const definition = context.definition()
  const { node } = context
  let isBeingRead = false
  return {
    kind: 'deferred',
    read() {
      if (isBeingRead) throw context.error(`The entry \`${key}\` refers to itself in a cycle.`)
      isBeingRead = true
      context.enter('entry', key, definition).isBound = true
      context.node = node
      const value = evaluateData(text, context)
      context.leave()
      isBeingRead = false
      return value
    }
  }
}

/** Where the key of `key: value` ends. A colon in a bare word, as in `a:hover` or a URL, starts no value. */
function keyEnd(item: string): number {
  const colon = isQuote(item[0])
    ? findTopLevel(item, ':', Math.max(0, skipString(item, 0)))
    : findTopLevel(item, ':', /^:*/.exec(item)?.[0].length)
  return item.startsWith('//', colon + 1) ? -1 : colon
}

function readEntryText(key: string, text: string, context: Context, depth: number): Entry {
  if (isBracket(text, '(') && findTopLevel(text.slice(1, -1), ',:') >= 0)
    return readBracket(text, context, depth + 1)
  return READS_LATE.test(text) ? defer(key, text, context) : evaluateData(text, context)
}

/** `(key: value, …)` or `(a, b)` */
export function readBracket(text: string, context: Context, depth = 0): Value {
  context.budget.checkDepth(depth, 'This map')
  context.budget.spendSteps(text.length >> 4)
  const items = splitList(text.slice(1, -1))
  if (items.length > 0 && items.every(item => keyEnd(item) < 0)) {
    return {
      kind: 'list',
      items: items.map((item, index) => readEntryText(String(index + 1), item, context, depth))
    }
  }
  const map = mapOf()
  for (const item of items) {
    const colon = keyEnd(item)
    if (colon < 0)
      throw context.error(
        `${excerpt(item)} has no key. In a map, a comma list goes in brackets: \`fonts: (Inter, serif)\`.`,
        item
      )
    const written = item.slice(0, colon).trim()
    const key = unquote(/[$@]/.test(written) ? evaluateText(written, 'value', context) : written)
    const value = item.slice(colon + 1).trim()
    if (/\n\s*["']?[\w-]+["']?\s*:\s/.test(value) && findTopLevel(value, ':') >= 0)
      throw context.error(`A comma is missing after the entry \`${key}\`.`, item)
    map.entries.set(key, readEntryText(key, value, context, depth))
  }
  return map
}

/** Keys may be given one by one, or as a list. */
export function toPath(values: Value[], context: Context): string[] {
  return values.flatMap(value =>
    typeof value !== 'string' && value.kind === 'list'
      ? toPath(value.items.map(readEntry), context)
      : [unquote(toText(value, context).trim())]
  )
}

function entryAt(value: Value, key: string): Entry | undefined {
  if (typeof value === 'string' || value.kind === 'handle') return undefined
  return value.kind === 'map' ? value.entries.get(key) : value.items[Number(key) - 1]
}

export interface Found {
  /** The value at the path, or the last one on the way to it. */
  value: Value
  /** How many keys were found. */
  depth: number
}

export function follow(start: Value, path: readonly string[]): Found {
  let value = start
  for (const [depth, key] of path.entries()) {
    const entry = entryAt(value, key)
    if (entry === undefined) return { value, depth }
    value = readEntry(entry)
  }
  return { value, depth: path.length }
}

/** `owner` starts a sentence, as in "The theme". */
export function missingKey(
  owner: string,
  path: readonly string[],
  { value, depth }: Found,
  context: Context
): Error {
  const key = path[depth] ?? ''
  const keys = isMap(value) ? [...value.entries.keys()] : []
  const parent = depth === 0 ? 'It' : `\`${path.slice(0, depth).join('.')}\``
  const listing = isMap(value)
    ? ` ${parent} has ${keys.slice(0, 12).join(', ') || 'no keys'}${keys.length > 12 ? ' and more' : ''}.`
    : ` ${parent} is not a map.`
  return context.error(
    `${owner} has no key \`${path.slice(0, depth + 1).join('.')}\`.${didYouMean(key, keys) || listing}`,
    key
  )
}

export function requirePath(owner: string, start: Value, path: readonly string[], context: Context): Value {
  const found = follow(start, path)
  if (found.depth < path.length) throw missingKey(owner, path, found, context)
  return found.value
}

export function requireMap(value: Value | undefined, role: string, context: Context): MapValue {
  if (isMap(value)) return value
  const variable = typeof value === 'string' ? /^var\(--(.*)\)$/.exec(value)?.[1] : undefined
  const problem = variable
    ? `\`$${variable}\` is not declared`
    : `it is ${typeof value === 'string' ? excerpt(value) : value ? `a ${value.kind}` : 'missing'}`
  throw context.error(`${role} must be a map, such as \`(key: value)\`, but ${problem}.`)
}

export function merge(base: MapValue, over: MapValue, context: Context): MapValue {
  context.budget.spendSteps(1 + ((base.entries.size + over.entries.size) >> 1))
  return mapOf([...base.entries, ...over.entries])
}

export function mergeDeep(base: MapValue, over: MapValue, context: Context): MapValue {
  if (base.entries.size === 0) return over
  if (over.entries.size === 0) return base
  context.budget.spendCall()
  const merged = merge(base, over, context)
  for (const [key, entry] of over.entries) {
    const under = base.entries.get(key)
    if (isMap(under) && isMap(entry)) merged.entries.set(key, mergeDeep(under, entry, context))
  }
  return merged
}
