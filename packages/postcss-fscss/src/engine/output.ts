// Builds the output's nodes. Each takes its source from the node that is being expanded.
import { AtRule, type ChildNode, Comment, Declaration, Rule } from 'postcss'
import { isForeignAtRule } from '../syntax/at-rule-names'
import { isSpace } from '../syntax/scanner'
import { kindOf } from '../syntax/statements'
import { type OpenBlock, topBlock } from './block'
import { checkHeader, checkValue } from './checks'
import type { Context } from './context'
import { declarationSource } from './declaration-source'
import { innerLeadOf, leadOf, spaceBefore } from './layout'
import { Scope } from './scope'
import { offer, walk } from './walk'

/** The statements of a block, or code that emits them. */
export type Filling = readonly ChildNode[] | (() => void)

const SETTINGS_RULE = /^:(?:export|import)\b/
const STYLING_AT_RULE =
  /^(?:-\w+-)?(?:media|supports|container|layer|scope|starting-style|keyframes|document|when|else|nest|position-try|mixin|define-mixin|utility|variant|custom-variant|screen|responsive|variants)$/i

export function emit(node: ChildNode, bytes: number, context: Context): void {
  context.budget.spendNode(bytes)
  if (context.compilation.isTracing) for (const hook of context.language.inspect) hook(node, context)
  context.openBlock.nodes.push(node)
}

/** Puts a node into the output that is paid for: one of the entry sheet's own, or one that was taken out. */
export function keep(node: ChildNode, context: Context): void {
  context.openBlock.nodes.push(node)
}

/** Takes out of the output what this block has got since it had `length` nodes. */
export function takeSince(length: number, context: Context): ChildNode[] {
  return context.openBlock.nodes.splice(length)
}

/** What `action` emits here, which is taken out of the output again. */
export function capture(context: Context, action: () => void): ChildNode[] {
  const { length } = context.block.nodes
  action()
  return takeSince(length, context)
}

/** What `action` emits as if it stood at the top level of a sheet of its own. */
export function aside(context: Context, action: () => void): ChildNode[] {
  const block = topBlock()
  context.withBlock(block, context.scope, runFilling, action)
  return block.nodes
}

export function emitDeclaration(
  prop: string,
  value: string,
  important: boolean,
  context: Context
): Declaration {
  const { openBlock: block, node: template } = context
  if (block.depth === 0 && (template !== block.anchor || template?.type !== 'decl') && !context.isSilent) {
    throw context.error(
      `The declaration \`${prop}\` stands outside any rule. Put it, or the call that gives it, inside a rule.`
    )
  }
  if (template?.type !== 'decl' && value.includes(':')) checkValue(value, prop.startsWith('--'), context)
  const node = new Declaration()
  node.prop = prop
  node.value = value
  node.raws.before = spaceBefore(context)
  node.raws.between = ': '
  if (important) node.important = true
  if (template?.type === 'decl' && template === block.anchor) {
    node.raws.between = template.raws.between ?? ': '
    if (template.raws.important !== undefined) node.raws.important = template.raws.important
  }
  node.source = declarationSource(value, context)
  emit(node, prop.length + value.length, context)
  return node
}

/** PostCSS counts the `*` of `*zoom` as space. */
export function keepHack({ raws: { before = '' } }: Declaration, emitted: Declaration): void {
  if (before === '' || isSpace(before.charCodeAt(before.length - 1))) return
  emitted.raws.before += before.replace(/^[^]*[\s;]/, '')
}

export function emitComment(template: Comment, context: Context): void {
  const node = new Comment()
  node.text = template.text
  node.raws = { before: spaceBefore(context), left: template.raws.left, right: template.raws.right }
  node.source = context.node?.source
  emit(node, node.text.length, context)
}

// Every header is checked here, unless it is still the text that was parsed.

export function emitRule(selector: string, filling: Filling, context: Context): Rule | AtRule {
  const { node } = context
  if (node?.type === 'rule' && node.selector === selector && node.parent)
    return buildRule(selector, filling, context)
  let mended = selector
  for (const hook of context.language.selector) mended = hook(mended, context)
  checkHeader(mended, context)
  return buildRule(mended, filling, context)
}

export function emitAtRule(
  name: string,
  params: string,
  filling: Filling | undefined,
  context: Context
): Rule | AtRule {
  const { node } = context
  if (node?.type !== 'atrule' || node.params !== params) checkHeader(`@${name} ${params}`, context)
  return buildAtRule(name, params, filling, context)
}

