// The argument `sort`.
import type { DataColumn, DataTable } from '../library'
import type { Options } from './options'
import { numbersOf, type PlacedRows } from './positions'

const ALIASES = new Map([
  ['asc', 'y'],
  ['ascending', 'y'],
  ['desc', '-y'],
  ['descending', '-y']
])

/** Puts `Item 2` before `Item 10`. `Intl` would make the order depend on the machine. */
function textKey(text: string): string {
  const plain = text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
  return plain.replace(/\d+/g, digits => digits.padStart(20, '0'))
}

function keysOf(column: DataColumn): (number | string)[] {
  return column.isNumeric ? numbersOf(column).map(value => value || 0) : column.cells.map(textKey)
}

/** Sorted positions are names, even if they were numbers or dates. */
export function sortNames(
  placed: PlacedRows,
  xColumn: DataColumn,
  values: readonly number[][],
  table: DataTable,
  { sort = 'none', isTable }: Options
): PlacedRows {
  const { x, xs } = placed
  const written = ALIASES.get(sort) ?? sort
  const key = written.replace(/^-/, '')
  if (written === 'none' || (written === 'x' && x.kind !== 'name')) return placed
  if (x.kind !== 'name' && !isTable) {
    throw new Error(`Only names, columns and bars can be sorted, and "${x.title}" holds numbers or dates`)
  }
  const totals = (): number[] => xs.map((_, row) => values.reduce((sum, list) => sum + (list[row] || 0), 0))
  const own = (): (number | string)[] => (x.kind === 'name' ? xColumn.cells.map(textKey) : xs)
  const keys = key === 'y' ? totals() : key === 'x' ? own() : keysOf(table.column(key))

  const groups = new Map<number, { name: string; key: number | string }>()
  xs.forEach((position, row) => {
    const [group, rowKey = 0] = [groups.get(position), keys[row]]
    if (!group) groups.set(position, { name: xColumn.cells[row] ?? '', key: rowKey })
    else if (key !== 'x' && typeof group.key === 'number' && typeof rowKey === 'number') group.key += rowKey
  })
  groups.delete(NaN)
  const sign = key === written ? 1 : -1
  const order = [...groups].sort(
    ([, left], [, right]) => sign * (+(left.key > right.key) - +(left.key < right.key))
  )
  const indices = new Map(order.map(([position], index) => [position, index]))
  return {
    x: { kind: 'name', title: x.title, names: order.map(([, { name }]) => name) },
    xs: xs.map(position => indices.get(position) ?? NaN)
  }
}
