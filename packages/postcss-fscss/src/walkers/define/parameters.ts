// `@use(p)` is replaced by text before anything else is read, which is why it works anywhere.
import type { Declaration, Node } from 'postcss'
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import { bind } from '../../engine/evaluate'
import type { Reference, Walker } from '../../engine/language'
import { slot } from '../../engine/slot'
import { readBracket } from '../../engine/template'
import { putInside, type Quoting, unwrap } from '../../syntax/quotes'
import { isQuote, opensBareUrl, skipSpace, skipSpaceBack, skipToken, splitList } from '../../syntax/scanner'
import { negate, isSign } from '../../syntax/signs'
import { parameterBracket } from '../../syntax/statements'

type Piece =
  string | { name: string; quoting: Quoting | undefined; followsSign: boolean; mayBeParted: boolean }

const SPECIAL = /\\[^]|["'(]|\/\*|@use\s*\([^()]*\)/g

/** Prettier writes both `@use(p).a` and `@use(p) .a` as `@use (p) .a`. */
const SELECTOR_PART = /^ [.#[][a-z_-]/i

/** In `num(10 -@use(x))` the dash is an operator, and has to stay. */
function subtracts(text: string, dash: number): boolean {
  const open = text.lastIndexOf('num(', dash)
  return (
    open >= 0 &&
    skipToken(text, open + 3) > dash &&
    /[\w%)\]!]/.test(text.charAt(skipSpaceBack(text, dash) - 1))
  )
}

/** The argument may be a reference, which takes its sign only when it is evaluated. */
function withSign(argument: string): string {
  return /^-(?:[$@]|[\w.-]+\()/.test(argument) && !argument.startsWith('--')
    ? argument.slice(1)
    : negate(argument)
}

function split(text: string, quoting: Quoting | undefined, pieces: Piece[]): Piece[] {
  let from = 0
  const descend = (start: number, end: number, inner: Quoting | undefined): void => {
    pieces.push(text.slice(from, start))
    split(text.slice(start, end), inner, pieces)
    from = end
  }
  for (let index = 0, match; (SPECIAL.lastIndex = index), (match = SPECIAL.exec(text));) {
    const [found] = match
    const at = match.index
    index = at + found.length
    if (found.startsWith('@')) {
      const isWhole = quoting === 'url' && found === text.trim()
      const followsSign = !quoting && at > from && isSign(text, at - 1) && !subtracts(text, at - 1)
      pieces.push(text.slice(from, followsSign ? at - 1 : at), {
        name: found.slice(found.indexOf('(') + 1, -1).trim(),
        quoting: isWhole ? 'whole-url' : quoting,
        followsSign,
        mayBeParted: !quoting && found[4] !== '(' && SELECTOR_PART.test(text.slice(index, index + 3))
      })
      from = index
    } else if (quoting || found.startsWith('\\')) {
      continue
    } else if (found !== '(' || opensBareUrl(text, at)) {
      index = skipToken(text, at)
      if (found !== '/*')
        descend(at + 1, Math.max(at + 1, index - 1), found === '"' || found === "'" ? found : 'url')
    } else if (text.endsWith('inline', at) && isQuote(text[skipSpace(text, index)])) {
      // The quotes of `inline()` hold code, not a string.
      const start = skipSpace(text, index) + 1
      index = skipToken(text, at)
      descend(start, Math.max(start, skipSpaceBack(text, index - 1) - 1), undefined)
    }
  }
  pieces.push(text.slice(from))
  return pieces
}

const splitTexts = slot(() => new Map<string, Piece[]>())

/** Replaces each `@use(p)` with its argument. */
export function fillParameters(text: string, context: Context): string {
  const values = context.call.arguments
  if (!values || !text.includes('@use')) return text
  const cache = splitTexts(context)
  let pieces = cache.get(text)
  if (!pieces) cache.set(text, (pieces = split(text, undefined, []).filter(piece => piece !== '')))
  let filled = ''
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      filled += piece
      continue
    }
    const value = values.get(piece.name)
    if (value === undefined) {
      const hint = didYouMean(piece.name, values.keys())
      throw context.error(
        `\`${context.call.name}\` has no parameter \`${piece.name}\`.${hint}`,
        `@use(${piece.name})`
      )
    }
    if (piece.mayBeParted && context.node && 'nodes' in context.node && context.node.nodes) {
      context.warn(
        `A formatter has parted \`@use (${piece.name})\` from its bracket, and perhaps from the selector after it. Write \`@use(${piece.name})\`, and check the space that follows.`
      )
    }
    const isCodeInUrl = piece.quoting?.endsWith('url') && !isQuote(value[0])
    if (piece.followsSign) filled += withSign(value)
    else filled += piece.quoting && !isCodeInUrl ? putInside(value, piece.quoting) : value
    context.budget.expectBytes(filled.length)
  }
  context.budget.spendBytes(filled.length)
  // Later steps read the text character by character, so a long one costs time as well as room.
  context.budget.spendSteps(pieces.length >> 2)
  return filled
}

/** Binds the items of a list whose quoted items are code, so that an argument keeps its own quotes there. */
export function bindCodeList(text: string, context: Context): string[] {
  return splitList(text).flatMap(item =>
    isQuote(item[0]) ? [`\`${bind(unwrap(item), context)}\``] : splitList(bind(item, context))
  )
}

/** Only a `@use(p)` outside any define is left to be evaluated. */
const strayParameter: Reference = (site, start) => {
  const open = parameterBracket(site.text, start)
  if (site.quoting || open === undefined) return undefined
  if (!site.isFscss && site.place === 'custom-value') return undefined
  const bracket = readBracket(site, open)
  if (!bracket) return undefined
  const part = (context: Context): string => {
    context.warn(
      `\`@use(${bracket.inner})\` stands outside any \`@define\`, so it has no value and is left out.`
    )
    return context.omit()
  }
  return { start, end: bracket.end, part }
}

/** A body that never says `@use(name)` can only mean its parameter by `$name`, or by `name` alone. */
export function isUnreadParameter(name: string, { call, node }: Context): boolean {
  if (!call.arguments?.has(name)) return false
  let define: Node | undefined = node
  while (define && define.raws.fscss !== 'define') define = define.parent
  const { input, start, end } = define?.source ?? {}
  return (
    input?.css.slice(start?.offset, end?.offset).replaceAll('@use (', '@use(').includes(`@use(${name})`) ===
    false
  )
}

function noticeBareParameter({ value }: Declaration, context: Context): boolean {
  const { origin } = context.call.module
  if (isUnreadParameter(value, context) && origin.kind === 'file' && !origin.id.includes('node_modules'))
    context.warn(`\`${value}\` stays a word here. To read the parameter, write \`@use(${value})\`.`)
  return false
}

export const parameters: Walker = {
  bind: fillParameters,
  declaration: noticeBareParameter,
  references: { '@': strayParameter }
}
