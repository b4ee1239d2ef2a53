// Every corner is written in terms of the point variables, so that setting those redraws the chart.
import { readCount, stop } from '../arguments'
import { declarations, polygon, times } from '../css'
import type { Mixin, MixinCall } from '../library'
import { percent, round } from '../scale'

/** A corner of the line. `y` is a sum that is valid inside `calc()`. */
interface Corner {
  x: number
  y: string
}

interface Path {
  /** From each point to the next. None turns between up and down, so one sign gives its whole slope. */
  segments: Corner[][]
  variables: [string, string][]
}

export const BASELINE = 'var(--st-zero, 100%)'

const point = (position: number): string => `var(--st-p${position})`
const rise = (segment: number): string => `(${point(segment + 1)} - ${point(segment)})`

/** Steffen's monotone tangent, as in d3's curveMonotoneX: the curve never overshoots a point. */
function tangent(position: number, count: number): string {
  if (position === 1) return `calc(${rise(1)} * 1.5 - var(--st-m2) / 2)`
  if (position === count) return `calc(${rise(count - 1)} * 1.5 - var(--st-m${count - 1}) / 2)`
  const both = `${rise(position - 1)}, ${rise(position)}`
  const mean = `(${point(position + 1)} - ${point(position - 1)}) / 4`
  return `calc(2 * clamp(min(0%, max(${both})), ${mean}, max(0%, min(${both}))))`
}

/** The cubic Hermite curve of a segment, `t` of the way along it. */
function hermite(segment: number, t: number): string {
  const weight = round(t * t * (3 - 2 * t))
  return (
    `${point(segment)} * ${round(1 - weight)} + ${point(segment + 1)} * ${weight}` +
    ` + var(--st-m${segment}) * ${round(t * (1 - t) ** 2)} - var(--st-m${segment + 1}) * ${round(t * t * (1 - t))}`
  )
}

function trace(call: MixinCall): Path {
  const { p, curve = 'linear' } = call.args
  if (!['linear', 'smooth', 'step'].includes(curve)) {
    throw new Error(`curve must be linear, smooth or step, but is "${curve}"`)
  }
  const count = readCount(call, p)
  if (count === 1) return { segments: [[0, 100].map(x => ({ x, y: point(1) }))], variables: [] }

  // About 200 pieces look smooth at any usual width, however many points share them.
  const pieces = curve === 'smooth' && count > 2 ? Math.min(16, Math.ceil(200 / (count - 1))) : 1
  const segments = times(count - 1, segment => {
    const from = { x: stop(segment, count, p), y: point(segment) }
    const to = { x: stop(segment + 1, count, p), y: point(segment + 1) }
    const x = (t: number): number => from.x + (to.x - from.x) * t
    const between =
      curve === 'step'
        ? [from, to].map(({ y }) => ({ x: x(0.5), y }))
        : times(pieces - 1, piece => ({ x: x(piece / pieces), y: hermite(segment, piece / pieces) }))
    return [from, ...between, to]
  })
  return { segments, variables: times(pieces > 1 ? count : 0, at => [`--st-m${at}`, tangent(at, count)]) }
}

export const area: Mixin = {
  parameters: ['p', 'curve'],
  render(call) {
    const { segments, variables } = trace(call)
    const corners = segments
      .flatMap((corners, index) => corners.slice(index ? 1 : 0))
      .map(({ x, y }) => `${percent(x)} ${y.includes(' ') ? `calc(${y})` : y}`)
    return declarations([
      ...variables,
      ['clip-path', polygon([...corners, `100% ${BASELINE}`, `0% ${BASELINE}`])]
    ])
  }
}

/**
 * The shape that a rectangular pen leaves along the path. CSS cannot know a slope's angle, which depends on
 * the host's size, but `clamp()` gives its sign, and that picks the corners of the pen that draw the edges.
 */
export const stroke: Mixin = {
  parameters: ['p', 'curve'],
  render(call) {
    const { segments, variables } = trace(call)
    const isFlat = readCount(call, call.args.p) === 1
    // A pen of 0.75 by 0.9 draws between 0.89 and 1.17 of the width at slopes up to 80°. Steps need a square.
    const [halfWidth, halfHeight] = isFlat || call.args.curve === 'step' ? [0.5, 0.5] : [0.375, 0.45]
    // Steps begin and end level, where a shifted corner would cut the end off at a slant.
    const isSquareEnd = (x: number): boolean => call.args.curve === 'step' && (x === 0 || x === 100)
    const edge = (side: '+' | '-', lift: '+' | '-'): string[] =>
      segments.flatMap((corners, index) =>
        corners.map(({ x, y }) => {
          const left = isSquareEnd(x) ? percent(x) : `calc(${percent(x)} ${side} var(--st-d${index + 1}))`
          return `${left} calc(${y} ${lift} var(--st-h))`
        })
      )
    return declarations([
      ['--st-w', `calc(var(--st-chart-line-width, 1.5px) * ${halfWidth})`],
      ['--st-h', `calc(var(--st-chart-line-width, 1.5px) * ${halfHeight})`],
      ...variables,
      ...times(segments.length, (at): [string, string] => [
        `--st-d${at}`,
        isFlat ? '0px' : `clamp(-1 * var(--st-w), ${rise(at)} * 1000, var(--st-w))`
      ]),
      ['clip-path', `${polygon([...edge('+', '-'), ...edge('-', '+').reverse()])} content-box`]
    ])
  }
}
