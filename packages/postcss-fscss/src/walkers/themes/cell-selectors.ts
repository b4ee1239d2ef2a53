// Turns nested Cell blocks into flat rules.
import type { ChildNode } from 'postcss'
import type { Context } from '../../engine/context'
import { emitAtRule, emitCopies, emitRule, takeSince } from '../../engine/output'
import { nestSelector, splitSelectors } from '../../syntax/selectors'

export type CellKind = 'module' | 'component' | 'modifier'
export type CellBlocks = Map<ChildNode, { kind: CellKind; names: string[] }>

interface Position {
  module: string
  /** `m` or `m__c`: what a modifier here belongs to. */
  owners: string[]
  selectors: string[]
  /** What a component here is a descendant of. */
  scopes: string[]
  /** Whether `selectors` are still just the owners' own. */
  isPlain: boolean
}

/** At-rules whose content applies to the rule around them. */
const CONDITIONAL = /^(?:media|supports|container|layer|scope|starting-style|variant|screen)$/i

function combine(
  outer: string[],
  inner: string[],
  join: (outer: string, inner: string) => string,
  context: Context
): string[] {
  context.budget.spendSteps(outer.length * inner.length * 8)
  return outer.flatMap(first =>
    inner.map(second => {
      const selector = join(first, second)
      context.budget.spendBytes(selector.length)
      return selector
    })
  )
}

function descend(outer: string, inner: string): string {
  return outer === '' ? inner : `${outer} ${inner}`
}

function enter(node: ChildNode, at: Position, blocks: CellBlocks, context: Context): Position {
  const { kind, names = [] } = blocks.get(node) ?? {}
  if (kind === 'module' || kind === 'component') {
    const owners = kind === 'module' ? names : names.map(name => `${at.module}__${name}`)
    const selectors = combine(
      at.scopes,
      owners.flatMap(owner => [`.${owner}`, `[class*="${owner}--"]`]),
      descend,
      context
    )
    return {
      module: kind === 'module' ? (names[0] ?? '') : at.module,
      owners,
      selectors,
      scopes: at.scopes,
      isPlain: true
    }
  }
  let selectors: string[]
  if (kind === 'modifier') {
    const bases = at.owners.map(owner => `[class*="${owner}--"]`)
    const modified = at.isPlain ? combine(at.scopes, bases, descend, context) : at.selectors
    selectors = combine(
      modified,
      names.map(name => `[class*="--${name}"]`),
      (outer, inner) => outer + inner,
      context
    )
  } else {
    selectors = combine(
      at.selectors,
      splitSelectors(node.type === 'rule' ? node.selector : '&'),
      nestSelector,
      context
    )
  }
  return { ...at, selectors, scopes: selectors, isPlain: false }
}

function isBlock(node: ChildNode): node is ChildNode & { nodes: ChildNode[] } {
  return 'nodes' in node && node.nodes !== undefined
}

function write(
  holder: ChildNode,
  nodes: readonly ChildNode[],
  at: Position,
  blocks: CellBlocks,
  context: Context
): void {
  let run: ChildNode[] = []
  const endRun = (): void => {
    const own = run
    run = []
    if (own.some(node => node.type !== 'comment'))
      context.withNode(holder, () =>
        emitRule(at.selectors.join(', '), () => emitCopies(own, context, true), context)
      )
    else emitCopies(own, context, true)
  }
  for (const node of nodes) {
    if (isBlock(node)) {
      endRun()
      context.withNode(node, () => writeBlock(node, at, blocks, context))
    } else {
      run.push(node)
    }
  }
  endRun()
}

function writeBlock(
  node: ChildNode & { nodes: ChildNode[] },
  at: Position,
  blocks: CellBlocks,
  context: Context
): void {
  if (node.type === 'rule') {
    write(node, node.nodes, enter(node, at, blocks, context), blocks, context)
  } else if (node.type === 'atrule' && CONDITIONAL.test(node.name)) {
    const emitted = emitAtRule(
      node.name,
      node.params,
      () => write(node, node.nodes, at, blocks, context),
      context
    )
    if (emitted.nodes?.length === 0) takeSince(context.block.nodes.length - 1, context)
  } else {
    emitCopies([node], context, true)
  }
}

export function flatten(outermost: ChildNode, module: string, blocks: CellBlocks, context: Context): void {
  write(
    outermost,
    [outermost],
    { module, owners: [module], selectors: [], scopes: [''], isPlain: true },
    blocks,
    context
  )
}
