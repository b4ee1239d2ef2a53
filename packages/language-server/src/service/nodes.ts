// Where the nodes of a tree stand in its text.
import type { AtRule, ChildNode, Node, Root, Rule } from 'postcss'

/** The compiler refuses deeper nesting, unless its limit is raised. */
const DEEPEST = 200

export type Block = Root | Rule | AtRule

export interface Span {
  start: number
  end: number
}

export function startOf(node: Node): number {
  return node.source?.start?.offset ?? 0
}

export function endOf(node: Node): number {
  // PostCSS gives an at-rule that is only a name, and has no `;`, no end.
  const name = 'name' in node && typeof node.name === 'string' ? node.name : ''
  return node.source?.end?.offset ?? startOf(node) + name.length + 1
}

/** The end of a statement's own text, before any block. */
export function headerEndOf(node: ChildNode): number {
  if (node.type === 'rule') return startOf(node) + (node.raws.selector?.raw ?? node.selector).length
  if (node.type !== 'atrule' || !node.nodes) return endOf(node)
  const { sigil = '@', afterName = '', params } = node.raws
  return startOf(node) + `${String(sigil)}${node.name}${afterName}${params?.raw ?? node.params}`.length
}

export function parentOf(node: ChildNode): Rule | AtRule | undefined {
  const { parent } = node
  return parent && isBlock(parent) ? parent : undefined
}

function isBlock(node: Node): node is Rule | AtRule {
  return node.type === 'rule' || node.type === 'atrule'
}

export function isCondition(node: ChildNode): boolean {
  return node.type === 'atrule' && (node.name === 'if' || node.name === 'else')
}

export function isLoop(node: ChildNode | undefined): boolean {
  return node?.type === 'atrule' && node.name === 'each'
}

/** The node if it is a block, and the blocks around it, innermost first. */
export function blocksAround(node: ChildNode | undefined): (Rule | AtRule)[] {
  const blocks: (Rule | AtRule)[] = []
  for (let each = node; each && blocks.length < DEEPEST; each = parentOf(each))
    if (isBlock(each)) blocks.push(each)
  return blocks
}

/** Every node in source order. It keeps a stack of its own, as a sheet may nest to any depth. */
export function* descendants(block: Block, enters = (_: ChildNode): boolean => true): Generator<ChildNode> {
  const pending = (block.nodes ?? []).toReversed()
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node
    if ('nodes' in node && enters(node))
      for (const child of node.nodes?.toReversed() ?? []) pending.push(child)
  }
}

/** The innermost node that holds or touches the offset. */
export function nodeAt(root: Root, offset: number): ChildNode | undefined {
  let found: ChildNode | undefined
  for (let nodes: ChildNode[] | undefined = root.nodes; nodes;) {
    const node: ChildNode | undefined = nodes.findLast(each => startOf(each) <= offset)
    if (!node || offset > endOf(node)) break
    found = node
    nodes = 'nodes' in node ? node.nodes : undefined
  }
  return found
}

export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end
}
