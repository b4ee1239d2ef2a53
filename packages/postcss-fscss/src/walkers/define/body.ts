// Runs the body of a define, as statements or as a value.
import type { ChildNode } from 'postcss'
import type { Context } from '../../engine/context'
import type { Invocation } from '../../engine/language'
import type { Body, Define } from '../../engine/module'
import type { Value } from '../../engine/value'
import { collect } from './value'
import { enterWithArguments } from './entering'
import { renderMixin } from './mixins'
import { bodyOf } from '../../engine/outline'
import { isAssignment } from '../variables/index'
import { runBody } from '../../engine/walk'

function isVariableOrComment(node: ChildNode): boolean {
  return node.type === 'comment' || (node.type === 'decl' && isAssignment(node))
}

export function runDefine(
  define: Define,
  body: Body,
  { name, argumentText, content }: Invocation,
  context: Context
): void {
  const { call: caller, locals, scopeId } = context
  const call = enterWithArguments('define', name, define, argumentText, context)
  call.inDefine = true
  if (content) call.content = { nodes: content, call: caller, locals }
  // A body of nothing but variables can only be meant for the sheet that calls it.
  if (scopeId > 0 || !body.nodes.every(isVariableOrComment)) context.scopeId = ++context.lastScopeId
  runBody(body, context)
  context.locals = locals
  context.scopeId = scopeId
  context.leave()
}

export function valueOf(define: Define, invocation: Invocation, context: Context): Value {
  const { implementation } = define
  if (!('type' in implementation)) return renderMixin(implementation, define, invocation, context).trim()
  const { block } = context
  const { unwraps } = block
  block.unwraps = false
  const value = collect(context, () => runDefine(define, bodyOf(implementation.nodes), invocation, context))
  block.unwraps = unwraps
  return value
}
