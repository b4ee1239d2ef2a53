// The parts of a node as its author wrote them.
import type { AtRule, ChildNode, Declaration, Rule } from 'postcss'
import { asWritten } from '../../syntax/css-nodes'
import { kindOf } from '../../syntax/statements'
import { print } from '../../syntax/stringify'

export function rawText(raw: unknown): string {
  return typeof raw === 'string' ? raw : ''
}

export function valueAsWritten(node: Declaration): string {
  return asWritten(node.value, node.raws.value)
}

export function paramsAsWritten(node: AtRule): string {
  return asWritten(node.params, node.raws.params)
}

export function selectorAsWritten(node: Rule): string {
  return asWritten(node.selector, node.raws.selector)
}

export function hasSemicolon(node: ChildNode): boolean {
  if (kindOf(node) !== undefined) return rawText(node.raws.end) !== ''
  const { source } = node
  return source?.input.css[(source.end?.offset ?? 0) - 1] === ';'
}

export function sourceOf(node: ChildNode): string {
  const isOpenEnded = node.type === 'decl' || (node.type === 'atrule' && !node.nodes && !kindOf(node))
  return hackOf(node) + print(node) + (isOpenEnded && hasSemicolon(node) ? ';' : '')
}

/** PostCSS keeps the `*` of `*zoom` with the space before it. */
export function hackOf(node: ChildNode): string {
  return node.type === 'decl' ? (node.raws.before ?? '').replace(/[\s;]/g, '') : ''
}
