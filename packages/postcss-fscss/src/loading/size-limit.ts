import type { Limits } from '../options'

/** The most bytes that one source, data or remote file may hold. */
export function largestFile(limits: Limits): number {
  return Math.floor(limits.bytes / 2)
}

export function tooLarge(largest: number): string {
  return `it is larger than ${largest.toLocaleString('en-US')} bytes, the limit for one file (half of \`limits.bytes\`)`
}
