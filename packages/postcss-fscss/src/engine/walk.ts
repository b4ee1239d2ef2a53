// The one traversal. It offers each node to the chain, and the walker that takes it writes the output.
import type { AtRule, ChildNode, Rule } from 'postcss'
import type { Context } from './context'
import type { Body } from './module'
import { isForeignAtRule } from '../syntax/at-rule-names'
import { kindOf } from '../syntax/statements'
import { repeat } from '../walkers/arrays/loops'
import { isCondition } from './outline'

export function walk(nodes: readonly ChildNode[], context: Context): void {
  const { block, node: outer, adopts } = context
  const isOwn = nodes === block.ownNodes
  let previous: ChildNode | undefined
  context.budget.spendSteps(isOwn && adopts ? 0 : nodes.length)
  for (let index = 0, node; (node = nodes[index]); index++) {
    if (isOwn && block.depth === 0 && (context.unfinishedNodes ?? context.busyNodes)?.has(node) === false) {
      block.nodes.push(node)
    } else {
      if (isOwn) {
        block.anchor = node
        block.anchorAt = block.nodes.length
        block.lead = block.innerLead = undefined
      }
      context.node = node
      context.previous = previous
      context.next = index + 1 < nodes.length ? nodes[index + 1] : undefined
      context.adopts = isOwn && adopts
      visit(node, context)
      if (context.takenAlong && context.takenAlong === nodes[index + 1]) {
        context.takenAlong = undefined
        index++
      }
    }
    if (node.type !== 'comment') previous = node
  }
  context.node = outer
  context.adopts = adopts
}

function visit(node: ChildNode, context: Context): void {
  if (context.collector?.(node)) return
  if (node.type === 'decl') {
    for (const hook of context.language.declaration) if (hook(node, context)) return
  } else if (node.type === 'rule') {
    for (const hook of context.language.header) if (hook(node, context)) return
    if (!context.loading.isSilent || context.collector) repeat(node, context, visitRule)
  } else if (node.type === 'comment') {
    for (const hook of context.language.comment) if (hook(node, context)) return
  } else if (repeatsItself(node, context)) {
    repeat(node, context, visitAtRule)
  } else {
    visitAtRule(node, context)
  }
}

/** A statement among declarations makes the rule around it loop. Anywhere else it has to loop by itself. */
function repeatsItself(node: AtRule, { block, collector }: Context): boolean {
  if (isCondition(node)) return false
  if (node.raws.fscss === undefined && isForeignAtRule(node.name)) return true
  return node.nodes !== undefined || !(block.inRule || block.holdsSettings || block.unwraps || collector)
}

function visitRule(node: Rule, context: Context): void {
  for (const hook of context.language.rule) if (hook(node, context)) return
}

function visitAtRule(node: AtRule, context: Context): void {
  const kind = kindOf(node)
  const hooks = kind === undefined ? context.language.atRule : context.language.statements.get(kind)
  if (hooks) for (const hook of hooks) if (hook(node, context)) return
}

/** Makes a body's definitions known, so that they can be used above themselves. */
export function hoist(declarations: readonly AtRule[], context: Context): void {
  const { node: outer } = context
  context.budget.spendSteps(declarations.length * 20)
  for (const node of declarations) {
    context.node = node
    for (const hook of context.language.declare.get(kindOf(node) ?? '') ?? []) hook(node, context)
  }
  context.node = outer
}

export function runBody(body: Body, context: Context): void {
  const { depth } = context.budget.limits
  if (body.blocksByDepth.length > depth) {
    context.node = body.blocksByDepth[Math.floor(depth)]
    context.budget.checkDepth(body.blocksByDepth.length, 'This block')
  }
  if (body.declarations.length > 0) {
    hoist(body.declarations, context)
    context.stopIfPending()
  }
  walk(body.nodes, context)
}
