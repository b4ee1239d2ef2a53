// The one traversal. It offers each node to the chain, and the walker that takes it writes the output.
import type { AtRule, ChildNode, Rule } from 'postcss'
import { isSyntaxError } from '../common/unknown'
import { kindOf } from '../syntax/statements'
import type { Context, Cursor } from './context'
import type { Handled, Hook, Language } from './language'
import type { Body } from './module'
import { declarersOf } from './outline'

export function walk(nodes: readonly ChildNode[], context: Context): void {
  const adopts = nodes === context.openBlock.ownNodes && context.adopts
  context.budget.spendSteps(adopts ? 0 : nodes.length)
  context.withCursor({ node: undefined, previous: undefined, next: undefined, adopts }, visitAll, nodes)
}

function visitAll(nodes: readonly ChildNode[], context: Context, cursor: Cursor): void {
  const { openBlock: block, compilation } = context
  const isOwn = nodes === block.ownNodes
  const run = context.environment.inspector ? inspect : visit
  for (let index = 0, node; index < nodes.length && (node = nodes[index]); index++) {
    if (isOwn && block.depth === 0 && compilation.passesOver(node)) {
      block.nodes.push(node)
    } else {
      if (isOwn) {
        block.anchor = node
        block.anchorAt = block.nodes.length
        block.lead = block.innerLead = undefined
      }
      cursor.node = node
      cursor.next = index + 1 < nodes.length ? nodes[index + 1] : undefined
      if (run(node, context) === 'with-next') index++
    }
    if (node.type !== 'comment') cursor.previous = node
  }
}

/** Gives a node to each hook in turn, until one takes it. */
export function offer<Node>(node: Node, hooks: readonly Hook<Node>[], context: Context): Handled {
  for (let index = 0; index < hooks.length; index++) {
    const handled = hooks[index]?.(node, context)
    if (handled) return handled
  }
  return false
}

function visit(node: ChildNode, context: Context): Handled {
  const { language, collector } = context
  if (collector?.(node)) return true
  if (node.type === 'decl') return offer(node, language.declaration, context)
  if (node.type === 'comment') return offer(node, language.comment, context)
  if (node.type === 'atrule') return language.around(node, context, visitAtRule)
  if (offer(node, language.header, context) || (context.isSilent && !collector)) return true
  return language.around(node, context, visitRule)
}

function visitRule(node: Rule, context: Context): Handled {
  return offer(node, context.language.rule, context)
}

function visitAtRule(node: AtRule, context: Context): Handled {
  const kind = kindOf(node)
  const { atRule, statements } = context.language
  return offer(node, kind === undefined ? atRule : (statements.get(kind) ?? []), context)
}

/** For an editor, a mistake ends only its own statement. One in a value would lead to others, so it is not caught there. */
export function recovering(node: ChildNode | undefined, context: Context, action: () => Handled): Handled {
  const { inspector } = context.environment
  if (!inspector || context.collector) return action()
  try {
    return action()
  } catch (error) {
    if (!isSyntaxError(error) || context.budget.isSpent) throw error
    inspector.mistake(error, node)
    return true
  }
}

function inspect(node: ChildNode, context: Context): Handled {
  const { nodes } = context.block
  const start = nodes.length
  const handled = recovering(node, context, () => visit(node, context))
  context.environment.inspector?.expanded(node, nodes.slice(start), context)
  return handled
}

/** Makes a body's definitions known, so that they can be used above themselves. */
export function hoist(declarations: readonly AtRule[], context: Context): void {
  context.budget.spendSteps(declarations.length * 20)
  for (const node of declarations) {
    const declare = (): boolean => {
      for (const hook of declarersOf(node, context.language) ?? []) hook(node, context)
      return true
    }
    context.withNode(node, () => recovering(node, context, declare))
  }
}

export function runBody(body: Body, context: Context): void {
  const { blocksByDepth, declarations } = body
  const { depth } = context.budget.limits
  if (blocksByDepth.length > depth) {
    context.withNode(blocksByDepth[Math.floor(depth)], () =>
      context.budget.checkDepth(blocksByDepth.length, 'This block')
    )
  }
  if (declarations.length > 0) {
    hoist(declarations, context)
    context.stopIfWaiting()
  }
  walk(body.nodes, context)
}

/** The nodes to give out as they are, if the sheet asks not to be expanded. */
export function verbatimNodes(body: Body, language: Language): ChildNode[] | undefined {
  if (body.verbatim === undefined) for (const hook of language.verbatim) body.verbatim ||= hook(body) ?? false
  return body.verbatim || undefined
}
