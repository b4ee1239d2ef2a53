// The compiler's values as plain data.
import type { Context } from '../../../postcss-fscss/src/engine/context'
import { toText } from '../../../postcss-fscss/src/engine/text'
import { type Entry, readEntry } from '../../../postcss-fscss/src/engine/value'
import type { ValueTree } from './jobs'

const MOST_ENTRIES = 100_000
const DEEPEST = 30
const LONGEST_TEXT = 1000

/** Maps may share their parts, and so stand for far more entries than they hold. One reader takes a bounded number. */
export class ValueReader {
  private remaining = MOST_ENTRIES

  constructor(private readonly context: Context) {}

  read(entry: Entry, depth = 0): ValueTree {
    if (--this.remaining < 0 || depth > DEEPEST) return '…'
    try {
      const value = readEntry(entry)
      if (typeof value === 'string') return value.slice(0, LONGEST_TEXT)
      if (value.kind === 'handle') return `@arr.${value.array}`
      if (value.kind === 'list') return toText(value, this.context).slice(0, LONGEST_TEXT)
      const entries = new Map<string, ValueTree>()
      for (const [key, inner] of value.entries) {
        if (this.remaining < 0) break
        entries.set(key, this.read(inner, depth + 1))
      }
      return entries
    } catch {
      // Such as an entry that refers to a missing one, which is a mistake only where it is read.
      return '…'
    }
  }
}
