import { checkBounds, isComputed, isNumber, readCount, readNumber, readScale, readValues } from '../arguments'
import { suffixed, times } from '../css'
import { zeroGaps } from '../gaps'
import type { Mixin } from '../library'
import { height, round } from '../scale'

/** Browsers do not smooth a hard stop, so neighbours blend over twice this many degrees. */
const FEATHER = 0.25

/** After the eighth series the colours come again, in turn tinted and plain. */
function seriesColor(position: number): string {
  const color = `var(--st-series-${((position - 1) % 8) + 1})`
  return (position - 1) % 16 < 8 ? color : `color-mix(in srgb, ${color} 55%, var(--st-text))`
}

function holeMask(hole: string): string {
  const size = hole.replace(/%$/, '')
  const isVariable = isComputed(hole)
  if (!isVariable && !(isNumber(size) && Number(size) >= 0 && Number(size) < 100)) {
    throw new Error(`hole must be a percentage from 0 to below 100, but is "${hole}"`)
  }
  if (Number(size) === 0) return ''
  const edge = isVariable ? hole : `${size}%`
  return `mask: radial-gradient(closest-side, transparent calc(${edge} - .5px), #000 calc(${edge} + .5px));`
}

export const slices: Mixin = {
  parameters: ['p', 'hole'],
  render(call) {
    const values = readValues(call, zeroGaps)
    const negative = values.find(value => value < 0)
    if (negative !== undefined) throw new Error(`A donut cannot show the negative value ${negative}`)
    const total = values.reduce((sum, value) => sum + value)
    if (!total) call.warn('Every value is 0, so the donut is an empty ring')
    let end = 0
    const stops = values.flatMap((value, index) => {
      if (!value) return []
      const start = end
      end += (value / total) * 360
      const feather = Math.min(FEATHER, (end - start) / 2)
      return `${seriesColor(index + 1)} ${round(start + feather)}deg ${round(end - feather)}deg`
    })
    const background = total ? `conic-gradient(${stops.join(', ')})` : 'var(--st-accent-dim)'
    return `background: ${background};\n${holeMask(call.args.hole ?? '0')}`
  }
}

export const swatches: Mixin = {
  parameters: ['st', 'p'],
  render: call =>
    times(
      readCount(call, call.args.p),
      at =>
        `${suffixed(call.args.st ?? '', ` > :nth-child(${at})::before`)} { background: ${seriesColor(at)}; }`
    ).join('\n')
}

/** With no value, the gauge inherits one. */
export const gaugeValue: Mixin = {
  parameters: ['value', 'min', 'max'],
  render(call) {
    const { value } = call.args
    if (!value) return ''
    if (isComputed(value)) return `--st-gauge-value: ${value};`
    const number = readNumber(value.replace(/%$/, ''), 'The value of a gauge')
    // One value has no bounds of its own to take.
    const { min = 0, max = 100 } = readScale(call)
    if (min === 'auto' || max === 'auto')
      throw new Error('The min and max of a gauge must be numbers, not auto')
    return `--st-gauge-value: ${round(height(number, checkBounds(call, [number], { min, max })))};`
  }
}
