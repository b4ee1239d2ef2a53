// A define whose body is a selector or `@media (…)`, called as the header of a block.
import { type ChildNode, Rule } from 'postcss'
import type { Context } from '../../engine/context'
import type { Invocation } from '../../engine/language'
import type { Body, Define } from '../../engine/module'
import { kindOf } from '../../syntax/statements'
import { toText } from '../../engine/text'
import { checkHeader } from '../../engine/checks'
import { emitHeader } from '../../engine/output'
import { valueOf } from './body'
import { walk } from '../../engine/walk'

function isHeaderPart(node: ChildNode): boolean {
  if (node.type === 'decl')
    return node.prop[0] === '$' || (node.raws.between === ':' && node.parent?.raws.semicolon !== true)
  return (
    node.type !== 'rule' &&
    (node.type === 'comment' || !node.nodes || node.name === 'if' || node.name === 'else')
  )
}

export function needsBlock({ nodes }: Body): boolean {
  const last = nodes.findLast(node => node.type !== 'comment')
  if (last?.type !== 'atrule' || last.nodes) return false
  return kindOf(last) === 'words'
    ? /^[.#&:[]/.test(last.params)
    : /^(?:media|supports|container)$/.test(last.name)
}

export function runAsHeader(
  define: Define,
  body: Body,
  invocation: Invocation,
  content: readonly ChildNode[],
  context: Context
): void {
  const { place } = context
  context.place = 'selector'
  const header = body.nodes.every(isHeaderPart) ? toText(valueOf(define, invocation, context), context) : ''
  context.place = place
  if (header === '') {
    throw context.error(
      `\`@${invocation.name}()\` takes no block. Put \`@content\` in its body where the block belongs.`
    )
  }
  checkHeader(header, context)
  emitHeader(header, content, context)
}

/** In `@scope() .item { … }` a define whose body is a selector starts the next rule's selector. */
export function joinNextRule({ nodes }: Body, context: Context): boolean {
  const { node, next } = context
  const [only] = nodes
  if (next?.type !== 'rule' || node?.type !== 'atrule' || nodes.length !== 1 || kindOf(node) !== 'call')
    return false
  if (only?.type !== 'atrule' || kindOf(only) !== 'words') return false
  const mayBePhrase = context.busyNodes === undefined && /^[\p{L}\p{N}@]/u.test(only.params)
  if (mayBePhrase || /^[@$]/.test(only.params) || only.params.includes(';')) return false
  const joined = new Rule()
  joined.selector = `@${node.name}${node.params}${next.raws.before ? ' ' : ''}${next.selector}`
  joined.source = node.source
  joined.nodes = next.nodes
  walk([joined], context)
  context.takenAlong = next
  return true
}
