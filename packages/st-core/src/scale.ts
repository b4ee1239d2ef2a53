/** The values at the bottom and the top of a chart. `'auto'` takes the data's bound. */
export interface Scale {
  /** 0 by default. */
  min?: number | 'auto'
  /** `'auto'` by default. With neither bound, the scale runs from 0 to 100. */
  max?: number | 'auto'
}

/** A theme sets this many points, as a sample. */
export const SAMPLE_COUNT = 8

export type Bounds = readonly [min: number, max: number]

export function isScaled(scale: Scale): boolean {
  return (scale.min ?? scale.max) !== undefined
}

export function findBounds(values: readonly number[], scale: Scale): Bounds {
  if (!isScaled(scale)) return [0, 100]
  const { min = 0, max = 'auto' } = scale
  const low = min === 'auto' ? values.reduce((a, b) => Math.min(a, b), Infinity) : min
  const high = max === 'auto' ? values.reduce((a, b) => Math.max(a, b), -Infinity) : max
  if (low < high) return [low, high]
  // Flat data spans nothing, so each bound that is free to move makes room.
  const room = Math.abs(min === 'auto' ? high : low) / 2 || 1
  if (min === 'auto') return [high - room, max === 'auto' ? high + room : high]
  if (max === 'auto') return [low, low + room]
  throw new RangeError(`min (${min}) must be less than max (${max})`)
}

/** How far up the scale a value is, from 0 to 100. */
export function height(value: number, [min, max]: Bounds): number {
  // The difference of two halves cannot overflow.
  return ((value / 2 - min / 2) / (max / 2 - min / 2)) * 100
}

export function round(value: number): number {
  return Number(value.toFixed(4))
}

export function percent(value: number): string {
  return `${round(value)}%`
}

/** Unsets the sample points that a host of `count` points would inherit, so that none passes for data. */
export function unsetSamples(count: number): [name: string, value: string][] {
  const missing = Math.max(SAMPLE_COUNT - count, 0)
  return Array.from({ length: missing }, (_, index) => [`--st-p${count + index + 1}`, 'initial'])
}

/** The data contract: each point, and the baseline, as its distance from the top. */
export function pointVariables(values: readonly number[], scale: Scale): Record<string, string> {
  const bounds = findBounds(values, scale)
  const variables: Record<string, string> = {}
  values.forEach((value, index) => {
    variables[`--st-p${index + 1}`] = percent(100 - height(value, bounds))
  })
  if (isScaled(scale)) variables['--st-zero'] = percent(Math.min(Math.max(100 - height(0, bounds), 0), 100))
  return variables
}
