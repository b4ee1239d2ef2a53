import { at, type ThemeData } from '../themes/data'

export type Theme = Map<string, ThemeData>
export type Value = ThemeData | undefined
/** `info` is for what WordPress passes over in silence, so that a working theme builds with no warning. */
export type Warn = (message: string, level?: 'info') => void

// WordPress skips whatever has the wrong shape, so these readers never fail.

export { at }

export function mapAt(value: Value, ...path: string[]): Theme {
  const found = at(value, path)
  return found instanceof Map ? found : new Map()
}

/** A string or a number as text. */
export function textAt(value: Value, ...path: string[]): string | undefined {
  const found = at(value, path)
  return typeof found === 'string' || typeof found === 'number' ? String(found) : undefined
}

/** Rounds halves away from zero, as the decimal number would be and not as its binary form is. */
export function round(value: number, decimals: number): number {
  const scale = 10 ** decimals
  return (Math.sign(value) * Math.round(Number((Math.abs(value) * scale).toPrecision(15)))) / scale
}
