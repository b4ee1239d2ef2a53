// The formatter's check on itself: an error is better than a file that means something else.
import type { ChildNode, Root } from 'postcss'
import { errorAt } from '../../syntax/locator'
import { stripComments } from '../../syntax/scanner'
import { kindOf } from '../../syntax/statements'

/** The compiler's default `limits.depth`. Prettier's printer is recursive. */
const DEEPEST = 200

function* nodesOf(root: Root): Generator<[node: ChildNode, depth: number]> {
  const open = [root.nodes.values()]
  for (let level = open.at(-1); level; level = open.at(-1)) {
    const { value: node } = level.next()
    if (node) yield [node, open.length]
    else open.pop()
    if (node && 'nodes' in node && node.nodes) open.push(node.nodes.values())
  }
}

export function checkDepth(root: Root): void {
  for (const [node, depth] of nodesOf(root)) {
    if (depth > DEEPEST) throw errorAt(node.source, `Blocks nest more than ${DEEPEST} deep here.`)
  }
}

/** PostCSS counts the signs of `[] top: 0` and `top . : 0` as space, and Prettier joins them to the name. */
function hasStraySigns(node: ChildNode): boolean {
  if (node.type !== 'decl') return false
  const { before = '', between = '' } = node.raws
  return /[^\s;]\s+$/.test(before) || /[^\s:]/.test(stripComments(between))
}

/** What formatting must not change. It leaves out what Prettier may respell: spaces, case, quotes and numbers. */
function gistOf(node: ChildNode): string {
  let text: string
  if (node.type === 'decl') text = node.prop + node.value
  else if (node.type === 'rule') text = node.selector
  else text = node.type === 'comment' ? node.text : node.name + node.params
  const kind = kindOf(node) ?? ''
  const letters = text.replace(/\/\*[^]*?\*\/|[^\p{L}$@]|e/giu, '').toLowerCase()
  return `${node.type} ${kind === 'content' ? '' : kind} ${hasStraySigns(node)} ${letters}`
}

/** The first node of `before` that does not stand in `after` as the same kind of thing in the same place. */
export function firstDifference(before: Root, after: Root): ChildNode | undefined {
  const others = nodesOf(after)
  for (const [node, depth] of nodesOf(before)) {
    const other = others.next()
    if (other.done || other.value[1] !== depth || gistOf(other.value[0]) !== gistOf(node)) return node
  }
  return others.next().done ? undefined : before.last
}
