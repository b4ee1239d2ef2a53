import type { AtRule, ChildNode, Declaration } from 'postcss'
import { kindOf } from '../syntax/statements'
import type { Context } from './context'
import type { Language } from './language'
import type { Body } from './module'

/** CSS or another plugin may write these too. */
const AMBIGUOUS = new Set(['call', 'include', 'content', 'words'])

export function isControl(node: ChildNode, language: Language): boolean {
  return node.type === 'atrule' && node.raws.fscss === undefined && language.controls.has(node.name)
}

function marksSheet(node: AtRule | Declaration, kind: string | undefined, language: Language): boolean {
  if (kind !== undefined && !AMBIGUOUS.has(kind)) return true
  for (const marks of language.marksSheet) if (marks(node)) return true
  return false
}

/** Finds what has to be known before statements run. Only `searched` may hold any of it. */
export function outline(
  nodes: readonly ChildNode[],
  language: Language,
  searched: readonly ChildNode[] = nodes
): Body {
  const declarations: AtRule[] = []
  const blocksByDepth: ChildNode[] = []
  const body = { nodes, declarations, blocksByDepth, holdsFscss: false }
  const open = [{ nodes: searched, index: 0, isConditional: false }]
  for (let level = open.at(-1); level; level = open.at(-1)) {
    const node = level.nodes[level.index++]
    if (!node) {
      open.pop()
      continue
    }
    const kind = kindOf(node)
    if (node.type === 'decl' || node.type === 'atrule') body.holdsFscss ||= marksSheet(node, kind, language)
    if (node.type === 'decl' || node.type === 'comment') continue

    if (node.type === 'atrule' && kind !== undefined && language.declare.has(kind)) {
      if (!level.isConditional) declarations.push(node)
    } else if (node.nodes) {
      blocksByDepth[open.length - 1] ??= node
      open.push({
        nodes: node.nodes,
        index: 0,
        isConditional: level.isConditional || isControl(node, language)
      })
    }
  }
  return body
}

// Nobody changes a template, so its outline holds for as long as it lives.
const outlines = new WeakMap<readonly ChildNode[], Body>()

export function bodyOf(nodes: readonly ChildNode[], { language }: Context): Body {
  let body = outlines.get(nodes)
  if (!body) outlines.set(nodes, (body = outline(nodes, language)))
  return body
}
