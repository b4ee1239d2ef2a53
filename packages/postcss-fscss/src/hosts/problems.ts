// Puts errors and warnings into words for hosts that know nothing of PostCSS's classes.
import type { Warning } from 'postcss'
import { isRecord, isSyntaxError, messageOf } from '../common/unknown'

/** The files that a failed compile had read or looked for. */
export function dependenciesOf(error: unknown): string[] {
  return pathsIn(error, 'dependencies')
}

/** The folders of the globs that a failed compile had listed. */
export function foldersOf(error: unknown): string[] {
  return pathsIn(error, 'folders')
}

function pathsIn(error: unknown, key: string): string[] {
  const paths: unknown = isRecord(error) ? error[key] : undefined
  return Array.isArray(paths) ? paths.filter(each => typeof each === 'string') : []
}

export function describeWarning({ node, line, column, text }: Warning): string {
  return placed([node?.source?.input.file, line, column], text)
}

/** `file:line:column: reason`, and then the code frame. */
export function describeError(error: unknown): string {
  if (!isSyntaxError(error)) return messageOf(error)
  const heading = placed([error.file, error.line, error.column], error.reason)
  return `${heading}\n\n${error.showSourceCode(false)}`.trimEnd()
}

/** A mistake in a stylesheet. Hosts print stack traces, and ours would only hide the place. */
export function withoutTrace(message: string): Error {
  return Object.assign(new Error(message), { stack: '' })
}

function placed(place: (string | number | undefined)[], text: string): string {
  const known = place.filter(part => part !== undefined)
  return known.length > 0 ? `${known.join(':')}: ${text}` : text
}
