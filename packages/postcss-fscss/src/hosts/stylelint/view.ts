// Turns a sheet into the tree that stylelint sees: its CSS as it is, and a stand-in for each piece of FSCSS.
import type { AtRule, ChildNode, Container, Declaration, Root, Rule } from 'postcss'
import { isForeignAtRule } from '../../syntax/at-rule-names'
import { skipBracket, splitCommas } from '../../syntax/scanner'
import { kindOf } from '../../syntax/statements'
import { SHORTHANDS } from '../../walkers/shorthands/table'
import { leadingPhrases } from '../source/phrases'
import { holdsReference } from '../source/references'
import { isBuiltInCall, isControl, isVariable, mayBeText, type Sheet } from '../source/sheet'
import { hasSemicolon, selectorAsWritten } from '../source/written'
import {
  asLonghand,
  hiddenHeader,
  hiddenStatement,
  hideValue,
  invisibleBlock,
  isHiddenHeader,
  isHiddenStatement
} from './stand-ins'

/** The blocks of other at-rules hold descriptors, or another tool's settings. */
const HOLDS_STYLES = /^(?:media|supports|container|layer|scope|starting-style|(?:-\w+-)?keyframes)$/i
const MESSAGE_OR_CONTENT = /^(?:error|warn|debug|content)$/
/** These give other declarations their values, so no fix may remove them. */
const STORES_SLICE = /copy\(|@ext\(/i
/** A statement that starts so adds no declaration. */
const IS_SILENT = /^(?:\$[\w-]+\s*:|@(?:arr|define|event|debug|warn)\b)/

function holdsStyles(block: Container): boolean {
  return block.type === 'rule' || ('name' in block && HOLDS_STYLES.test(String(block.name)))
}

/** `rgba(#fff, .5)`, which a fix would take for the old notation. */
function holdsColourWithAlpha(value: string): boolean {
  return [...value.matchAll(/\brgba?\((?!\s*var\()/gi)].some(({ index, 0: head }) => {
    const open = index + head.length - 1
    return splitCommas(value.slice(open + 1, skipBracket(value, open) - 1)).length === 2
  })
}

function viewOfShorthand(node: Declaration): ChildNode {
  const properties = SHORTHANDS.get(node.prop.toLowerCase())?.(node.value)
  const isDescriptor = node.parent?.type === 'atrule' && !holdsStyles(node.parent)
  if (!properties || isDescriptor) return node
  const [[name, value] = [], other] = properties
  return name && !other && value === node.value ? asLonghand(node, name) : hiddenStatement(node)
}

/** `earlier` are the properties that the block has set so far. */
function viewOfDeclaration(node: Declaration, earlier: Set<string>, sheet: Sheet): ChildNode {
  const { prop, value, parent } = node
  const isFscssName = holdsReference(prop) || prop.startsWith('-*-') || sheet.holdsLabel(prop)
  if (isVariable(node) || isFscssName || STORES_SLICE.test(value)) return hiddenStatement(node)
  const view = viewOfShorthand(node)
  if (view.type !== 'decl') return view
  // The value may be null, and then the earlier one holds.
  const hasFallback = earlier.has(view.prop.toLowerCase())
  earlier.add(view.prop.toLowerCase())
  if (!holdsReference(value) && !sheet.holdsLabel(value) && !holdsColourWithAlpha(value)) return view
  if (hasFallback || (parent?.type === 'atrule' && !holdsStyles(parent))) return hiddenStatement(node)
  hideValue(view)
  return view
}

function withHiddenHeader(node: Rule | AtRule): Rule {
  return adopt(hiddenHeader(node), node.nodes ?? [])
}

function viewOfRule(node: Rule, sheet: Sheet): ChildNode {
  const { selector } = node
  const isFence = /^(?:empty)?$/.test(selector) && node.nodes.every(child => child.type === 'comment')
  if (isFence) return hiddenStatement(node)
  const written = selectorAsWritten(node)
  const isFscss =
    holdsReference(selector) ||
    sheet.holdsLabel(selector) ||
    selector === 'empty' ||
    /\s\/\//.test(written) ||
    (sheet.hasPatterns && leadingPhrases(written, sheet)[0] !== '')
  return isFscss ? withHiddenHeader(node) : node
}

function viewOfAtRule(node: AtRule, sheet: Sheet): ChildNode {
  const kind = kindOf(node)
  if (kind === 'group' || kind === 'event' || (kind === 'define' && mayBeText(node)))
    return hiddenStatement(node)
  // Any other unknown name is left for stylelint to report.
  const isOwn = isForeignAtRule(node.name)
    ? sheet.ownsAtRule(node)
    : kind !== undefined ||
      isControl(node) ||
      isBuiltInCall(node) ||
      MESSAGE_OR_CONTENT.test(node.name) ||
      sheet.defines.has(node.name)
  if (!isOwn && kind === undefined && !holdsReference(node.params) && !sheet.holdsLabel(node.params))
    return node
  const mayHoldStyles = isOwn || kind !== undefined || holdsStyles(node)
  return node.nodes && mayHoldStyles ? withHiddenHeader(node) : hiddenStatement(node)
}

function adopt<Block extends Container>(block: Block, children: ChildNode[]): Block {
  // `append` would change the space before each.
  block.nodes = children
  for (const child of children) child.parent = block
  const last = children.findLast(child => child.type !== 'comment')
  block.raws.semicolon = last !== undefined && hasSemicolon(last)
  return block
}

function mayDeclare(node: ChildNode): boolean {
  return isHiddenHeader(node) || (isHiddenStatement(node) && !IS_SILENT.test(String(node.raws.fscssText)))
}

/**
 * In `margin: 0; @card() margin-top: 0` the last is not redundant, and no fix may move it above the call. So the
 * declarations after such a statement get a block of their own.
 */
function partedAtCalls(nodes: ChildNode[]): ChildNode[] {
  const runs: ChildNode[][] = [[]]
  for (const node of nodes) {
    if (mayDeclare(node)) runs.push([])
    runs.at(-1)?.push(node)
  }
  const firstDeclaring = runs.findIndex(run => run.some(node => node.type === 'decl'))
  return runs.flatMap((run, index) => {
    const end = run.findLastIndex(node => node.type === 'decl')
    const [first, last] = [run[0], run[end]]
    if (index <= firstDeclaring || !first || !last) return run
    return [adopt(invisibleBlock(first, last), run.slice(0, end + 1)), ...run.slice(end + 1)]
  })
}

function rewrite(root: Root, viewOf: (node: ChildNode, earlier: Set<string>) => ChildNode): Root {
  // The list grows while it is read.
  const blocks: Container[] = [root]
  for (const block of blocks) {
    const earlier = new Set<string>()
    const nodes = (block.nodes ?? []).map(node => viewOf(node, earlier))
    for (const node of nodes) if ('nodes' in node && node.nodes) blocks.push(node)
    if (nodes.some((node, index) => node !== block.nodes?.[index]))
      adopt(block, holdsStyles(block) ? partedAtCalls(nodes) : nodes)
  }
  return root
}

export function hideFscss(root: Root, sheet: Sheet): Root {
  return rewrite(root, (node, earlier) => {
    if (node.type === 'decl') return viewOfDeclaration(node, earlier, sheet)
    if (node.type === 'rule') return viewOfRule(node, sheet)
    return node.type === 'atrule' ? viewOfAtRule(node, sheet) : node
  })
}

/** The plugin expands shorthands in plain CSS files too, but for those that are real properties. */
export function hideShorthands(root: Root): Root {
  return rewrite(root, node =>
    node.type === 'decl' && !/^(?:line-clamp|fill)$/i.test(node.prop) ? viewOfShorthand(node) : node
  )
}
