import type { Node as PostcssNode } from 'postcss'

/** The core gives a node its fields, so only the methods are here. */
class Node {
  raws = {}
  declare nodes?: Node[]
  declare source?: PostcssNode['source']

  /** Only for a node with no children. */
  clone(fields: object): Node {
    return Object.assign(new Node(), this, { raws: { ...this.raws } }, fields)
  }

  /** Keeps a stack of its own, as CSS may nest to any depth. */
  walk(visit: (node: Node) => void): void {
    const waiting: Node[] = [this]
    for (let node; (node = waiting.pop());) {
      if (node !== this) visit(node)
      for (const child of node.nodes?.toReversed() ?? []) waiting.push(child)
    }
  }
}

export class Root extends Node {
  readonly type = 'root'
  override nodes = []
}

export class Rule extends Node {
  readonly type = 'rule'
  override nodes = []
}

export class AtRule extends Node {
  readonly type = 'atrule'
}

export class Declaration extends Node {
  readonly type = 'decl'
}

export class Comment extends Node {
  readonly type = 'comment'
}
