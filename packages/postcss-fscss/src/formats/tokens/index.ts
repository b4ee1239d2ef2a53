import type { Limits } from '../../options'
import { entriesOf, toThemeData, type ThemeData } from '../themes/data'
import { isToken } from './groups'
import { TokenReader } from './reader'

/** `aliases` and `parts` are keyed by `JSON.stringify(path)`. */
export interface TokenDetails {
  /** The path of the target, for each token that is a whole alias. */
  aliases: Map<string, string[]>
  /** The members of each typography token, as CSS text: its `font` shorthand has no room for letter spacing. */
  parts: Map<string, Map<string, ThemeData>>
}

export interface Tokens extends TokenDetails {
  /** Groups are Maps, and tokens are CSS text. */
  values: Map<string, ThemeData>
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

/** A token replaces an earlier one whole; groups of one name are merged. */
function mergeFiles(lower: ThemeData | undefined, upper: ThemeData): ThemeData {
  if (!(lower instanceof Map && upper instanceof Map) || isToken(lower) || isToken(upper)) return upper
  for (const [key, member] of upper) lower.set(key, mergeFiles(lower.get(key), member))
  return lower
}

/** Turns the token files among a theme's layers into values. Neighbours are read as one, so that aliases cross them. */
export function readTokenLayers(given: unknown[], limits: Limits): TokenDetails & { layers: unknown[] } {
  const result: TokenDetails & { layers: unknown[] } = { layers: [], aliases: new Map(), parts: new Map() }
  const areTokens = given.map(isTokens)
  let merged: ThemeData | undefined
  for (const [index, layer] of given.entries()) {
    if (areTokens[index]) merged = mergeFiles(merged, toThemeData(layer, limits))
    else result.layers.push(layer)
    if (merged === undefined || areTokens[index + 1]) continue
    const { values, aliases, parts } = readTokens(merged, limits)
    merged = undefined
    result.layers.push(values)
    for (const [path, target] of aliases) result.aliases.set(path, target)
    for (const [path, members] of parts) result.parts.set(path, members)
  }
  return result
}
