// `pattern(0.6: "description", "text")`, and the phrases that call one.
import type { AtRule } from 'postcss'
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import { declare, modulesInScope } from '../../engine/lookup'
import type { Pattern } from '../../engine/module'
import { unwrap } from '../../syntax/quotes'
import {
  isQuote,
  skipBlank,
  skipLine,
  skipString,
  stripComments,
  UNCLOSED,
  trimList
} from '../../syntax/scanner'
import { bracketText } from '../../syntax/statements'
import { fillParameters } from '../define/parameters'
import { excerpt } from '../../engine/text'
import { declaredWhenKnown } from './declaration'
import { runFragment } from '../../engine/fragments'
import { bindMatches } from './match'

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
  declare(context, members => members.patterns, key, pattern)
  context.busyNodes = undefined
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
    context.budget.spendSteps((module.visible.patterns.size * words.length) >> 2)
    for (const pattern of module.visible.patterns.values()) {
      const found = words.filter(word => pattern.words.includes(word)).length
      const score = (2 * found) / (words.length + pattern.words.length)
      if (score > closestScore) [closest, closestScore] = [pattern, score]
      if (score >= pattern.threshold && (score > bestScore || !best)) [best, bestScore] = [pattern, score]
    }
  }
  return { best, closest }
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
  const call = context.enter('pattern', best.description, best)
  context.node = best.node
  const bound = bindMatches(best.text, phrase, context)
  if (bound.matches.size > 0) call.arguments = new Map([...(call.arguments ?? []), ...bound.matches])
  runFragment(bound.text, context, { holder: best.node, written: best.text })
  context.leave()
  return end
}

export const patterns: Walker = {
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
