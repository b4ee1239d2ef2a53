// Reads the column `x`.
import type { DataColumn } from '../library'
import type { Positions } from './data'
import { holdsDates, readDates, readSerials } from './dates'
import { labelsOf } from './labels'
import type { Options } from './options'

export interface PlacedRows {
  x: Positions
  /** The x of each row, or `NaN` if it has none. */
  xs: number[]
}

export function numbersOf(column: DataColumn): number[] {
  return column.numbers().map(value => value ?? NaN)
}

function readNames(column: DataColumn): PlacedRows {
  const indices = new Map<string, number>()
  const xs = labelsOf(column).map(text => {
    if (text === '') return NaN
    if (!indices.has(text)) indices.set(text, indices.size)
    return indices.get(text) ?? NaN
  })
  return { x: { kind: 'name', title: column.name, names: [...indices.keys()] }, xs }
}

function areYears({ name, cells }: DataColumn, xs: readonly number[]): boolean {
  const [first, last] = /year/i.test(name) ? [0, 9999] : [1700, 2200]
  return xs.every(
    (x, row) => Number.isNaN(x) || (x >= first && x <= last && /^\d+(?:\.0)?$/.test(cells[row] ?? ''))
  )
}

export function readPositions(column: DataColumn, { dates }: Options): PlacedRows {
  const title = column.name
  if (dates === undefined ? holdsDates(column) : dates !== 'none') {
    const { times, style = 'date' } = readDates(column, dates)
    return { x: { kind: style, title, names: [] }, xs: times }
  }
  // Among numbers, `5-9` or `10+` is a group, and makes groups of them all.
  const hasGroups = column.cells.some(text => /^[<>≤≥]|\d\+$|\d ?[-–] ?\d/.test(text))
  if (!column.isNumeric || hasGroups) return readNames(column)
  const xs = numbersOf(column)
  const times = dates === undefined ? readSerials(title, xs) : undefined
  if (times) return { x: { kind: 'date', title, names: [] }, xs: times }
  return { x: { kind: areYears(column, xs) ? 'year' : 'number', title, names: [] }, xs }
}
