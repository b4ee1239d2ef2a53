// The ordinary ways to write a date. `Date.parse` is no use: it guesses, and differs by engine and time zone.

/** Which of day, month and year comes first in `3/4/24`. */
export type Order = 'dmy' | 'mdy' | 'ymd'

export interface Spelling {
  pattern: RegExp
  /** `NaN` if there is no such day. */
  day(match: RegExpExecArray, order: Order): number
  style?: 'quarter' | 'clock'
  /** The pattern's first three groups can be read in any order. */
  needsOrder?: boolean
}

const DAY = 86_400_000
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' '
)
const MONTH_NUMBERS = new Map<string, number>([
  ...MONTHS.flatMap((name, index) => [name, name.slice(0, 3)].map(key => [key, index + 1] as const)),
  ['sept', 9]
])

const MONTH = String.raw`(${[...MONTH_NUMBERS.keys()].join('|')})\.?`
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?`
const NTH = String.raw`(\d\d?)(?:st|nd|rd|th|\.)?`
const YEAR = String.raw`(\d{4}|\d\d)`
const CLOCK = String.raw`(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?\s?([ap]m)?`
const ZONE = String.raw`(?: ?(?:z|utc|gmt))?(?: ?([+-]\d\d(?::?\d\d)?))?(?: \(.*\))?`
/** Groups 4 to 8, after the three of the day. */
const TIME = String.raw`(?:(?:t|,? (?:at )?)${CLOCK}${ZONE})?`

function utcDay(year: number, month: number, day: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1)) return NaN
  // `Date.UTC` takes the years 0 to 99 for 1900 and on.
  const time = year < 100 ? new Date(0).setUTCFullYear(year, month - 1, day) : Date.UTC(year, month - 1, day)
  return day <= 28 || new Date(time).getUTCDate() === day ? time : NaN
}

/** Two digits are read as POSIX and d3 do: 69 is 1969, and 68 is 2068. */
function dayOf(year = '', month = '', day = '1'): number {
  const century = year.length > 2 ? 0 : +year > 68 ? 1900 : 2000
  return utcDay(century + +year, +month || (MONTH_NUMBERS.get(month.toLowerCase()) ?? NaN), +day)
}

function quarterOf(year = '', quarter = ''): number {
  return utcDay(+year, +quarter * 3 - 2, 1)
}

/** Week 1 is the one that holds 4 January. */
function mondayOf(year = '', week = ''): number {
  const fourth = utcDay(+year, 1, 4)
  const monday = fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY
  return +week >= 1 && +week <= 53 ? monday + (+week - 1) * 7 * DAY : NaN
}

function spelling(source: string, day: Spelling['day'], more?: Partial<Spelling>): Spelling {
  return { pattern: new RegExp(`^${source}$`, 'i'), day, ...more }
}

const yearFirst: Spelling['day'] = match => dayOf(match[1], match[2], match[3])
const dayFirst: Spelling['day'] = match => dayOf(match[3], match[2], match[1])
const monthFirst: Spelling['day'] = match => dayOf(match[3], match[1], match[2])
const BY_ORDER = { dmy: dayFirst, mdy: monthFirst, ymd: yearFirst }

export const SPELLINGS: readonly Spelling[] = [
  spelling(String.raw`(\d{4})[-/.](\d\d?)[-/.](\d\d?)${TIME}`, yearFirst),
  spelling(String.raw`(\d{4})(?:[-/]|-?m)(0?[1-9]|1[0-2])`, yearFirst),
  spelling(String.raw`((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)${TIME}`, yearFirst),
  spelling(String.raw`(\d{4}) ?[年년] ?(\d\d?) ?[月월](?: ?(\d\d?) ?[日일])?${TIME}`, yearFirst),
  spelling(String.raw`(\d{4})[- ]${MONTH}(?:[- ](\d\d?))?${TIME}`, yearFirst),
  spelling(
    String.raw`${WEEKDAY}(\d\d?)(?:[-/]|\. ?)(\d\d?)(?:[-/]|\. ?)${YEAR}${TIME}`,
    (match, order) => BY_ORDER[order](match, order),
    { needsOrder: true }
  ),
  spelling(String.raw`${WEEKDAY}${MONTH}[- ]+${NTH}(?:,? |[-,])${YEAR}${TIME}`, monthFirst),
  spelling(String.raw`${WEEKDAY}${NTH}[-/ ]?${MONTH},?[-/ ]?${YEAR}${TIME}`, dayFirst),
  spelling(String.raw`${MONTH},?[-/ ](\d{4})`, match => dayOf(match[2], match[1])),
  spelling(String.raw`(0?[1-9]|1[0-2])[-/](\d{4})`, match => dayOf(match[2], match[1])),
  spelling(String.raw`(\d{4})[- ]?q([1-4])`, match => quarterOf(match[1], match[2]), { style: 'quarter' }),
  spelling(String.raw`q([1-4])[-/ ](\d{4})`, match => quarterOf(match[2], match[1]), { style: 'quarter' }),
  spelling(String.raw`(\d{4})-?w(\d\d)`, match => mondayOf(match[1], match[2])),
  spelling(`()()()${CLOCK}`, () => 0, { style: 'clock' })
]

/** The time since midnight, or `NaN` if no clock shows it. */
export function timeOf(match: RegExpExecArray): number {
  if (match[4] === undefined) return 0
  const [hours, minutes, seconds, half] = [+match[4], +(match[5] ?? 0), +(match[6] ?? 0), match[7]]
  if (hours > (half ? 12 : 24) || minutes > 59 || seconds >= 61) return NaN
  const hour = half ? (hours % 12) + (/^p/i.test(half) ? 12 : 0) : hours
  return Math.round(((hour * 60 + minutes) * 60 + seconds) * 1000)
}

/** How far ahead of UTC the time says that it is. */
export function offsetOf({ 8: zone }: RegExpExecArray): number {
  if (zone === undefined) return 0
  const minutes = +zone.slice(1, 3) * 60 + (zone.length > 3 ? +zone.slice(-2) : 0)
  return (zone.startsWith('-') ? -minutes : minutes) * 60_000
}
