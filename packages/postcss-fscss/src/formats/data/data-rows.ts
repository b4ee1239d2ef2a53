import { isGap } from './cells'
import { readNumber } from './numbers'
import { filled, hasNumber, mostCommon, widthOf, type Row, type RowError } from './rows'

const TOTAL =
  /^(?:(?:grand |overall )?totals?(?: général| general)?|sum|summe|gesamt(?:summe|ergebnis)?|totale|totaal|summa|suma|razem|итого|всего|合計|合计|总计|합계):?$/i

/** A sentence or a footnote, as against the label of a row whose values are missing. */
const NOTE = /^[*©]|: |\S \S+ \S/

/** The rows under a header, without what a report puts around its data. Every column gets the same ones. */
export function dataRows(header: Row | undefined, body: Row[], fail: RowError): Row[] {
  const width = header ? widthOf(header) : mostCommon(body.map(widthOf)).value
  let rows = width > 1 || body.some(hasNumber) ? withoutNotes(body) : body
  if (width > 1) {
    rows = rows.filter(row => !repeats(row, header) && !isComment(row))
    if (header && startsWithUnits(rows)) rows = rows.slice(1)
    if (endsWithTotal(rows)) rows = rows.slice(0, -1)
  }
  const allowed = Math.max(width, header?.cells.length ?? 0)
  const spilled = rows.find(row => widthOf(row) > allowed)
  if (!spilled) return rows
  throw fail(
    spilled,
    `Row ${spilled.number} has ${widthOf(spilled)} cells, but the table has ${allowed} columns. Put quotes around a cell that holds the delimiter, as in "1,200".`
  )
}

export function repeats(row: Row, header: Row | undefined): boolean {
  return row.cells[0] === header?.cells[0] && row.cells.join('\n') === header?.cells.join('\n')
}

function isComment(row: Row): boolean {
  return row.cells.length === 1 && /^(?:#|```)/.test(row.cells[0] ?? '')
}

/** Notes stand under the table, after a blank row, in one cell each. */
function withoutNotes(rows: Row[]): Row[] {
  let end = rows.length
  for (let index = rows.length - 1; index > 0; index--) {
    const row = rows[index]
    if (!row || filled(row) > 1 || !NOTE.test(row.cells[0] ?? '')) break
    if (rows[index - 1]?.number !== row.number - 1) end = index
  }
  return rows.slice(0, end)
}

/** A row of units has no label and no number, and words only above numbers. */
function startsWithUnits([first, second]: Row[]): boolean {
  if (!first || !second || hasNumber(first)) return false
  const words = first.cells.flatMap((cell, index) => (isGap(cell) ? [] : [index]))
  return words.length > 0 && words.every(index => readNumber(second.cells[index] ?? ''))
}

/**
 * A total is called one, or has no label where the other rows do. That is not enough, since a company or a
 * product may be called Total: a column must add up too.
 */
function endsWithTotal(rows: Row[]): boolean {
  const last = rows.at(-1)
  if (!last || rows.length < 3) return false
  const isNamed = last.cells.some(cell => TOTAL.test(cell))
  const hasNoLabel =
    last.cells.every(cell => isGap(cell) || readNumber(cell)) &&
    last.cells.some((cell, index) => cell === '' && isLabelColumn(rows.slice(0, -1), index))
  if (!isNamed && !hasNoLabel) return false
  const above = rows.slice(0, -1)
  return last.cells.some((cell, index) =>
    Object.entries(readNumber(cell) ?? {}).some(([sign, total]) => {
      const sum = above.reduce((all, { cells }) => {
        const text = cells[index] ?? ''
        return isGap(text) ? all : all + Number(readNumber(text)?.[sign === '.' ? '.' : ','])
      }, 0)
      // Cells are rounded for display, but their total was not made from the rounded values.
      return (isNamed || sum !== 0) && Math.abs(sum - Number(total)) <= Math.abs(sum) * 0.01 + 1e-9
    })
  )
}

/** Numbers are labels only in the first column: elsewhere, an empty cell under them is a gap. */
function isLabelColumn(rows: Row[], index: number): boolean {
  const first = rows[0]?.cells[index] ?? ''
  return (index === 0 || !(isGap(first) || readNumber(first))) && rows.every(row => row.cells[index])
}
