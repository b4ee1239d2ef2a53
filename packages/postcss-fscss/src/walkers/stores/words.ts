// Text that only its meaning can explain: labels, phrases, and expressions that give statements.
import type { AtRule, Rule } from 'postcss'
import type { Context } from '../../engine/context'
import { bind, evaluateText } from '../../engine/evaluate'
import { runBoundText, runRemainder } from '../../engine/fragments'
import type { Walker } from '../../engine/language'
import { asWritten } from '../../syntax/css-nodes'
import { isQuoted, unwrap } from '../../syntax/quotes'
import { isSpace, skipBlank, skipToken } from '../../syntax/scanner'
import { unknownWords } from './unknown-words'

/** Runs the labels and phrases at the start of `text`, and returns where they end. */
function runLeadingWords(text: string, isHeader: boolean, context: Context): number {
  for (let start = 0; ;) {
    let end: number | undefined
    for (const hook of context.language.leadingWords) end ??= hook(text, start, isHeader, context)
    if (end === undefined) return start
    start = skipBlank(text, end)
    if (start >= text.length) return start
  }
}

function firstWordEnd(text: string): number {
  let end = 0
  while (end < text.length && !isSpace(text.charCodeAt(end))) end = skipToken(text, end)
  return end
}

function runWords(node: AtRule, context: Context): boolean {
  const text = node.params
  const bound = bind(text, context)
  if (bound !== text) {
    runBoundText(isQuoted(bound) ? unwrap(bound) : bound, context)
    return true
  }
  let end = runLeadingWords(text, false, context)
  if (end === 0) {
    const expression = text.slice(0, (end = firstWordEnd(text)))

    const isExpression = context.language.trigger.test(expression)
    const statements = isExpression
      ? context.unlessOmitted(() => evaluateText(expression, 'custom-value', context))
      : expression
    if (statements === expression || statements?.startsWith('var(')) throw unknownWords(text, context)
    if (statements !== undefined) runBoundText(statements, context)
  }
  if (end < text.length) runRemainder(node, text.slice(end), context)
  return true
}

/** With no `;` after it, a label or phrase is parsed into the selector of the next rule. */
function runHeaderWords(node: Rule, context: Context): boolean {
  if (!context.compilation.wordsMayBeStatements) return false
  const text = asWritten(node.selector, node.raws.selector)
  const end = runLeadingWords(text, true, context)
  if (end > 0) runRemainder(node, text.slice(end), context)
  return end > 0
}

export const words: Walker = { statements: { words: runWords }, header: runHeaderWords }
