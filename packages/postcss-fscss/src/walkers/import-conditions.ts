// A module that is imported inside a block may start with an ordinary `@import`, which is void there.
import type { AtRule, ChildNode, Source } from 'postcss'
import type { Context } from '../state/context'
import { skipToken, splitList, splitWords } from '../syntax/scanner'

interface Conditions {
  url: string
  /** Empty for a layer with no name. */
  layer: string | undefined
  supports: string | undefined
  media: string
}

/** The parts of `url(a.css) layer(base) supports(display: grid) print`. */
export function readConditions(params: string): Conditions {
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

/** Takes the statements that come from `sources` out of their blocks, and puts them before those blocks. */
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
