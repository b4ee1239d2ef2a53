// A define whose body is a selector or `@media (…)`, called as the header of a block.
import { type ChildNode, Rule } from 'postcss'
import type { Context } from '../../engine/context'
import type { Invocation } from '../../engine/language'
import type { Body } from '../../engine/module'
import { isControl } from '../../engine/outline'
import { emitHeader } from '../../engine/output'
import { toText } from '../../engine/text'
import { walk } from '../../engine/walk'
import { kindOf } from '../../syntax/statements'
import type { Define } from './table'
import { valueOf } from './value'

function isHeaderPart(node: ChildNode, context: Context): boolean {
  if (node.type === 'decl')
    return node.prop[0] === '$' || (node.raws.between === ':' && node.parent?.raws.semicolon !== true)
  return node.type !== 'rule' && (node.type === 'comment' || !node.nodes || isControl(node, context.language))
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
  const read = (): string => toText(valueOf(define, invocation, context), context)
  const header = body.nodes.every(node => isHeaderPart(node, context))
    ? context.withPlace('selector', read)
    : ''
  if (header === '') {
    throw context.error(
      `\`@${invocation.name}()\` takes no block. Put \`@content\` in its body where the block belongs.`
    )
  }

  emitHeader(header, content, context)
}

/** In `@scope() .item { … }` a define whose body is a selector starts the next rule's selector. */
export function joinNextRule({ nodes }: Body, context: Context): boolean {
  const { node, next } = context
  const [only] = nodes
  if (next?.type !== 'rule' || node?.type !== 'atrule' || nodes.length !== 1 || kindOf(node) !== 'call')
    return false
  if (only?.type !== 'atrule' || kindOf(only) !== 'words') return false
  const mayBePhrase = context.compilation.wordsMayBeStatements && /^[\p{L}\p{N}@]/u.test(only.params)
  if (mayBePhrase || /^[@$]/.test(only.params) || only.params.includes(';')) return false
  const joined = new Rule()
  joined.selector = `@${node.name}${node.params}${next.raws.before ? ' ' : ''}${next.selector}`
  joined.source = node.source
  joined.nodes = next.nodes
  walk([joined], context)

  return true
}
