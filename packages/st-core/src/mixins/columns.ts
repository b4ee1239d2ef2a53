import { readCount } from '../arguments'
import { declarations, polygon, suffixed, times } from '../css'
import type { Mixin } from '../library'
import { percent } from '../scale'
import { BASELINE, clip } from './clip'

/** The share of its band that stays empty on each side of a column. */
const MARGIN = 0.16

/** All the columns as one shape, for a layer with no children. A point that the host lacks has no column. */
export const columnShape: Mixin = {
  parameters: ['p'],
  render(call) {
    const count = readCount(call, call.args.p)
    const columns = times(count, at => {
      const left = percent(((at - 1 + MARGIN) * 100) / count)
      const right = percent(((at - MARGIN) * 100) / count)
      const top = `var(--st-p${at}, ${BASELINE})`
      return `${left} ${BASELINE}, ${left} ${top}, ${right} ${top}, ${right} ${BASELINE}`
    })
    return declarations(clip(call, count, polygon(columns)))
  }
}

/** Gives each child of the layer its column. */
export const columnBoxes: Mixin = {
  parameters: ['st', 'p'],
  render(call) {
    const { st = '', p } = call.args
    const count = readCount(call, p)
    return [
      `${suffixed(st, ' > *')} { width: ${percent(((1 - 2 * MARGIN) * 100) / count)}; }`,
      ...times(
        count,
        at =>
          `${suffixed(st, ` > :nth-child(${at})`)} { left: ${percent(((at - 1 + MARGIN) * 100) / count)}; --st-y: var(--st-p${at}); }`
      )
    ].join('\n')
  }
}
