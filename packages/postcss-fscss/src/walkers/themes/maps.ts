// Finding a path in a map, and merging maps.
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import { excerpt, toText } from '../../engine/text'
import { type Entry, isMap, type MapValue, readEntry, type Value } from '../../engine/value'
import { staysInPlace } from '../../syntax/containment'
import { toCssString, unquote } from '../../syntax/quotes'
import { findTopLevel } from '../../syntax/scanner'
import { followTokens } from './token-details'

export function mapOf(entries: Iterable<[string, Entry]> = []): MapValue {
  return { kind: 'map', entries: new Map(entries) }
}

/** A key has no quotes, unless it holds what could end the place that it is put in. */
export function keyAsValue(key: string): string {
  if (!/[^\w .%/-]/.test(key) || (staysInPlace(key) && !key.includes('<') && findTopLevel(key, ',!') < 0))
    return key
  return toCssString(key)
}

/** Keys may be given one by one, or as a list. */
export function toPath(values: Value[], context: Context): string[] {
  context.budget.spendSteps(values.length)
  return values.flatMap(value =>
    typeof value !== 'string' && value.kind === 'list'
      ? toPath(value.items.map(readEntry), context)
      : [toWord(value, context)]
  )
}

/** A name or a length, which may be written in quotes. Check it before it goes into CSS. */
export function toWord(value: Value, context: Context): string {
  return unquote(toText(value, context).trim())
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

function describe(value: Value): string {
  if (typeof value === 'string') return excerpt(value)
  return value.kind === 'list' ? `a list of ${value.items.length}` : `a ${value.kind}`
}

/** The key with what follows it, so that in `color: theme(color, a)` the property is not taken for it. */
function asArgument(key: string, { node }: Context): string {
  const value = node?.type === 'decl' ? node.value : ''
  return [...`,)'"`].map(next => key + next).find(word => value.includes(word)) ?? key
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
  const isJoined = keys.includes(key.split(/[ .]/)[0] ?? '')
  const hint = isJoined ? ' Separate the keys of a path with commas.' : didYouMean(key, keys)
  const listing = isMap(value)
    ? ` ${parent} has ${keys.slice(0, 12).join(', ') || 'no keys'}${keys.length > 12 ? ' and more' : ''}.`
    : ` ${parent} is ${describe(value)}, not a map.`
  return context.error(
    `${owner} has no key \`${path.join('.')}\`.${hint || listing}`,
    asArgument(key, context)
  )
}

export function requirePath(owner: string, start: Value, path: readonly string[], context: Context): Value {
  const found = followTokens(start, path, context)
  if (found.depth < path.length) throw missingKey(owner, path, found, context)
  return found.value
}

export function requireMap(value: Value | undefined, role: string, context: Context): MapValue {
  if (isMap(value)) return value
  const variable = typeof value === 'string' ? /^var\(--(.*)\)$/.exec(value)?.[1] : undefined
  const problem = variable
    ? `\`$${variable}\` is not declared`
    : `it is ${value === undefined ? 'missing' : describe(value)}`
  throw context.error(`${role} must be a map, such as \`(key: value)\`, but ${problem}.`)
}

export function merge(base: MapValue, over: MapValue, context: Context): MapValue {
  context.budget.spendSteps(1 + (base.entries.size + over.entries.size) * 2)
  const merged = mapOf(base.entries)
  for (const [key, entry] of over.entries) merged.entries.set(key, entry)
  return merged
}

function mergeEntries(under: Entry, over: Entry, context: Context): Entry {
  if (isMap(under) && isMap(over)) return mergeDeep(under, over, context)
  if (!mayBeMap(under) || !mayBeMap(over)) return over
  const read = (): Value => {
    context.budget.spendCall()
    const upper = readEntry(over)
    if (!isMap(upper)) return upper
    const lower = readEntry(under)
    return isMap(lower) ? mergeDeep(lower, upper, context) : upper
  }
  return { kind: 'deferred', read }
}

function mayBeMap(entry: Entry): boolean {
  return typeof entry !== 'string' && (entry.kind === 'map' || entry.kind === 'deferred')
}

export function mergeDeep(base: MapValue, over: MapValue, context: Context): MapValue {
  if (base.entries.size === 0 || base === over) return over
  if (over.entries.size === 0) return base
  context.budget.spendSteps(16)
  const merged = merge(base, over, context)
  for (const [key, entry] of over.entries) {
    const under = base.entries.get(key)
    if (under !== undefined) merged.entries.set(key, mergeEntries(under, entry, context))
  }
  return merged
}

/** A map can hold itself by way of a deferred entry, so whoever walks one whole must look out for that. */
export function checkNesting(value: Value, outer: readonly Value[], context: Context): void {
  if (outer.includes(value))
    throw context.error('A map holds itself through `theme()`, `this()` or `get()`, which is a cycle.')
  context.budget.checkDepth(outer.length, 'This map')
  context.budget.spendSteps(16 + (outer.length >> 2))
}
