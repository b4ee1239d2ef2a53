// From a series' values to the few points that draw the same line.
import { curveMonotoneX, line } from 'd3-shape'
import type { Axis } from './axis'
import type { Curve } from './options'

/** In percent, from the left and from the top. */
export type Point = [x: number, y: number]

/** A band is two pixels of a wide plot, which the pen all but covers. */
const BANDS = 560
const BAND = 100 / BANDS
/** The width of the straight pieces of a smooth curve, in percent. */
const PIECE = 0.4
/** Browsers lose precision on corners that are very far outside. */
const FARTHEST = 10_000

/** The stretches between gaps. A gap too narrow to be seen parts nothing. */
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

/** Keeps each band's lowest and highest, so that no spike is lost, and its ends where a long piece starts. */
function thin(points: readonly Point[]): Point[] {
  const kept: Point[] = []
  const xAt = (index: number): number => points[index]?.[0] ?? NaN
  const yAt = (index: number): number => points[index]?.[1] ?? NaN
  for (let start = 0, end = 0; start < points.length; start = ++end) {
    const band = Math.floor(xAt(start) / BAND)
    let [top, bottom] = [start, start]
    while (Math.floor(xAt(end + 1) / BAND) === band) {
      if (yAt(++end) < yAt(top)) top = end
      if (yAt(end) > yAt(bottom)) bottom = end
    }
    const indices = new Set([Math.min(top, bottom), Math.max(top, bottom)])
    const before = xAt(start) - xAt(start - 1) < BAND / 2 ? [] : [start]
    const after = xAt(end + 1) - xAt(end) < BAND / 2 ? [] : [end]
    for (const index of new Set([...before, ...indices, ...after])) kept.push([xAt(index), yAt(index)])
  }
  return kept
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

export function trace(
  xs: readonly number[],
  ys: readonly number[],
  x: Axis,
  y: Axis,
  curve: Curve
): Point[][] {
  return runsOf(xs, ys, x, y).map(run => {
    const points = thin(run)
    if (curve === 'linear' || points.length < 2) return points
    return curve === 'step' ? thin(stepped(points)) : smoothed(points)
  })
}
