// `@if`, `@else if` and `@else`.
import type { AtRule, ChildNode } from 'postcss'
import type { Context } from '../../engine/context'
import { bind, evaluate, evaluateData } from '../../engine/evaluate'
import type { Walker } from '../../engine/language'
import { bodyOf } from '../../engine/outline'
import { slot } from '../../engine/slot'
import { toText } from '../../engine/text'
import { isMap, isOn, type Value } from '../../engine/value'
import { runBody } from '../../engine/walk'
import { isBracket, splitCommas, splitWords } from '../../syntax/scanner'
import { currentItem, isAmongDeclarations, LOOP_REFERENCE, repeat } from '../arrays/loops'
import { checkOperand } from '../leftovers/index'
import { pin } from '../variables/pins'
import { findVariable } from '../variables/table'
import { type Comparison, holds, splitComparison } from './comparison'

/** The place between the keyword and the bracket of `and(…)`. */
const GLUED_KEYWORD = /(?<=^(?:and|or))(?=\()/

function splitAt(words: string[], keyword: string): string[] {
  const parts: string[][] = [[]]
  for (const word of words) {
    if (word === keyword) parts.push([])
    else parts.at(-1)?.push(word)
  }
  return parts.map(part => part.join(' '))
}

function read(text: string, context: Context): Value {
  if (!/^\$[\w-]+$/.test(text) || findVariable(text.slice(1), context) !== undefined) {
    const value = evaluate(text, 'value', context)
    if (typeof value === 'string' && /[\s(*+/]/.test(text)) checkOperand(value, text, context)
    return value
  }
  context.warn(
    `The variable \`${text}\` is not declared, so it counts as \`null\`. Write \`$/${text.slice(1)} || null\` if that is meant.`
  )
  return 'null'
}

/** A map equals only itself, so that `option($config, colors) != null` can be asked. */
function compare({ left, operator, right }: Comparison, context: Context): boolean {
  const [first, second] = [read(left, context), read(right, context)]
  if ((isMap(first) || isMap(second)) && !/[<>]/.test(operator))
    return (first === second) !== (operator === '!=')
  return holds({ left: toText(first, context).trim(), operator, right: toText(second, context).trim() })
}

function isTrue(text: string, context: Context, depth = 0): boolean {
  context.budget.checkDepth(depth, 'This condition')
  context.budget.spendSteps(text.length >> 3)
  const test = (part: string): boolean => isTrue(part, context, depth + 1)
  const words = splitWords(text).flatMap(word => word.split(GLUED_KEYWORD))
  if (words.includes('or')) return splitAt(words, 'or').some(test)
  if (words.includes('and')) return splitAt(words, 'and').every(test)
  // As in `@event`, a comma between comparisons means "and".
  const parts = splitCommas(text)
  if (parts.length > 1 && parts.some(splitComparison)) return parts.every(test)
  if (/^not(?:[\s(]|$)/.test(text)) return !test(text.slice(3).trim())
  if (isBracket(text, '(')) return test(text.slice(1, -1).trim())
  const comparison = splitComparison(text)
  if (comparison) return compare(comparison, context)
  // A parameter that got no argument leaves nothing.
  return text !== '' && isOn(read(text, context))
}

interface Chain {
  /** For each turn of its loop, or for the only one, whether a branch has been kept. */
  kept: boolean[]
  /** The arrays that its `@if` loops over. */
  arrays: string[]
}

/** The chain of each `@if` or `@else if` that has just run. */
const chains = slot(() => new Map<ChildNode, Chain>())

/** As text, an argument such as `(size: 2)` would read as a comparison in brackets. */
function pinMapArguments(condition: string, context: Context): string {
  return condition.replace(/@use\s*\([^()]*\)/g, parameter => {
    const argument = bind(parameter, context)
    const isMapText = isBracket(argument, '(') && /^\(\s*(?:\)|["']?[\w-]+["']?\s*:)/.test(argument)
    return isMapText ? pin(evaluateData(argument, context), context) : parameter
  })
}

/** Nothing for the last `@else`. */
function conditionOf({ name, params }: AtRule, context: Context): string | undefined {
  if (name === 'else' && params === '') return undefined
  const condition = name === 'if' ? params : /^if\b\s*([^]*)$/.exec(params)?.[1]
  if (condition) return bind(pinMapArguments(condition, context), context).trim()
  throw context.error('A condition is written `@if $on { … } @else if $n > 1 { … } @else { … }`.')
}

function runBranch(node: AtRule, context: Context): boolean {
  if (node.name === 'elseif' && context.previous && chains(context).has(context.previous))
    throw context.error('Write `@else if`, with a space.')
  if ((node.name !== 'if' && node.name !== 'else') || !context.call.module.isFscss) return false
  const { previous } = context
  const before = node.name === 'if' ? { kept: [], arrays: [] } : previous && chains(context).get(previous)
  if (!before) {
    // CSS has an `@else` of its own.
    if (previous?.type === 'atrule' && /^(?:when|else|media|supports)$/.test(previous.name)) return false
    throw context.error('This `@else` follows no `@if`.')
  }
  const condition = conditionOf(node, context)
  if (!node.nodes) throw context.error(`\`@${node.name}\` needs a body in \`{ }\`.`)
  const body = bodyOf(node.nodes, context)
  const chain: Chain = { kept: [], arrays: before.arrays }
  const runTurn = (): void => {
    const isKept = before.kept[chain.kept.length] === true
    const applies = !isKept && (condition === undefined || isTrue(condition, context))
    chain.kept.push(isKept || applies)
    if (applies) runBody(body, context)
  }

  if (node.name === 'if' && !isAmongDeclarations(context))
    chain.arrays = Array.from(condition?.matchAll(LOOP_REFERENCE) ?? [], ([, name = '']) => name)
  if (chain.arrays.length === 0) runTurn()
  else {
    repeat(node, context, () => {
      for (const name of chain.arrays) currentItem(name, false, context)
      runTurn()
      return true
    })
  }
  chains(context).set(node, chain)
  return true
}

export const conditions: Walker = { controls: ['if', 'else'], atRule: runBranch }
