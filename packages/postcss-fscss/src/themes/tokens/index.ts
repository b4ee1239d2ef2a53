import type { Limits } from '../../options'
import { entriesOf, toThemeData, type ThemeData } from '../data'
import { TokenReader } from './reader'

/** `aliases` and `parts` are keyed by `JSON.stringify(path)`. */
export interface Tokens {
  /** Groups are Maps, and tokens are CSS text. */
  values: Map<string, ThemeData>
  /** The path of the target, for each token that is a whole alias. */
  aliases: Map<string, string[]>
  /** The members of each typography token, as CSS text: its `font` shorthand has no room for letter spacing. */
  parts: Map<string, Map<string, ThemeData>>
}

/** Whether this is a W3C design token file, which is told by a `$value` key at any depth. */
export function isTokens(value: unknown): boolean {
  // The set grows while it is read, so neither depth nor cycles matter.
  const seen = new Set([value])
  for (const node of seen) {
    if (typeof node !== 'object' || node === null || Array.isArray(node)) continue
    for (const [key, child] of entriesOf(node)) {
      if (key === '$value') return true
      if (typeof child === 'object') seen.add(child)
    }
  }
  return false
}

export function readTokens(value: unknown, limits: Limits): Tokens {
  const root = toThemeData(value, limits)
  if (!(root instanceof Map) || root.has('$value')) {
    throw new Error('A design token file must be an object of named tokens and groups.')
  }
  const reader = new TokenReader(root, limits)
  return { values: reader.readAll(), aliases: reader.aliases, parts: reader.parts }
}
