// Every corner is written in terms of the point variables, so that setting those redraws the chart.
import { readCount, stop } from '../arguments'
import { declarations, polygon, times, type Declaration } from '../css'
import type { Mixin, MixinCall } from '../library'
import { percent, SAMPLE_COUNT } from '../scale'
import { BASELINE, clip, scaleIfSet } from './clip'

interface Corner {
  x: number
  y: string
}

export const point = (position: number): string => `var(--st-p${position})`
export const rise = (segment: number): string => `(${point(segment + 1)} - ${point(segment)})`

/** The corners from each point to the next. No segment turns between up and down, so one sign gives its slope. */
function trace(call: MixinCall, count: number): Corner[][] {
  const { p, curve = 'linear' } = call.args
  if (!['linear', 'smooth', 'step'].includes(curve)) {
    throw new Error(`curve must be linear, smooth or step, but is "${curve}"`)
  }
  if (count === 1) return [[0, 100].map(x => ({ x, y: point(1) }))]
  return times(count - 1, segment => {
    const from = { x: stop(segment, count, p), y: point(segment) }
    const to = { x: stop(segment + 1, count, p), y: point(segment + 1) }
    const between = curve === 'step' ? [from, to].map(({ y }) => ({ x: (from.x + to.x) / 2, y })) : []
    return [from, ...between, to]
  })
}

/** Hides a layer whose host has too few points. One that has unset the samples may yet inherit later points. */
function hideIfShort(count: number): Declaration {
  const positions = count > SAMPLE_COUNT ? [SAMPLE_COUNT, count] : [count]
  return ['scale', scaleIfSet(...positions.map(at => `--st-p${at}`))]
}

export const area: Mixin = {
  parameters: ['p', 'curve'],
  render(call) {
    const count = readCount(call, call.args.p)
    const corners = trace(call, count)
      .flatMap((corners, index) => corners.slice(index ? 1 : 0))
      .map(({ x, y }) => `${percent(x)} ${y}`)
    const shape = polygon([...corners, `100% ${BASELINE}`, `0% ${BASELINE}`])
    return declarations([...clip(call, count, shape), hideIfShort(count)])
  }
}

/**
 * The shape that a rectangular pen leaves along the path. CSS cannot know a slope's angle, which depends on
 * the host's size, but `clamp()` gives its sign, and that picks the corners of the pen that draw the edges.
 */
export const stroke: Mixin = {
  parameters: ['p', 'curve'],
  render(call) {
    const count = readCount(call, call.args.p)
    const segments = trace(call, count)
    const isFlat = count === 1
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
    const pen: Declaration[] = [
      ['--st-w', `calc(var(--st-chart-line-width, 1.5px) * ${halfWidth})`],
      ['--st-h', `calc(var(--st-chart-line-width, 1.5px) * ${halfHeight})`],
      ...times(segments.length, (at): Declaration => [
        `--st-d${at}`,
        isFlat ? '0px' : `clamp(-1 * var(--st-w), ${rise(at)} * 1000, var(--st-w))`
      ])
    ]
    const shape = `${polygon([...edge('+', '-'), ...edge('-', '+').reverse()])} content-box`
    return declarations([...clip(call, count, shape, pen), hideIfShort(count)])
  }
}
