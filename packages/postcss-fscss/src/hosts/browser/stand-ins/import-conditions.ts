import type { ChildNode, Source } from 'postcss'
import type { Context } from '../../../engine/context'
import { NEEDS_FULL_SCRIPT } from '../contract'

function refuse(node: ChildNode, context: Context): never {
  context.node = node
  throw context.error(`Moving an \`@import\` out of a block or past a layer needs ${NEEDS_FULL_SCRIPT}`)
}

export function liftImports(
  nodes: ChildNode[],
  sources: ReadonlySet<Source | undefined>,
  context: Context
): ChildNode[] {
  for (const block of nodes) {
    if ('nodes' in block) block.walk(node => void (sources.has(node.source) && refuse(node, context)))
  }
  return nodes
}

export function layersFirst(stretch: ChildNode[], context: Context): ChildNode[] {
  const layer = stretch.find(
    node => node.type === 'atrule' && /\blayer\b/i.test(`${node.name} ${node.params}`)
  )
  return layer ? refuse(layer, context) : []
}
