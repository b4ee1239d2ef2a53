export type DecimalSign = '.' | ','

/** What a cell is worth if its decimal sign is a point, and if it is a comma. At least one is set. */
export type Readings = Partial<Record<DecimalSign, string>>

const CODES =
  'USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|CNY|INR|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|RON|RUB|TRY|ZAR|KRW|SGD|HKD|NGN'
const UNIT = String.raw`(?:[A-Z]{0,2}\p{Sc}|${CODES}|kr\.?|zł|Kč|Ft|Fr\.|Rs\.?|円|元|[%‰])`
const DIGITS = String.raw`[\d.,](?:[\d.,' ]*[\d.,])?`
const CELL = new RegExp(
  String.raw`^(?:${UNIT} ?)?(?<open>\()?(?<sign>[-+] ?)?(?:${UNIT} ?)?(?<inner>-)?(?<digits>${DIGITS})(?:[eE](?<power>[-+]?\d{1,3}))?(?: ?${UNIT})?(?<close>\))?(?<trailing>-)?(?: ?${UNIT})?$`,
  'u'
)
const LONGEST_NUMBER = 400

/** Reads a number as spreadsheets print them. Gives nothing for other text, and for codes such as `007`. */
export function readNumber(cell: string): Readings | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined
  const parts = CELL.exec(normalize(cell))?.groups
  if (!parts?.digits || Boolean(parts.open) !== Boolean(parts.close)) return undefined
  const minuses = [parts.open, parts.sign?.startsWith('-'), parts.inner, parts.trailing].filter(
    Boolean
  ).length
  if (minuses > 1) return undefined
  const readings: Readings = {}
  for (const sign of SIGNS) {
    const digits = splitDigits(parts.digits, sign)
    if (digits) readings[sign] = toDecimal(minuses === 1, digits, Number(parts.power ?? 0))
  }
  return readings['.'] === undefined && readings[','] === undefined ? undefined : readings
}

/** The decimal sign that a number shows beyond doubt: `1.5` and `1,234.50` do; `12` and `1,234` do not. */
export function provenSign(readings: Readings | undefined): DecimalSign | undefined {
  if (!readings || (readings['.'] !== undefined && readings[','] !== undefined)) return undefined
  return readings['.'] === undefined ? ',' : '.'
}

/** A JavaScript number without an exponent. */
export function plainDecimal(value: number): string {
  const text = String(value)
  if (!text.includes('e')) return text
  const [mantissa = '', power = '0'] = String(Math.abs(value)).split('e')
  const [whole = '', fraction = ''] = mantissa.split('.')
  return toDecimal(value < 0, [whole, fraction], Number(power))
}

const SIGNS: DecimalSign[] = ['.', ',']

function normalize(cell: string): string {
  return cell
    .replace(/[\uff01-\uff5e]/g, wide => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/[\u2212\u2010-\u2013]/g, '-')
    .replace(/[’ʼ]/g, "'")
    .replace(/\s+/g, ' ')
    .trim()
}

function splitDigits(digits: string, sign: DecimalSign): [whole: string, fraction: string] | undefined {
  const [whole = '', fraction, extra] = digits.split(sign)
  if (extra !== undefined || (fraction !== undefined && !/^\d+$/.test(fraction))) return undefined
  // Groups are of three digits, or of two before the last as in India.
  const isWhole = /^(?:0|[1-9]\d*|[1-9]\d{0,2}(\D)(?:\d{3}\1)*\d{3}|[1-9]\d?,(?:\d\d,)+\d{3}|)$/.test(whole)
  return isWhole ? [whole.replace(/\D/g, ''), fraction ?? ''] : undefined
}

/** Works on the digits, so that none is lost to floating point. */
function toDecimal(isNegative: boolean, [whole, fraction]: [string, string], power: number): string {
  const point = whole.length + power
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0')
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0'
  const after = digits.slice(Math.max(0, point)).replace(/0+$/, '')
  const text = after ? `${before}.${after}` : before
  return isNegative && text !== '0' ? `-${text}` : text
}
