// The items of a bracket with their places. The compiler's own splitting keeps only their text.
import {
  isQuote,
  isSpace,
  skipBlank,
  skipBracket,
  skipToken,
  UNCLOSED
} from '../../../postcss-fscss/src/syntax/scanner'
import type { Span } from './nodes'

export interface Item extends Span {
  text: string
}

/** The end of the bracket that opens at `open`, or of the text if it is not closed. */
export function bracketEnd(text: string, open: number): number {
  const end = skipBracket(text, open)
  return end === UNCLOSED ? text.length : end
}

/** Those from `start` to the bracket that closes the list, or to the end of the text. */
export function itemsFrom(text: string, start: number): Item[] {
  const items: Item[] = []
  for (let index = start; ; index++) {
    const first = (index = skipBlank(text, index))
    let end = first
    while (index < text.length && !',)]}'.includes(text.charAt(index))) {
      index = end = Math.min(text.length, skipToken(text, index))
      if (isSpace(text.charCodeAt(index))) index = skipBlank(text, index)
    }
    if (end > first || text[index] === ',') items.push({ start: first, end, text: text.slice(first, end) })
    if (text[index] !== ',') return items
  }
}

export function withoutQuotes(item: Item): Item {
  const { start, end, text } = item
  if (!isQuote(text[0]) || text.length < 2 || text.at(-1) !== text[0]) return item
  return { start: start + 1, end: end - 1, text: text.slice(1, -1) }
}
