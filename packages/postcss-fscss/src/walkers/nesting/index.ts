// Nesting stays native, but for what a browser would drop from a rule: that moves out and stands beside it.
import type { AtRule, ChildNode, Rule } from 'postcss'
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import { emitCopies, emitRule, emitAtRule } from '../../engine/output'
import { isCellBlock } from '../themes/cell'
import { holdsSuffix, resolveSuffixes } from './suffixes'

const CANNOT_NEST =
  /^(?:(?:-\w+-)?keyframes|font-face|property|counter-style|font-(?:feature|palette)-values|page|position-try|view-transition|color-profile)$/i
/** These mean the same around a rule as in it. */
const CONDITION = /^(?:media|supports|container|layer|starting-style)$/i

function isCondition(node: ChildNode): node is AtRule & { nodes: ChildNode[] } {
  return node.type === 'atrule' && node.nodes !== undefined && CONDITION.test(node.name)
}

function mustLeave(node: ChildNode): boolean {
  if (node.type === 'rule') return holdsSuffix(node.selector)
  if (node.type !== 'atrule' || !node.nodes) return false
  return CANNOT_NEST.test(node.name) || (isCondition(node) && node.nodes.some(mustLeave))
}

/** Emits the children of `parent` in their order: those that stay in copies of it, and the others between them. */
function emitApart(parent: Rule, nodes: readonly ChildNode[], context: Context): void {
  let staying: ChildNode[] = []
  const endRun = (): void => {
    const run = staying
    staying = []
    if (run.every(node => node.type === 'comment')) emitCopies(run, context, true)
    else emitRule(parent.selector, () => emitCopies(run, context, true), context)
  }
  for (const node of nodes) {
    if (!mustLeave(node)) {
      staying.push(node)
      continue
    }
    endRun()
    context.withNode(node, () => {
      if (node.type === 'rule') {
        const selector = resolveSuffixes(parent.selector, node.selector, context.block.inRule, context)
        if (node.nodes.length > 0) emitRule(selector, () => emitCopies(node.nodes, context, true), context)
      } else if (isCondition(node)) {
        emitAtRule(node.name, node.params, () => emitApart(parent, node.nodes, context), context)
      } else {
        emitCopies([node], context, true)
      }
    })
  }
  endRun()
}

export const nesting: Walker = {
  claimsRule: ({ selector, parent }) => parent?.type !== 'root' && holdsSuffix(selector),
  builtRule(node, context) {
    if (!node.nodes.some(mustLeave) || !context.call.module.isFscss || isCellBlock(node, context))
      return false
    emitApart(node, node.nodes, context)
    return true
  }
}
