/**
 * Why a URL could not be loaded. `unavailable` may pass: it is retried, and a cached copy can stand in.
 * `absent` is a URL with no stylesheet, where a completion may have one. `refused` is final.
 */
export interface Failure {
  failure: 'unavailable' | 'absent' | 'refused'
  cause: string
  /** The pause that the server asked for, in milliseconds. */
  retryAfter?: number
  timedOut?: boolean
}

const OFFLINE = 'Using the cached copy of '

export function offlineWarning(url: string, { cause }: Failure): string {
  return `${OFFLINE}${url}, which cannot be loaded: ${cause}.`
}

export function isOfflineWarning(text: string): boolean {
  return text.startsWith(`${OFFLINE}http`)
}

export function refused(cause: string): Failure {
  return { failure: 'refused', cause }
}
