// Text that keeps its lines as they were written, and only moves sideways.
import type { Doc } from 'prettier'
import { builders } from 'prettier/doc'
import { isQuote, opensBareUrl, opensLineComment, skipLine, skipToken } from '../../syntax/scanner'

const { hardline, indent, join } = builders

export interface Layout {
  printWidth: number
  tabWidth: number
  useTabs: boolean
}

/** A line break in a string or comment. Prettier hands a parser no `\r`, so this stands for nothing else. */
export const KEPT_LINE = '\r'

/** Text in which not even the indentation changes. */
export function untouched(text: string): Doc {
  return text.includes('\n') ? [text.replaceAll('\n', KEPT_LINE), builders.breakParent] : text
}

/** The end of the string, comment, URL or escape at `index`, or else of the character. Brackets are entered. */
export function skipAtom(text: string, index: number): number {
  const character = text.charAt(index)
  if (character === '/' && opensLineComment(text, index)) return skipLine(text, index)
  const isBracket = '[{'.includes(character) || (character === '(' && !opensBareUrl(text, index))
  return isBracket ? index + 1 : skipToken(text, index)
}

export function endsInLineComment(text: string): boolean {
  let last = 0
  for (let index = 0; index < text.length; index = skipAtom(text, index)) last = index
  return text.startsWith('//', last)
}

/** The text of `inline()` and of a store is code, whose indentation is as free as any other. */
const TAKES_CODE = /(?:^|[^\w-])inline\(\s*$/

/** Splits at the line breaks that are layout. With `stringsAreCode`, those in the outermost strings are too. */
export function splitLines(text: string, stringsAreCode = false): string[] {
  let marked = ''
  for (let index = 0, end; index < text.length; index = end) {
    end = skipAtom(text, index)
    const atom = text.slice(index, end)
    if (atom === '\n' || !atom.includes('\n')) marked += atom
    else if (
      isQuote(atom[0]) &&
      (stringsAreCode || TAKES_CODE.test(text.slice(Math.max(0, index - 200), index)))
    )
      marked += atom.replace(/\\\n|\/\*[^]*?\*\//g, kept => kept.replaceAll('\n', KEPT_LINE))
    else marked += atom.replaceAll('\n', KEPT_LINE)
  }
  return marked.split('\n')
}

function indentationOf(line: string): number {
  return line.length - line.replace(/^[ \t]+/, '').length
}

/** The later lines keep their distances from each other, and a closer that ends them lines up with the first. */
export function shifted(text: string, stringsAreCode = false): Doc {
  const [first = '', ...rest] = splitLines(text, stringsAreCode)
  const last = rest.at(-1)
  if (last === undefined) return first
  const least = rest.reduce((min, line) => (line.trim() ? Math.min(min, indentationOf(line)) : min), Infinity)
  const lines = rest.map(line => [hardline, line.trim() ? line.slice(least) : ''])
  const endsInCloser = indentationOf(last) === least && /^\s*(?:[)\]}|]|["'`]\s*[,)])/.test(last)
  return [first, endsInCloser ? lines : indent(lines)]
}

/** Each line at the same indentation, with no more than one empty line between two. */
export function aligned(text: string): Doc {
  const lines = splitLines(text).map(line => line.replace(/^[ \t]+/, ''))
  return join(
    hardline,
    lines.filter((line, index) => line !== '' || lines[index - 1] !== '')
  )
}

/** One space for each run of them outside brackets, strings and comments. */
export function singleSpaced(text: string): string {
  if (text.includes('//')) return text
  let spaced = ''
  for (let index = 0, end; index < text.length; index = end) {
    end = skipToken(text, index)
    const token = text.slice(index, end)
    if (!/^[ \t\n]$/.test(token)) spaced += token
    else if (!/[ \t\n]/.test(text.charAt(end))) spaced += ' '
  }
  return spaced
}
