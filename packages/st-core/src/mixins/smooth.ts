// `curve: smooth`, as one Bézier curve for each segment. It overrides the clip-path of the straight segments.
import { readCount, stop } from '../arguments'
import { declarations, times, type Declaration } from '../css'
import type { Mixin, MixinCall } from '../library'
import { percent } from '../scale'
import { BASELINE } from './clip'
import { point, rise } from './curves'

/** Past this many points, straight segments look as smooth at any usual width. */
const MOST_CURVED = 200

/** Writes a place on one segment. `y` is a sum that is valid inside `calc()`. */
type Place = (x: string, y: string, segment: number) => string

/** A third of Steffen's monotone tangent, as in d3's curveMonotoneX: the curve never overshoots a point. */
function handle(position: number, count: number): string {
  if (position === 1) return `(${rise(1)} - var(--st-m2)) / 2`
  if (position === count) return `(${rise(count - 1)} - var(--st-m${count - 1})) / 2`
  const both = `${rise(position - 1)}, ${rise(position)}`
  const mean = `(${point(position + 1)} - ${point(position - 1)}) / 4`
  return `clamp(min(0%, max(${both})), ${mean}, max(0%, min(${both}))) / 1.5`
}

/** The start, the two control points and the end of each segment. */
function curves(call: MixinCall, place: Place): string[][] {
  const { p } = call.args
  const count = readCount(call, p)
  return times(count - 1, at => {
    const [left, right] = [stop(at, count, p), stop(at + 1, count, p)]
    const heights = [
      point(at),
      `${point(at)} + var(--st-m${at})`,
      `${point(at + 1)} - var(--st-m${at + 1})`,
      point(at + 1)
    ]
    return heights.map((y, third) => place(percent(left + ((right - left) * third) / 3), y, at))
  })
}

function clipTo(call: MixinCall, shape: string): string {
  const count = readCount(call, call.args.p)
  const handles = times(count, (at): Declaration => [`--st-m${at}`, `calc(${handle(at, count)})`])
  return declarations([...handles, ['clip-path', shape]])
}

const curveTo = ([, first, second, end]: readonly string[]): string =>
  `curve to ${end} with ${first} / ${second}`

export const isSmooth: Mixin = {
  parameters: ['p', 'curve'],
  render(call) {
    const count = readCount(call, call.args.p)
    return String(call.args.curve === 'smooth' && count > 2 && count <= MOST_CURVED)
  }
}

export const smoothArea: Mixin = {
  parameters: ['p'],
  render(call) {
    const top = curves(call, (x, y) => `${x} ${y.includes(' ') ? `calc(${y})` : y}`).map(curveTo)
    const bottom = `line to 100% ${BASELINE}, line to 0% ${BASELINE}`
    return clipTo(call, `shape(from 0% ${point(1)}, ${top.join(', ')}, ${bottom})`)
  }
}

/** Each edge is the curve, shifted by a corner of the pen that `stroke` declares. */
export const smoothStroke: Mixin = {
  parameters: ['p'],
  render(call) {
    const edge = (side: '+' | '-', lift: '+' | '-'): string[][] =>
      curves(call, (x, y, at) => `calc(${x} ${side} var(--st-d${at})) calc(${y} ${lift} var(--st-h))`)
    const back = edge('-', '+').map(curve => curve.reverse())
    const commands = [...edge('+', '-'), ...back.reverse()].map(
      (curve, index) => `${index ? 'line to' : 'from'} ${curve[0]}, ${curveTo(curve)}`
    )
    return clipTo(call, `shape(${commands.join(', ')}) content-box`)
  }
}
