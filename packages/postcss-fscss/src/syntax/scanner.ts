// The one place that knows how quotes, comments and brackets pair up. Each `skip` function takes the
// index of a thing's first character and returns the index after its last, or UNCLOSED.
// The loops test their bounds, since one read past a text's end makes `charCodeAt` slow there for good.

export const UNCLOSED = -1

const LETTER = /[\p{L}\p{N}\p{M}]/uy
const LINE_END = /[\r\n]/g

export function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13 || code === 12
}

export function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'" || character === '`'
}

export function skipSpace(text: string, start: number): number {
  let index = start
  while (index < text.length && isSpace(text.charCodeAt(index))) index++
  return index
}

/** The index after the last character before `end` that is not a space. */
export function skipSpaceBack(text: string, end: number): number {
  let index = end
  while (index > 0 && isSpace(text.charCodeAt(index - 1))) index--
  return index
}

function isAsciiName(code: number): boolean {
  return (
    (code >= 97 && code <= 122) ||
    (code >= 65 && code <= 90) ||
    (code >= 48 && code <= 57) ||
    code === 45 ||
    code === 95
  )
}

/** Names are letters of any script, digits, `_` and `-`. */
export function skipName(text: string, start: number): number {
  let index = start
  while (index < text.length) {
    const code = text.charCodeAt(index)
    if (isAsciiName(code)) {
      index++
    } else {
      if (!(code > 127)) return index
      LETTER.lastIndex = index
      if (!LETTER.test(text)) return index
      index = LETTER.lastIndex
    }
  }
  return index
}

/** Where the name that ends at `end` starts. */
export function skipNameBack(text: string, end: number): number {
  let index = end
  while (index > 0 && skipName(text, index - 1) > index - 1) index--
  return index
}

export function isName(text: string): boolean {
  return text !== '' && skipName(text, 0) === text.length
}

export function skipLine(text: string, start: number): number {
  LINE_END.lastIndex = start
  return LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length
}

export function skipComment(text: string, start: number): number {
  const end = text.indexOf('*/', start + 2)
  return end < 0 ? UNCLOSED : end + 2
}

/** Skips spaces and closed comments of both kinds. */
export function skipBlank(text: string, start: number): number {
  let index = skipSpace(text, start)
  while (text[index] === '/') {
    const next = text[index + 1]
    const end = next === '*' ? skipComment(text, index) : next === '/' ? skipLine(text, index) : UNCLOSED
    if (end === UNCLOSED) break
    index = skipSpace(text, end)
  }
  return index
}

function skipPast(text: string, start: number, closer: number): number {
  for (let index = start + 1; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === closer) return index + 1
    if (code === 92) index++
  }
  return UNCLOSED
}

export function skipString(text: string, start: number): number {
  return skipPast(text, start, text.charCodeAt(start))
}

/** Whether the bracket at `index` opens a `url(` with no quotes, in which nothing pairs up. */
export function opensBareUrl(text: string, index: number): boolean {
  if ((text.charCodeAt(index - 1) | 32) !== 108 || text.slice(index - 3, index).toLowerCase() !== 'url')
    return false
  if (isAsciiName(text.charCodeAt(index - 4)) || text[index - 4] === '@') return false
  const first = text[skipSpace(text, index + 1)]
  return first !== '"' && first !== "'"
}

/** A bare URL ends at the first `)` that closes no bracket of a reference in it, such as `@use(p)`. */
function skipBareUrl(text: string, start: number): number {
  let depth = 0
  for (let index = start; index < text.length; index++) {
    const character = text[index]
    if (character === '\\') index++
    else if (character === '(') depth++
    else if (character === ')' && --depth === 0) return index + 1
    else if (character === '\n' && depth > 1) break
  }
  return skipPast(text, start, 41)
}

/** A backtick means nothing in CSS, so it is a quote only where an argument starts. */
function opensBacktickString(text: string, index: number): boolean {
  return '(,:['.includes(text.charAt(skipSpaceBack(text, index) - 1)) && skipString(text, index) !== UNCLOSED
}

export function opensLineComment(text: string, index: number): boolean {
  if (text[index + 1] !== '/') return false
  return index === 0 || isSpace(text.charCodeAt(index - 1)) || '([,'.includes(text.charAt(index - 1))
}

/** In an FSCSS list, unlike in CSS, `//` starts a comment. */
export function skipBracket(text: string, start: number, isList = true): number {
  const closers: number[] = []
  let index = start
  while (index < text.length) {
    const code = text.charCodeAt(index)
    let next = index + 1
    if (code === 40 && opensBareUrl(text, index)) next = skipBareUrl(text, index)
    else if (code === 40) closers.push(41)
    else if (code === 91 || code === 123) closers.push(code + 2)
    else if (code === 41 || code === 93 || code === 125) {
      if (code === closers[closers.length - 1]) closers.pop()
    } else if (code === 34 || code === 39) next = skipString(text, index)
    else if (code === 96 && opensBacktickString(text, index)) next = skipString(text, index)
    else if (code === 92) next++
    else if (code === 47 && text[next] === '*') next = skipComment(text, index)
    else if (code === 47 && isList && opensLineComment(text, index)) next = skipLine(text, index)
    if (next === UNCLOSED || closers.length === 0) return next
    index = next
  }
  return UNCLOSED
}

