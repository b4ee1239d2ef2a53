import type { AtRule, ChildNode } from 'postcss'
import type { Body } from './module'
import { isName } from '../syntax/scanner'
import { kindOf } from '../syntax/statements'

const DECLARING = new Set(
  'define array import import-file use forward group event store pattern switch'.split(' ')
)
/** CSS or another plugin may write these too. */
const AMBIGUOUS = new Set(['call', 'include', 'content', 'words'])
const THEME_STATEMENT = /^(?:module|theme-vars|theme-styles)$/

export function isCondition(node: ChildNode): boolean {
  return (
    node.type === 'atrule' && (node.name === 'if' || node.name === 'else') && node.raws.fscss === undefined
  )
}

export function isContent(node: ChildNode): boolean {
  return node.type === 'atrule' && node.name === 'content' && !node.nodes
}

function marksFscss(node: ChildNode, kind: string | undefined): boolean {
  if (node.type === 'decl') return node.prop[0] === '$' && isName(node.prop.slice(1))
  if (node.type !== 'atrule') return false
  return (kind !== undefined && !AMBIGUOUS.has(kind)) || THEME_STATEMENT.test(node.name)
}

/** Finds what has to be known before statements run. Only `searched` may hold any of it. */
export function outline(nodes: readonly ChildNode[], searched: readonly ChildNode[] = nodes): Body {
  const declarations: AtRule[] = []
  const blocksByDepth: ChildNode[] = []
  const body = { nodes, declarations, blocksByDepth, holdsFscss: false, holdsContent: false }
  const open = [{ nodes: searched, index: 0, isConditional: false }]
  for (let level = open.at(-1); level; level = open.at(-1)) {
    const node = level.nodes[level.index++]
    if (!node) {
      open.pop()
      continue
    }
    const kind = kindOf(node)
    body.holdsFscss ||= marksFscss(node, kind)
    if (node.type === 'decl' || node.type === 'comment') continue
    body.holdsContent ||= isContent(node)
    if (node.type === 'atrule' && kind !== undefined && DECLARING.has(kind)) {
      if (!level.isConditional) declarations.push(node)
    } else if (node.nodes) {
      blocksByDepth[open.length - 1] ??= node
      open.push({ nodes: node.nodes, index: 0, isConditional: level.isConditional || isCondition(node) })
    }
  }
  return body
}

// Nobody changes a template, so its outline holds for as long as it lives.
const outlines = new WeakMap<readonly ChildNode[], Body>()

export function bodyOf(nodes: readonly ChildNode[] = []): Body {
  let body = outlines.get(nodes)
  if (!body) outlines.set(nodes, (body = outline(nodes)))
  return body
}
