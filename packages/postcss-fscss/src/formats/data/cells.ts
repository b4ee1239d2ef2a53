import { quote } from '../file-error'
import { provenSign, readNumber, type DecimalSign, type Readings } from './numbers'

/** One column of a file, as it is written. */
export interface Cells {
  /** Its header, key or number. */
  name: string
  /** Trimmed. */
  texts: readonly string[]
  /** Whether the text is a number of JSON's own, which needs no guessing. */
  isExact?(index: number): boolean
  /** What the rest of the file says about a number such as `1,234`, when its own column does not tell. */
  hint(text: string): DecimalSign | undefined
  /** Makes an error that names the cell's row. `reason` continues a sentence that starts with the cell. */
  fail(index: number, reason: string): Error
}

/** The rows of a file, whatever its format. */
export interface Records {
  /** The headers, or the keys of a record. */
  names: string[]
  /** Fails, with the names that exist, if there is no such column. */
  cells(selector: string | undefined): Cells
}

/** What spreadsheets and programs write where a number is missing. */
const NO_VALUE = /^(?:[-–—?.…*]+|:|n\/?a|n\.a\.|nan|null|none|nil|-?inf(?:inity)?|#[A-Z/\d]+[!?]?|#+|\\N)$/i

const PLAIN_NUMBER = /^-?(?:0|[1-9]\d{0,20})(?:\.\d+)?$/
const MAY_BE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/

export function isMissing(text: string): boolean {
  return NO_VALUE.test(text)
}

export function isGap(text: string): boolean {
  return text === '' || isMissing(text)
}

/** A column's values: numbers as plain decimals, `null` for a gap, and other text as it is. */
export function readCells(cells: Cells): (string | null)[] {
  const { texts } = cells
  const numbers = readingsOf(cells)
  const count = numbers.filter(Boolean).length
  const words = texts.filter((text, index) => !numbers[index] && !isGap(text) && !isMisgrouped(text))
  // Among labels, `1.10` or `NA` is a label too.
  if (count < words.length || (count === 0 && !texts.every(isGap))) return texts.map(text => text || null)
  return settle(cells, numbers)
}

/** A column that must hold only numbers and gaps. */
export function readNumbers(cells: Cells): (number | null)[] {
  return (
    readPlainNumbers(cells) ??
    settle(cells, readingsOf(cells)).map((value, index) => {
      if (value === null) return null
      if (/^-?[\d.]+$/.test(value) && Number.isFinite(Number(value))) return Number(value)
      throw cells.fail(index, `is ${quote(value)}, which is not a number.`)
    })
  )
}

/** Programs write long files, and write them plainly. This reads those many times faster. */
function readPlainNumbers({ texts, hint }: Cells): (number | null)[] | undefined {
  const numbers: (number | null)[] = []
  let isPointProven = false
  let doubtful: string | undefined
  for (const text of texts) {
    const isNumber = PLAIN_NUMBER.test(text)
    if (!isNumber && !isGap(text)) return undefined
    numbers.push(isNumber ? Number(text) : null)
    if (isPointProven || !isNumber || !text.includes('.')) continue
    if (MAY_BE_THOUSANDS.test(text)) doubtful = text
    else isPointProven = true
  }
  return isPointProven || doubtful === undefined || hint(doubtful) === '.' ? numbers : undefined
}

function readingsOf({ texts, isExact }: Cells): (Readings | undefined)[] {
  return texts.map((text, index) => (isExact?.(index) ? { '.': text, ',': text } : readNumber(text)))
}

/** Chooses one reading of each number. */
function settle(cells: Cells, numbers: (Readings | undefined)[]): (string | null)[] {
  const columnSign = signOf(cells, numbers)
  return cells.texts.map((text, index) => {
    const readings = numbers[index]
    if (!readings) {
      if (isGap(text)) return null
      if (!isMisgrouped(text)) return text
      throw cells.fail(
        index,
        `is ${quote(text)} in a column of numbers. Give it a number, or leave it empty.`
      )
    }
    const sign = readings['.'] === readings[','] ? '.' : (columnSign ?? cells.hint(text))
    const value = sign && readings[sign]
    if (value !== undefined) return value
    throw cells.fail(
      index,
      `is ambiguous: ${quote(text)} may be ${readings['.']} or ${readings[',']}. Save the column without thousands separators, and with other than three decimals.`
    )
  })
}

function isMisgrouped(text: string): boolean {
  return text.includes(',') && /^-?[\d.,]+$/.test(text)
}

function signOf({ texts, fail }: Cells, numbers: (Readings | undefined)[]): DecimalSign | undefined {
  let first: { sign: DecimalSign; text: string } | undefined
  for (const [index, text] of texts.entries()) {
    const sign = provenSign(numbers[index])
    if (!sign) continue
    first ??= { sign, text }
    if (sign !== first.sign) {
      throw fail(
        index,
        `is ambiguous: ${quote(text)} and ${quote(first.text)} above it use different decimal signs. Use one in the whole column.`
      )
    }
  }
  return first?.sign
}
