import type { ChildNode } from 'postcss'

/** Text in the output that no browser reads. */
export interface Find {
  /** As it stands there. */
  text: string
  /** The name by which the option `foreign` lets it through, such as `@mixin` or `rem()`. */
  name?: string
  /** What is wrong, and what to write instead. */
  advice: string
}

/** What the compile knew, by which a slip is told from CSS. */
export interface Knowledge {
  isVariable(name: string): boolean
  isDefine(name: string): boolean
  defines(): string[]
  isThemePath(path: string[]): boolean
  /** Labels whose `str()` stands only in a comment. */
  lostLabels: readonly string[]
  /** Labels that have capitals, by their lower case, in which a formatter writes a property. */
  recasedLabels: ReadonlyMap<string, string>
}

const INERT_TEXT =
  /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\/\*[^]*?\*\/|(?<=\burl\()(?:[^"')\\]|\\[^])*|\\(?:[\da-f]{1,6}\s?|[^])/gi

/** Text of the same length in which strings, URLs, comments and escapes say nothing. */
export function codeOf(text: string): string {
  return text.replace(INERT_TEXT, inert => '_'.repeat(inert.length))
}

/** The node's own text, without its children. */
export function headOf(node: ChildNode): string {
  if (node.type === 'decl') return `${node.prop}: ${node.value}`
  if (node.type === 'atrule')
    return `@${node.name}${node.params && node.raws.afterName !== '' ? ' ' : ''}${node.params}`
  return node.type === 'rule' ? node.selector : ''
}
