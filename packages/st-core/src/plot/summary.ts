// What a plot says to someone who cannot see it.
import type { Axis } from './axis'
import { type Data, extentOf, type Series } from './data'
import type { Mark } from './options'

const KINDS: Record<Mark, string> = {
  line: 'Line chart',
  area: 'Area chart',
  dot: 'Scatter plot',
  column: 'Column chart',
  bar: 'Bar chart'
}

export function subjectOf({ x, yTitle, series }: Data, mark: Mark): string {
  return `${KINDS[mark]} of ${yTitle ?? series.map(({ name }) => name).join(', ')} by ${x.title}`
}

function describeSeries({ name, xs, ys }: Series, x: Axis, y: Axis, mark: Mark): string {
  const point = (index: number): string =>
    `${y.describe(ys[index] ?? NaN)} at ${x.describe(xs[index] ?? NaN)}`
  const count = ys.reduce((sum, value) => sum + (Number.isNaN(value) ? 0 : 1), 0)
  const [first, last] = [ys.findIndex(Number.isFinite), ys.findLastIndex(Number.isFinite)]
  if (count < 2) return `${name}: ${count ? point(first) : 'no data'}.`
  const [lowest, highest] = extentOf([ys]).map(value => point(ys.indexOf(value)))
  const course = mark === 'dot' ? '' : `, from ${point(first)} to ${point(last)}`
  const missing = count < ys.length ? `, with ${ys.length - count} missing` : ''
  return `${name}: ${count} values${missing}${course}; lowest ${lowest}; highest ${highest}.`
}

export function summarize(data: Data, x: Axis, y: Axis, mark: Mark): string {
  return [`${subjectOf(data, mark)}.`, ...data.series.map(series => describeSeries(series, x, y, mark))].join(
    ' '
  )
}
