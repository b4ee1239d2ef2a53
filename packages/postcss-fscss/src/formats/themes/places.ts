// Where a theme's files spell out a key.
import { isRecord, messageOf } from '../../common/unknown'
import { fileName, type Place, placeAt } from '../file-error'
import { decodeFile, type RawFile } from '../text'
import type { Path } from './data'
import { folderName, isScript } from './files'

export interface KeyPlace extends Required<Place> {
  file: string
  /** Of the key as it is written, with its quotes. */
  length: number
}

/** A file, and the path in it at which the keys start. */
export interface Searched {
  file?: RawFile
  at: Path
  /** A script imports it, and may put its keys anywhere. */
  isPart?: boolean
}

/** Enough of JSON, JSON5 and JavaScript to follow the keys of object literals. */
const LEXEME =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|("[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|[\p{L}\p{N}_$.]+)(\s*(?::|=(?![=>])))?|`[^`]*`|[{}[\],;]/gu

interface Match {
  offset: number
  length: number
  /** How much of the path's end leads to it. */
  score: number
}

interface Level {
  key: string | undefined
  /** Set in a list. */
  index?: number
}

function keyOf(written: string): string {
  if (!/^["']/.test(written)) return written
  return written
    .slice(1, -1)
    .replace(/\\(?:u([\da-f]{4})|([^]))/gi, (_, hex?: string, character = '') =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : character
    )
}

/** Paths are compared as dotted text, since that is how messages and aliases give them. */
function findKey(text: string, wanted: string, mayBePart: boolean): Match | undefined {
  const levels: Level[] = []
  let level: Level = { key: undefined }
  let best: Match | undefined
  const consider = (offset: number, length: number): void => {
    let end = level.key ?? ''
    if (!`.${wanted}`.endsWith(`.${end}`)) return
    const outer = levels.flatMap(({ key }) => key ?? [])
    while (outer.length > 0 && `.${wanted}`.endsWith(`.${outer.at(-1)}.${end}`)) end = `${outer.pop()}.${end}`
    const isWhole = end === wanted && outer.length === 0
    const score = isWhole ? Infinity : end.length - outer.length / 100
    if ((isWhole || mayBePart) && score >= (best?.score ?? 0)) best = { offset, length, score }
  }
  for (const { 0: lexeme, 1: word, 2: separator, index } of text.matchAll(LEXEME)) {
    if (level.index !== undefined && level.key === undefined && /^[^\],/]/.test(lexeme)) {
      level.key = String(level.index++)
      consider(index, lexeme.length)
    }
    if (word !== undefined && separator !== undefined && level.index === undefined) {
      // In `const colors: Palette = {`, the second word is a type.
      if (level.key !== undefined && separator.endsWith('=')) continue
      level.key = /^(?:module\.)?exports$/.test(word) ? undefined : keyOf(word.replace(/^exports\./, ''))
      if (level.key !== undefined) consider(index, word.length)
    } else if (lexeme === '{' || lexeme === '[') {
      levels.push(level)
      level = { key: undefined, index: lexeme === '[' ? 0 : undefined }
    } else if (lexeme === '}' || lexeme === ']') {
      level = { ...levels.pop(), key: undefined }
    } else if (/^(?:[,;]|const|export)$/.test(lexeme)) {
      level.key = undefined
    }
  }
  return best
}

/**
 * The place of a key in the last file that has it. A script may put its object together from parts, so there
 * the key with the most of its path around it will do.
 */
export function placeOfKey(searched: readonly Searched[], path: Path): KeyPlace | undefined {
  let best: (Match & { id: string; text: string }) | undefined
  for (const { file, at, isPart } of searched.toReversed()) {
    if (!file) continue
    const { id, text } = decodeFile(file)
    const match = findKey(text, [...at, ...path].join('.'), isPart ?? isScript(id))
    if (match && match.score > (best?.score ?? 0)) best = { ...match, id, text }
    if (best?.score === Infinity) break
  }
  return best && { file: best.id, ...placeAt(best.text, best.offset), length: best.length }
}

function nameAmong(id: string, ids: readonly string[]): string {
  const name = fileName(id)
  return ids.some(other => other !== id && fileName(other) === name) ? folderName(id) + name : name
}

/** A message about a theme's values, led by the file and line of the first path that it quotes. */
export function blame(problem: unknown, searched: readonly Searched[]): string {
  const message = messageOf(problem)
  const ids = [...new Set(searched.flatMap(({ file }) => file?.id ?? []))]
  const stack = isRecord(problem) && isRecord(problem.cause) ? String(problem.cause.stack) : ''
  for (const id of ids.toReversed()) {
    const line = parseInt(stack.split(`${id}:`)[1] ?? '')
    if (line) return `${nameAmong(id, ids)}:${line}: ${message}`
  }
  const path = /`([^`]+)`/.exec(message)?.[1]?.replace(/\.\$root$/, '')
  const place = path === undefined ? undefined : placeOfKey(searched, [path])
  if (place) return `${nameAmong(place.file, ids)}:${place.line}: ${message}`
  const names = ids.slice(0, 5).map(id => nameAmong(id, ids))
  return ids.length === 0 ? message : `${names.join(', ')}${ids.length > 5 ? ' and more' : ''}: ${message}`
}

/** Runs `action`, and gives its error the file and line that it is about. */
export function blaming<Result>(searched: readonly Searched[], action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    throw new Error(blame(error, searched), { cause: error })
  }
}
