// Tells a header from data where the first row holds numbers, as in `region,2023,2024`.
import { isMissing } from './cells'
import { readNumber } from './numbers'
import { hasNumber, type Row } from './rows'

export function isYear(cell: string): boolean {
  return /^(?:19|20)\d\d$/.test(cell)
}

/** Whether the numbers rise or fall evenly, as headings do. */
function isSeries(cells: string[]): boolean {
  const [first = NaN, second = NaN, ...rest] = cells.map(Number)
  const step = second - first
  return Math.abs(step) > 0 && rest.every((number, index) => number === second + step * (index + 1))
}

export function roleOfFirstRow([first, ...rest]: Row[]): 'header' | 'data' | 'unclear' {
  if (!first || !hasNumber(first)) return 'header'
  const rows = rest.slice(0, 20).filter(hasNumber)
  if (rows.length === 0) return 'data'
  const below = (index: number): string[] => rows.map(row => row.cells[index] ?? '')
  const headsNumbers = (cell: string, index: number): boolean =>
    cell !== '' && !isMissing(cell) && !readNumber(cell) && below(index).every(readNumber)
  const hasEmptyCorner = first.cells[0] === '' && below(0).every(Boolean)
  if (hasEmptyCorner || first.cells.some(headsNumbers)) return 'header'

  const numeric = first.cells.flatMap((cell, index) => (readNumber(cell) ? [index] : []))
  const numbersOf = (row: Row): string[] => numeric.map(index => row.cells[index] ?? '')
  const numbers = numbersOf(first)
  const isOnlySeries = isSeries(numbers) && !rows.some(row => isSeries(numbersOf(row)))
  if (!numbers.every(isYear)) return numbers.length > 2 && isOnlySeries ? 'unclear' : 'data'
  if (rows.every(row => numbersOf(row).every(isYear))) return 'data'
  const areNeighbours = isSeries(numbers) && Math.abs(Number(numbers[1]) - Number(numbers[0])) <= 10
  // `2000` is no likelier a year than a value, above values of its own size.
  const isAmongItsLike = numeric.every(index => below(index).some(cell => /^[1-3]\d{3}$/.test(cell)))
  return areNeighbours || !isAmongItsLike ? 'header' : 'unclear'
}
