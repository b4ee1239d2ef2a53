// Reads statements as a value: the body of a define that is called in one, or the text of `inline()`.
import type { AtRule, ChildNode, Declaration } from 'postcss'
import type { Context } from '../../engine/context'
import { bind, evaluate, evaluateData, expandText } from '../../engine/evaluate'
import type { Invocation } from '../../engine/language'
import { bodyOf, isControl } from '../../engine/outline'
import { capture } from '../../engine/output'
import { toText } from '../../engine/text'
import type { Value } from '../../engine/value'
import { kindOf } from '../../syntax/statements'
import { isUnwrapping, unwrapping } from '../inline'
import { isAssignment } from '../variables/index'
import { runDefine } from './body'
import { isContent } from './content'
import { renderMixin } from './mixins'
import { DEFINE, type Define } from './table'

const TEXT_KINDS = new Set(['words', 'call', 'spread', 'prefixed-rules'])

function notAValue(what: string, context: Context): Error {
  const { call, node } = context
  if (call.kind !== DEFINE || call.isBound)
    return context.error(`This gives ${what}, but stands where a value belongs.`)
  const line = node?.source?.start?.line

  const advice = 'Put a `;` before it if it is meant as a statement.'
  return context.errorAtCaller(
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
  if (place === 'value' && context.call.kind === DEFINE && !isUnwrapping(context))
    throw notAValue('a declaration', context)
  const text = node.prop + (node.raws.between ?? ':') + node.value + (node.important ? ' !important' : '')
  return expandText(text, place, context) + (place === 'custom-value' ? ';' : '')
}

function read(node: ChildNode, context: Context): Value | undefined {
  if (node.type === 'comment' || isContent(node)) return ''
  if (node.type === 'decl') return isAssignment(node) ? undefined : readDeclaration(node, context)
  if (isControl(node, context.language)) return undefined
  const kind = kindOf(node)
  const isBlock = node.nodes !== undefined && (kind === undefined || kind === 'call' || kind === 'keyframes')
  if (isBlock && !isUnwrapping(context)) throw notAValue('a block', context)
  if (node.type === 'rule' || node.nodes) return undefined
  return kind === undefined || TEXT_KINDS.has(kind) ? readText(node, context) : undefined
}

export function collect(context: Context, run: () => void): Value {
  let value: Value = ''
  let isOmitted = false
  const collector = (node: ChildNode): boolean => {
    const isGlued = node.raws.before === '' && context.previous !== undefined
    let piece: Value | undefined
    if (!context.unlessOmitted(() => ((piece = read(node, context)), true))) isOmitted = true
    if (piece === undefined || piece === '') return piece === ''
    value = value === '' ? piece : toText(value, context) + (isGlued ? '' : ' ') + toText(piece, context)
    if (typeof value === 'string') context.budget.expectBytes(value.length)
    return true
  }
  // Only what goes into the value can leave it without one. A condition, say, cannot.
  const emitted = capture(context, () => context.unlessOmitted(() => context.withCollector(collector, run)))
  if (emitted.length > 0)
    throw context.error('This gives CSS rules or declarations, but stands where a value belongs.')
  if (isOmitted) context.omit()
  return value
}

export function valueOf(define: Define, invocation: Invocation, context: Context): Value {
  const { implementation } = define
  if (!('type' in implementation)) return renderMixin(implementation, define, invocation, context).trim()
  const body = bodyOf(implementation.nodes ?? [], context)
  return unwrapping.with(undefined, context, () =>
    collect(context, () => runDefine(define, body, invocation, context))
  )
}
