import { checkBounds, readCount, readNumber, readScale, readValues } from '../arguments'
import { declarations, polygon, times, type Declaration } from '../css'
import { zeroGaps } from '../gaps'
import type { Mixin } from '../library'
import { height, percent, round } from '../scale'
import { checkNames } from './checks'
import { clip, scaleIfSet } from './clip'

/** The unit vector of a spoke: the first points up, and the rest follow clockwise. */
function direction(position: number, count: number): [x: number, y: number] {
  const angle = ((position - 1) / count) * 2 * Math.PI
  return [Math.sin(angle), -Math.cos(angle)]
}

const vertexX = (position: number): string => `var(--st-sx${position})`
const vertexY = (position: number): string => `var(--st-sy${position})`

export const spiderPoints: Mixin = {
  parameters: ['p', 'rmax', 'min', 'max'],
  render(call) {
    checkNames('p, rmax, min, max', Object.values(call.args))
    const values = readValues(call, zeroGaps)
    const rmax = readNumber(call.args.rmax ?? '42', 'rmax')
    const bounds = checkBounds(call, values, readScale(call))
    return declarations(
      values.flatMap((value, index): [string, string][] => {
        const [x, y] = direction(index + 1, values.length)
        // Below the scale, a vertex would cross the centre and read as a value on the opposite spoke.
        const radius = (Math.max(height(value, bounds), 0) * rmax) / 100
        return [
          [`--st-sx${index + 1}`, percent(50 + x * radius)],
          [`--st-sy${index + 1}`, percent(50 + y * radius)]
        ]
      })
    )
  }
}

export const spiderArea: Mixin = {
  parameters: ['p'],
  render(call) {
    const count = readCount(call, call.args.p)
    const shape = polygon(times(count, at => `${vertexX(at)} ${vertexY(at)}`))
    return declarations([...clip(call, count, shape), ['scale', scaleIfSet(`--st-sx${count}`)]])
  }
}

/** Drawn with a square pen, as a line chart is. A smaller copy cut out would vanish along radial edges. */
export const spiderOutline: Mixin = {
  parameters: ['p'],
  render(call) {
    const count = readCount(call, call.args.p)
    const next = (position: number): number => (position % count) + 1
    const shift = (from: string, to: string): string =>
      `clamp(-1 * var(--st-w), (${to} - ${from}) * 1000, var(--st-w))`
    const loop = (side: '+' | '-'): string[] => {
      const corners = times(count, edge =>
        [edge, next(edge)].map(
          at =>
            `calc(${vertexX(at)} ${side} var(--st-dx${edge})) calc(${vertexY(at)} ${side} var(--st-dy${edge}))`
        )
      ).flat()
      return [...corners, ...corners.slice(0, 1)]
    }
    const shifts = times(count, (edge): Declaration[] => [
      [`--st-dx${edge}`, shift(vertexY(edge), vertexY(next(edge)))],
      [`--st-dy${edge}`, shift(vertexX(next(edge)), vertexX(edge))]
    ]).flat()
    const shape = polygon([...loop('+'), ...loop('-').reverse()])
    return declarations([...clip(call, count, shape, shifts), ['scale', scaleIfSet(`--st-sx${count}`)]])
  }
}

/** One strip, 1px wide, from the centre to the edge for each vertex. */
export const spokes: Mixin = {
  parameters: ['p'],
  render(call) {
    const count = readCount(call, call.args.p)
    const strips = times(count, at => {
      const [x, y] = direction(at, count)
      const corner = (along: number, across: number): string =>
        `calc(${percent(50 + x * along)} + ${round(-y * across)}px) calc(${percent(50 + y * along)} + ${round(x * across)}px)`
      return ['50% 50%', corner(0, -0.5), corner(50, -0.5), corner(50, 0.5), corner(0, 0.5)]
    })
    return polygon(strips.flat())
  }
}
