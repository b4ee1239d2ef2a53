// An import's conditions. One that moves to the head must keep its meaning, and the order of layers.
import { AtRule, type ChildNode, type Source } from 'postcss'
import type { Context } from '../../engine/context'
import { emitAtRule } from '../../engine/output'
import { isStatement } from '../../syntax/css-nodes'
import { parseValue, splitValue, textOfNodes } from '../../syntax/css-values'

interface Conditions {
  /** Empty for a layer with no name. */
  layer: string | undefined
  supports: string | undefined
  media: string
}

/** The parts of `layer(base) supports(display: grid) print`. */
function readConditions(text: string): Conditions {
  const nodes = parseValue(text).nodes.filter(({ type }) => type !== 'space' && type !== 'comment')
  const take = (keyword: string): string | undefined => {
    const [node] = nodes
    if (node?.value.toLowerCase() !== keyword || (node.type !== 'function' && keyword !== 'layer'))
      return undefined
    nodes.shift()
    return node.type === 'function' ? textOfNodes(node.nodes, text) : ''
  }
  const layer = take('layer')
  const supports = take('supports')
  return { layer, supports, media: textOfNodes(nodes, text).replace(/\s+/g, ' ') }
}

/** The same for the parameters of an ordinary `@import`, which start with its URL. */
function readParams(params: string): Conditions & { url: string } {
  const end = parseValue(params).nodes[0]?.sourceEndIndex ?? 0
  return { url: params.slice(0, end), ...readConditions(params.slice(end)) }
}

/** Runs `action` within the at-rules that mean what the conditions do. */
export function withConditions(text: string, context: Context, action: () => void): void {
  if (text === '') return action()
  const { layer, supports, media } = readConditions(text)
  const within = (name: string, params: string | undefined, inner: () => void) => (): void =>
    params === undefined ? inner() : void emitAtRule(name, params, inner, context)
  // A layer is not declared where the conditions fail.
  within(
    'supports',
    supports && `(${supports})`,
    within('media', media || undefined, within('layer', layer, action))
  )()
}

function printConditions(url: string, { layer, supports, media }: Conditions): string {
  const layerText = layer === '' ? 'layer' : layer && `layer(${layer})`
  return [url, layerText, supports && `supports(${supports})`, media].filter(Boolean).join(' ')
}

/** The conditions that say the same outside `block`, if CSS has a way to write them. */
function outside(block: AtRule, inner: Conditions): Conditions | undefined {
  const { params } = block
  const { layer, supports, media } = inner
  switch (block.name.toLowerCase()) {
    case 'layer':
      if (layer === undefined) return { ...inner, layer: params }
      return layer && params ? { ...inner, layer: `${params}.${layer}` } : undefined
    case 'supports':
      return { ...inner, supports: supports ? `(${params}) and (${supports})` : params }
    case 'media': {
      if (media === '' || media === params) return { ...inner, media: params }
      const [first, second] = media.startsWith('(') ? [params, media] : [media, params]
      const joins = second.startsWith('(') && !/,|\b(?:not|or)\b/i.test(`${first} ${second}`)
      return joins ? { ...inner, media: `${first} and ${second}` } : undefined
    }
    default:
      return undefined
  }
}

/** Rewrites a statement that leaves `block`, so that it means the same outside. */
function carryOut(node: AtRule, block: AtRule, context: Context): void {
  const name = node.name.toLowerCase()
  if (name === 'layer' && block.name.toLowerCase() === 'layer' && block.params !== '')
    node.params = splitValue(node.params, ',')
      .map(layer => `${block.params}.${layer}`)
      .join(', ')
  if (name !== 'import') return
  const inner = readParams(node.params)
  const conditions = outside(block, inner)
  const problem = `This \`@import\` moves to the head of the output, so it also applies outside \`@${block.name} ${block.params}\`.`
  if (conditions) node.params = printConditions(inner.url, conditions)
  else context.withNode(node, () => context.warn(problem))
}

/** Tailwind reads the imports in one where they stand. */
function isReference(block: ChildNode): boolean {
  return block.type === 'atrule' && block.name === 'media' && block.params === 'reference'
}

/** Takes the statements that come from `sources` out of their blocks, where they are void, and puts them before. */
export function liftImports(
  nodes: ChildNode[],
  sources: ReadonlySet<Source | undefined>,
  context: Context
): ChildNode[] {
  const isLifted = (node: ChildNode): node is AtRule =>
    node.type === 'atrule' && !node.nodes && sources.has(node.source)
  return nodes.flatMap(block => {
    if (!('nodes' in block) || !block.nodes || isReference(block)) return [block]
    const children = liftImports(block.nodes, sources, context)
    const lifted = children.filter(isLifted)
    if (lifted.length === 0) return [block]
    block.nodes = children.filter(node => !isLifted(node))
    for (const node of lifted) {
      node.raws.before = context.compilation.job.newline
      if (block.type === 'atrule') carryOut(node, block, context)
    }
    return [...lifted, block]
  })
}

function layerStatement(params: string, source: Source | undefined, context: Context): AtRule {
  return Object.assign(new AtRule(), {
    name: 'layer',
    params,
    source,
    raws: { before: context.compilation.job.newline }
  })
}

/** The layers that a `@layer` or an import names. */
function layersOf(node: ChildNode): string[] {
  if (node.type !== 'atrule') return []
  if (node.name.toLowerCase() === 'layer') return splitValue(node.params, ',')
  const layer = isStatement(node, 'import') ? readParams(node.params).layer : undefined
  return layer ? [layer] : []
}

/**
 * The `@layer` statements to put before the imports, as a browser ignores an import after a `@layer` that
 * follows another. Layers rank by their first mention, so those that are overtaken get a statement too.
 */
export function layersFirst(stretch: ChildNode[], context: Context): ChildNode[] {
  const mentions = stretch.filter(node => layersOf(node).length > 0)
  const isImport = (node: ChildNode): boolean => isStatement(node, 'import')
  const lastImport = mentions.findLastIndex(isImport)
  const last = mentions.findLastIndex(
    (node, index) => isStatement(node, 'layer') || (index < lastImport && !isImport(node))
  )
  const declared = new Set<string>()
  return mentions.slice(0, last + 1).flatMap(node => {
    const unknown = layersOf(node).filter(name => !declared.has(name))
    for (const name of unknown) declared.add(name)
    if (isStatement(node, 'layer')) return [node]
    return unknown.map(name => layerStatement(name, node.source, context))
  })
}
