// `@define`, and the calls of one.
import type { AtRule } from 'postcss'
import type { Context } from '../../engine/context'
import type { Handled, Invocation, Reference, Walker } from '../../engine/language'
import { compileName, evaluateName } from '../../engine/names'
import { bodyOf } from '../../engine/outline'
import { isCode, readBracket } from '../../engine/template'
import { toText } from '../../engine/text'
import type { Value } from '../../engine/value'
import { hoist } from '../../engine/walk'
import { isName, skipBlank } from '../../syntax/scanner'
import { kindOf, skipPath, startsWithReference } from '../../syntax/statements'
import { parseParameters } from './arguments'
import { runDefine } from './body'
import { holdsContent } from './content'
import { joinNextRule, needsBlock, runAsHeader } from './headers'
import { runMixin } from './mixins'
import { fillParameters } from './parameters'
import { type Define, DEFINES, findDefine } from './table'
import { isOthersName, unknownCall } from './unknown-call'
import { valueOf } from './value'

/** Splits `name(parameters)`. */
export function readSignature({ params }: AtRule): { name: string; parameters: string } {
  const nameEnd = skipPath(params, 0)
  return { name: params.slice(0, nameEnd), parameters: params.slice(skipBlank(params, nameEnd) + 1, -1) }
}

/** A store or pattern in a define is active wherever the define is in scope, unless it needs an argument. */
export function activateStores(define: Define, context: Context): void {
  if (!('type' in define.implementation)) return
  const stores = bodyOf(define.implementation.nodes ?? [], context).declarations.filter(node =>
    /^(?:store|pattern)$/.test(kindOf(node) ?? '')
  )
  if (stores.length === 0) return
  const call = { ...context.call, module: define.module, arguments: undefined, remote: define.remote }
  context.withinCall(call, () => hoist(stores, context))
}

function declareDefine(node: AtRule, name: string, context: Context): void {
  if (!isName(name))
    throw context.error(
      'A define needs a name of letters, digits, `_` and `-`, as in `@define card(color) { … }`.'
    )
  const parameters = parseParameters(readSignature(node).parameters, context)
  const { module, home, outerArguments, remote } = context.definition()
  const define = { module, home, outerArguments, remote, name, parameters, implementation: node }
  DEFINES.declare(name, define, context)
  activateStores(define, context)
}

function callAsStatement(invocation: Invocation, context: Context): Handled {
  const define = findDefine(invocation.name, context)
  if (!define) return false
  const { implementation } = define
  const { content } = invocation
  if (!('type' in implementation)) {
    runMixin(implementation, define, invocation, context)
    return true
  }
  const body = bodyOf(implementation.nodes ?? [], context)
  // An empty block is a fence, unless the body cannot do without one.
  if (content && (content.length > 0 || needsBlock(body)) && !holdsContent(body.nodes))
    runAsHeader(define, body, invocation, content, context)
  else if (!content && joinNextRule(body, context)) return 'with-next'
  else runDefine(define, body, invocation, context)
  return true
}

/** Tailwind's class names and variants may hold `@name(`. */
const TAKES_FOREIGN_CALLS = /^(?:apply|variant|custom-variant|source)$/

const callInValue: Reference = (site, start) => {
  const { text } = site
  if (!isCode(site) || startsWithReference(text, start)) return undefined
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
      site.quoting !== undefined ||
      isOthersName(name, context) ||
      (node?.type === 'atrule' && TAKES_FOREIGN_CALLS.test(node.name))
    if (!isOthers) throw unknownCall(name, context)
    return `@${name}(${toText(site.compile(bracket.inner)(context), context)})`
  }
  return { start, end: bracket.end, part }
}

const COMPUTED = /[$@]/

export const defines: Walker = {
  tables: [DEFINES],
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