function buildRule(selector: string, filling: Filling, context: Context): Rule | AtRule {
  const holdsSettings = selector[0] === ':' && SETTINGS_RULE.test(selector)
  const node = new Rule()
  node.selector = selector
  return emitBlock(node, selector.length, fill(true, holdsSettings, filling, context), context)
}

function buildAtRule(
  name: string,
  params: string,
  filling: Filling | undefined,
  context: Context
): Rule | AtRule {
  const node = new AtRule()
  node.name = name
  node.params = params
  node.raws.afterName = params && ' '
  if (filling) {
    const { inRule } = context.block
    const holdsSettings = !STYLING_AT_RULE.test(name) && (!inRule || isForeignAtRule(name))
    return emitBlock(
      node,
      params.length,
      fill(inRule && !holdsSettings, holdsSettings, filling, context),
      context
    )
  }
  node.raws.before = spaceBefore(context)
  node.raws.between = ''
  node.source = context.node?.source
  emit(node, params.length, context)
  return node
}

/** Emits a rule, or an at-rule if that is what the header turned out to be. */
export function emitHeader(header: string, filling: Filling, context: Context): Rule | AtRule {
  if (header[0] !== '@') return emitRule(header, filling, context)
  const nameEnd = header.search(/[\s("']|$/)
  return emitAtRule(header.slice(1, nameEnd), header.slice(nameEnd).trim(), filling, context)
}

function runFilling(filling: Filling, context: Context): void {
  if (typeof filling === 'function') filling()
  else walk(filling, context)
}

function fill(inRule: boolean, holdsSettings: boolean, filling: Filling, context: Context): OpenBlock {
  const { openBlock: parent, node: template } = context
  const isOwn = template !== undefined && template === parent.anchor && typeof filling !== 'function'
  const ownNodes = isOwn && 'nodes' in template && template.nodes === filling ? filling : undefined
  const block: OpenBlock = {
    parent,
    template,
    nodes: [],
    depth: parent.depth + 1,
    inRule,
    holdsSettings,
    ownNodes,
    anchor: undefined,
    anchorAt: 0,
    lead: ownNodes ? undefined : innerLeadOf(parent, context),
    innerLead: undefined
  }
  context.budget.checkDepth(block.depth, 'This block')
  context.withBlock(block, new Scope(context.scope), runFilling, filling)
  return block
}

function emitBlock(node: Rule | AtRule, bytes: number, block: OpenBlock, context: Context): Rule | AtRule {
  const { template, nodes, ownNodes } = block
  const { raws } = node
  raws.before = spaceBefore(context)
  if (ownNodes && template && template.type !== 'decl' && template.type !== 'comment') {
    const last = ownNodes.at(-1)
    raws.between = kindOf(template) === undefined ? (template.raws.between ?? ' ') : ' '
    raws.semicolon = template.raws.semicolon === true || (last !== undefined && kindOf(last) !== undefined)
    raws.after = template.raws.after
  } else {
    raws.between = ' '
    raws.semicolon = true
    raws.after = nodes.length > 0 ? leadOf(context.openBlock, context) : ''
  }
  // A list that was pushed to keeps room for sixteen more, which the output would hold for every rule.
  node.nodes = nodes.slice()
  for (const child of nodes) child.parent = node
  node.source = template?.source
  if (node.type !== 'rule' || !offer(node, context.language.builtRule, context))
    emit(node, bytes + raws.before.length * nodes.length, context)
  return node
}

function emitCopy(node: ChildNode, context: Context, keepsSources: boolean): void {
  const children = 'nodes' in node ? node.nodes : undefined
  const filling = children && ((): void => emitCopies(children, context, keepsSources))
  if (node.type === 'decl')
    keepHack(
      node,
      emitDeclaration(node.prop, node.value.trim() || node.value, node.important === true, context)
    )
  else if (node.type === 'comment') emitComment(node, context)
  else if (node.type === 'rule') buildRule(node.selector, filling ?? [], context)
  else buildAtRule(node.name, node.params, filling, context)
}

/** Emits finished CSS, which is not read as FSCSS. */
export function emitCopies(nodes: readonly ChildNode[], context: Context, keepsSources = false): void {
  for (const node of nodes) {
    if (keepsSources) context.withNode(node, () => emitCopy(node, context, true))
    else emitCopy(node, context, false)
  }
}
