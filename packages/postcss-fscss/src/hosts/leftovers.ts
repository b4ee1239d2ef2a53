// A leftover counts only if it is still there when the other plugins have had their turn.
import type { Root } from 'postcss'
import { Note } from '../engine/compilation'
import { headOf } from '../walkers/leftovers/find'

/** A minifier takes out spaces, but none between a number and a word. */
function squeeze(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/ (?=[^\w%])|(?<=[^\w%]) /g, '')
}

export function stillLeftOver(notes: readonly Note[], root: Root): Note[] {
  const heads: string[] = []
  root.walk(node => void heads.push(headOf(node)))
  const css = squeeze(heads.join(';'))
  const remains = new Map<string, boolean>()
  return notes.filter(({ leftover = '' }) => {
    if (!remains.has(leftover)) remains.set(leftover, css.includes(squeeze(leftover)))
    return remains.get(leftover)
  })
}
