// `@charset` and `@import` count only at the head of a sheet, so they move there when our output would come first.
import type { ChildNode, Source } from 'postcss'
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import type { Body } from '../../engine/module'
import { isControl } from '../../engine/outline'
import { isStatement } from '../../syntax/css-nodes'
import { kindOf } from '../../syntax/statements'
import { layersFirst, liftImports } from './conditions'
import { modules } from './modules'

function mayLead(node: ChildNode): boolean {
  return node.type === 'comment' || ['charset', 'import', 'layer'].some(name => isStatement(node, name))
}

function isOrdinary(node: ChildNode, { language }: Context): boolean {
  if (node.type === 'decl' || (node.type === 'atrule' && node.name.startsWith('theme-'))) return false
  return kindOf(node) === undefined && !mayLead(node) && !isControl(node, language)
}

function isImportOrCharset(node: ChildNode): boolean {
  return isStatement(node, 'import') || isStatement(node, 'charset')
}

function headLength(nodes: readonly ChildNode[], context: Context): number {
  const end = nodes.findIndex(node => isOrdinary(node, context))
  return end < 0 ? nodes.length : end
}

/** The imports that stand below ordinary CSS in their own file. They stay, as they had no effect to begin with. */
function lateImports(nodes: readonly ChildNode[], context: Context): (Source | undefined)[] {
  return nodes
    .slice(headLength(nodes, context))
    .flatMap(node => (isStatement(node, 'import') ? [node.source] : []))
}

function isValidHead(stretch: ChildNode[]): boolean {
  const firstImport = stretch.findIndex(node => isStatement(node, 'import'))
  return stretch.every(
    (node, index) =>
      mayLead(node) &&
      (index === 0 || !isStatement(node, 'charset')) &&
      (firstImport < 0 || index < firstImport || !isStatement(node, 'layer'))
  )
}

const knownHeads = new WeakMap<Body, ChildNode[]>()

/** The `@charset` and imports at the head of a file, with the `@layer` statements before them. */
function headOf(body: Body, context: Context): ChildNode[] {
  const known = knownHeads.get(body)
  if (known) return known
  const nodes = body.nodes.slice(0, headLength(body.nodes, context))
  const head = nodes
    .slice(0, nodes.findLastIndex(isImportOrCharset) + 1)
    .filter(node => isImportOrCharset(node) || isStatement(node, 'layer'))
  knownHeads.set(body, head)
  return head
}

function headsOfModules(context: Context): Set<Source | undefined> {
  const sources = new Set<Source | undefined>()
  for (const module of modules(context).values())
    if (module !== context.entry) for (const node of headOf(module.body, context)) sources.add(node.source)
  return sources
}

function hoistHead(output: ChildNode[], context: Context): ChildNode[] {
  const { entry } = context
  const heads = headsOfModules(context)
  const nodes = heads.size > 0 ? liftImports(output, heads, context) : output
  if (!nodes.some(isImportOrCharset)) return nodes
  const late = new Set([...modules(context).values()].flatMap(({ body }) => lateImports(body.nodes, context)))
  const isMovable = (node: ChildNode): boolean =>
    isStatement(node, 'charset') || (isStatement(node, 'import') && !late.has(node.source))
  const end = nodes.findLastIndex(isMovable) + 1
  const stretch = nodes.slice(0, end)
  const charsets = stretch.filter(node => isStatement(node, 'charset'))
  const [charset] = charsets
  // The module was decoded, and its text now shares an output with the entry's.
  if (charset?.type === 'atrule' && heads.has(charset.source) && !/utf-8/i.test(charset.params))
    charset.params = '"UTF-8"'
  if (stretch.every((node, index) => node === entry.body.nodes[index]) || isValidHead(stretch)) return nodes

  const imports = stretch.filter(node => isStatement(node, 'import') && isMovable(node))
  const lastImport = stretch.findLastIndex(node => node === imports.at(-1))
  const passed = stretch.slice(0, lastImport + 1).filter(node => !late.has(node.source))
  const moved = [...layersFirst(passed, context), ...imports]
  const gone = new Set([...charsets, ...moved])
  return [...charsets.slice(0, 1), ...moved, ...nodes.filter(node => !gone.has(node))]
}

export const head: Walker = { arrange: hoistHead }
