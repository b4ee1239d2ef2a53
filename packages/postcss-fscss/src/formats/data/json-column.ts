import { didYouMean } from '../../common/nearest'
import { readCells, type Cell } from './cells'
import { fileError, quote, type TextFile } from '../file-error'
import { plainDecimal } from './numbers'

interface Found {
  value: unknown
  /** As JavaScript would write it: `rows[2].revenue`. */
  path: string
  /** Counted from 1, in the innermost list that the path goes over. */
  row?: number
}

/** The values at a path such as `a.b`, `rows.0.values` or, over a list of objects, `rows.revenue`. */
export function readJsonColumn(file: TextFile, root: unknown, selector: string | undefined): string[] {
  const keys = (selector ?? '')
    .replace(/\[(\d+)\]/g, '.$1')
    .split('.')
    .filter(Boolean)
  const found: Found[] = []
  // A stack and not recursion, because the file decides how deep its lists go.
  const pending: [Found, number][] = [[{ value: root, path: '' }, 0]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [here, used] = next
    const key = keys[used]
    if (key === undefined) found.push(here)
    else if (Array.isArray(here.value) && !isIndex(key, here.value)) {
      for (const item of itemsOf(here).reverse()) pending.push([item, used])
    } else pending.push(step(file, here, keys, used))
  }

  const [only] = found
  const isWhole =
    only &&
    found.length === 1 &&
    only.row === undefined &&
    typeof only.value === 'object' &&
    only.value !== null
  const items = isWhole ? itemsOf(only) : found
  if (items.length === 0) throw fileError(file, `There are no values at ${describe(selector ?? '')}.`)
  const cells = items.map(item => toCell(file, item))
  // JSON's own numbers need no guessing, so they take no part in it.
  const textCells = cells.filter((_, index) => typeof items[index]?.value !== 'number')
  const texts = readCells(
    textCells,
    text => (text.includes('.') ? '.' : undefined),
    cells.length - textCells.length
  ).reverse()
  return items.map(({ value }) => (typeof value === 'number' ? plainDecimal(value) : (texts.pop() ?? '')))
}

function describe(path: string): string {
  return path === '' ? 'the top level' : quote(path)
}

/** Over a list of objects, `2024` is a key if they have it. */
function isIndex(key: string, list: unknown[]): boolean {
  return /^\d+$/.test(key) && (Array.isArray(list[0]) || !membersOf(list[0]).has(key))
}

function membersOf(value: unknown): Map<string, unknown> {
  if (value instanceof Map) return value
  return new Map(typeof value === 'object' && value !== null ? Object.entries(value) : [])
}

function join(parent: Found, key: string): string {
  // Only the end of a very long path is kept, as it is copied at each level.
  const path = parent.path.slice(-200)
  return Array.isArray(parent.value) ? `${path}[${key}]` : path ? `${path}.${key}` : key
}

function itemsOf(parent: Found): Found[] {
  return Array.from(membersOf(parent.value), ([key, value], index) => ({
    value,
    path: join(parent, key),
    row: index + 1
  }))
}

/** Takes one key from the path, or several when the file's own key has dots in it. */
function step(file: TextFile, here: Found, keys: string[], used: number): [Found, number] {
  const members = membersOf(here.value)
  const names = [...members.keys()]
  for (let end = used + 1; end <= keys.length; end++) {
    const wanted = keys.slice(used, end).join('.')
    const [key, other] = members.has(wanted) ? [wanted] : names.filter(name => fold(name) === fold(wanted))
    if (key !== undefined && other === undefined)
      return [{ value: members.get(key), path: join(here, key), row: here.row }, end]
  }
  const key = keys[used] ?? ''
  const hint = Array.isArray(here.value)
    ? ` The list has ${names.length} items, numbered from 0.`
    : didYouMean(key, names) || listKeys(names)
  throw fileError(file, `There is no ${quote(key)} at ${describe(here.path)}${rowOf(here)}.${hint}`)
}

function fold(name: string): string {
  return name.normalize('NFKC').trim().toLowerCase()
}

function listKeys(names: string[]): string {
  return names.length > 0 ? ` Its keys are ${names.slice(0, 20).map(quote).join(', ')}.` : ''
}

function rowOf({ row }: Found): string {
  return row === undefined ? '' : ` (row ${row})`
}

function toCell(file: TextFile, found: Found): Cell {
  const { value } = found
  const fail = (reason: string): Error =>
    fileError(file, `The value at ${describe(found.path)}${rowOf(found)} ${reason}`)
  if (Array.isArray(value)) throw fail('is a list, not one value. Add an index to the path.')
  if (typeof value === 'object' && value !== null) {
    throw fail(`is an object, not one value. Add a key to the path.${listKeys([...membersOf(value).keys()])}`)
  }
  if (typeof value === 'number' && !Number.isFinite(value)) throw fail('is not a finite number.')
  return { text: value === null ? '' : String(value).trim(), fail }
}
