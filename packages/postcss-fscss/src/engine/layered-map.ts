// A map that takes in another without copying it, so that an import costs the same however much it offers.

/** Entries that never change. */
export interface Layer<Item> {
  get(key: string): Item | undefined
  keys(): Iterable<string>
  /** How many plain maps a lookup may have to ask. By default, one. */
  readonly weight?: number
}

/** Past this, lookups would cost more than copying does. */
const GREATEST_WEIGHT = 64
const FEW_ENTRIES = 8

/** Of two items with one key the later wins, unless only the earlier is `isPreferred`. */
export class LayeredMap<Item> {
  #top: Map<string, Item> | undefined
  /** The earliest first. */
  #below: readonly Layer<Item>[] = []
  #weight = 1

  constructor(private readonly isPreferred?: (item: Item) => boolean) {}

  get weight(): number {
    return this.#weight
  }

  get isEmpty(): boolean {
    return this.#top === undefined && this.#below.length === 0
  }

  /** Whether copying it is cheaper than asking it. */
  get isSmall(): boolean {
    return this.#below.length === 0 && (this.#top?.size ?? 0) <= FEW_ENTRIES
  }

  get(key: string): Item | undefined {
    let found = this.#top?.get(key)
    for (let index = this.#below.length - 1; index >= 0; index--) {
      if (found !== undefined && this.isPreferred?.(found) !== false) break
      const item = this.#below[index]?.get(key)
      if (item !== undefined && (found === undefined || this.isPreferred?.(item))) found = item
    }
    return found
  }

  has(key: string): boolean {
    return this.get(key) !== undefined
  }

  set(key: string, item: Item): this {
    const top = (this.#top ??= new Map<string, Item>())
    const earlier = this.isPreferred?.(item) === false ? top.get(key) : undefined
    if (earlier === undefined || !this.isPreferred?.(earlier)) top.set(key, item)
    return this
  }

  /** As if each of its entries were set. Gives how many had to be. */
  include(layer: Layer<Item>): number {
    const weight = layer.weight ?? 1
    if (this.#weight + weight > GREATEST_WEIGHT) {
      const entries = entriesOf(layer)
      for (const [key, item] of entries) this.set(key, item)
      return entries.length
    }
    this.#closeTop()
    this.#below = [...this.#below, layer]
    this.#weight += weight
    return 0
  }

  /** What it holds now, whatever is set later. */
  snapshot(): Layer<Item> {
    this.#closeTop()
    const copy = new LayeredMap(this.isPreferred)
    copy.#below = this.#below
    copy.#weight = this.#weight
    return copy
  }

  /** In the order in which they first came. */
  keys(): Iterable<string> {
    if (this.#below.length === 0) return this.#top?.keys() ?? []
    return new Set([...this.#below, this.#top].flatMap(layer => [...(layer?.keys() ?? [])]))
  }

  values(): Item[] {
    return Array.from(this, ([, item]) => item)
  }

  [Symbol.iterator](): Iterator<[string, Item]> {
    return (this.#below.length === 0 && this.#top ? this.#top : entriesOf(this))[Symbol.iterator]()
  }

  #closeTop(): void {
    if (!this.#top) return
    this.#below = [...this.#below, this.#top]
    this.#top = undefined
    this.#weight++
  }
}

function entriesOf<Item>(layer: Layer<Item>): [string, Item][] {
  return [...layer.keys()].flatMap(key => {
    const item = layer.get(key)
    return item === undefined ? [] : [[key, item]]
  })
}

export function filtered<Item>(layer: Layer<Item>, keeps: (key: string) => boolean): Layer<Item> {
  return {
    weight: layer.weight,
    get(key) {
      const item = layer.get(key)
      return item !== undefined && keeps(key) ? item : undefined
    },
    keys: () => [...layer.keys()].filter(keeps)
  }
}

/** Makes each item when it is first asked for. */
export function onDemand<Source, Item>(
  sources: ReadonlyMap<string, Source>,
  create: (source: Source, key: string) => Item
): Layer<Item> {
  const items = new Map<string, Item>()
  return {
    get(key) {
      const source = sources.get(key)
      if (source !== undefined && !items.has(key)) items.set(key, create(source, key))
      return source === undefined ? undefined : items.get(key)
    },
    keys: () => sources.keys()
  }
}
