// Nodes that stylelint's rules pass over, and that print as the FSCSS they stand for. What a node stands for is in
// its `raws`, which survive a fix's cloning.
import {
  type AnyNode,
  type AtRule,
  type Builder,
  type ChildNode,
  Comment,
  Declaration,
  type Position,
  Rule
} from 'postcss'
import { stringify as stringifySheet } from '../../syntax/stringify'
import { hackOf, rawText, sourceOf, valueAsWritten } from '../source/written'

/** Every property takes it, and no fix merges it into a shorthand. */
const UNKNOWN_VALUE = 'inherit'

/** Rules take an interpolated selector for a preprocessor's. They work out columns from its length. */
function unknownSelector(length: number): string {
  return `#{${'x'.repeat(Math.max(1, length - '#{}'.length))}}`
}

/** An inline comment asks for no empty line before or after it, and fills a block. */
export function hiddenStatement(node: ChildNode): Comment {
  const text = sourceOf(node).slice(hackOf(node).length)
  const { before } = node.raws
  const comment = new Comment({ text: `fscss ${text}`, source: node.source })
  comment.raws = { before, inline: true, left: '', right: '', fscssText: text }
  return comment
}

export function isHiddenStatement(node: ChildNode): boolean {
  return node.type === 'comment' && 'fscssText' in node.raws
}

/** In a rule, declarations and `&` are in their place. Its children are for the caller to set. */
export function hiddenHeader(node: Rule | AtRule): Rule {
  const ends = { start: '', end: '' }
  stringifySheet(node.clone({ nodes: [] }), (text, _, part) => void (part && (ends[part] += text)))
  const { before, after, semicolon } = node.raws
  const rule = new Rule({ selector: unknownSelector(ends.start.length - 1), source: node.source })
  rule.raws = { before, after, semicolon, between: '', fscssStart: ends.start, fscssEnd: ends.end }
  return rule
}

export function isHiddenHeader(node: ChildNode): boolean {
  return node.type === 'rule' && 'fscssStart' in node.raws
}

/** A block that prints as nothing but its children. */
export function invisibleBlock(first: ChildNode, last: ChildNode): Rule {
  const rule = new Rule({ selector: unknownSelector(0) })
  if (first.source) rule.source = { ...first.source, end: last.source?.end }
  rule.raws = { before: '', after: '', between: '', fscssStart: '', fscssEnd: '' }
  return rule
}

export function hideValue(node: Declaration): void {
  node.raws.fscssValue = valueAsWritten(node)
  delete node.raws.value
  node.value = UNKNOWN_VALUE
}

/** `fs: 1rem` as `font-size: 1rem`. */
class Longhand extends Declaration {
  override positionInside(index: number): Position {
    const added = rawText(this.raws.fscssLonghand).length - rawText(this.raws.fscssName).length
    return super.positionInside(Math.max(0, index - added))
  }
}

export function asLonghand({ prop, value, important, raws, source }: Declaration, name: string): Declaration {
  const node = new Longhand({ prop: name, value, important, source })
  node.raws = { ...raws, fscssName: prop, fscssLonghand: name }
  return node
}

function printDeclaration(text: string, { prop, raws }: Declaration): string {
  const name = prop === raws.fscssLonghand ? rawText(raws.fscssName) : prop
  const between = raws.between ?? ''
  const rest = text.slice(prop.length)
  if (typeof raws.fscssValue !== 'string') return name + rest
  return name + between + raws.fscssValue + rest.slice(between.length + UNKNOWN_VALUE.length)
}

export function stringify(tree: AnyNode, builder: Builder): void {
  stringifySheet(tree, (text, node, part) => {
    const key = part === 'start' ? 'fscssStart' : part === 'end' ? 'fscssEnd' : 'fscssText'
    const written = node?.type === 'decl' ? printDeclaration(text, node) : node?.raws[key]
    builder(typeof written === 'string' ? written : text, node, part)
  })
}
