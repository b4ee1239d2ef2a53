// An ordinary `@import` that moves to the head must keep its meaning: its conditions, and the order of layers.
import { AtRule, type ChildNode, type Source } from 'postcss'
import type { Context } from '../../engine/context'
import { isStatement } from '../../syntax/css-nodes'
import { skipToken, splitList, splitWords } from '../../syntax/scanner'

interface Conditions {
  url: string
  /** Empty for a layer with no name. */
  layer: string | undefined
  supports: string | undefined
  media: string
}

/** The parts of `url(a.css) layer(base) supports(display: grid) print`. */
function readConditions(params: string): Conditions {
  const urlEnd = skipToken(params, Math.max(0, params.search(/["'(]/)))
  const words = splitWords(params.slice(urlEnd).trim())
  const take = (pattern: RegExp): string | undefined =>
    pattern.test(words[0] ?? '')
      ? words
          .shift()
          ?.replace(/^\w+\(?|\)$/g, '')
          .trim()
      : undefined
  const layer = take(/^layer(?:\(|$)/i)
  const supports = take(/^supports\(/i)
  return { url: params.slice(0, urlEnd), layer, supports, media: words.join(' ') }
}

function printConditions({ url, layer, supports, media }: Conditions): string {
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
    node.params = splitList(node.params)
      .map(layer => `${block.params}.${layer}`)
      .join(', ')
  if (name !== 'import') return
  const conditions = outside(block, readConditions(node.params))
  context.node = node
  if (conditions) node.params = printConditions(conditions)
  else
    context.warn(
      `This \`@import\` moves to the head of the output, so it also applies outside \`@${block.name} ${block.params}\`.`
    )
}

/** Takes the statements that come from `sources` out of their blocks, where they are void, and puts them before. */
export function liftImports(
  nodes: ChildNode[],
  sources: ReadonlySet<Source | undefined>,
  context: Context
): ChildNode[] {
  const isLifted = (node: ChildNode): node is AtRule => node.type === 'atrule' && sources.has(node.source)
  return nodes.flatMap(block => {
    if (!('nodes' in block) || !block.nodes) return [block]
    const children = liftImports(block.nodes, sources, context)
    const lifted = children.filter(isLifted)
    if (lifted.length === 0) return [block]
    block.nodes = children.filter(node => !isLifted(node))
    for (const node of lifted) {
      node.raws.before = context.newline
      if (block.type === 'atrule') carryOut(node, block, context)
    }
    return [...lifted, block]
  })
}

function layerStatement(params: string, source: Source | undefined, context: Context): AtRule {
  return Object.assign(new AtRule(), { name: 'layer', params, source, raws: { before: context.newline } })
}

/** The layers that a `@layer` or an import names. */
function layersOf(node: ChildNode): string[] {
  if (node.type !== 'atrule') return []
  if (node.name.toLowerCase() === 'layer') return splitList(node.params)
  const layer = isStatement(node, 'import') ? readConditions(node.params).layer : undefined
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
