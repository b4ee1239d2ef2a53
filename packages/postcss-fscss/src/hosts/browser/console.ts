import type { Note } from '../../state/context'
import { describeError } from '../problems'

// The element comes last, so that a click on it in the console shows it in the inspector.

export function logError(error: unknown, ...element: Element[]): void {
  console.error('fscss:', describeError(error), ...element)
}

export function logNote({ level, text, node }: Note, ...element: Element[]): void {
  if (level !== 'warning') return console[level]('fscss:', text)
  const { input, start } = node?.source ?? {}
  console.warn('fscss:', `${input?.file}:${start?.line}:${start?.column}: ${text}`, ...element)
}
