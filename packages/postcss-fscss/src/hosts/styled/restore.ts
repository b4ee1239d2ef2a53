// Turns the compiled rule back into the nodes of a template literal.
import { type ChildNode, Comment, type Container, type Root } from 'postcss'
import { isRecord } from '../../common/unknown'
import { type Masked, SELF, statementOf, toLiteral } from './masks'

/** Replaces the template's nodes. `start` is where it stands in its file. */
export function restore(template: Root, compiled: Root, masked: Masked, start: number): void {
  compiled.walk(node => escapeTexts(node, masked))
  const nodes = compiled.nodes.flatMap(node => (node.type === 'rule' && isSelf(node) ? node.nodes : [node]))
  template.raws.after = /\s*$/.exec(template.raws.after ?? '')?.[0]
  adopt(template, nodes, masked, start)
}

function isSelf(node: ChildNode): boolean {
  return node.type === 'rule' && node.selector === SELF
}

function escapeTexts(node: ChildNode, masked: Masked): void {
  if (isSelf(node) && node.parent?.type === 'root') return
  if (node.type === 'decl' && statementOf(node.prop, masked)) return
  const escape = (holder: object, keys: string[]): void => {
    for (const key of keys) {
      const text: unknown = Reflect.get(holder, key)
      if (typeof text === 'string') Reflect.set(holder, key, toLiteral(text, masked))
      else if (isRecord(text)) Reflect.set(holder, key, copy(text))
    }
  }
  // A node may share its raws with the module that it came from.
  const copy = (raws: object): object => {
    const own = { ...raws }
    escape(own, Object.keys(own))
    return own
  }
  escape(node, ['prop', 'value', 'selector', 'name', 'params', 'text', 'raws'])
}

/**
 * postcss-styled-syntax keeps a statement of JavaScript in the space before a node, or at the end of a block. By the
 * offset of that node it finds the templates within the statement, to print them as they are by then.
 */
function adopt(parent: Container, nodes: ChildNode[], masked: Masked, start: number): void {
  const kept: ChildNode[] = []
  let waiting = ''
  let waitingEnd = 0
  const keep = (node: ChildNode): void => {
    if (waiting) {
      const before = node.raws.before ?? '\n'
      const offset = start + waitingEnd + before.length
      node.raws.before = waiting + before
      if (node.source?.start) node.source = { ...node.source, start: { ...node.source.start, offset } }
    }
    waiting = ''
    kept.push(Object.assign(node, { parent }))
  }
  const pieces = nodes.map(node => (node.type === 'decl' ? statementOf(node.prop, masked) : undefined))
  for (const [index, node] of nodes.entries()) {
    const piece = pieces[index]
    if (!piece) {
      if ('nodes' in node && node.nodes) adopt(node, node.nodes, masked, start)
      keep(node)
      continue
    }
    waiting += (node.raws.before ?? '') + piece.text
    waitingEnd = piece.start + piece.text.length
    const isLast = index === nodes.length - 1
    const endsTemplate = parent.type === 'root' && parent.source?.input.css.slice(waitingEnd).trim() === ''
    const hasAnchor = isLast ? endsTemplate : pieces[index + 1] === undefined
    if (piece.text.includes('`') && !hasAnchor)
      keep(new Comment({ text: '', source: node.source, raws: { before: '', left: '', right: '' } }))
  }
  parent.nodes = kept
  parent.raws.after = waiting + (parent.raws.after ?? '')
  parent.raws.semicolon = true
}
