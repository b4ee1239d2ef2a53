import { checkBounds, isCount, isNumber, readScale, readValue, readValues } from '../arguments'
import { declarations, splitList } from '../css'
import { bridge } from '../gaps'
import type { Mixin, MixinCall } from '../library'
import { percent, pointVariables, unsetSamples } from '../scale'
import { checkNames } from './checks'

/** The variables for `values`, in the order of the points. */
function scaled(call: MixinCall, values: readonly number[]): Record<string, string> {
  const scale = readScale(call)
  checkBounds(call, values, scale)
  return pointVariables(values, scale)
}

/** `fallbacks` are heights from 0 to 100 for the literals that are left out. The default is the baseline. */
function pointsMixin(fallbacks: readonly number[]): Mixin {
  return {
    parameters: ['p', '...values', 'min', 'max'],
    render(call) {
      const { p = '' } = call.args
      checkNames('p or values, min, max', [p, ...call.rest])
      if (p && !call.rest.some(Boolean) && !isNumber(p) && !/^[^[].*,/s.test(p)) {
        const values = readValues(call)
        const unset = call.array('_st-samples') ? unsetSamples(values.length) : []
        return declarations([...Object.entries(scaled(call, values)), ...unset])
      }
      if (!isNumber(p) && call.array(p)) {
        throw new Error(
          `Only min and max can follow an array, as in (${p}, min: 0, max: auto), but found "${call.rest.join(', ')}"`
        )
      }
      const literals = [...splitList(p), ...call.rest]
      while (literals.length < 8) literals.push('')
      const values = bridge(
        literals.flatMap((text, index) => (text ? [readValue(text, `Value ${index + 1}`)] : []))
      )
      const { '--st-zero': zero, ...given } = values.length ? scaled(call, values) : {}
      const tops = Object.values(given)
      let next = 0
      const entries = literals.map((text, index): [string, string] => {
        const fallback = fallbacks[index]
        const top = text ? tops[next++] : fallback === undefined ? zero : percent(100 - fallback)
        return [`--st-p${index + 1}`, top ?? '100%']
      })
      return declarations(zero ? [...entries, ['--st-zero', zero]] : entries)
    }
  }
}

export const chartPoints = pointsMixin([])

export const chart = pointsMixin([88, 59, 70, 35, 58, 22, 42, 55])

/** A sparkline is its own host when it is given values, and inherits its points when it is given a count. */
export const sparklinePoints: Mixin = {
  parameters: ['p', 'min', 'max'],
  render(call) {
    const { p } = call.args
    return !p || isCount(call, p) ? '' : declarations(Object.entries(scaled(call, readValues(call))))
  }
}
