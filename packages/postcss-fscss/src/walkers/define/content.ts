// `@content`, which runs the block after a call in the surroundings that it was written in.
import type { AtRule } from 'postcss'
import type { Context } from '../../engine/context'
import type { Block, Call } from '../../engine/frames'
import type { Walker } from '../../engine/language'
import { isContent } from '../../engine/outline'
import { walk } from '../../engine/walk'

function isInForeignMixin(context: Context): boolean {
  for (let block: Block | undefined = context.block; block; block = block.parent) {
    if (block.template?.type === 'atrule' && block.template.name.endsWith('mixin')) return true
  }
  return false
}

function runContent(node: AtRule, context: Context): boolean {
  const { call, locals, scopeId } = context
  let define: Call | undefined = call
  while (define && define.kind !== 'define' && define.kind !== 'content') define = define.caller
  if (!define || !call.inDefine) {
    if (node.raws.fscss === undefined && (!call.module.isFscss || isInForeignMixin(context))) return false
    throw context.error('`@content` stands outside any `@define`.')
  }
  const { content } = define
  if (!content) return true
  context.budget.spendCall()
  context.budget.checkDepth(call.depth + 1, 'This `@content`')
  context.call = { ...content.call, kind: 'content', caller: call, site: node, depth: call.depth + 1 }
  context.locals = content.locals
  context.scopeId = ++context.lastScopeId
  walk(content.nodes, context)
  context.call = call
  context.locals = locals
  context.scopeId = scopeId
  return true
}

export const content: Walker = {
  statements: { content: runContent },
  atRule: (node, context) => isContent(node) && runContent(node, context)
}
