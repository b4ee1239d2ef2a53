// Hides the FSCSS in a selector, a value or an at-rule's parameters, a whole word at a time. Prettier then decides
// the spaces between words, and can put none into one.
import { isSpace, opensBareUrl, skipToken } from '../../syntax/scanner'
import { holdsReference, holdsSuffix } from '../source/references'
import type { Sheet } from '../source/sheet'

export type Place = 'selector' | 'value' | 'params'

/** A stretch of text, and whether Prettier must not see it. */
export type Word = [text: string, isHidden: boolean]

const SEPARATORS: Record<Place, string> = { selector: ',>+~', value: ',', params: ',:' }
const DEEPEST = 50

/** These take their text from the word before them, or may hold a string's own quotes. */
const READS_NEIGHBOURS = /copy\(|@ext\(|["'].*rpt\(/is
/** Beside a placeholder, Prettier would take these for arithmetic and move the spaces. */
const OPERATOR = /^(?:[*/%<>=|!]|[+-](?![\w.-]))|[*/%+<>=|]$(?<!\d%)/
/** Prettier would part the two. */
const NUMBER_WITH_BRACKET = /^[+-]?[\d.]+[\w%]*\(/

export interface Surroundings {
  sheet: Sheet
  /** In a define's body that is wrapped in quotes, other quotes could end it. */
  keepsStrings: boolean
}

function isFscssWord(word: string, place: Place, { sheet, keepsStrings }: Surroundings): boolean {
  const isSelector = place === 'selector'
  if (holdsReference(word, isSelector)) return true
  const outside = isSelector ? word : word.replace(/\([^]*\)/, '')
  if (sheet.holdsLabel(outside) || (keepsStrings && /["']|\[.*=/.test(word))) return true
  // Labels of other sheets, such as `Chip#1`, and suffixes are names whose spelling matters.
  if (isSelector) return holdsSuffix(word)
  return /^[\w-]+#/.test(word) || NUMBER_WITH_BRACKET.test(word)
}

function split(text: string, place: Place, around: Surroundings, depth: number): Word[] {
  const words: Word[] = []
  const separates = (index: number): boolean =>
    isSpace(text.charCodeAt(index)) || SEPARATORS[place].includes(text.charAt(index))
  for (let start = 0, end = 0; start < text.length; start = end) {
    if (separates(start)) {
      words.push([text.charAt(end++), false])
      continue
    }
    let open = -1
    while (end < text.length && !separates(end)) {
      if (text[end] === '(' && open < 0) open = end - start
      end = skipToken(text, end)
    }
    const word = text.slice(start, end)
    if (isFscssWord(word, place, around)) {
      words.push([word, true])
    } else if (place === 'selector' || open < 0 || opensBareUrl(word, open)) {
      words.push([word, false])
    } else if (skipToken(word, open) === word.length && word.endsWith(')') && depth < DEEPEST) {
      words.push([word.slice(0, open + 1), false])
      for (const inner of split(word.slice(open + 1, -1), place, around, depth + 1)) words.push(inner)
      words.push([')', false])
    } else {
      words.push([word, holdsReference(word) || around.sheet.holdsLabel(word)])
    }
  }
  return words
}

/** Its parsers never return from a bar that no name follows in a selector, or an open `url(` in a media query. */
function hangsPrettier(header: string): boolean {
  const hasOpenBracket = header.split('(').length > header.split(')').length
  return /\|(?![\w*=-])/.test(header) || (hasOpenBracket && /url\s*\(/i.test(header))
}

/** Gives nothing for a text that has to stay as it is written. */
export function splitWords(text: string, place: Place, around: Surroundings): Word[] | undefined {
  if (READS_NEIGHBOURS.test(text)) return undefined
  if (place !== 'value' && hangsPrettier(text)) return undefined
  const words = split(text, place, around, 0)
  if (words.some(([word]) => word.startsWith('//'))) return undefined
  if (!words.some(([, isHidden]) => isHidden)) return words
  if (/\/\*|\\\s/.test(text) || words.some(([word, isHidden]) => isHidden && word.includes('\n')))
    return undefined
  if (place !== 'value') return words
  return words.map(([word, isHidden]) => [word, isHidden || (OPERATOR.test(word) && !word.endsWith('('))])
}