/** Skips one character, or the whole string, comment, escape or bracket that it opens if that is closed. */
export function skipToken(text: string, start: number): number {
  const code = text.charCodeAt(start)
  let end: number
  if (code === 34 || code === 39 || (code === 96 && opensBacktickString(text, start)))
    end = skipString(text, start)
  else if (code === 40 || code === 91 || code === 123) end = skipBracket(text, start)
  else if (code === 47 && text[start + 1] === '*') end = skipComment(text, start)
  else return start + (code === 92 ? 2 : 1)
  // Taking the rest keeps a text that is full of unclosed brackets from being scanned once for each.
  return end === UNCLOSED ? text.length : end
}

/** The index of the first of `characters` outside strings, comments and brackets, or -1. */
export function findTopLevel(text: string, characters: string, start = 0): number {
  for (let index = start; index < text.length; index = skipToken(text, index)) {
    if (characters.includes(text.charAt(index))) return index
  }
  return -1
}

/** Whether all of `text` is one bracket that opens with `opener`. */
export function isBracket(text: string, opener: string): boolean {
  return text[0] === opener && skipBracket(text, 0) === text.length
}

export function stripComments(text: string, alsoLineComments = false): string {
  if (!text.includes('/*') && !(alsoLineComments && text.includes('//'))) return text
  let kept = ''
  let from = 0
  for (let index = 0; index < text.length;) {
    const character = text[index]
    const isLine = character === '/' && alsoLineComments && opensLineComment(text, index)
    if (isLine || (character === '/' && text[index + 1] === '*')) {
      kept += text.slice(from, index)
      from = index = isLine ? skipLine(text, index) : skipToken(text, index)
    } else {
      const isPlainBracket =
        character === '[' || character === '{' || (character === '(' && !opensBareUrl(text, index))
      index = isPlainBracket ? index + 1 : skipToken(text, index)
    }
  }
  return kept + text.slice(from)
}

/** Splits on top-level commas and trims each item. A comma at the end adds no item. */
export function splitCommas(text: string): string[] {
  const items: string[] = []
  let from = 0
  for (let index = 0; index < text.length;) {
    if (text.charCodeAt(index) === 44) {
      items.push(text.slice(from, index).trim())
      from = ++index
    } else {
      index = skipToken(text, index)
    }
  }
  const last = text.slice(from).trim()
  if (last !== '') items.push(last)
  return items
}

/** The items of a list as an author wrote it, with comments. */
export function splitList(text: string): string[] {
  return splitCommas(stripComments(text, true))
}

/** Splits on top-level spaces. */
export function splitWords(text: string): string[] {
  const words: string[] = []
  for (let start = skipSpace(text, 0); start < text.length;) {
    let end = start
    while (end < text.length && !isSpace(text.charCodeAt(end))) end = skipToken(text, end)
    words.push(text.slice(start, end))
    start = skipSpace(text, end)
  }
  return words
}

/** Trims the text, and drops the comma or semicolon that may end a list. */
export function trimList(text: string): string {
  const trimmed = text.trim()
  return trimmed.endsWith(',') || trimmed.endsWith(';') ? trimmed.slice(0, -1).trimEnd() : trimmed
}
