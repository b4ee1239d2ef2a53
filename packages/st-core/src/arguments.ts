import { splitList } from './css'
import { bridge, type Value } from './gaps'
import type { MixinCall } from './library'
import { findBounds, isScaled, type Bounds, type Scale } from './scale'

/** Layers cost CSS by the point, so a mistyped count must not fill the memory. */
const MOST_POINTS = 100_000

export function isNumber(text: string): boolean {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))
}

export function readNumber(text: string, what: string): number {
  if (!isNumber(text)) throw new Error(`${what} must be a number, but is "${text}"`)
  return Number(text)
}

/** Whether only the browser can know the value. */
export function isComputed(text: string): boolean {
  return /^(var|calc|min|max|clamp|attr)\(/i.test(text)
}

/** The items of the array that `p` names, or of a list written in its place. */
function readItems(call: MixinCall, p: string): readonly string[] {
  const items = /^\[|,/.test(p) ? splitList(p.replace(/^\[(.+)\]$/s, '$1')) : call.array(p)
  if (!items) {
    if (/^[.#]/.test(p)) {
      throw new Error(
        `Expected an array, but "${p}" is a selector. Write a list of selectors in braces: {.a, .b}`
      )
    }
    const nearest = call.nearestArray(p)
    throw new Error(`Unknown array "${p}"${nearest ? `. Did you mean "${nearest}"?` : ''}`)
  }
  const empty = call.firstEmptyItem(p)
  if (empty) throw new Error(`Item ${empty} of "${p}" is empty. Give it a number, or null for a gap`)
  if (!items.length) throw new Error(`The array "${p}" is empty, so there is nothing to draw`)
  return items
}

/** `fill` says what stands for a gap. */
export function readValues(call: MixinCall, fill: (values: readonly Value[]) => number[] = bridge): number[] {
  const { p } = call.args
  if (!p) throw new Error('This chart needs values: pass the name of an @arr as p')
  return fill(readItems(call, p).map((item, index) => readValue(item, `Value ${index + 1} of "${p}"`)))
}

export function readValue(text: string, what: string): Value {
  return text === 'null' ? null : readNumber(text, what)
}

export function isCount(call: MixinCall, p: string): boolean {
  return isNumber(p) && !call.array(p)
}

/** The number of points that `p` stands for: an array's length, a count, or 8. */
export function readCount(call: MixinCall, p: string | undefined): number {
  if (!p) return 8
  if (!isCount(call, p)) return readItems(call, p).length
  const count = Number(p)
  if (Number.isInteger(count) && count >= 1 && count <= MOST_POINTS) return count
  throw new Error(`A count of points must be a whole number from 1 to ${MOST_POINTS}, but is ${p}`)
}

/** Where a point stands across the chart, in percent. Without `p` these are the stops of st-core v1. */
export function stop(position: number, count: number, p: string | undefined): number {
  if (count === 1) return 50
  const x = ((position - 1) * 100) / (count - 1)
  return p ? x : Math.floor(x)
}

export function readScale({ args }: MixinCall): Scale {
  const bound = (name: string): Scale['min'] => {
    const text = args[name]
    return text === undefined || text === 'auto' ? text : readNumber(text, `${name}, if not auto,`)
  }
  return { min: bound('min'), max: bound('max') }
}

/** Finds the bounds of the scale, and warns once about the values that are outside them. */
export function checkBounds(call: MixinCall, values: readonly number[], scale: Scale): Bounds {
  const [min, max] = findBounds(values, scale)
  const [first, ...others] = values.filter(value => value < min || value > max)
  if (first !== undefined) {
    const subject = others.length ? `${first} and ${others.length} more are` : `${first} is`
    const fix = isScaled(scale) ? 'Widen min or max' : 'Pass min: auto or max: auto to fit the data'
    call.warn(`The value ${subject} off the scale from ${min} to ${max}. ${fix}`)
  }
  return [min, max]
}
