// `where: (town: Ely)`
import { didYouMean } from '../../common/nearest'
import { fileError, quote, type TextFile } from '../file-error'
import type { Cells, Records } from './cells'
import { foldName, listNames } from './names'

/** A row is kept if each of these columns holds one of its values. */
export type Where = readonly (readonly [column: string, values: readonly string[]])[]

export function keepRows(file: TextFile, records: Records, where: Where): Records {
  let kept = records
  for (const [column, values] of where) {
    const all = kept
    const indices = matchingRows(file, all.cells(column), values, all !== records)
    kept = { names: all.names, cells: selector => pick(all.cells(selector), indices) }
  }
  return kept
}

/** `5.0` is the number 5, but `007` is a code. */
function keyOf(text: string): string {
  return /^-?\d+\.\d+$/.test(text) ? text.replace(/\.?0+$/, '') : foldName(text)
}

function matchingRows(
  file: TextFile,
  cells: Cells,
  values: readonly string[],
  isNarrowed: boolean
): number[] {
  const distinct = [...new Set(cells.texts)]
  const keys = distinct.map(keyOf)
  const wanted = new Set(
    values.flatMap(value => {
      const key = keyOf(value)
      const found = distinct.filter((_, index) => keys[index] === key)
      if (found.length > 0) return found
      const rows = isNarrowed ? 'None of the rows kept so far' : 'No row'
      throw fileError(
        file,
        `${rows} has ${quote(value)} in column ${quote(cells.name)}.${didYouMean(value, distinct)} It holds ${listNames(distinct)}.`
      )
    })
  )
  const indices: number[] = []
  cells.texts.forEach((text, index) => wanted.has(text) && indices.push(index))
  return indices
}

function pick(cells: Cells, indices: readonly number[]): Cells {
  return {
    ...cells,
    texts: indices.map(index => cells.texts[index] ?? ''),
    isExact: index => cells.isExact?.(indices[index] ?? 0) ?? false,
    fail: (index, reason) => cells.fail(indices[index] ?? 0, reason)
  }
}
