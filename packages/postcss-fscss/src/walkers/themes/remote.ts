// A remote theme's values are confined as a remote module's are, since they may hold a URL or become one.
import type { Context } from '../../engine/context'
import type { Entry, MapValue } from '../../engine/value'
import type { Layer } from '../../formats/themes/sources'
import { confineUrls } from '../imports/confinement'
import { markRemote } from '../imports/provenance'
import { mapOf } from './maps'

function textsOf(layers: readonly Layer[]): Set<string> {
  const texts = new Set<string>()
  const items = new Set(layers.map(({ exported }) => exported))
  for (const item of items) {
    if (typeof item === 'string') texts.add(item.trim())
    else if (typeof item === 'object' && item !== null)
      for (const child of item instanceof Map ? item.values() : Object.values(item)) items.add(child)
  }
  return texts
}

/** Aliases put texts together, so every text counts as remote that no local layer holds as it is. */
export function confineTheme(theme: MapValue, layers: readonly Layer[], context: Context): MapValue {
  const origin = layers.findLast(layer => layer.file?.kind === 'remote')?.file
  if (!origin || !context.environment.hasLocalFiles) return theme
  context.compilation.startTracing()
  const local = textsOf(layers.filter(layer => layer.file?.kind !== 'remote'))
  const confineMap = ({ entries }: MapValue): MapValue =>
    mapOf(Array.from(entries, ([key, entry]): [string, Entry] => [key, confine(entry)]))
  const confine = (entry: Entry): Entry => {
    if (typeof entry !== 'string') {
      if (entry.kind === 'list') return { kind: 'list', items: entry.items.map(confine) }
      return entry.kind === 'map' ? confineMap(entry) : entry
    }
    if (local.has(entry)) return entry
    const confined = confineUrls(entry, false, origin, context)
    markRemote(confined, origin, context)
    return confined
  }
  return confineMap(theme)
}
