// Lets Sass ask what `theme()` and its kin give here.
import type { Context } from '../../engine/context'
import { evaluate } from '../../engine/evaluate'
import type { ThemeReader } from '../../engine/sass'
import { Scope } from '../../engine/scope'
import type { Entry, Value } from '../../engine/value'
import type { ThemeData } from '../../formats/themes/data'
import { findVariable } from '../variables/table'
import { toData } from './convert'
import { checkNesting } from './maps'

function toTexts(entry: Entry, context: Context, outer: readonly Value[] = []): ThemeData {
  if (typeof entry === 'string') return entry
  if (entry.kind === 'deferred' || entry.kind === 'handle')
    return toData(entry, context, later => toTexts(later.read(), context, outer))
  checkNesting(entry, outer, context)
  const inner = (item: Entry): ThemeData => toTexts(item, context, [...outer, entry])
  return entry.kind === 'list'
    ? entry.items.map(inner)
    : new Map(Array.from(entry.entries, ([key, item]) => [key, inner(item)]))
}

export function themeReader(context: Context): ThemeReader {
  return {
    variable(name) {
      const value = findVariable(name, context)
      return value === undefined ? undefined : toTexts(value, context)
    },
    call(name, words) {
      // As variables, the words are never read as FSCSS.
      const values = new Map(words.map((word, index) => [`sass-argument-${index}`, word]))
      const text = `${name}(${Array.from(values.keys(), key => `$${key}`).join(', ')})`
      const value = context.withScope(new Scope(context.scope, values), () =>
        evaluate(text, 'value', context)
      )
      return toTexts(value, context)
    }
  }
}
