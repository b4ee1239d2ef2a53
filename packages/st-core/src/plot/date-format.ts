// The labels of dates, which are as fine as the dates are and no finer.
import { type TimeInterval, utcDay, utcMinute, utcMonth, utcSecond, utcYear } from 'd3-time'
import { utcFormat } from 'd3-time-format'
import type { Positions } from './data'

export interface Grain {
  holds(time: number): boolean
  /** A tick's label, and the line under it that is written only when it changes. */
  tick: string
  context?: string
  full: string
}

const starts = (interval: TimeInterval) => (time: number) => +interval.floor(new Date(time)) === time

const YEAR: Grain = { holds: starts(utcYear), tick: '%Y', full: '%Y' }
const QUARTER: Grain = {
  holds: starts(utcMonth.every(3) ?? utcMonth),
  tick: 'Q%q',
  context: '%Y',
  full: 'Q%q %Y'
}
const MONTH: Grain = { holds: starts(utcMonth), tick: '%b', context: '%Y', full: '%b %Y' }
const DAY: Grain = { holds: starts(utcDay), tick: '%b %-d', context: '%Y', full: '%b %-d, %Y' }
const clock = (tick: string, holds: Grain['holds']): Grain => ({ holds, tick, full: tick })
const FINEST = clock('%H:%M:%S.%L', () => true)
const CLOCKS = [clock('%H:%M', starts(utcMinute)), clock('%H:%M:%S', starts(utcSecond)), FINEST]
const TIMES = CLOCKS.map(grain => ({ ...grain, context: '%b %-d', full: `%b %-d, %Y, ${grain.full}` }))

/** The coarsest unit that all of `times` start. */
export function grainOf(times: readonly number[], kind: Positions['kind']): Grain {
  const grains = kind === 'clock' ? CLOCKS : [YEAR, kind === 'quarter' ? QUARTER : MONTH, DAY, ...TIMES]
  return grains.find(({ holds }) => times.every(holds)) ?? FINEST
}

export function dateFormat(pattern: string): (time: number) => string {
  const format = utcFormat(pattern)
  return time => format(new Date(time))
}

export function dateLabels(times: readonly number[], kind: Positions['kind']): string[][] {
  const grain = grainOf(times, kind)
  const contexts = times.map(dateFormat(grain.context ?? ''))
  return times.map(dateFormat(grain.tick)).map((label, index) => {
    const context = contexts[index]
    return context && context !== contexts[index - 1] ? [label, context] : [label]
  })
}
