import { didYouMean } from '../../common/nearest'
import { fileError, quote, type TextFile } from '../file-error'
import type { Cells, Records } from './cells'
import { foldName, listNames } from './names'
import { plainDecimal } from './numbers'

interface Found {
  value: unknown
  parent?: Found
  key?: string | number
  /** Counted from 1, in the innermost list that the path goes over. */
  row?: number
}

/** How many objects and lists are searched for the rows of a file that wraps them. */
const MOST_WRAPPERS = 200
const SAMPLE_ROWS = 50

/** A column is the values at a path such as `a.b`, `rows.0.values` or, over a list of objects, `rows.revenue`. */
export function readJsonRecords(file: TextFile, root: unknown, wanted: readonly string[]): Records {
  const top: Found = { value: withNamedRows(root, wanted) }
  const holder = findHolder(top, wanted[0]) ?? top
  let first: Cells | undefined
  return {
    names: keysOf(holder.value),
    cells(selector) {
      const cells = toCells(
        file,
        selector ?? '',
        collect(file, findHolder(holder, selector) ?? findHolder(top, selector) ?? holder, selector)
      )
      first ??= cells
      if (cells.texts.length === first.texts.length) return cells
      throw fileError(
        file,
        `There are ${cells.texts.length} values at ${describe(cells.name)} but ${first.texts.length} at ${describe(first.name)}, so they are not the same rows.`
      )
    }
  }
}

