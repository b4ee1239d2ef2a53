// Dots, as the shadows of one round box for each series. They need no markup, and stay round at any size.
import type { Axis } from './axis'
import { part } from './html'
import { faded, fixed, type Sheet } from './sheet'
import type { Layer } from './stack'
import type { Point } from './thin'

/** Browsers paint more shadows than this slowly. */
const MOST_DOTS = 8000
/** A box casts no shadow under itself, so it stands this far above the frame, in percent. */
const LIFT = 20

function pointsOf({ xs, ys }: Layer, x: Axis, y: Axis): Point[] {
  const points = ys.map((value, index): Point => [x.at(xs[index] ?? 0), 100 - y.at(value)])
  return points.filter(([, top]) => top > -1e-6 && top < 100 + 1e-6)
}

/** One dot for each cell of a grid, in its own true place. */
function thin(points: Point[], columns: number): Point[] {
  const taken = new Set<number>()
  return points.filter(([x, y]) => {
    const cell = Math.round((x * columns) / 100) * 4096 + Math.round((y * columns) / 250)
    return !taken.has(cell) && taken.add(cell)
  })
}

export function drawDots(sheet: Sheet, layers: readonly Layer[], x: Axis, y: Axis): void {
  let lists = layers.map(layer => pointsOf(layer, x, y))
  const count = (): number => lists.reduce((sum, list) => sum + list.length, 0)
  const [size, opacity] = count() > 1500 ? [4, 55] : count() > 60 ? [6, 70] : [8, 90]
  for (let columns = 600; count() > MOST_DOTS; columns *= 0.7) lists = lists.map(list => thin(list, columns))
  sheet.rule(
    `${part('marks')} > *::before`,
    `--_size: var(--st-plot-dot-size, ${size}px); content: ""; position: absolute; left: 0; top: -${LIFT}%`,
    'width: var(--_size); height: var(--_size); translate: -50% -50%; border-radius: 50%',
    `color: ${faded(opacity, 'var(--_c)')}`
  )
  lists.forEach((points, index) => {
    const shadows = points.map(([left, top]) => `${fixed(left)}cqw ${fixed(top + LIFT)}cqh`)
    sheet.rule(
      `${part('marks')} > :nth-child(${index + 1})::before`,
      `box-shadow: ${shadows.join(', ') || 'none'}`
    )
  })
}
