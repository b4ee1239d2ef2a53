import { describeError } from '../problems'
import type { Report } from './contract'

// The element comes last, so that a click on it in the console shows it in the inspector.

export function logError(error: unknown, element: Element): void {
  console.error('fscss:', describeError(error), element)
}

export function logger(...element: Element[]): Report {
  return (level, text) => console[level]('fscss:', text, ...(level === 'warn' ? element : []))
}
