// Labels and phrases need no `;`, so the parser reads them into the selector or statement below them.
import { type ChildNode, CssSyntaxError, Input } from 'postcss'
import { parseFscss } from '../../syntax/parse'
import { skipBlank, skipLine, skipSpace } from '../../syntax/scanner'
import type { Sheet } from './sheet'

/** The nodes of a part of a sheet, unless it does not parse by itself. */
export function parsePart(text: string): ChildNode[] | undefined {
  try {
    return parseFscss(new Input(text, { map: false })).nodes
  } catch (error) {
    if (error instanceof CssSyntaxError) return undefined
    throw error
  }
}

function isElement(word: string): boolean {
  const elements: readonly string[] = require('html-tags')
  return !/^[\p{L}\p{N}]/u.test(word) || elements.includes(word.replace(/[.#:[].*/, '').toLowerCase())
}

function mayBePhrase(line: string, sheet: Sheet | undefined): boolean {
  const words = line.replace(/\s\/\/.*|\/\*.*?\*\//g, '').trim()
  if (!/^(?:[\p{L}\p{N}_-]|@use\()/u.test(words) || /[,>+~]$/.test(words)) return false
  // A declaration, or a line that goes on in the next.
  if (/^\S+\s*:\s/.test(words) || !parsePart(`${line}\n;`)) return false
  return !sheet || sheet.hasPatterns || sheet.holdsLabel(words) || !words.split(/\s+/).every(isElement)
}

/** Splits off the lines at the start that may be labels or phrases. For a selector, pass its `sheet`. */
export function leadingPhrases(text: string, sheet?: Sheet): [phrases: string, rest: string] {
  let start = 0
  for (;;) {
    const end = skipLine(text, start)
    const next = skipSpace(text, end)
    if (skipBlank(text, next) >= text.length || !mayBePhrase(text.slice(start, end), sheet)) break
    start = next
  }
  return [text.slice(0, start), text.slice(start)]
}
