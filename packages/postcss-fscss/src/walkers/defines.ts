// `@define`, and the running of a define as statements, as a value or as a block's header.
import { type AtRule, type ChildNode, Rule } from 'postcss'
import type { Context } from '../state/context'
import type { Invocation, Reference, Walker } from '../state/language'
import { declare, findNamespace, isPrivate, lookUp } from '../state/lookup'
import type { Body, Define } from '../state/module'
import type { Value } from '../state/value'
import { isForeignAtRule } from '../syntax/at-rule-names'
import { isName, skipBlank } from '../syntax/scanner'
import { kindOf, skipPath, startsWithReference } from '../syntax/statements'
import { parseParameters } from '../values/arguments'
import { compileName, evaluateName } from '../values/names'
import { fillParameters } from '../values/parameters'
import { readBracket } from '../values/template'
import { toText } from '../values/text'
import { unknownCall } from './calls'
import { checkHeader } from './checks'
import { collect } from './collect'
import { enterWithArguments } from './entering'
import { renderMixin, runMixin } from './mixins'
import { bodyOf } from './outline'
import { emitHeader } from './output'
import { isAssignment } from './variables'
import { hoist, runBody, walk } from './walk'

/** Splits `name(parameters)`. */
export function readSignature({ params }: AtRule): { name: string; parameters: string } {
  const nameEnd = skipPath(params, 0)
  return { name: params.slice(0, nameEnd), parameters: params.slice(skipBlank(params, nameEnd) + 1, -1) }
}

/** A store or pattern in a define is active wherever the define is in scope, unless it needs an argument. */
export function activateStores(define: Define, context: Context): void {
  if (!('type' in define.implementation)) return
  const stores = bodyOf(define.implementation.nodes).declarations.filter(node =>
    /^(?:store|pattern)$/.test(kindOf(node) ?? '')
  )
  if (stores.length === 0) return
  const { call } = context
  context.call = { ...call, module: define.module, arguments: undefined, remote: define.remote }
  hoist(stores, context)
  context.call = call
}

function declareDefine(node: AtRule, name: string, context: Context): void {
  if (!isName(name))
    throw context.error(
      'A define needs a name of letters, digits, `_` and `-`, as in `@define card(color) { … }`.'
    )
  const parameters = parseParameters(readSignature(node).parameters, context)
  const { module, home, outerArguments, remote } = context.definition()
  const define = { module, home, outerArguments, remote, name, parameters, implementation: node }
  declare(context, members => members.defines, name, define)
  activateStores(define, context)
}

function findDefine(name: string, context: Context): Define | undefined {
  const dot = name.indexOf('.')
  if (dot < 0) return lookUp(context, members => members.defines, name)
  const member = name.slice(dot + 1)
  return isPrivate(member)
    ? undefined
    : findNamespace(context, name.slice(0, dot))?.offered.defines.get(member)
}

function isVariableOrComment(node: ChildNode): boolean {
  return node.type === 'comment' || (node.type === 'decl' && isAssignment(node))
}

function runDefine(
  define: Define,
  body: Body,
  { name, argumentText, content }: Invocation,
  context: Context
): void {
  const { call: caller, locals, scopeId } = context
  const call = enterWithArguments('define', name, define, argumentText, context)
  call.inDefine = true
  if (content) call.content = { nodes: content, call: caller, locals }
  // A body of nothing but variables can only be meant for the sheet that calls it.
  if (scopeId > 0 || !body.nodes.every(isVariableOrComment)) context.scopeId = ++context.lastScopeId
  runBody(body, context)
  context.locals = locals
  context.scopeId = scopeId
  context.leave()
}

function valueOf(define: Define, invocation: Invocation, context: Context): Value {
  const { implementation } = define
  if (!('type' in implementation)) return renderMixin(implementation, define, invocation, context).trim()
  const { block } = context
  const { unwraps } = block
  block.unwraps = false
  const value = collect(context, () => runDefine(define, bodyOf(implementation.nodes), invocation, context))
  block.unwraps = unwraps
  return value
}

function isHeaderPart(node: ChildNode): boolean {
  if (node.type === 'decl')
    return node.prop[0] === '$' || (node.raws.between === ':' && node.parent?.raws.semicolon !== true)
  return (
    node.type !== 'rule' &&
    (node.type === 'comment' || !node.nodes || node.name === 'if' || node.name === 'else')
  )
}

function runAsHeader(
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
function joinNextRule({ nodes }: Body, context: Context): boolean {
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

function callAsStatement(invocation: Invocation, context: Context): boolean {
  const define = findDefine(invocation.name, context)
  if (!define) return false
  const { implementation } = define
  const { content } = invocation
  if (!('type' in implementation)) {
    runMixin(implementation, define, invocation, context)
    return true
  }
  const body = bodyOf(implementation.nodes)
  // An empty block after a call is a fence.
  if (content && content.length > 0 && !body.holdsContent)
    runAsHeader(define, body, invocation, content, context)
  else if (content || !joinNextRule(body, context)) runDefine(define, body, invocation, context)
  return true
}

/** Tailwind's class names and variants may hold `@name(`. */
const TAKES_FOREIGN_CALLS = /^(?:apply|variant|custom-variant|source)$/

const callInValue: Reference = (site, start) => {
  const { text } = site
  if (site.quoting || startsWithReference(text, start)) return undefined
  if (!site.isFscss && site.context.call.module === site.context.entry) return undefined
  const nameEnd = skipPath(text, start + 1)
  const bracket = text[nameEnd] === '(' && nameEnd > start + 1 ? readBracket(site, nameEnd) : undefined
  if (!bracket) return undefined
  const nameOf = compileName(text.slice(start + 1, nameEnd), site)
  const part = (context: Context): Value => {
    const name = nameOf(context)
    const define = findDefine(name, context)
    if (define) return valueOf(define, { name, argumentText: bracket.inner, content: undefined }, context)
    const { node } = context
    const isOthers =
      !site.isFscss ||
      isForeignAtRule(name) ||
      (node?.type === 'atrule' && TAKES_FOREIGN_CALLS.test(node.name))
    if (!isOthers) throw unknownCall(name, context)
    return `@${name}(${toText(site.compile(bracket.inner)(context), context)})`
  }
  return { start, end: bracket.end, part }
}

const COMPUTED = /[$@]/

export const defines: Walker = {
  declare: {
    define(node, context) {
      const name = fillParameters(readSignature(node).name, context)
      if (!COMPUTED.test(name)) declareDefine(node, name, context)
    }
  },
  statements: {
    define(node, context) {
      const name = fillParameters(readSignature(node).name, context)
      if (COMPUTED.test(name)) declareDefine(node, evaluateName(name, context), context)
      return true
    }
  },
  call: callAsStatement,
  references: { '@': callInValue }
}