/** A list of lists may start with a header, as a CSV file does. */
function withNamedRows(root: unknown, wanted: readonly string[]): unknown {
  if (!Array.isArray(root) || !root.every(Array.isArray) || wanted.some(path => /^[\d[]/.test(path)))
    return root
  const [header = [], ...rows] = root
  if (rows.length === 0 || !header.every(name => typeof name === 'string')) return root
  return rows.map(row => new Map(header.map((name, index) => [name, row[index]])))
}

/** A service wraps its rows, as in `{ "meta": …, "data": [rows] }`. This finds the nearest place where a path can start. */
function findHolder(top: Found, selector: string | undefined): Found | undefined {
  const path = foldName(splitPath(selector).join('.'))
  if (/^\d+(?:\.|$)/.test(path)) return undefined
  const starts = (name: string): boolean => `${path}.`.startsWith(`${foldName(name)}.`)
  const queue = [top]
  let single: Found | undefined
  for (const here of queue) {
    const { value } = here
    const isRows = Array.isArray(value) && value.slice(0, SAMPLE_ROWS).every(item => !Array.isArray(item))
    const key = isRows || !Array.isArray(value) ? keysOf(value).find(starts) : undefined
    if (path === '' ? isRows : key !== undefined) {
      const found = { ...here, row: undefined }
      // A header of units may have the keys of the columns too, each with one value.
      if (isRows || here === top || isContainer(membersOf(value).get(key ?? ''))) return found
      single ??= found
    }
    if (isRows || (path === '' && here === top && !Array.isArray(value) && !hasRows(value))) continue
    for (const item of itemsOf(here))
      if (isContainer(item.value) && queue.length < MOST_WRAPPERS) queue.push(item)
  }
  return single
}

function hasRows(value: unknown): boolean {
  return [...membersOf(value).values()].some(member => Array.isArray(member) && isContainer(member[0]))
}

function splitPath(selector = ''): string[] {
  return selector
    .replace(/\[(\d+)\]/g, '.$1')
    .split('.')
    .filter(Boolean)
}

function collect(file: TextFile, start: Found, selector: string | undefined): Found[] {
  const keys = splitPath(selector)
  const found: Found[] = []
  let absent: [Found, string] | undefined
  // A stack and not recursion, because the file decides how deep its lists go.
  const pending: [Found, number][] = [[start, 0]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [here, used] = next
    const key = keys[used]
    if (key === undefined) found.push(here)
    else if (Array.isArray(here.value) && !isIndex(key, here.value)) {
      for (const item of itemsOf(here).reverse()) pending.push([item, used])
    } else {
      const taken = step(here, keys, used)
      if (taken) pending.push(taken)
      else {
        // A row that leaves the key out has a gap, provided that another row has it.
        absent ??= [here, key]
        found.push({ value: undefined, parent: here, key, row: here.row })
      }
    }
  }
  if (absent && found.every(({ value }) => value === undefined)) throw noSuchKey(file, ...absent)
  const [only] = found
  const isWhole = only && found.length === 1 && only.row === undefined && isContainer(only.value)
  const items = isWhole ? itemsOf(only) : found
  if (items.length === 0) throw fileError(file, `There are no values at ${describe(selector ?? '')}.`)
  return items
}

function describe(path: string): string {
  return path === '' ? 'the top level' : quote(path)
}

/** Over a list of objects, `2024` is a key if they have it. */
function isIndex(key: string, list: unknown[]): boolean {
  return /^\d+$/.test(key) && (Array.isArray(list[0]) || !membersOf(list[0]).has(key))
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

function membersOf(value: unknown): Map<string, unknown> {
  if (value instanceof Map) return value
  return new Map(isContainer(value) ? Object.entries(value) : [])
}

/** The keys of an object, or of the first objects in a list. */
function keysOf(value: unknown): string[] {
  const records: unknown[] = Array.isArray(value) ? value.slice(0, SAMPLE_ROWS) : [value]
  return [...new Set(records.flatMap(record => (Array.isArray(record) ? [] : [...membersOf(record).keys()])))]
}

/** As JavaScript would write it: `rows[2].revenue`. A very long path keeps only its end. */
function pathOf(found: Found): string {
  let path = ''
  for (let here = found; here.parent && path.length < 200; here = here.parent) {
    path = (Array.isArray(here.parent.value) ? `[${here.key}]` : `.${here.key}`) + path
  }
  return path.replace(/^\./, '')
}

function itemsOf(parent: Found): Found[] {
  const entries = Array.isArray(parent.value) ? parent.value.entries() : membersOf(parent.value).entries()
  return Array.from<[string | number, unknown], Found>(entries, ([key, value], index) => ({
    value,
    parent,
    key,
    row: index + 1
  }))
}

/** Takes one key from the path, or several when the file's own key has dots in it. */
function step(here: Found, keys: string[], used: number): [Found, number] | undefined {
  const { value: holder, row } = here
  const next = keys[used] ?? ''
  if (isContainer(holder) && Object.prototype.propertyIsEnumerable.call(holder, next))
    return [{ value: Reflect.get(holder, next), parent: here, key: next, row }, used + 1]
  const members = membersOf(holder)
  const names = [...members.keys()]
  for (let end = used + 1; end <= keys.length; end++) {
    const wanted = keys.slice(used, end).join('.')
    const folded = foldName(wanted)
    const [key, other] = members.has(wanted) ? [wanted] : names.filter(name => foldName(name) === folded)
    if (key !== undefined && other === undefined)
      return [{ value: members.get(key), parent: here, key, row }, end]
  }
  return undefined
}

function noSuchKey(file: TextFile, here: Found, key: string): Error {
  const names = [...membersOf(here.value).keys()]
  const hint = Array.isArray(here.value)
    ? ` The list has ${names.length} items, numbered from 0.`
    : didYouMean(key, names) + listKeys(names)
  return fileError(file, `There is no ${quote(key)} at ${describe(pathOf(here))}${rowOf(here)}.${hint}`)
}

function listKeys(names: string[]): string {
  return names.length > 0 ? ` Its keys are ${listNames(names)}.` : ''
}

function rowOf({ row }: Found): string {
  return row === undefined ? '' : ` (row ${row})`
}

function toCells(file: TextFile, name: string, items: Found[]): Cells {
  const fail = (index: number, reason: string): Error => {
    const found = items[index] ?? { value: undefined }
    return fileError(file, `The value at ${describe(pathOf(found))}${rowOf(found)} ${reason}`)
  }
  const texts = items.map(({ value }, index) => {
    if (Array.isArray(value)) throw fail(index, 'is a list, not one value. Add an index to the path.')
    if (isContainer(value))
      throw fail(index, `is an object, not one value. Add a key to the path.${listKeys(keysOf(value))}`)
    if (typeof value !== 'number') return String(value ?? '').trim()
    if (!Number.isFinite(value)) throw fail(index, 'is not a finite number.')
    return plainDecimal(value)
  })
  return {
    name,
    texts,
    isExact: index => typeof items[index]?.value === 'number',
    hint: text => (text.includes('.') ? '.' : undefined),
    fail
  }
}
