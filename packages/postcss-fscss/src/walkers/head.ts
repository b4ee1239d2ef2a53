// `@charset` and `@import` count only at the head of a sheet, so they move there when our output would come first.
import { AtRule, type ChildNode, type Source } from 'postcss'
import type { Context } from '../state/context'
import type { Walker } from '../state/language'
import { kindOf } from '../syntax/statements'
import { modules } from './linking'
import { isCondition } from './outline'

function isStatement(node: ChildNode, name: string): boolean {
  return node.type === 'atrule' && !node.nodes && node.name.toLowerCase() === name
}

function mayLead(node: ChildNode): boolean {
  return node.type === 'comment' || ['charset', 'import', 'layer'].some(name => isStatement(node, name))
}

function isOrdinary(node: ChildNode): boolean {
  if (node.type === 'decl' || (node.type === 'atrule' && node.name.startsWith('theme-'))) return false
  return kindOf(node) === undefined && !mayLead(node) && !isCondition(node)
}

/** The imports that stand below ordinary CSS in their own file. They stay, as they had no effect to begin with. */
function lateImports(nodes: readonly ChildNode[]): (Source | undefined)[] {
  const start = nodes.findIndex(isOrdinary)
  return start < 0
    ? []
    : nodes.slice(start).flatMap(node => (isStatement(node, 'import') ? [node.source] : []))
}

/** A browser ignores imports after a `@layer` that follows an import. So the layers go first, in their order. */
function layersFirst(head: ChildNode[], context: Context): ChildNode[] {
  const lastLayer = head.findLastIndex(node => isStatement(node, 'layer'))
  const layers = head.slice(0, lastLayer + 1).flatMap(node => {
    if (node.type !== 'atrule' || isStatement(node, 'layer')) return [node]
    const params = /\slayer\(([^()]+)\)/i.exec(node.params)?.[1]
    return params
      ? [new AtRule({ name: 'layer', params, source: node.source, raws: { before: context.newline } })]
      : []
  })
  return [...layers, ...head.filter(node => isStatement(node, 'import'))]
}

function hoistHead(context: Context): void {
  const { block, entry } = context
  const { nodes } = block
  if (!nodes.some(node => isStatement(node, 'import') || isStatement(node, 'charset'))) return
  const late = new Set([...modules(context).values()].flatMap(({ body }) => lateImports(body.nodes)))
  const isMovable = (node: ChildNode): boolean =>
    isStatement(node, 'charset') || (isStatement(node, 'import') && !late.has(node.source))
  const end = nodes.findLastIndex(isMovable) + 1
  const stretch = nodes.slice(0, end)
  const charsets = stretch.filter(node => isStatement(node, 'charset'))
  const isAsWritten = stretch.every((node, index) => node === entry.body.nodes[index])
  if (isAsWritten || (stretch.every(mayLead) && charsets.every(node => node === nodes[0]))) return

  const lastImport = stretch.findLastIndex(node => isStatement(node, 'import') && isMovable(node))
  const moved = stretch
    .slice(0, lastImport + 1)
    .filter(node => isStatement(node, 'layer') || (isStatement(node, 'import') && isMovable(node)))
  const gone = new Set<ChildNode>([...charsets, ...moved])
  block.nodes = [
    ...charsets.slice(0, 1),
    ...layersFirst(moved, context),
    ...nodes.filter(node => !gone.has(node))
  ]
}

export const head: Walker = { finish: hoistHead }
