// `@content`, which runs the block after a call in the surroundings that it was written in.
import type { AtRule, ChildNode } from 'postcss'
import type { Block } from '../../engine/block'
import { type Call, type CallKind, isWithin } from '../../engine/call'
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import { Scope } from '../../engine/scope'
import { walk } from '../../engine/walk'
import { kindOf } from '../../syntax/statements'
import { DEFINE } from './table'

const CONTENT: CallKind = { noun: 'content', describe: () => 'in @content at' }

export function isContent(node: ChildNode): boolean {
  return node.type === 'atrule' && node.name === 'content' && !node.nodes
}

const known = new WeakMap<readonly ChildNode[], boolean>()

/** Whether a body has a place for a block. A define within it has its own. */
export function holdsContent(nodes: readonly ChildNode[]): boolean {
  const isOrHolds = (node: ChildNode): boolean =>
    isContent(node) ||
    ('nodes' in node && !/^(?:define|group|event)$/.test(kindOf(node) ?? '') && !!node.nodes?.some(isOrHolds))
  const holds = known.get(nodes) ?? nodes.some(isOrHolds)
  known.set(nodes, holds)
  return holds
}

function isInForeignMixin(context: Context): boolean {
  for (let block: Block | undefined = context.block; block; block = block.parent) {
    if (block.template?.type === 'atrule' && block.template.name.endsWith('mixin')) return true
  }
  return false
}

function runContent(node: AtRule, context: Context): boolean {
  const { call } = context
  let define: Call | undefined = call
  while (define && define.kind !== DEFINE && define.kind !== CONTENT) define = define.caller
  if (!define || !isWithin(DEFINE, call)) {
    if (node.raws.fscss === undefined && (!call.module.isFscss || isInForeignMixin(context))) return false
    throw context.error('`@content` stands outside any `@define`.')
  }
  const { content } = define
  if (!content) return true
  context.budget.spendCall()
  context.budget.checkDepth(call.depth + 1, 'This `@content`')
  const resumed = { ...content.call, kind: CONTENT, caller: call, site: node, depth: call.depth + 1 }
  context.withinCall(resumed, () =>
    context.withScope(new Scope(content.scope), () => walk(content.nodes, context))
  )
  return true
}

export const content: Walker = {
  statements: { content: runContent },
  atRule: (node, context) => isContent(node) && runContent(node, context)
}
