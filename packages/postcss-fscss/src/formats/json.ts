import { messageOf } from '../common/unknown'
import { fileError, placeAt, type TextFile } from './file-error'

type Reviver = (key: string, value: unknown) => unknown

/** Strings and comments are matched whole so that a key is never seen inside one. */
const INTEGER_KEY_OR_SKIPPED =
  /(["'])(\d+)\1(?=\s*:)|"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|\/\/[^\n]*|\/\*.*?\*\//gs
const MARK = '\uFDD0'

/** Parses strict JSON. An object with integer keys is a Map, since a plain object would sort them. */
export function parseJson(file: TextFile): unknown {
  return parseInOrder(file, JSON.parse, error => {
    const reason = messageOf(error)
    const offset = findJsonError(file.text, reason)
    const brief = reason.replace(/(?: in JSON)? at position \d+.*|, (?:\.\.\.)?".*/s, '')
    const before = file.text.slice(0, offset).trimEnd()
    const isJson5 =
      /^[/']/.test(file.text.slice(offset)) ||
      (before.endsWith(',') && /^[\]}]/.test(file.text.slice(offset)))
    const hint = isJson5 ? ' Comments, single quotes and trailing commas need a .json5 file.' : ''
    const place = offset === undefined ? {} : placeAt(file.text, offset)
    return fileError(file, `This is not valid JSON: ${brief}.${offset === undefined ? '' : hint}`, place)
  })
}

/** As `parseJson`, for JSON5. */
export function parseJson5(file: TextFile): unknown {
  const { parse }: typeof import('json5') = require('json5')
  return parseInOrder(file, parse, error => {
    const [, reason = messageOf(error), line, column] =
      /^JSON5: (.*) at (\d+):(\d+)$/s.exec(messageOf(error)) ?? []
    const place = line ? { line: Number(line), column: Math.max(1, Number(column)) } : {}
    return fileError(file, `This is not valid JSON5: ${reason}.`, place)
  })
}

function parseInOrder(
  file: TextFile,
  parse: (text: string, reviver?: Reviver) => unknown,
  explain: (error: unknown) => Error
): unknown {
  if (file.text.trim() === '') throw fileError(file, 'The file is empty.', { line: 1 })
  if (/["']\d+["']\s*:/.test(file.text)) {
    try {
      const marked = file.text.replace(INTEGER_KEY_OR_SKIPPED, (match, mark: string, digits?: string) =>
        digits === undefined ? match : mark + MARK + digits + mark
      )
      return parse(marked, unmarkKeys)
    } catch {
      // The text as written has the true place of a fault. A reviver also overflows the stack on extreme nesting,
      // which the caller's depth limit reports.
    }
  }
  try {
    return parse(file.text)
  } catch (error) {
    throw explain(error)
  }
}

function unmarkKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  const entries = Object.entries(value)
  if (!entries.some(([key]) => key.startsWith(MARK))) return value
  return new Map(entries.map(([key, item]) => [key.startsWith(MARK) ? key.slice(1) : key, item]))
}

/** V8 gives no position for an unexpected token, so that is found as the shortest start with the same fault. */
function findJsonError(text: string, reason: string): number | undefined {
  const position = / at position (\d+)(?: \(.*\))?$/.exec(reason)?.[1]
  if (position !== undefined) return Number(position)
  if (reason.startsWith('Unexpected end')) return text.trimEnd().length
  if (!hasUnexpectedToken(text)) return undefined
  let low = 0
  let high = text.length
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (hasUnexpectedToken(text.slice(0, middle))) high = middle
    else low = middle
  }
  return low
}

function hasUnexpectedToken(text: string): boolean {
  try {
    JSON.parse(text)
    return false
  } catch (error) {
    return messageOf(error).endsWith('is not valid JSON')
  }
}
