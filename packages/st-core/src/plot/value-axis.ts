// The axis of `y`.
import { scaleLinear } from 'd3-scale'
import type { MixinCall } from '../library'
import { type Axis, TICK_COUNTS } from './axis'
import { extentOf } from './data'
import { readFormat } from './number-format'
import type { Options } from './options'
import type { Layer } from './stack'

/** Bounds are rounded to the step of this many ticks. */
const USUAL_TICKS = 6

function findBounds([lowest, highest]: [number, number], { mark, min, max }: Options): [number, number] {
  if (min !== undefined && max !== undefined && min >= max)
    throw new Error(`min (${min}) must be less than max (${max})`)
  const hasZero = mark !== 'line' && mark !== 'dot'
  let low = min ?? (hasZero ? Math.min(0, lowest) : lowest)
  let high = max ?? (hasZero ? Math.max(0, highest) : highest)
  // Flat data spans nothing, so each bound that is free to move makes room.
  if (high - low <= Math.abs(high) * 1e-13) {
    const middle = min ?? max ?? low
    const room = Math.abs(middle) / 2 || 1
    low = min ?? (middle === 0 && max === undefined ? 0 : middle - room)
    high = max ?? middle + room
  }
  const [roundLow = low, roundHigh = high] = scaleLinear([low, high], [0, 1]).nice(USUAL_TICKS).domain()
  const bounds: [number, number] = [min ?? roundLow, max ?? roundHigh]
  const span = bounds[1] - bounds[0]
  if (span > 1e-290 && span < 1e300) return bounds
  throw new Error(`Values from ${lowest} to ${highest} are too extreme to put on a scale`)
}

export function valueAxis(
  layers: readonly Layer[],
  title: string | undefined,
  options: Options,
  call: MixinCall
): Axis {
  const extent = extentOf(layers.map(({ ys }) => ys))
  const [low, high] = findBounds(extent, options)
  const outside = extent.find(
    value => value < low - (high - low) * 1e-9 || value > high + (high - low) * 1e-9
  )
  if (outside !== undefined) {
    call.warn(
      `The value ${Number(outside.toPrecision(12))} is off the scale from ${low} to ${high}, and is cut off. Widen min or max`
    )
  }

  const format = readFormat(options.format)
  const scale = scaleLinear([low, high], [0, 100])
  const areWhole = layers.every(({ ys }) => ys.every(y => !(y % 1)))
  const all = TICK_COUNTS.map(count => scale.ticks(count)).filter(values => values.length > 1)
  const exact = all.filter(values => values.every(value => format.isExact(value) && !(areWhole && value % 1)))
  // A set that stops short of a round bound leaves the top of the chart unmarked, so it serves only a small one.
  const fitting = (exact.length > 0 ? exact : all).filter(
    values =>
      values.length <= 4 ||
      options.max !== undefined ||
      options.min !== undefined ||
      (values[0] === low && values.at(-1) === high)
  )
  const tickSets = (fitting.length > 0 ? fitting : exact.length > 0 ? exact : all).map(values => {
    const label = format.ticks(values)
    return values.map(value => ({ at: scale(value), lines: [label(value)] }))
  })
  return {
    at: value => ((value - low) / (high - low)) * 100,
    describe: format.value,
    tickSets,
    hasNames: false,
    title
  }
}
