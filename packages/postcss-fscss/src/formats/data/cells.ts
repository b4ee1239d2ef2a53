import { quote } from '../file-error'
import { provenSign, readNumber, type DecimalSign, type Readings } from './numbers'

export interface Cell {
  /** Trimmed. */
  text: string
  /** Makes an error that names the cell's row. `reason` continues a sentence that starts with the cell. */
  fail(reason: string): Error
}

/** What the rest of the file says about a number such as `1,234`, when its own column does not tell. */
export type SignHint = (cell: string) => DecimalSign | undefined

/** What spreadsheets and programs write where a number is missing. */
const NO_VALUE = /^(?:[-–—?.]+|n\/?a|n\.a\.|nan|null|none|nil|-?inf(?:inity)?|#[A-Z/\d]+[!?]?|#+|\\N)$/i

export function isMissing(text: string): boolean {
  return NO_VALUE.test(text)
}

/** A column's values: numbers as plain decimals, other text as it is. `otherNumbers` counts those that need no reading. */
export function readCells(cells: Cell[], hint: SignHint, otherNumbers = 0): string[] {
  const empty = cells.find(cell => cell.text === '')
  if (empty) throw empty.fail('is empty. Fill it in, or remove the row.')
  const numbers = cells.map(cell => readNumber(cell.text))
  const missing = cells.filter(
    (cell, index) => isMissing(cell.text) || (!numbers[index] && isMisgrouped(cell.text))
  )
  const count = numbers.filter(Boolean).length + otherNumbers
  // Among labels, `1.10` or `1,2` is a label too.
  if (count === 0 || count * 2 < cells.length + otherNumbers - missing.length)
    return cells.map(cell => cell.text)
  if (missing[0])
    throw missing[0].fail(
      `is ${quote(missing[0].text)} in a column of numbers. Give it a number, or remove the row.`
    )

  const sign = columnSign(cells, numbers)
  return cells.map((cell, index) => {
    const readings = numbers[index]
    if (!readings) return cell.text
    const value = readings['.'] === readings[','] ? readings['.'] : pick(readings, sign ?? hint(cell.text))
    if (value !== undefined) return value
    throw cell.fail(
      `is ambiguous: ${quote(cell.text)} may be ${readings['.']} or ${readings[',']}. Save the column without thousands separators, and with other than three decimals.`
    )
  })
}

function isMisgrouped(text: string): boolean {
  return text.includes(',') && /^-?[\d.,]+$/.test(text)
}

function pick(readings: Readings, sign: DecimalSign | undefined): string | undefined {
  return sign && readings[sign]
}

function columnSign(cells: Cell[], numbers: (Readings | undefined)[]): DecimalSign | undefined {
  let first: { sign: DecimalSign; text: string } | undefined
  for (const [index, cell] of cells.entries()) {
    const sign = provenSign(numbers[index])
    if (!sign) continue
    first ??= { sign, text: cell.text }
    if (sign !== first.sign) {
      throw cell.fail(
        `is ambiguous: ${quote(cell.text)} and ${quote(first.text)} above it use different decimal signs. Use one in the whole column.`
      )
    }
  }
  return first?.sign
}
