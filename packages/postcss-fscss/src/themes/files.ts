import { fileName } from '../data/file-error'
import { parseJson, parseJson5 } from '../data/json'
import { readText } from '../data/text'

/** What a theme or config file holds or exports. A JSON object with integer keys is a Map, to keep their order. */
export function readThemeFile(
  file: { id: string; bytes: Uint8Array },
  runScript: (id: string) => unknown
): unknown {
  const name = fileName(file.id)
  if (/\.[cm]?js$/i.test(name)) return runScript(file.id)
  if (/\.json5$/i.test(name)) return parseJson5(readText(file))
  if (/\.(?:json|tokens)$/i.test(name)) return parseJson(readText(file))
  throw new Error(`${name} cannot be read as a theme. Use a .json, .json5, .js, .cjs or .mjs file.`)
}
