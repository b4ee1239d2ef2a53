import {
  isSpace,
  skipBlank,
  skipBracket,
  skipComment,
  skipLine,
  skipName,
  skipNameBack,
  skipToken,
  skipSpace,
  skipSpaceBack,
  skipString,
  UNCLOSED
} from './scanner'

/** A stretch of text up to the `;`, `{` or `}` that ends a declaration or a block's header. */
export interface Run {
  /** The index of the character that ended it, or of the opener that was never closed. */
  end: number
  isUnclosed: boolean
  firstColon: number
  lastColon: number
  hasComment: boolean
  /** The index of a `)` that closes nothing. */
  strayBracket: number
}

export interface RunRules {
  /** The quote around the define body that the run is in. */
  bodyQuote: string | undefined
  /** A custom property's value may hold `{}`. */
  isCustomProperty: boolean
  /** A variable's value may be a list or map with `//` comments. */
  isVariable: boolean
}

const SPECIAL = new Uint8Array(128)
for (const character of ';{}:"\'`()[\\/@|') SPECIAL[character.charCodeAt(0)] = 1

/** These cannot go on a label or phrase that has no `;`, so they end it. */
const NEXT_STATEMENT =
  /@(?:define\s|event\s|obj\s|fun\(|arr[\s(]|import\()|(?:top|bottom|left|right|(?:block|inline)-(?:start|end))\s*\|(?:\s|[\w-]+:\s)/y

/** Whether the quote at `index` ends a define's body, and does not start a string in it. */
export function closesBody(text: string, index: number, bodyQuote: string | undefined): boolean {
  if (text[index] !== bodyQuote) return false
  if (bodyQuote === '`') return true
  const next = skipBlank(text, index + 1)
  const brace = text[next] === ';' ? skipBlank(text, next + 1) : next
  return (
    text[brace] === '}' && !(text[brace + 1] === bodyQuote && text[skipSpaceBack(text, index) - 1] === ':')
  )
}

export function scanRun(text: string, start: number, rules: RunRules): Run {
  const run: Run = {
    end: text.length,
    isUnclosed: false,
    firstColon: -1,
    lastColon: -1,
    hasComment: false,
    strayBracket: -1
  }
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code > 127 || SPECIAL[code] === 0) continue
    const character = text[index]
    let next = index + 1
    if (character === ':') {
      if (run.firstColon < 0) run.firstColon = index
      run.lastColon = index
    } else if (character === '{' && opensValueBlock(text, index, run, rules)) {
      next = skipBracket(text, index, false)
    } else if (
      character === ';' ||
      character === '{' ||
      character === '}' ||
      closesBody(text, index, rules.bodyQuote)
    ) {
      run.end = index
      return run
    } else if (character === '(' || character === '[') {
      next = skipBracket(text, index, rules.isVariable)
      const inner = next === UNCLOSED ? '' : text.slice(index, next)
      run.hasComment ||= inner.includes('/*')
      // PostCSS takes a colon within square brackets for a missed semicolon.
      if (character === '[' && run.firstColon >= 0 && inner.includes(':'))
        run.lastColon = index + inner.lastIndexOf(':')
    } else if (character === '"' || (character === "'" && !isApostrophe(text, start, index))) {
      next = skipString(text, index)
    } else if (character === ')') {
      run.strayBracket = index
    } else if (character === '\\') {
      if (text[next] !== '/') next++
    } else if (character === '/' && text[next] === '*') {
      next = skipComment(text, index)
      run.hasComment = true
    } else if (run.firstColon < 0 && index > start && text[start] !== '@') {
      const end = endOfWords(text, start, index)
      if (end !== undefined) return { ...run, end }
      if (character === '/' && text[next] === '/' && isSpace(text.charCodeAt(index - 1)))
        next = skipLine(text, index)
    }
    if (next === UNCLOSED) return { ...run, end: index, isUnclosed: true }
    index = next - 1
  }
  return run
}

function opensValueBlock(text: string, index: number, run: Run, rules: RunRules): boolean {
  if (run.firstColon < 0) return false
  return rules.isCustomProperty || (rules.isVariable && skipSpace(text, run.firstColon + 1) === index)
}

/** Where a label or phrase with no `;` ends, if the character at `index` shows that another statement follows. */
function endOfWords(text: string, runStart: number, index: number): number | undefined {
  const start = text[index] === '|' ? skipNameBack(text, skipSpaceBack(text, index)) : index
  NEXT_STATEMENT.lastIndex = start
  return start > runStart && isSpace(text.charCodeAt(start - 1)) && NEXT_STATEMENT.test(text)
    ? start
    : undefined
}

/** Phrases are prose, as in `user's card`. */
function isApostrophe(text: string, runStart: number, index: number): boolean {
  return (
    /^\p{L}'\p{L}/u.test(text.slice(index - 1, index + 2)) &&
    /^[\p{L}\p{N}\s'-]+$/u.test(text.slice(runStart, index).slice(0, 500))
  )
}

export function isOneWord(text: string, start: number, colon: number): boolean {
  let index = skipName(text, start)
  while (index < colon && !isSpace(text.charCodeAt(index))) index = skipToken(text, index)
  return index > start && skipSpace(text, index) === colon
}

/** Tells the body `{ "Inter", serif }` from one that is wrapped in quotes. */
export function startsStringValue(text: string, quote: number): boolean {
  const end = skipString(text, quote)
  if (end === UNCLOSED || closesBody(text, end - 1, text[quote])) return false
  return !/[{;:([=\n]|\/\*/.test(text.slice(quote, end))
}

/** The end of the value's first line, or else of its first word: that is where a `;` is forgotten. */
export function forgottenSemicolon(text: string, colon: number, limit: number): number {
  const value = skipSpace(text, colon + 1)
  const lineEnd = skipLine(text, value)
  const end = lineEnd < limit ? lineEnd : value + Math.max(0, text.slice(value, limit).search(/\s+\S+\s*$/))
  return Math.max(value, skipSpaceBack(text, end))
}
