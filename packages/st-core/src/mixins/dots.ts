import { isNumber, readCount, stop } from '../arguments'
import { suffixed, times } from '../css'
import type { Mixin, MixinCall } from '../library'
import { percent } from '../scale'
import { checkLength } from './checks'
import { scaleIfSet } from './clip'

/** The second argument is `p` in st-core v2, and was the size in v1. */
function readDots(call: MixinCall): { st: string; p?: string; size: string } {
  const { st = '', p, size } = call.args
  const isSize = p && !isNumber(p) && !call.array(p) && /^([\d.]+([a-z]+|%)$|[a-z]+\()/i.test(p)
  return isSize ? { st, size: p } : { st, p, size: size ?? (p ? '8px' : '5px') }
}

function dotRules(call: MixinCall, place: (position: number, count: number, p?: string) => string): string {
  const { st, p } = readDots(call)
  const count = readCount(call, p)
  return times(count, at => `${suffixed(st, at)} { ${place(at, count, p)} }`).join('\n')
}

export const dotSize: Mixin = {
  parameters: ['p', 'size'],
  render: call => checkLength(readDots(call).size, 'size')
}

export const dotSelectors: Mixin = {
  parameters: ['st', 'p'],
  render(call) {
    const { st, p } = readDots(call)
    return times(readCount(call, p), at => suffixed(st, at)).join(', ')
  }
}

export const chartDots: Mixin = {
  parameters: ['st', 'p'],
  render: call =>
    dotRules(call, (at, count, p) => {
      const x = stop(at, count, p)
      // Near an edge, a tooltip opens towards the middle.
      const anchor = Math.abs(x - 50) > 35 ? ` --st-tooltip-anchor: ${percent(x)};` : ''
      return `left: calc(${percent(x)} - 6px); top: calc(var(--st-p${at}) - 6px); scale: ${scaleIfSet(`--st-p${at}`)};${anchor}`
    })
}

export const spiderDots: Mixin = {
  parameters: ['st', 'p'],
  render: call =>
    dotRules(
      call,
      at =>
        `left: calc(var(--st-sx${at}) - 6px); top: calc(var(--st-sy${at}) - 6px); scale: ${scaleIfSet(`--st-sx${at}`)};`
    )
}
