import { at, round, textAt, type Value } from './json'

interface Length {
  value: number
  unit: string
}

const PIXELS_PER_REM = 16

/** The site's `typography.fluid`, and its `layout.wideSize`. */
export interface FluidSettings {
  fluid: Value
  wideSize: string | undefined
}

/** A font size as the `clamp()` that WordPress makes of it, or unchanged. `own` is the preset's `fluid`. */
export function fluidFontSize(size: string, own: Value, { fluid, wideSize }: FluidSettings): string {
  if (own === false || !(isOn(fluid) || isOn(own))) return size
  const preferred = parseLength(size)
  if (!preferred || preferred.value === 0) return size
  const { unit } = preferred
  const floor = (parseLength(textAt(fluid, 'minFontSize'), unit) ?? convert(14, 'px', unit)).value
  const ownMin = bound(own, 'min')
  const ownMax = bound(own, 'max')
  if (!ownMin && !ownMax && preferred.value <= floor) return size

  const pixels = unit === 'px' ? preferred.value : preferred.value * PIXELS_PER_REM
  const factor = Math.min(0.75, Math.max(0.25, 1 - 0.075 * Math.log2(pixels)))
  const min = ownMin ?? `${Math.max(floor, round(preferred.value * factor, 3))}${unit}`
  const max = ownMax ?? `${preferred.value}${unit}`
  const low = textAt(fluid, 'minViewportWidth') ?? '320px'
  const high = textAt(fluid, 'maxViewportWidth') ?? (parseLength(wideSize) ? wideSize : '1600px')
  return clamp(min, max, low, high) ?? size
}

function clamp(min: string, max: string, low: string, high: string | undefined): string | undefined {
  const from = parseLength(min)
  if (!from) return undefined
  const [to, narrow, wide] = [max, low, high].map(text => parseLength(text, from.unit)?.value)
  if (to === undefined || narrow === undefined || wide === undefined || narrow === wide) return undefined
  const offset = `${round(narrow / 100, 3)}${from.unit}`
  const slope = round(100 * ((to - from.value) / (wide - narrow)), 3) || 1
  return `clamp(${min}, ${parseLength(min, 'rem')?.value}rem + ((1vw - ${offset}) * ${slope}), ${max})`
}

function isOn(fluid: Value): boolean {
  return fluid instanceof Map ? fluid.size > 0 : !Array.isArray(fluid) && Boolean(fluid)
}

/** To PHP, `0` and the empty string both mean that none was given. */
function bound(own: Value, key: string): string | undefined {
  const text = at(own, [key]) ? textAt(own, key) : undefined
  return text === '0' ? undefined : text
}

function parseLength(text: string | undefined, target?: string): Length | undefined {
  const [, digits, unit = 'px'] = /^(\d+(?:\.\d+)?|\.\d+)(px|rem|em)?$/.exec(text ?? '') ?? []
  return digits === undefined ? undefined : convert(Number(digits), unit, target ?? unit)
}

function convert(value: number, from: string, unit: string): Length {
  if ((from === 'px') === (unit === 'px')) return { value: round(value, 3), unit }
  return { value: round(from === 'px' ? value / PIXELS_PER_REM : value * PIXELS_PER_REM, 3), unit }
}
