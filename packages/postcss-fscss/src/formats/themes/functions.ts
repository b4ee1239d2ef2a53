import { messageOf } from '../../common/unknown'
import type { Limits } from '../../options'
import { Budget, describePath, entriesOf, toTree, type Path, type ThemeData, type Tree } from './data'

type Draft = Tree<Computed>

/** A value that is known only once a function has run. */
class Computed {
  result: Draft | undefined

  constructor(
    readonly path: Path,
    readonly compute: () => Draft,
    /** What earlier layers gave for the same key. */
    readonly below?: Draft
  ) {}
}

/** Merges theme layers in order, and runs each function value with the merged theme. */
export function resolveTheme(layers: unknown[], limits: Limits): Map<string, ThemeData> {
  const resolver = new Resolver(limits)
  for (const layer of layers) resolver.addLayer(layer)
  return resolver.finishMap(resolver.theme, [])
}

/** What a config file exports, with each function in it run with the theme, which is fetched only for them. */
export function resolveConfig(exported: unknown, theme: () => unknown, limits: Limits): ThemeData {
  const resolver = new Resolver(limits)
  const draft = resolver.draft(exported, [])
  if (resolver.hasFunctions) resolver.addLayer(theme())
  return resolver.finish(draft, [])
}

export function hasFunctions(value: unknown): boolean {
  // The set grows while it is read, so neither depth nor cycles matter.
  const seen = new Set([value])
  for (const node of seen) {
    if (typeof node === 'function') return true
    if (typeof node !== 'object' || node === null) continue
    for (const item of node instanceof Set ? node : entriesOf(node).map(([, one]) => one))
      if (typeof item === 'object' || typeof item === 'function') seen.add(item)
  }
  return false
}

class Resolver {
  theme = new Map<string, Draft>()
  hasFunctions = false
  private readonly reading: Budget
  private readonly writing: Budget
  private readonly running: Computed[] = []
  private readonly views = new Map<object, object>()
  /** An error of ours that is on its way out through the user's functions, which are not to blame. */
  private failure: unknown

  constructor(limits: Limits) {
    this.reading = new Budget(limits)
    this.writing = new Budget(limits)
  }

  addLayer(layer: unknown): void {
    const draft = this.force(this.draft(layer, []))
    if (!(draft instanceof Map)) {
      const kind = Array.isArray(draft) ? 'a list' : draft === null ? 'nothing' : `a ${typeof draft}`
      throw new Error(`A theme must be an object, or a function that returns one, but this is ${kind}.`)
    }
    this.theme = this.mergeMaps(this.theme, draft, [])
  }

  draft(value: unknown, start: Path): Draft {
    return toTree(value, start, this.reading, (compute, path) => {
      this.hasFunctions = true
      // Each function keeps its path, so a deep one costs more memory than a shallow one.
      this.reading.spend(path, path.length)
      return new Computed(path, () => this.call(compute, path))
    })
  }

  finish(draft: Draft, path: Path): ThemeData {
    this.writing.spend(path)
    const value = this.force(draft)
    if (Array.isArray(value)) return value.map((item, index) => this.finish(item, [...path, String(index)]))
    return value instanceof Map ? this.finishMap(value, path) : value
  }

  finishMap(map: Map<string, Draft>, path: Path): Map<string, ThemeData> {
    return new Map(Array.from(map, ([key, item]) => [key, this.finish(item, [...path, key])]))
  }

  private call(compute: (theme: unknown) => unknown, path: Path): Draft {
    let result: unknown
    try {
      result = compute(this.view(this.theme))
    } catch (error) {
      if (error !== undefined && error === this.failure) throw error
      throw new Error(`The function at ${describePath(path)} failed: ${messageOf(error)}`, { cause: error })
    }
    if (result === undefined) {
      throw new Error(
        `The function at ${describePath(path)} returned undefined. Check the keys that it reads, or return null for no value.`
      )
    }
    return this.draft(result, path)
  }

  private force(draft: Draft): Exclude<Draft, Computed> {
    if (!(draft instanceof Computed)) return draft
    if (draft.result !== undefined) return this.force(draft.result)
    const start = this.running.indexOf(draft)
    if (start !== -1) {
      const asker = this.running.at(-1)
      // A function that overrides a key may build on what the earlier layers gave for it.
      if (draft.below !== undefined && asker?.path.join() === draft.path.join())
        return this.force(draft.below)
      const names = new Set(this.running.slice(start).map(({ path }) => describePath(path)))
      throw new Error(
        `Theme functions read each other in a cycle: ${[...names, describePath(draft.path)].join(' → ')}.`
      )
    }
    this.running.push(draft)
    try {
      this.reading.checkDepth(draft.path, this.running.length)
      return (draft.result = this.force(draft.compute()))
    } finally {
      this.running.pop()
    }
  }

  private merge(lower: Draft | undefined, upper: Draft, path: Path): Draft {
    if (lower === undefined) return upper
    if (lower instanceof Map && upper instanceof Map) return this.mergeMaps(lower, upper, path)
    if (!(upper instanceof Computed || (upper instanceof Map && lower instanceof Computed))) return upper
    const compute = (): Draft => {
      const value = this.force(upper)
      return value instanceof Map ? this.merge(this.force(lower), value, path) : value
    }
    return new Computed(path, compute, lower)
  }

  private mergeMaps(lower: Map<string, Draft>, upper: Map<string, Draft>, path: Path): Map<string, Draft> {
    const merged = new Map(lower)
    for (const [key, item] of upper) merged.set(key, this.merge(lower.get(key), item, [...path, key]))
    return merged
  }

  /** A plain copy for users' functions, in which a function value is a getter that runs it. */
  private view(value: Exclude<Draft, Computed>): unknown {
    if (typeof value !== 'object' || value === null) return value
    const known = this.views.get(value)
    if (known) return known
    const plain = (item: Draft): unknown => (item instanceof Computed ? undefined : this.view(item))
    const view = Array.isArray(value)
      ? value.map(plain)
      : Object.fromEntries(Array.from(value, ([key, item]) => [key, plain(item)]))
    for (const [key, item] of value.entries()) {
      if (item instanceof Computed) Object.defineProperty(view, key, { get: () => this.read(item) })
    }
    this.views.set(value, view)
    return view
  }

  private read(computed: Computed): unknown {
    try {
      return this.view(this.force(computed))
    } catch (error) {
      this.failure = error
      throw error
    }
  }
}
