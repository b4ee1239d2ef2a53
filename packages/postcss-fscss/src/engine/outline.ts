import type { AtRule, ChildNode, Declaration } from 'postcss'
import { kindOf } from '../syntax/statements'
import type { Context } from './context'
import type { Neighbours } from './environment'
import type { Language, Mark } from './language'
import type { Body } from './module'

/** CSS or another plugin may write these too. */
const AMBIGUOUS = new Set(['call', 'include', 'content', 'words'])

export function isControl(node: ChildNode, language: Language): boolean {
  return node.type === 'atrule' && node.raws.fscss === undefined && language.controls.has(node.name)
}

function markOf(node: AtRule | Declaration, kind: string | undefined, language: Language): Mark {
  let mark: Mark = kind !== undefined && !AMBIGUOUS.has(kind)
  for (const hook of language.marksSheet) mark ||= hook(node)
  return mark
}

export function holdsFscss({ mark }: Body, neighbours: Neighbours | undefined): boolean {
  return mark === true || (mark === 'shared' && !neighbours?.sharesSyntax)
}

export function declarersOf(
  node: AtRule,
  language: Language
): ((node: AtRule, context: Context) => void)[] | undefined {
  const kind = kindOf(node)
  if (kind !== undefined) return language.declare.get(kind)
  return node.nodes ? undefined : language.declareAtRule.get(node.name.toLowerCase())
}

/** Finds what has to be known before statements run. Only `searched` may hold any of it. */
export function outline(
  nodes: readonly ChildNode[],
  language: Language,
  searched: readonly ChildNode[] = nodes
): Body {
  const declarations: AtRule[] = []
  const blocksByDepth: ChildNode[] = []
  const body: Body = { nodes, declarations, blocksByDepth, mark: false }
  const open = [{ nodes: searched, index: 0, isConditional: false }]
  for (let level = open.at(-1); level; level = open.at(-1)) {
    const node = level.nodes[level.index++]
    if (!node) {
      open.pop()
      continue
    }
    const kind = kindOf(node)
    if (body.mark !== true && (node.type === 'decl' || node.type === 'atrule'))
      body.mark = markOf(node, kind, language) || body.mark
    if (node.type === 'decl' || node.type === 'comment') continue

    if (node.type === 'atrule' && declarersOf(node, language)) {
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
