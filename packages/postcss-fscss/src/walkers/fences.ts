// `empty {}` and a bare `{}`, with which upstream's authors fence their loops.
import type { Rule } from 'postcss'
import type { Context } from '../engine/context'
import type { Walker } from '../engine/language'
import { capture, keep } from '../engine/output'
import { expandRule } from './css'
import { isUnwrapping } from './inline'

function isFence({ selector, nodes }: Rule): boolean {
  return (selector === '' || selector === 'empty') && nodes.every(node => node.type === 'comment')
}

function dropFence(node: Rule, context: Context): boolean {
  if (!context.call.module.isFscss) return false
  if (isFence(node)) return true
  if (node.selector !== 'empty' || isUnwrapping(context)) return false
  // It may hold statements that emit nothing.
  for (const rule of capture(context, () => expandRule(node, context)))
    if (rule.type !== 'rule' || rule.nodes.length > 0) keep(rule, context)
  return true
}

export const fences: Walker = { claimsRule: isFence, rule: dropFence }
