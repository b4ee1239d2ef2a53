// The argument `format`, and the labels of numbers without one.
import { format, formatSpecifier, type FormatSpecifier } from 'd3-format'

export interface NumberFormat {
  value(value: number): string
  /** Labels ticks alike, with the digits that their step needs. */
  ticks(values: readonly number[]): (value: number) => string
  /** Whether the format shows this tick as it is. A rounded label would stand in the wrong place. */
  isExact(value: number): boolean
}

const WIDEST = 40

/** The fewest decimals that show every one of `values`. */
function decimalsOf(values: readonly number[]): number {
  const counts = values.map(value => {
    const [digits = '', power = '0'] = Number(value.toPrecision(15)).toExponential().split('e')
    return (digits.split('.')[1]?.length ?? 0) - Number(power)
  })
  return Math.min(20, Math.max(0, ...counts))
}

/** Millions are `2M`, and billions `2B` where d3 has `2G`. */
const shortened = (value: number): string => format('.15~s')(value).replace('G', 'B')

export const plainFormat: NumberFormat = {
  value: format(',.15~g'),
  isExact: () => true,
  ticks(values) {
    const largest = Math.max(...values.map(Math.abs))
    if (largest >= 1e15 || largest < 1e-5) return value => (value ? format('.14~e')(value) : '0')
    const isRound = values.every(value => value % 10_000 === 0)
    return largest >= 1e6 && isRound ? shortened : format(`,.${decimalsOf(values)}f`)
  }
}

function parse(written: string): FormatSpecifier {
  try {
    const specifier = formatSpecifier(written)
    if (/^[efgrs%pdn]?$/.test(specifier.type) && (specifier.width ?? 0) <= WIDEST) return specifier
  } catch {
    // d3's own message gives no example.
  }
  throw new Error(
    `format must be one of d3-format's for decimals, such as ",.0f", "$,.2f", ".0%" or "~s", but is "${written}"`
  )
}

export function readFormat(written: string | undefined): NumberFormat {
  if (written === undefined) return plainFormat
  // d3 knows a currency only as `$`, and takes its sign from a locale.
  const currency = /\p{Sc}/u.exec(written)?.[0] ?? '$'
  const specifier = parse(written.replace(currency, '$'))
  const { type, precision } = specifier
  const formatWith = (changes: Partial<FormatSpecifier>): ((value: number) => string) => {
    const formatter = format(String(Object.assign(formatSpecifier(String(specifier)), changes)))
    return value => formatter(value).replace('$', () => currency)
  }
  const isFixed = type === 'f' || type === '%'
  const decimals = (values: readonly number[]): number =>
    Math.max(0, decimalsOf(values) - (type === '%' ? 2 : 0))
  const value = formatWith(precision === undefined ? { trim: true } : {})
  return {
    value,
    ticks(values) {
      if (values.every(this.isExact) && (precision !== undefined || type === 'd')) return value
      if (type === 'd') return formatWith({ type: 'f', precision: decimals(values) })
      return formatWith(isFixed ? { precision: decimals(values) } : { precision: 14, trim: true })
    },
    isExact(tick) {
      if (type === 'd') return Number.isInteger(tick)
      if (precision === undefined) return true
      if (isFixed) return decimals([tick]) <= precision
      return Number(tick.toPrecision(Math.min(21, Math.max(1, precision + (type === 'e' ? 1 : 0))))) === tick
    }
  }
}
