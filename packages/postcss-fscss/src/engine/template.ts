// Compiles a selector, name or value into an expression once, however often it is then evaluated.
import { putInside, type Quoting, unescapeQuote } from '../syntax/quotes'
import {
  opensBareUrl,
  skipBracket,
  skipNameBack,
  skipSpace,
  skipString,
  skipToken,
  UNCLOSED
} from '../syntax/scanner'
import { isSign, negate } from '../syntax/signs'
import type { Context } from './context'
import type { Expression, Match, Part, Place, Site, ValueFunction } from './language'
import { toText } from './text'

const SPECIAL = /[\\"'@$%()]|\/\*/g

export function compileTemplate(text: string, place: Place, context: Context, depth = 0): Expression {
  const parts = readParts(text, place, undefined, context, depth)
  return traced(
    join(parts),
    parts.every(part => typeof part === 'string'),
    context
  )
}

function traced(expression: Expression, isLiteral: boolean, { compilation, language }: Context): Expression {
  return compilation.isTracing
    ? language.trace.reduce((inner, hook) => hook(inner, isLiteral), expression)
    : expression
}

function readParts(
  text: string,
  place: Place,
  quoting: Quoting | undefined,
  context: Context,
  depth: number
): Part[] {
  context.budget.checkDepth(depth, 'This expression')
  context.budget.spendSteps(1 + (text.length >> 6))
  const site: Site = {
    text,
    place,
    quoting,
    isFscss: context.call.module.isFscss,
    floor: 0,
    brackets: 0,
    context,
    compile: inner => compileTemplate(inner, place, context, depth + 1)
  }
  const parts: Part[] = []
  let wordsStart = 0
  const add = ({ start, end, part }: Match): void => {
    context.budget.spendSteps(8)
    const isSigned = typeof part === 'function' && followsSign(site, start)
    const textEnd = isSigned ? start - 1 : start
    if (textEnd > site.floor) parts.push(text.slice(site.floor, textEnd))
    if (typeof part !== 'function') parts.push(part)
    else if (quoting) parts.push(inside(traced(part, false, context), quotingOf(site, start, end)))
    else parts.push(isSigned ? negated(traced(part, false, context)) : traced(part, false, context))
    site.floor = end
  }
  const endWords = (end: number, next: number): void => {
    if (!quoting && context.compilation.wordsMayBeValues) {
      for (const hook of context.language.words) hook(site, wordsStart, end).forEach(add)
    }
    wordsStart = next
  }

  for (let index = 0; (SPECIAL.lastIndex = index), SPECIAL.test(text);) {
    const at = text[SPECIAL.lastIndex - 1] === '*' ? SPECIAL.lastIndex - 2 : SPECIAL.lastIndex - 1
    const character = text.charAt(at)
    const isBareUrl = character === '(' && !quoting && opensBareUrl(text, at)
    let match: Match | undefined
    index = at + 1
    context.budget.spendSteps(1)
    if (character === '\\') {
      index++
    } else if (!quoting && (isBareUrl || character === '"' || character === "'" || character === '/')) {
      index =
        character === '(' || character === '/' || !site.isFscss ? skipToken(text, at) : skipQuoted(text, at)
      endWords(at, index)
      if (character !== '/') match = readQuoted(site, at, index, depth)
    } else if (character === '(') {
      match = readFunction(site, at)
      if (!match) site.brackets++
    } else if (character === ')') {
      site.brackets--
    } else {
      for (const reference of context.language.references.get(character) ?? []) match ??= reference(site, at)
    }
    if (match) {
      index = match.end
      if (wordsStart <= match.start) endWords(match.start, index)
      wordsStart = index
      add(match)
    }
  }
  endWords(text.length, text.length)
  if (site.floor < text.length) parts.push(text.slice(site.floor))
  return parts
}

/** Upstream accepts a string's own quotes around the text of an `rpt()` in it: `"rpt(3, "-")"`. */
function skipQuoted(text: string, start: number): number {
  const quote = text.charAt(start)
  let end = skipToken(text, start)
  while (/rpt\([^,]*,\s*$/i.test(text.slice(Math.max(start, end - 80), end - 1))) {
    const next = text.indexOf(quote, end)
    if (next < 0 || text[skipSpace(text, next + 1)] !== ')') break
    end = skipToken(text, next)
  }
  return end
}

function followsSign({ text, place, quoting, floor, isFscss }: Site, start: number): boolean {
  return (
    start > floor &&
    text[start - 1] === '-' &&
    isFscss &&
    !quoting &&
    place !== 'selector' &&
    place !== 'property' &&
    isSign(text, start - 1)
  )
}

function negated(expression: Expression): Expression {
  return context => negate(toText(expression(context), context))
}

function quotingOf({ quoting = 'url', text }: Site, start: number, end: number): Quoting {
  return quoting === 'url' && end - start === text.trim().length ? 'whole-url' : quoting
}

function inside(expression: Expression, quoting: Quoting): Expression {
  return context => putInside(toText(expression(context), context), quoting)
}

function readQuoted(site: Site, start: number, end: number, depth: number): Match | undefined {
  const { text, context } = site
  const opener = text.charAt(start)
  const inner = text.slice(start + 1, end - 1)
  if (!context.language.trigger.test(inner)) return undefined
  if (opener !== '(' && skipString(text, start) === UNCLOSED) return undefined
  const parts = readParts(
    inner,
    site.place,
    opener === '"' || opener === "'" ? opener : 'url',
    context,
    depth + 1
  )
  if (parts.every(part => typeof part === 'string')) return undefined
  const content = join(parts)
  const closer = text.charAt(end - 1)
  return { start, end, part: context => opener + toText(content(context), context) + closer }
}

/** The text between the bracket at `open` and its partner, as code, or nothing if there is no partner. */
export function readBracket(site: Site, open: number): { inner: string; end: number } | undefined {
  const end = skipBracket(site.text, open)
  // Text that is full of unclosed brackets is scanned to its end once for each.
  site.context.budget.spendSteps(((end === UNCLOSED ? site.text.length : end) - open) >> 6)
  if (end === UNCLOSED) return undefined
  const inner = site.text.slice(open + 1, end - 1)
  return { inner: site.quoting ? unescapeQuote(inner, site.quoting) : inner, end }
}

/** Where the bracket of a reference opens, if it has one after `nameEnd`. Prettier puts a space before it. */
export function bracketAfter({ text, quoting, isFscss }: Site, nameEnd: number): number | undefined {
  const open = quoting || !isFscss ? nameEnd : skipSpace(text, nameEnd)
  return text[open] === '(' ? open : undefined
}

/** Whether a call can stand here. In a bare `url()` a bracket is no CSS, so it can only be one. */
export function isCode({ quoting, isFscss }: Site): boolean {
  return !quoting || (quoting === 'url' && isFscss)
}

function isActive(definition: ValueFunction, site: Site): boolean {
  return definition.isActive?.(site) ?? (isCode(site) && (site.isFscss || site.place !== 'custom-value'))
}

/** Whether `head`, as in `.col-num(…)` or `-num(…)`, is text before a function, not part of another's name. */
function isGluedOn(head: string, site: Site, start: number): boolean {
  if (/^[\d.-]+$/.test(head)) return !head.startsWith('--')
  if (!head.endsWith('-')) return false
  if (site.place === 'selector') return site.text[start - 1] !== ':'
  if (site.place === 'property' || site.text.endsWith('var(', start)) return true
  return site.isFscss && !head.startsWith('--') && site.text.startsWith('num(', start + head.length)
}

function readFunction(site: Site, open: number): Match | undefined {
  const { text, context } = site
  const { functions } = context.language
  const wordStart = Math.max(site.floor, skipNameBack(text, open))
  const word = text.slice(wordStart, open)
  const pathStart =
    text[wordStart - 1] === '.' ? Math.max(site.floor, skipNameBack(text, wordStart - 1)) : wordStart
  const tail = word.slice(word.lastIndexOf('-') + 1).replace(/^\d+/, '')

  let start = pathStart
  let definition: ValueFunction | undefined
  if (pathStart < wordStart - 1)
    definition = functions.get(text.slice(pathStart, open)) ?? functions.get(`*.${tail}`)
  if (!definition) definition = functions.get(text.slice((start = wordStart), open))
  if (!definition && tail !== word && !word.startsWith('--')) definition = functions.get(`*-${tail}`)
  if (!definition && isGluedOn(word.slice(0, word.length - tail.length), site, wordStart)) {
    definition = functions.get(text.slice((start = open - tail.length), open))
  }
  const before = start > site.floor ? text[start - 1] : undefined
  const isOthers = before === '\\' || before === '@' || (before === ':' && site.place === 'selector')
  if (!definition || isOthers || !isActive(definition, site)) return undefined
  const bracket = readBracket(site, open)
  const part = bracket && definition.compile(bracket.inner, site, text.slice(start, open), bracket.end)
  return part && { start, end: bracket.end, part }
}

function join(parts: Part[]): Expression {
  const [first = ''] = parts
  if (parts.length <= 1 && typeof first === 'string') return () => first
  if (parts.length === 1 && typeof first === 'function') return first
  return context => {
    let text = ''
    context.budget.spendSteps(parts.length >> 1)
    for (const part of parts) {
      if (typeof part === 'object') {
        text = part.rewrite(text, context)
      } else {
        const piece = typeof part === 'string' ? part : toText(part(context), context)
        // Two parts must not open a comment between them.
        text += piece.charCodeAt(0) === 42 && text.endsWith('/') ? ` ${piece}` : piece
      }
      context.budget.expectBytes(text.length)
    }
    return text
  }
}
