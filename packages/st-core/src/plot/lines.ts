// Lines and areas, as boxes that are clipped to literal polygons.
import { polygon } from '../css'
import type { Axis } from './axis'
import { part } from './html'
import type { Options } from './options'
import { fixed, type Sheet } from './sheet'
import type { Layer } from './stack'
import type { Point } from './thin'
import { trace } from './trace'

/**
 * The side of the square pen. It is a tenth of the font size, since a browser limits how long a value with
 * `var()` may be. At 0.9 of the line's width, it draws from 0.9 to 1.27 of it, by the slope.
 */
const PEN = '.1em'
const PEN_FONT = 'font-size: calc(var(--st-chart-line-width, 1.5px) * 9)'
/** Above this many points a line is too rough for a second decimal to show. */
const ROUGH = 400

const percent = (value: number): string => `${value}%`
const shifted = (value: number, isShifted: boolean): string =>
  isShifted ? `calc(${value}% + ${PEN})` : `${value}%`

/** One path through all the runs. It leaves and enters each on the level, so that the cut at a gap is clean. */
function join(runs: Point[][]): Point[] {
  const points = runs.flatMap((run, index): Point[] => {
    const [[firstX, firstY] = [0, 0], [lastX, lastY] = [0, 0]] = [run[0], run.at(-1)]
    const before = runs[index - 1]?.at(-1)?.[0]
    const after = runs[index + 1]?.[0]?.[0]
    const spare = run.length === 1 ? 1 : 0
    return [
      [before === undefined ? firstX - spare : (before + firstX) / 2, firstY],
      ...run,
      [after === undefined ? lastX + spare : (lastX + after) / 2, lastY]
    ]
  })
  const decimals = points.length > ROUGH ? 1 : 2
  return points
    .map(([x, y]): Point => [fixed(x, decimals), fixed(y, decimals)])
    .filter(([x, y], index, all) => x !== all[index - 1]?.[0] || y !== all[index - 1]?.[1])
    .filter(([, y], index, all) => y !== all[index - 1]?.[1] || y !== all[index + 1]?.[1])
}

/**
 * The edge that the pen leaves above or below a path. Which of its corners draws it depends only on whether the
 * path rises or falls, and not on the angle, so it holds at any size.
 */
function edge(points: Point[], isLower: boolean): string[] {
  return points.flatMap(([x, y], index) => {
    const [before, after] = [points[index - 1], points[index + 1]]
    const arrivesRight = before ? y > before[1] !== isLower : false
    const leavesRight = after ? after[1] > y !== isLower : true
    return Array.from(
      new Set([arrivesRight, leavesRight]),
      isRight => `${shifted(x, isRight)} ${shifted(y, isLower)}`
    )
  })
}

/**
 * Shows only the runs. Its teeth are joined above the plot, where nothing is painted: a bridge of no width across
 * paint would leave a hairline in a PDF, and `shape()` is too new to rely on.
 */
function comb(runs: Point[][]): string {
  const teeth = runs.flatMap(run => {
    const spare = run.length === 1 ? '2px' : '.05em'
    const [left, right] = [
      `calc(${fixed(run[0]?.[0] ?? 0)}% - ${spare})`,
      `calc(${fixed(run.at(-1)?.[0] ?? 0)}% + ${spare})`
    ]
    return [`${left} -99%`, `${left} 199%`, `${right} 199%`, `${right} -99%`]
  })
  return polygon(teeth)
}

export function drawLines(sheet: Sheet, layers: readonly Layer[], x: Axis, y: Axis, options: Options): void {
  const { mark, curve, isStacked } = options
  const series = `${part('marks')} > *`
  const hasStroke = mark === 'line' || !isStacked
  sheet.rule(series, PEN_FONT)
  if (mark === 'area') {
    const opacity = isStacked ? 0.9 : layers.length > 1 ? 0.16 : 0.25
    sheet.rule(
      `${series}::before`,
      `content: ""; position: absolute; inset: 0; background: var(--_c); opacity: ${opacity}`
    )
  }
  if (hasStroke) {
    sheet.rule(
      `${series}::after`,
      'content: ""; position: absolute; inset: -4px; padding: 4px; translate: -.05em -.05em; background: var(--_c)'
    )
  }
  layers.forEach(({ xs, ys, bases }, index) => {
    const own = `${part('marks')} > :nth-child(${index + 1})`
    const { upper: runs, lower, zigzag } = trace(xs, ys, x, y, curve)
    if (runs.length === 0) return sheet.rule(own, 'display: none')
    const points = join(hasStroke ? runs : zigzag)
    if (runs.length > 1 || runs[0]?.length === 1) sheet.rule(own, `clip-path: ${comb(runs)}`)
    if (hasStroke) {
      const outline = [...edge(points, false), ...edge(join(lower), true).reverse()]
      sheet.rule(`${own}::after`, `clip-path: ${polygon(outline)} content-box`)
    }
    if (mark !== 'area') return
    const zero = fixed(Math.max(0, Math.min(100, 100 - y.at(0))))
    const floor = bases
      ? join(trace(xs, bases, x, y, curve).zigzag)
      : [points[0], points.at(-1)].map(end => [end?.[0] ?? 0, zero])
    const corners = [...points, ...floor.reverse()].map(corner => corner.map(percent).join(' '))
    sheet.rule(`${own}::before`, `clip-path: ${polygon(corners)}`)
  })
}
