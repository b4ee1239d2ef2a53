// Values that are CSS, read by postcss-value-parser.
import type { Node, ParsedValue } from 'postcss-value-parser'

export function parseValue(text: string): ParsedValue {
  const parser: (text: string) => ParsedValue = require('postcss-value-parser')
  return parser(text)
}

/** The text that the nodes were parsed from. */
export function textOfNodes(nodes: readonly Node[], text: string): string {
  return text.slice(nodes[0]?.sourceIndex ?? 0, nodes.at(-1)?.sourceEndIndex ?? 0).trim()
}

/** The texts between the separators, which are spaces or one of `,` `/` `:`. Empty ones are left out. */
export function splitNodes(nodes: readonly Node[], separator: string, text: string): string[] {
  const groups: Node[][] = [[]]
  for (const node of nodes) {
    const separates =
      separator === ' ' ? node.type === 'space' : node.type === 'div' && node.value === separator
    if (separates) groups.push([])
    else groups.at(-1)?.push(node)
  }
  return groups.map(group => textOfNodes(group, text)).filter(Boolean)
}

export function splitValue(text: string, separator: ' ' | ',' | '/'): string[] {
  if (!(separator === ' ' ? /\s/.test(text) : text.includes(separator))) return text === '' ? [] : [text]
  return splitNodes(parseValue(text).nodes, separator, text)
}
