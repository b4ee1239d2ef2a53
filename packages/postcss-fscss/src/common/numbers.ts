export interface Quantity {
  number: number
  unit: string
}

const QUANTITY = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/i

export function parseQuantity(text: string): Quantity | undefined {
  const match = QUANTITY.exec(text)
  return match ? { number: Number(match[1]), unit: match[2] ?? '' } : undefined
}

/** At most 10 decimals, and never an exponent or `-0`. */
export function formatNumber(number: number): string {
  if (Number.isInteger(number)) return Math.abs(number) < 1e21 ? String(number) : BigInt(number).toString()
  // Digits past the fifteenth are noise from binary fractions.
  const rounded = Number(Number(number.toPrecision(15)).toFixed(10))
  return rounded !== 0 && Math.abs(rounded) < 1e-6 ? rounded.toFixed(10).replace(/0+$/, '') : String(rounded)
}

/** The unit that all of them have, where having none goes with any; `undefined` if they differ. */
export function commonUnit(quantities: readonly Quantity[]): string | undefined {
  let unit = ''
  for (const quantity of quantities) {
    if (unit === '') unit = quantity.unit
    else if (quantity.unit !== '' && quantity.unit.toLowerCase() !== unit.toLowerCase()) return undefined
  }
  return unit
}

/** Orders by code point, where `<` on strings would order by UTF-16 unit. */
export function compareText(left: string, right: string): number {
  let index = 0
  while (index < left.length && left[index] === right[index]) index++
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1)
}
