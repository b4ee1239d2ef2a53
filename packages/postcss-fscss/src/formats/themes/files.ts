import { fileName } from '../file-error'
import { parseJson, parseJson5 } from '../json'
import { type RawFile, readText } from '../text'

export function isScript(id: string): boolean {
  return /\.[cm]?[jt]s$/i.test(fileName(id))
}

export function isThemeGlob(path: string): boolean {
  return /\*|\{[^{}]*,[^{}]*\}/.test(path) && !/^(?:https?:)?\/\//i.test(path)
}

/** The folder that holds a file, with a slash. */
export function folderName(id: string): string {
  return `${
    id
      .replace(/^(https?:[^?#]*).*/is, '$1')
      .split(/[/\\]/)
      .at(-2) ?? '.'
  }/`
}

/** What a data file holds. An object with integer keys is a Map, to keep their order. */
export function readThemeFile(file: RawFile): unknown {
  const name = fileName(file.id)
  if (/\.json5$/i.test(name)) return parseJson5(readText(file))
  if (/\.(?:json|tokens)$/i.test(name)) return parseJson(readText(file))
  throw new Error(`${name} cannot be read as a theme. Use a JSON, JSON5, JavaScript or TypeScript file.`)
}
