import type { Root } from 'postcss'
import { parse } from '../syntax/index'
import type { Source } from '../engine/loader'

const MOST_MODULES = 2000
const MOST_CHARACTERS = 8_000_000

/** In order of use, the oldest first. */
const trees = new Map<string, { text: string; root: Root }>()
let characters = 0

/** Parses a module once per process. The text is compared, as two edits can share one modification time. */
export function parseCached({ id, text }: Source): Root {
  const known = trees.get(id)
  const entry = known?.text === text ? known : { text, root: parse(text, { from: id, map: false }) }
  forget(id)
  if (text.length > MOST_CHARACTERS) return entry.root
  trees.set(id, entry)
  characters += text.length
  while (trees.size > MOST_MODULES || characters > MOST_CHARACTERS) {
    const [oldest = id] = trees.keys()
    forget(oldest)
  }
  return entry.root
}

function forget(id: string): void {
  characters -= trees.get(id)?.text.length ?? 0
  trees.delete(id)
}
