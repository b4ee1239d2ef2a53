// A `null` that a reference gives is no part of a value.
import type { Node } from 'postcss-value-parser'
import type { Walker } from '../engine/language'
import { parseValue } from '../syntax/css-values'
import { splitWords } from '../syntax/scanner'

function isNull({ type, value }: Node): boolean {
  return type === 'word' && value === 'null'
}

function isSeparator(node: Node | undefined): boolean {
  return node?.type === 'space' || node?.type === 'div'
}

/** Each goes with one separator. A space goes first, so that the items of a comma list stay apart. */
function withoutNulls(nodes: readonly Node[]): Node[] {
  const kept: Node[] = []
  let skipsNext = false
  for (const [index, node] of nodes.entries()) {
    const isSkipped = skipsNext
    skipsNext = false
    if (isSkipped) continue
    if (node.type === 'function' && node.value !== 'url') node.nodes = withoutNulls(node.nodes)
    const [before, after] = [kept.at(-1), nodes[index + 1]]
    if (!isNull(node)) kept.push(node)
    else if (isSeparator(before) && (before?.value !== ',' || after?.type !== 'space')) kept.pop()
    else skipsNext = isSeparator(after)
  }
  return kept
}

export const nulls: Walker = {
  value(text, written, context) {
    if (!text.includes('null') || !context.call.module.isFscss) return text
    const words = splitWords(written).map(word => word.replace(/,$/, ''))
    // A word of the author's own may be a name, of a grid area, say. As a fallback it is ours.
    if (words.some((word, index) => word === 'null' && words[index - 1] !== '||')) return text
    const [value = '', important = ''] = text.split(/(?=!\s*important\s*$)/i)
    const parsed = parseValue(value.trim())
    parsed.nodes = withoutNulls(parsed.nodes)
    return `${String(parsed) || 'null'} ${important}`.trim()
  }
}
