// What a map that was made from design tokens holds besides their CSS.
import type { Context } from '../../engine/context'
import { slot } from '../../engine/slot'
import { isMap, type MapValue, type Value } from '../../engine/value'
import type { Reading } from '../../formats/themes/build'
import { mapFromData } from './convert'
import { follow, type Found } from './maps'
import { confineTheme } from './remote'

const readings = slot(() => new Map<MapValue, Reading>())

/** What a whole theme or file was read from. */
export function readingOf(map: MapValue, context: Context): Reading | undefined {
  return readings(context).get(map)
}

export function setReading(map: MapValue, reading: Reading, context: Context): void {
  readings(context).set(map, reading)
}

/** Whether `value` of a token's text is that text, as it is for tokens that are written with no `$`. */
export function hasValueKeys(context: Context): boolean {
  return [...readings(context).values()].some(({ tokens }) => tokens?.hasValueKeys)
}

function followHidden(
  map: MapValue,
  path: readonly string[],
  depth: number,
  context: Context
): Found | undefined {
  const { tokens, layers = [] } = readingOf(map, context) ?? {}
  const [first = '', ...rest] = path
  if (!tokens) return undefined
  if (depth === 0 && map.entries.has(`--${first}`)) return follow(map, [`--${first}`, ...rest])
  const set = depth === 0 ? context.attempt(() => tokens.readSet(first)) : undefined
  const hidden = set ?? tokens.parts.get(JSON.stringify(path.slice(0, depth)))
  if (!hidden) return undefined
  const start = set ? 1 : depth
  const found = follow(confineTheme(mapFromData(hidden, context), layers, context), path.slice(start))
  return { value: found.value, depth: start + found.depth }
}

/** As `follow`, but also into a token's parts, and into the sets of a Tokens Studio file. */
export function followTokens(start: Value, path: readonly string[], context: Context): Found {
  const plain = follow(start, path)
  if (plain.depth === path.length) return plain
  const hidden = isMap(start) ? followHidden(start, path, plain.depth, context) : undefined
  const found = hidden && hidden.depth > plain.depth ? hidden : plain
  const isAtValue =
    found.depth === path.length - 1 && path.at(-1) === 'value' && typeof found.value === 'string'
  return isAtValue && hasValueKeys(context) ? { ...found, depth: path.length } : found
}
