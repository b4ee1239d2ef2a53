// Generated nodes keep the spacing of the text that they came from, so for a hover they are laid out anew.
import type { ChildNode } from 'postcss'
import { shorten } from '../common/print-value'

const MOST_LINES = 80
const LONGEST_LINE = 300

function* linesOf(nodes: readonly ChildNode[], indent: string): Generator<string> {
  for (const node of nodes) {
    if (node.type === 'comment') continue
    if (node.type === 'decl') {
      yield `${indent}${node.prop}: ${node.value.trim()}${node.important ? ' !important' : ''};`
      continue
    }
    const header = node.type === 'rule' ? node.selector : `@${node.name} ${node.params}`.trimEnd()
    yield `${indent}${header}${node.nodes ? ' {' : ';'}`
    if (!node.nodes) continue
    yield* linesOf(node.nodes, `${indent}  `)
    yield `${indent}}`
  }
}

export function printCss(nodes: readonly ChildNode[]): string {
  const shown: string[] = []
  let hidden = 0
  for (const line of linesOf(nodes, '')) {
    if (shown.length < MOST_LINES) shown.push(shorten(line, LONGEST_LINE).replace(/\s*\n\s*/g, ' '))
    else hidden++
  }
  if (hidden > 0) shown.push(`/* … ${hidden} more ${hidden === 1 ? 'line' : 'lines'} */`)
  return shown.join('\n')
}
