// `@error`, `@warn` and `@debug`.
import { type AtRule, type ChildNode } from 'postcss'
import type { Context } from '../../engine/context'
import { bind, evaluateData } from '../../engine/evaluate'
import type { Walker } from '../../engine/language'
import { type Value, type Entry, readEntry } from '../../engine/value'
import { isQuoted } from '../../syntax/quotes'
import { isBracket, splitWords } from '../../syntax/scanner'
import { kindOf } from '../../syntax/statements'
import { checkNesting } from '../themes/maps'
import { messageText } from './exec'

const NAMES = ['error', 'warn', 'debug']

export function isMessage(node: ChildNode): boolean {
  return node.type === 'atrule' && NAMES.includes(node.name)
}

/** Unlike CSS, a message may show a map. */
function describe(value: Value, context: Context, outer: readonly Value[] = []): string {
  if (typeof value === 'string') return value
  if (value.kind === 'handle') return `@arr.${value.array}!`
  checkNesting(value, outer, context)
  const show = (entry: Entry): string => describe(readEntry(entry), context, [...outer, value])
  const parts =
    value.kind === 'list'
      ? value.items.map(show)
      : Array.from(value.entries, ([key, entry]) => `${key}: ${show(entry)}`)
  const text = `(${parts.join(', ')})`
  context.budget.spendBytes(text.length)
  return text
}

function say(node: AtRule, context: Context): boolean {
  if (!isMessage(node) || !context.call.module.isFscss) return false
  const bound = bind(node.params, context).trim()
  if (bound === '' || node.nodes) throw context.error(`A message is written \`@${node.name} "text";\`.`)
  const isWrapped = isBracket(bound, '(') && isQuoted(bound.slice(1, -1).trim())
  const words = splitWords(isWrapped ? bound.slice(1, -1) : bound)
  const text = words.map(word => messageText(describe(evaluateData(word, context), context))).join(' ')
  if (node.name === 'error') throw context.error(text)
  if (node.name === 'warn') context.warn(text)
  else context.note('log', text)
  return true
}

export const messages: Walker = {
  controls: NAMES,
  atRule: say,
  // With no space before its bracket it parses as a call. A define of that name comes first.
  call: (_, context) =>
    context.node?.type === 'atrule' && kindOf(context.node) === 'call' && say(context.node, context)
}
