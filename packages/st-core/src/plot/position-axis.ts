// The axis of `x`.
import { scaleLinear, scaleUtc } from 'd3-scale'
import { type Axis, TICK_COUNTS } from './axis'
import { type Data, distinctXs, extentOf, type Positions } from './data'
import { dateFormat, dateLabels, grainOf } from './date-format'
import { plainFormat } from './number-format'
import type { Options } from './options'

export interface PositionAxis extends Axis {
  /** The room of one column, from 0 to 100. */
  step: number
}

/** How to choose and write the values of one kind of x. */
interface Labelling {
  ticks(low: number, high: number, count: number): number[]
  labels(values: number[]): string[][]
  describe(value: number): string
}

/** No screen has room for more. */
const MOST_NAMES = 200
/** Up to this many columns, each has its own tick where there is room. */
const FEW_COLUMNS = 31
const STRIDES = [12, 6, 4, 3, 2, 1]

function nameAxis({ names }: Positions, { mark }: Options): PositionAxis {
  const step = 100 / names.length
  const at = (index: number): number => (index + 0.5) * step
  // Bars make the plot taller, so each keeps its name.
  const stride = mark === 'bar' ? 1 : Math.ceil(names.length / MOST_NAMES)
  const ticks = names.flatMap((name, index) => (index % stride ? [] : { at: at(index), lines: [name] }))
  return {
    at,
    describe: index => names[index] ?? '',
    tickSets: [ticks],
    hasNames: true,
    title: undefined,
    step
  }
}

function numberLabelling({ x, series }: Data): Labelling {
  const areWhole = series.every(({ xs }) => xs.every(Number.isInteger))
  return {
    ticks: (low, high, count) =>
      scaleLinear([low, high], [0, 1])
        .ticks(count)
        .filter(value => !areWhole || Number.isInteger(value)),
    labels: values =>
      values.map(x.kind === 'year' ? String : plainFormat.ticks(values)).map(label => [label]),
    describe: x.kind === 'year' ? String : plainFormat.value
  }
}

function dateLabelling({ x, series }: Data): Labelling {
  const grain = grainOf(series.length === 1 ? (series[0]?.xs ?? []) : series.flatMap(({ xs }) => xs), x.kind)
  return {
    ticks: (low, high, count) => scaleUtc([low, high], [0, 1]).ticks(count).map(Number).filter(grain.holds),
    labels: values => dateLabels(values, x.kind),
    describe: dateFormat(grain.full)
  }
}

export function positionAxis(data: Data, options: Options): PositionAxis {
  const { x, series } = data
  if (x.kind === 'name') return nameAxis(x, options)
  const labelling = x.kind === 'number' || x.kind === 'year' ? numberLabelling(data) : dateLabelling(data)
  const [first, last] = extentOf(series.map(({ xs }) => xs))
  if (!(last - first < 1e300))
    throw new Error(`Values from ${first} to ${last} are too extreme to put on a scale`)
  const columns = options.isTable ? distinctXs(series) : []
  const [least, most] = extentOf([columns.slice(1).map((value, index) => value - (columns[index] ?? 0))])

  const margin = first === last ? Math.abs(first) || 1 : options.isTable ? least / 2 : 0
  const scale = scaleLinear([first - margin, last + margin], [0, 100])
  if (options.mark === 'dot' && x.kind === 'number') scale.nice()
  const [low = first, high = last] = scale.domain()

  const round = first === last ? [] : TICK_COUNTS.map(count => labelling.ticks(low, high, count))
  const isFew = options.isTable && columns.length <= FEW_COLUMNS
  // Months differ by a tenth, and still count as even.
  const own = STRIDES.map(stride => columns.filter((_, index) => index % stride === 0))
  const sets = (isFew ? (most < least * 1.15 ? own : [...round, columns]) : round).filter(
    set => set.length > 1
  )
  const tickSets = (sets.length > 0 ? sets : [[...new Set([first, last])]]).map(values =>
    labelling.labels(values).map((lines, index) => ({ at: scale(values[index] ?? 0), lines }))
  )
  return {
    at: value => ((value - low) / (high - low)) * 100,
    describe: labelling.describe,
    tickSets,
    hasNames: false,
    labelsMarks: isFew,
    title: x.kind === 'number' ? x.title : undefined,
    step: first === last ? 100 : (least / (high - low)) * 100
  }
}
