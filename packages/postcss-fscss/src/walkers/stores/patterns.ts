// `pattern(0.6: "description", "text")`, and the phrases that call one.
import type { AtRule } from 'postcss'
import type { CallKind } from '../../engine/call'
import type { Context } from '../../engine/context'
import { runFragment } from '../../engine/fragments'
import type { Walker } from '../../engine/language'
import { Definitions, modulesInScope } from '../../engine/members'
import { excerpt } from '../../engine/text'
import { unwrap } from '../../syntax/quotes'
import {
  isQuote,
  skipBlank,
  skipLine,
  skipString,
  stripComments,
  trimList,
  UNCLOSED
} from '../../syntax/scanner'
import { bracketText } from '../../syntax/statements'
import { fillParameters } from '../define/parameters'
import { declaredWhenKnown } from './declaration'
import { keepKey, type Store } from './labels'
import { bindMatches } from './match'

interface Pattern extends Store {
  description: string
  words: readonly string[]
  threshold: number
}

const PATTERNS = new Definitions<Pattern>(keepKey)

export const PATTERN: CallKind = { noun: 'pattern' }

function wordsOf(text: string): string[] {
  return text.toLowerCase().split(/\s+/).filter(Boolean)
}

function declarePattern(node: AtRule, context: Context): void {
  const inner = bracketText(node)
  const first = skipBlank(inner, 0)
  const [head = '', written = '1'] = /^([^\s"'`:,]+)\s*[:,]/.exec(inner.slice(first)) ?? []
  const threshold = fillParameters(written, context)
  const start = skipBlank(inner, first + head.length)
  const end = isQuote(inner[start]) ? skipString(inner, start) : UNCLOSED
  const comma = skipBlank(inner, end)
  const text = trimList(inner.slice(skipBlank(inner, inner[comma] === ',' ? comma + 1 : comma)))
  if (end === UNCLOSED || !isQuote(text[0])) {
    throw context.error('A pattern is written `pattern(0.6: "words that describe it", "declarations")`.')
  }
  if (!(Number(threshold) <= 1))
    throw context.error(`A pattern's threshold is from 0 to 1, but this is ${threshold}.`, threshold)
  const description = fillParameters(unwrap(inner.slice(start, end)), context).trim()
  const pattern = {
    ...context.definition(),
    node,
    text: unwrap(text),
    description,
    words: wordsOf(description),
    threshold: Number(threshold)
  }
  // Two patterns may have one description, and the first wins a tie.
  const key = `${description}\0${node.source?.input.from}:${node.source?.start?.offset}`
  PATTERNS.declare(key, pattern, context)
  context.compilation.claimWords({ inValues: false })
}

function isPhrase(line: string): boolean {
  const [head = ''] = line.split(':', 1)
  const isBare = /^[\p{L}\p{N}_-][^{}]*$/u.test(line) && !line.endsWith(',') && !/^[\w-]+\(/.test(line)
  return (
    isBare && (head === line || wordsOf(head).length > 2 || (wordsOf(head).length > 1 && line.includes(': ')))
  )
}

function bestPatterns(
  phrase: string,
  context: Context
): { best: Pattern | undefined; closest: Pattern | undefined } {
  const words = wordsOf(phrase)
  let [best, closest]: (Pattern | undefined)[] = []
  let [bestScore, closestScore] = [0, -1]
  for (const module of modulesInScope(context)) {
    for (const [, pattern] of PATTERNS.in(module.visible)) {
      context.budget.spendSteps(words.length / 4)
      const found = words.filter(word => pattern.words.includes(word)).length
      const score = (2 * found) / (words.length + pattern.words.length)
      if (score > closestScore) [closest, closestScore] = [pattern, score]
      if (score >= pattern.threshold && (score > bestScore || !best)) [best, bestScore] = [pattern, score]
    }
  }
  return { best, closest }
}

function runPattern({ node, text: written }: Pattern, phrase: string, context: Context): void {
  const { call } = context
  const { text, matches } = bindMatches(written, phrase, context)
  const matched =
    matches.size > 0 ? { ...call, arguments: new Map([...(call.arguments ?? []), ...matches]) } : call
  context.withinCall(matched, () => runFragment(text, context, { holder: node, written }))
}

function runPhrase(text: string, start: number, isHeader: boolean, context: Context): number | undefined {
  const end = skipLine(text, start)
  if (isHeader && end === text.length) return undefined
  const phrase = fillParameters(stripComments(text.slice(start, end), true).trim(), context)
  if (!isPhrase(phrase)) return undefined
  const { best, closest } = bestPatterns(phrase, context)
  if (!best) {
    // After another phrase this may be a declaration, which the parser tells better.
    if (isHeader || !closest || start > 0) return undefined
    throw context.error(
      `The phrase ${excerpt(phrase)} matches no pattern. The closest is "${closest.description}", which needs a score of ${closest.threshold}.`
    )
  }
  context.withCall({ kind: PATTERN, name: best.description, definition: best }, () =>
    context.withNode(best.node, () => runPattern(best, phrase, context))
  )
  return end
}

export const patterns: Walker = {
  tables: [PATTERNS],
  ...declaredWhenKnown('pattern', declarePattern),
  leadingWords: runPhrase,
  references: {
    '@'({ text, quoting, isFscss, context }, start) {
      if (quoting || !isFscss || !text.startsWith('@match(', start)) return undefined
      throw context.error(
        '`@match()` reads a phrase, so it works only in the text of a `pattern()`.',
        '@match('
      )
    }
  }
}
