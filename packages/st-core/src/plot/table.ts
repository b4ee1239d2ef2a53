// Columns and bars, as the cells of a real table.
import type { Axis } from './axis'
import type { Data, Series } from './data'
import { element, escapeHtml, part } from './html'
import type { Options } from './options'
import type { PositionAxis } from './position-axis'
import { fixed, KEEPS_COLOUR, type Sheet, VISUALLY_HIDDEN } from './sheet'

const MOST_CELLS = 5000
/** How much of its step a column, or a group of them, fills. */
const FILL = 0.8
/** In `em`, so that two columns do not become two walls. */
const THICKEST = 7

const COLUMN = { start: 'left', thickness: 'width', low: 'bottom', high: 'top' }
const BAR = { start: 'top', thickness: 'height', low: 'left', high: 'right' }

export function checkCells([first, ...others]: readonly Series[]): void {
  const count = (first?.xs.length ?? 0) * (others.length + 1)
  if (count <= MOST_CELLS) return
  throw new Error(
    `A plot holds up to ${MOST_CELLS} columns or bars, but this has ${count}. Use mark: area, or keep some rows with where`
  )
}

/** Where a stacked cell starts. The browser adds it up, so that the pile closes when a series is hidden. */
function baseOf(index: number, hasNegatives: boolean): string {
  const sum = (term: (value: string) => string): string =>
    Array.from(
      { length: index },
      (_, below) => `${term(`var(--_${below + 1}, 0)`)} * var(--_on${below + 1}, 1)`
    ).join(' + ')
  if (index === 0) return '0'
  if (!hasNegatives) return `calc(${sum(value => value)})`
  const [isUp, isDown] = ['clamp(0, var(--_v) * 10000, 1)', 'clamp(0, var(--_v) * -10000, 1)']
  return `calc(${isUp} * (${sum(value => `max(${value}, 0)`)}) + ${isDown} * (${sum(value => `min(${value}, 0)`)}))`
}

function styleTable(
  sheet: Sheet,
  series: readonly Series[],
  x: PositionAxis,
  y: Axis,
  { mark, isStacked }: Options
): void {
  const { start, thickness, low, high } = mark === 'bar' ? BAR : COLUMN
  const table = part('table')
  const lanes = isStacked ? 1 : series.length
  const zero = y.at(0)
  sheet.rule([table, `${table} tbody`], 'position: absolute; inset: 0')
  sheet.rule([`${table} thead`, `${table} tbody th`, `${table} td:not(:hover) span`], VISUALLY_HIDDEN)
  sheet.rule(
    `${table} tbody tr`,
    `--_room: clamp(1px, min(${fixed(x.step * FILL, 4)}%, ${fixed(x.step, 4)}% - 1px), ${THICKEST * lanes}em); position: absolute; ${low}: 0; ${high}: 0`,
    `${start}: calc(var(--_at) - var(--_room) / 2); ${thickness}: var(--_room)`
  )
  sheet.rule(
    `${table} td`,
    `position: absolute; ${thickness}: ${lanes > 1 ? `max(${fixed(70 / lanes)}%, ${fixed(100 / lanes)}% - 1px)` : '100%'}`,
    `${low}: clamp(0%, (${fixed(zero, 3)} + var(--_base, 0) + min(var(--_v), 0)) * 1%, 100%)`,
    `${high}: clamp(0%, (${fixed(100 - zero, 3)} - var(--_base, 0) - max(var(--_v), 0)) * 1%, 100%)`,
    `background: var(--_c); ${KEEPS_COLOUR}`
  )
  sheet.rule(
    `${table} td:hover span`,
    'position: absolute; z-index: 1; left: 50%; bottom: 100%; translate: -50% -0.25em; padding: 0.2em 0.5em',
    'border-radius: 0.35em; background: CanvasText; color: Canvas; white-space: nowrap; pointer-events: none'
  )
  const hasNegatives = series.some(({ ys }) => ys.some(value => value < 0))
  series.forEach((_, index) =>
    sheet.rule(
      `${table} td:nth-of-type(${index + 1})`,
      `--_v: var(--_${index + 1}, 0); ${start}: ${isStacked ? 0 : fixed((100 * index) / lanes)}%`,
      isStacked ? `--_base: ${baseOf(index, hasNegatives)}` : ''
    )
  )
}

/** The roles are spelt out, since some browsers forget a table whose `display` has changed. */
export function drawTable(
  sheet: Sheet,
  data: Data,
  x: PositionAxis,
  y: Axis,
  options: Options,
  label: string
): string {
  const { series } = data
  styleTable(sheet, series, x, y, options)
  const rows = (series[0]?.xs ?? []).map((position, row) => {
    const values = series.map(({ ys }) => ys[row] ?? NaN)
    sheet.rule(
      `${part('table')} tbody > :nth-child(${row + 1})`,
      `--_at: ${fixed(x.at(position), 3)}%`,
      ...values.map((value, index) => (value ? `--_${index + 1}: ${fixed(y.at(value) - y.at(0), 3)}` : ''))
    )
    const cells = values.map(
      value =>
        `<td role="cell"><span>${Number.isNaN(value) ? 'No data' : escapeHtml(y.describe(value))}</span></td>`
    )
    return `<tr role="row"><th scope="row" role="rowheader">${escapeHtml(x.describe(position))}</th>${cells.join('')}</tr>`
  })
  const headers = [data.x.title, ...series.map(({ name }) => name)].map(
    name => `<th scope="col" role="columnheader">${escapeHtml(name)}</th>`
  )
  return element(
    'table',
    `<thead role="rowgroup"><tr role="row">${headers.join('')}</tr></thead><tbody role="rowgroup">${rows.join('')}</tbody>`,
    `role="table" aria-label="${escapeHtml(label)}"`,
    'table'
  )
}
