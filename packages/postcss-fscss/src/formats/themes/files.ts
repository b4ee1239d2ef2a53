import { fileName } from '../file-error'
import { parseJson, parseJson5 } from '../json'
import { readText } from '../text'
import { isRecord, messageOf } from '../../common/unknown'

export interface ThemeFile {
  id: string
  bytes: Uint8Array
}

/** What a theme or config file holds or exports. A JSON object with integer keys is a Map, to keep their order. */
export function readThemeFile(file: ThemeFile, runScript: (id: string) => unknown): unknown {
  const name = fileName(file.id)
  if (/\.[cm]?js$/i.test(name)) return runScript(file.id)
  if (/\.json5$/i.test(name)) return parseJson5(readText(file))
  if (/\.(?:json|tokens)$/i.test(name)) return parseJson(readText(file))
  throw new Error(`${name} cannot be read as a theme. Use a .json, .json5, .js, .cjs or .mjs file.`)
}

/** The line on which a file's text spells out the last key of `path`, after the keys before it. */
function lineOfPath(file: ThemeFile, path: string): number | undefined {
  const { text } = readText(file)
  let index = 0
  for (const key of path.split('.')) {
    const pattern = new RegExp(`(?<![\\w$-])${key.replace(/[^\w]/g, '\\$&')}["']?\\s*:`, 'g')
    pattern.lastIndex = index
    if (!pattern.test(text)) return undefined
    index = pattern.lastIndex
  }
  return text.slice(0, index).split('\n').length
}

/** The message of an error in a theme's values, led by the file and line that it is about. */
export function blameFile(error: unknown, files: ThemeFile[]): string {
  const message = messageOf(error)
  const stack = error instanceof Error && isRecord(error.cause) ? String(error.cause.stack) : ''
  // Each of these messages starts by quoting the path of the value.
  const path = /`([^`]+)`/.exec(message)?.[1]
  const finders = [
    (file: ThemeFile) => parseInt(stack.split(`${file.id}:`)[1] ?? ''),
    (file: ThemeFile) => path && lineOfPath(file, path)
  ]
  for (const findLine of finders) {
    for (const file of [...files].reverse()) {
      const line = findLine(file)
      if (line) return `${fileName(file.id)}:${line}: ${message}`
    }
  }
  return files.length === 0 ? message : `${files.map(({ id }) => fileName(id)).join(', ')}: ${message}`
}
