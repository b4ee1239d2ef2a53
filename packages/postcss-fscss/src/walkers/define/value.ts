// Reads statements as a value: the body of a define that is called in one, or the text of `inline()`.
import type { AtRule, ChildNode, Declaration } from 'postcss'
import type { Context } from '../../engine/context'
import type { Value } from '../../engine/value'
import { kindOf } from '../../syntax/statements'
import { evaluate, evaluateData, expandText } from '../../engine/evaluate'
import { bind } from './parameters'
import { toText } from '../../engine/text'
import { isCondition, isContent } from '../../engine/outline'
import { isAssignment } from '../variables/index'

const TEXT_KINDS = new Set(['words', 'call', 'spread', 'prefixed-rules'])

function notAValue(what: string, context: Context): Error {
  const { call, node } = context
  if (call.kind !== 'define' || call.isBound)
    return context.error(`This gives ${what}, but stands where a value belongs.`)
  const line = node?.source?.start?.line
  context.leave()

  const advice = 'Put a `;` before it if it is meant as a statement.'
  return context.error(
    `\`@${call.name}()\` gives ${what} (its line ${line}), but stands where a value belongs. ${advice}`,
    `@${call.name}`
  )
}

function readText(node: AtRule, context: Context): Value {
  const kind = kindOf(node)
  const head =
    kind === 'words'
      ? ''
      : `${kind === undefined || kind === 'call' ? '@' : ''}${node.name}${node.raws.afterName ?? ''}`
  const text = bind(head + node.params, context)
  const mayBeMap = context.place === 'value' && text[0] === '(' && text.includes(':')
  return mayBeMap ? evaluateData(text, context) : evaluate(text, context.place, context)
}

/** `a:hover` and `min-width: 40em` parse as declarations. */
function readDeclaration(node: Declaration, context: Context): string {
  const { place } = context
  if (place === 'value' && context.call.kind === 'define' && !context.block.unwraps)
    throw notAValue('a declaration', context)
  const text = node.prop + (node.raws.between ?? ':') + node.value + (node.important ? ' !important' : '')
  return expandText(text, place, context) + (place === 'custom-value' ? ';' : '')
}

function read(node: ChildNode, context: Context): Value | undefined {
  if (node.type === 'comment' || isContent(node)) return ''
  if (node.type === 'decl') return isAssignment(node) ? undefined : readDeclaration(node, context)
  const kind = kindOf(node)
  const isBlock = node.nodes !== undefined && (kind === undefined || kind === 'call' || kind === 'keyframes')
  if (isBlock && !context.block.unwraps && !isCondition(node)) throw notAValue('a block', context)
  if (node.type === 'rule' || node.nodes) return undefined
  return kind === undefined || TEXT_KINDS.has(kind) ? readText(node, context) : undefined
}

export function collect(context: Context, run: () => void): Value {
  const { collector, isDropped, block } = context
  const emitted = block.nodes.length
  let value: Value = ''
  let wasDropped = isDropped
  context.collector = node => {
    const isGlued = node.raws.before === '' && context.previous !== undefined
    context.isDropped = false
    const piece = read(node, context)
    wasDropped ||= context.isDropped
    if (piece === undefined || piece === '') return piece === ''
    value = value === '' ? piece : toText(value, context) + (isGlued ? '' : ' ') + toText(piece, context)
    if (typeof value === 'string') context.budget.expectBytes(value.length)
    return true
  }
  run()
  if (block.nodes.length > emitted)
    throw context.error('This gives CSS rules or declarations, but stands where a value belongs.')
  context.collector = collector
  context.isDropped = wasDropped
  return value
}
