import type { CssSyntaxError } from 'postcss'

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Not `instanceof`, which misses errors that come from another realm, as Node's own do under jest. */
export function messageOf(error: unknown): string {
  return isRecord(error) && typeof error.message === 'string' ? error.message : String(error)
}

export function codeOf(error: unknown): string | undefined {
  return isRecord(error) && typeof error.code === 'string' ? error.code : undefined
}

export function isSyntaxError(error: unknown): error is CssSyntaxError {
  return isRecord(error) && error.name === 'CssSyntaxError'
}
