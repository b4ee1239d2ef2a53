// `@if`, `@else if` and `@else`.
import type { AtRule, ChildNode } from 'postcss'
import { type Context, slot } from '../state/context'
import type { Walker } from '../state/language'
import { isOn } from '../state/value'
import { isBracket, splitWords } from '../syntax/scanner'
import { holds, splitComparison } from '../values/comparison'
import { evaluate, evaluateText } from '../values/evaluate'
import { bind } from '../values/parameters'
import { findVariable } from '../values/variable-table'
import { bodyOf, isCondition } from './outline'
import { runBody } from './walk'

function splitAt(words: string[], keyword: string): string[] {
  const parts: string[][] = [[]]
  for (const word of words) {
    if (word === keyword) parts.push([])
    else parts.at(-1)?.push(word)
  }
  return parts.map(part => part.join(' '))
}

function isTrue(text: string, context: Context, depth = 0): boolean {
  context.budget.checkDepth(depth, 'This condition')
  context.budget.spendSteps(text.length >> 3)
  const test = (part: string): boolean => isTrue(part, context, depth + 1)
  const words = splitWords(text)
  if (words.includes('or')) return splitAt(words, 'or').some(test)
  if (words.includes('and')) return splitAt(words, 'and').every(test)
  if (/^not(?:[\s(]|$)/.test(text)) return !test(text.slice(3).trim())
  if (isBracket(text, '(')) return test(text.slice(1, -1).trim())
  const comparison = splitComparison(text)
  if (comparison) {
    const side = (written: string): string => evaluateText(written, 'value', context).trim()
    return holds({
      left: side(comparison.left),
      operator: comparison.operator,
      right: side(comparison.right)
    })
  }
  if (/^\$[\w-]+$/.test(text) && findVariable(text.slice(1), context) === undefined) {
    context.warn(
      `The variable \`${text}\` is not declared, so it counts as off. Write \`$/${text.slice(1)} || false\` if that is meant.`
    )
    return false
  }
  // A parameter that got no argument leaves nothing.
  return text !== '' && isOn(evaluate(text, 'value', context))
}

/** For each `@if` or `@else if` that has just run, whether its chain has kept a branch. */
const chains = slot(() => new Map<ChildNode, boolean>())

function runBranch(node: AtRule, context: Context): boolean {
  if (!isCondition(node) || !context.call.module.isFscss) return false
  const { previous } = context
  let isSettled = node.name === 'if' ? false : previous && chains(context).get(previous)
  if (isSettled === undefined) {
    // CSS has an `@else` of its own.
    if (previous?.type === 'atrule' && /^(?:when|else|media|supports)$/.test(previous.name)) return false
    throw context.error('This `@else` follows no `@if`.')
  }
  const isLast = node.name === 'else' && node.params === ''
  const condition = node.name === 'if' ? node.params : node.params.replace(/^if\b\s*/, '')
  if (!isLast && (condition === '' || (node.name === 'else' && condition === node.params))) {
    throw context.error('A condition is written `@if $on { … } @else if $n > 1 { … } @else { … }`.')
  }
  if (!node.nodes) throw context.error(`\`@${node.name}\` needs a body in \`{ }\`.`)
  if (!isSettled && (isLast || isTrue(bind(condition, context).trim(), context))) {
    runBody(bodyOf(node.nodes), context)
    isSettled = true
  }
  chains(context).set(node, isSettled)
  return true
}

export const conditions: Walker = { atRule: runBranch }
