import type { ChildNode } from 'postcss'

/** A block of the output that is being filled. Constructs read it, and write to it through ./output. */
export interface Block {
  readonly parent: Block | undefined
  /** The node that it is made from. */
  readonly template: ChildNode | undefined
  readonly nodes: readonly ChildNode[]
  readonly depth: number
  readonly inRule: boolean
  /** Its declarations are descriptors or another tool's settings, not properties. */
  readonly holdsSettings: boolean
}

/** A block as the engine has it. */
export interface OpenBlock extends Block {
  readonly nodes: ChildNode[]
  /** The template's children, if they are the entry sheet's own text, whose layout the output follows. */
  readonly ownNodes: readonly ChildNode[] | undefined
  /** The one of them that is being expanded, and how many nodes the block had before it. */
  anchor: ChildNode | undefined
  anchorAt: number
  /** The space before each generated node. */
  lead: string | undefined
  /** The same for a generated block within this one. */
  innerLead: string | undefined
}

export function topBlock(ownNodes?: readonly ChildNode[]): OpenBlock {
  return {
    parent: undefined,
    template: undefined,
    nodes: [],
    depth: 0,
    inRule: false,
    holdsSettings: false,
    ownNodes,
    anchor: undefined,
    anchorAt: 0,
    lead: undefined,
    innerLead: undefined
  }
}
