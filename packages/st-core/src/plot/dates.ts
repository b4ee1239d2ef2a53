// Reads a column of dates as times on one clock, whatever the machine's zone.
import { utcParse } from 'd3-time-format'
import type { DataColumn } from '../library'
import { offsetOf, type Order, type Spelling, SPELLINGS, timeOf } from './spellings'

export interface Dates {
  /** `NaN` for a gap. */
  times: number[]
  style: Spelling['style']
}

const ORDERS: readonly Order[] = ['dmy', 'mdy', 'ymd']
const SAMPLE_CELLS = 50

function spellingOf(text: string): Spelling | undefined {
  return SPELLINGS.find(({ pattern }) => pattern.test(text))
}

export function holdsDates(column: DataColumn): boolean {
  const sample: string[] = []
  for (let row = 0; row < column.cells.length && sample.length < SAMPLE_CELLS; row++) {
    if (!column.isGap(row)) sample.push(column.cells[row] ?? '')
  }
  const count = sample.filter(spellingOf).length
  // A count or a price may look like 20240301 by chance, but not every one.
  return count > 0 && (column.isNumeric ? count === sample.length : count * 2 > sample.length)
}

/** A number above 12 anywhere in the column shows which is the day. */
function findOrder(column: DataColumn, { pattern }: Spelling): Order {
  let doubtful = -1
  for (const [row, text] of column.cells.entries()) {
    const [, first, second] = pattern.exec(text) ?? []
    if (!first || !second) continue
    if (+first > 12) return 'dmy'
    if (+second > 12) return 'mdy'
    // Nobody writes the month first with points.
    if (doubtful < 0 && +first !== +second && !/^\d+\./.test(text)) doubtful = row
  }
  if (doubtful < 0) return 'dmy'
  throw column.error(
    doubtful,
    `is ambiguous: \`${column.cells[doubtful]}\` may have the day or the month first. Add \`dates: dmy\` or \`dates: mdy\` to the plot, or write dates as 2024-03-04.`
  )
}

function readSpelt(column: DataColumn, given: Order | undefined): Dates {
  let order = given
  let spelling: Spelling | undefined
  let firstOffset: number | undefined
  const times = column.cells.map((text, row) => {
    const match =
      spelling?.pattern.exec(text) ?? (spelling = spellingOf(text) ?? spelling)?.pattern.exec(text)
    if (!match && column.isGap(row)) return NaN
    if (match && spelling) {
      if (spelling.needsOrder) order ??= findOrder(column, spelling)
      const offset = offsetOf(match)
      // The axis keeps the first row's zone, so that its labels agree with the file.
      const time = spelling.day(match, order ?? 'dmy') + timeOf(match) - offset + (firstOffset ??= offset)
      if (!Number.isNaN(time)) return time
    }
    const how = match && spelling?.needsOrder ? ` in the order ${order}` : ''
    throw notADate(column, row, `${how}. Correct it, or add \`dates: none\` to read the column as names`)
  })
  return { times, style: spelling?.style }
}

function readByPattern(column: DataColumn, pattern: string): Dates {
  const parse = utcParse(pattern)
  const times = column.cells.map((text, row) => {
    const time = parse(text)?.getTime() ?? NaN
    if (!Number.isNaN(time) || column.isGap(row)) return time
    throw notADate(column, row, ` of the form \`${pattern}\``)
  })
  return { times, style: undefined }
}

function notADate(column: DataColumn, row: number, more: string): Error {
  return column.error(row, `is \`${column.cells[row]?.slice(0, 60)}\`, which is not a date${more}.`)
}

/** `how` is the argument `dates`. */
export function readDates(column: DataColumn, how: string | undefined): Dates {
  if (how?.includes('%')) return readByPattern(column, how)
  const order = ORDERS.find(each => each === how)
  if (how === undefined || order) return readSpelt(column, order)
  throw new Error(`dates must be dmy, mdy, ymd, none or a pattern such as "%d.%m.%Y", but is "${how}"`)
}

/** Ways to count time from a fixed day: the headers and the values that show each, and the count in milliseconds. */
const SERIALS = [
  // A spreadsheet's days, from 1954 to 2119.
  {
    header: /^dat(?:e|um)$/i,
    low: 2e4,
    high: 8e4,
    toTime: (days: number) => Math.round((days - 25_569) * 86_400) * 1000
  },
  // Unix time, from 1989 to 2099.
  {
    header: /(?:^|\.)(?:date|(?:date)?time(?:stamp)?)$/i,
    low: 6e8,
    high: 4.1e9,
    toTime: (seconds: number) => seconds * 1000
  },
  {
    header: /(?:^|\.)(?:date|(?:date)?time(?:stamp)?)$/i,
    low: 6e11,
    high: 4.1e12,
    toTime: (time: number) => time
  }
]

/** The times that a column of numbers stands for, if its header and every value say that it does. */
export function readSerials(name: string, values: readonly number[]): number[] | undefined {
  const serial = SERIALS.find(
    ({ header, low, high }) => header.test(name) && !values.some(value => value < low || value > high)
  )
  return serial && values.map(serial.toTime)
}
