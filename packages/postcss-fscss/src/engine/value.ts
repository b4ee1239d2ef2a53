/** What an expression gives. Text is final: it is never read as FSCSS again, so data stays data. */
export type Value = string | MapValue | ListValue | Handle

export interface MapValue {
  kind: 'map'
  entries: Map<string, Entry>
}

export interface ListValue {
  kind: 'list'
  items: Entry[]
}

/** `$h: @arr.n!` */
export interface Handle {
  kind: 'handle'
  array: string
}

/** A map entry that is worked out each time it is read, because it refers to other entries. */
export interface Deferred {
  kind: 'deferred'
  read(): Value
}

export type Entry = Value | Deferred

export function readEntry(entry: Entry): Value {
  return typeof entry !== 'string' && entry.kind === 'deferred' ? entry.read() : entry
}

export function isMap(entry: Entry | undefined): entry is MapValue {
  return typeof entry === 'object' && entry.kind === 'map'
}

/** Only `false` and `null` are off; `0` and empty text are on. */
export function isOn(value: Value): boolean {
  return value !== 'false' && value !== 'null'
}
