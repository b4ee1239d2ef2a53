// From a series' values to the few points that draw the same line.
import { curveMonotoneX, line } from 'd3-shape'
import type { Axis } from './axis'
import type { Curve } from './options'
import { BAND, type Point, type Slice, thin } from './thin'

/** Each is a list of runs, the stretches between gaps. */
export interface Trace {
  upper: Point[][]
  lower: Point[][]
  /** One path that touches both edges. */
  zigzag: Point[][]
}

/** The width of the straight pieces of a smooth curve, in percent. */
const PIECE = 0.4
/** Browsers lose precision on corners that are very far outside. */
const FARTHEST = 10_000

/** A gap too narrow to be seen parts nothing. */
function runsOf(xs: readonly number[], ys: readonly number[], x: Axis, y: Axis): Point[][] {
  const runs: Point[][] = []
  let run: Point[] = []
  let isAfterGap = true
  ys.forEach((value, index) => {
    if (Number.isNaN(value)) return void (isAfterGap = true)
    const left = x.at(xs[index] ?? 0)
    if (isAfterGap && left - (run.at(-1)?.[0] ?? -Infinity) > BAND) runs.push((run = []))
    isAfterGap = false
    run.push([left, Math.max(-FARTHEST, Math.min(FARTHEST, 100 - y.at(value)))])
  })
  return runs
}

function stepped(points: readonly Point[]): Point[] {
  return points.flatMap(([x, y], index): Point[] => {
    const [left, right] = [points[index - 1]?.[0] ?? x, points[index + 1]?.[0] ?? x]
    return [
      [(left + x) / 2, y],
      [(x + right) / 2, y]
    ]
  })
}

/** Flattens d3's monotone curve, which never overshoots a point. Its control points stand at thirds of each step. */
function smoothed(points: Point[]): Point[] {
  const flat: Point[] = []
  for (const [, command = ''] of (line().digits(6).curve(curveMonotoneX)(points) ?? '').matchAll(
    /[MLC]([^MLCZ]+)/g
  )) {
    const numbers = command.split(',').map(Number)
    const [x = 0, y = 0] = numbers.slice(-2)
    const [fromX, fromY] = flat.at(-1) ?? [x, y]
    const [, first = y, , second = y] = numbers
    const pieces = numbers.length > 2 ? Math.min(32, Math.round((x - fromX) / PIECE)) : 1
    for (let piece = 1; piece < pieces; piece++) {
      const [t, rest] = [piece / pieces, 1 - piece / pieces]
      const height = rest ** 3 * fromY + 3 * rest * t * (rest * first + t * second) + t ** 3 * y
      flat.push([fromX + (x - fromX) * t, height])
    }
    flat.push([x, y])
  }
  return flat
}

export function trace(xs: readonly number[], ys: readonly number[], x: Axis, y: Axis, curve: Curve): Trace {
  const runs = runsOf(xs, ys, x, y).map(run => thin(curve === 'step' && run.length > 1 ? stepped(run) : run))
  const curved = (points: Point[]): Point[] =>
    curve === 'smooth' && points.length > 2 ? smoothed(points) : points
  const path = (pointsOf: (slice: Slice) => Point[]): Point[][] =>
    runs.map(run => curved(run.flatMap(pointsOf)))
  return {
    upper: path(([left, top]) => [[left, top]]),
    lower: path(([left, , bottom]) => [[left, bottom]]),
    zigzag: path(([left, top, bottom]) => Array.from(new Set([top, bottom]), height => [left, height]))
  }
}
