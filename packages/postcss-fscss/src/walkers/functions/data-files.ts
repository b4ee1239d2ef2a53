// What `data()` and a library's mixins share: the guarded reading of a data file, and `where`.
import type { Context } from '../../engine/context'
import { excerpt } from '../../engine/text'
import type { Where } from '../../formats/data/index'
import type { RawFile } from '../../formats/text'
import { unquote } from '../../syntax/quotes'
import { findTopLevel, isBracket, splitList } from '../../syntax/scanner'

/** A remote module is given only remote files, and a local file is watched. */
export function readDataFile(path: string, context: Context): RawFile {
  const file = context.awaited(() => context.environment.loader.read(path, context.importer()))
  context.budget.spendSteps(file.bytes.length >> 6)
  return file
}

function itemsIn(text: string): string[] {
  const isList = ['(', '{', '['].some(opener => isBracket(text, opener))
  return (isList ? splitList(text.slice(1, -1)) : [text]).filter(Boolean)
}

/** Reads `(town: Ely, year: {2023, 2024})`. */
export function parseWhere(text: string | undefined, context: Context): Where {
  const conditions: [column: string, values: string[]][] = []
  for (const item of text === undefined ? [] : itemsIn(text.trim())) {
    const colon = findTopLevel(item, ':')
    const values = itemsIn(item.slice(colon + 1).trim()).map(unquote)
    const last = conditions.at(-1)
    if (colon > 0 && values.length > 0) conditions.push([unquote(item.slice(0, colon).trim()), values])
    // A list that a variable gave has lost its brackets.
    else if (colon < 0 && last) last[1].push(...values)
    else {
      throw context.error(
        `\`where\` takes columns and their values, as in \`where: (country: Kenya, year: {2023, 2024})\`, but got ${excerpt(item)}.`
      )
    }
  }
  return conditions
}
