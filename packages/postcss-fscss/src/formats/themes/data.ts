import { quote } from '../file-error'
import type { Limits } from '../../options'

/** Objects are Maps, so that `__proto__` is only a key. */
export type ThemeData = string | number | boolean | null | ThemeData[] | Map<string, ThemeData>

/** Theme data in which an `Extra` may stand for any value. */
export type Tree<Extra> = string | number | boolean | null | Extra | Tree<Extra>[] | Map<string, Tree<Extra>>

export type Path = readonly string[]

/** A message's line is found by the path that it quotes, so real ones must not be cut short. */
const LONGEST_PATH = 200

export function describePath(path: Path): string {
  return path.length === 0 ? 'the top level' : quote(path.join('.'), LONGEST_PATH)
}

/** Counts the work done for one theme, and ends it at the limits. */
export class Budget {
  private nodes = 0
  private bytes = 0

  constructor(private readonly limits: Limits) {}

  spend(path: Path, nodes = 1): void {
    this.checkDepth(path, path.length)
    this.nodes += nodes
    if (this.nodes > this.limits.nodes) {
      throw new Error(
        `The theme has more than ${this.limits.nodes} values (limits.nodes), at ${describePath(path)}.`
      )
    }
  }

  spendText(path: Path, length: number): void {
    this.bytes += length
    if (this.bytes > this.limits.bytes) {
      throw new Error(
        `The theme grows past ${this.limits.bytes} bytes (limits.bytes), at ${describePath(path)}.`
      )
    }
  }

  checkDepth(path: Path, depth: number): void {
    if (depth > this.limits.depth) {
      throw new Error(
        `The theme goes more than ${this.limits.depth} levels deep (limits.depth), at ${describePath(path)}.`
      )
    }
  }
}

export function toThemeData(value: unknown, limits: Limits): ThemeData {
  return toTree<never>(value, [], new Budget(limits), (_, path) => {
    throw new Error(`The value at ${describePath(path)} is a function, which cannot be used here.`)
  })
}

/** Copies JavaScript data, with `wrap` deciding what a function becomes. Keys that are `undefined` are left out. */
export function toTree<Extra>(
  root: unknown,
  start: Path,
  budget: Budget,
  wrap: (compute: (theme: unknown) => unknown, path: Path) => Extra
): Tree<Extra> {
  const path = [...start]
  const ancestors = new Set<object>()

  function child(key: string, value: unknown): Tree<Extra> {
    path.push(key)
    const tree = convert(value)
    path.pop()
    return tree
  }

  function convert(value: unknown): Tree<Extra> {
    budget.spend(path)
    if (typeof value === 'function') return wrap(theme => value(theme), [...path])
    if (typeof value !== 'object' || value === null) return toScalar(value, path)
    if (ancestors.has(value)) {
      throw new Error(
        `The value at ${describePath(path)} contains itself: a cycle has no end within limits.depth.`
      )
    }
    if (tagOf(value) === 'Promise') {
      throw new Error(
        `The value at ${describePath(path)} is a promise. Await it at the top level of the module.`
      )
    }
    ancestors.add(value)
    const tree = convertObject(value)
    ancestors.delete(value)
    return tree
  }

  function convertObject(value: object): Tree<Extra> {
    if (isList(value)) {
      const items: Tree<Extra>[] = []
      for (const item of value) items.push(child(String(items.length), item))
      return items
    }
    if (printsItself(value)) return String(value)
    const map = new Map<string, Tree<Extra>>()
    for (const [key, item] of entriesOf(value)) if (item !== undefined) map.set(key, child(key, item))
    return map
  }

  return convert(root)
}

export function toPlain(data: ThemeData): unknown {
  if (Array.isArray(data)) return data.map(toPlain)
  // `fromEntries` defines its keys, so `__proto__` sets no prototype.
  return data instanceof Map
    ? Object.fromEntries(Array.from(data, ([key, item]) => [key, toPlain(item)]))
    : data
}

/** The entries of a Map or the own entries of any other object. */
export function entriesOf(value: object): [string, unknown][] {
  return isMap(value) ? Array.from(value, ([key, item]) => [String(key), item]) : Object.entries(value)
}

/** One entry of a Map, or an own one of any other object. */
export function memberOf(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || value === null) return undefined
  return isMap(value) ? value.get(key) : Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined
}

export function at(value: ThemeData | undefined, path: Path): ThemeData | undefined {
  let current = value
  for (const key of path) {
    current =
      current instanceof Map ? current.get(key) : Array.isArray(current) ? current[Number(key)] : undefined
  }
  return current
}

/** A copy, unless the value holds a function or a mistake, which whoever reads it in earnest will meet. */
export function toPureData(value: unknown, limits: Limits): ThemeData | undefined {
  try {
    return toThemeData(value, limits)
  } catch {
    return undefined
  }
}

/** Whether a copy of the value would still be `copy`. Any doubt is a no. */
export function isSameData(value: unknown, copy: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value === copy
  if (Array.isArray(value))
    return (
      Array.isArray(copy) &&
      value.length === copy.length &&
      copy.every((item, index) => isSameData(value[index], item))
    )
  if (!(copy instanceof Map) || tagOf(value) !== 'Object') return false
  const keys = Object.keys(value)
  let index = 0
  for (const [key, item] of copy)
    if (keys[index++] !== key || !isSameData(Reflect.get(value, key), item)) return false
  return index === keys.length
}

/** A deep merge that shares every group which only one of the two has. */
export function mergeData(
  lower: Map<string, ThemeData>,
  upper: Map<string, ThemeData>
): Map<string, ThemeData> {
  const merged = new Map(lower)
  for (const [key, item] of upper) {
    const below = lower.get(key)
    merged.set(key, below instanceof Map && item instanceof Map ? mergeData(below, item) : item)
  }
  return merged
}

function toScalar(value: unknown, path: Path): string | number | boolean | null {
  if (value === undefined || value === null) return null
  if (typeof value === 'string' || typeof value === 'boolean') return value
  if (typeof value === 'number' && Number.isFinite(value)) return value
  if (typeof value === 'bigint') return String(value)
  throw new Error(`The value at ${describePath(path)} is ${String(value)}, which CSS cannot hold.`)
}

/** Unlike `instanceof`, this also knows objects from another realm. */
function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

function isMap(value: object): value is Map<unknown, unknown> {
  return tagOf(value) === 'Map'
}

function isList(value: object): value is Iterable<unknown> {
  return Array.isArray(value) || tagOf(value) === 'Set'
}

/** True for an instance of a class with its own `toString`, such as a colour library's colour or a URL. */
function printsItself(value: object): boolean {
  if (Object.hasOwn(value, 'toString') || typeof value.toString !== 'function') return false
  return value.toString() !== Object.prototype.toString.call(value)
}
