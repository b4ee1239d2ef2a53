// `@define`, and the calls of one.
import type { Context } from '../../engine/context'
import type { Handled, Invocation, Reference, Walker } from '../../engine/language'
import { compileName } from '../../engine/names'
import { bodyOf } from '../../engine/outline'
import { bracketAfter, isCode, readBracket } from '../../engine/template'
import { toText } from '../../engine/text'
import type { Value } from '../../engine/value'
import { skipPath, startsWithReference } from '../../syntax/statements'
import { runDefine } from './body'
import { holdsContent } from './content'
import { declarations } from './declarations'
import { joinNextRule, needsBlock, runAsHeader } from './headers'
import { runMixin } from './mixins'
import { findDefine } from './table'
import { isOthersName, unknownCall } from './unknown-call'
import { valueOf } from './value'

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
  const open = nameEnd > start + 1 ? bracketAfter(site, nameEnd) : undefined
  const bracket = open === undefined ? undefined : readBracket(site, open)
  if (!bracket) return undefined
  const nameOf = compileName(text.slice(start + 1, nameEnd), site)
  const part = (context: Context): Value => {
    const name = nameOf(context)
    const define = findDefine(name, context)
    if (define) return valueOf(define, { name, argumentText: bracket.inner, content: undefined }, context)
    const { node } = context
    const isOthers =
      !site.isFscss ||
      open !== nameEnd ||
      site.quoting !== undefined ||
      isOthersName(name, context) ||
      (node?.type === 'atrule' && TAKES_FOREIGN_CALLS.test(node.name))
    if (!isOthers) throw unknownCall(name, context)
    return `@${name}${text.slice(nameEnd, open)}(${toText(site.compile(bracket.inner)(context), context)})`
  }
  return { start, end: bracket.end, part }
}

export const defines: Walker = { ...declarations, call: callAsStatement, references: { '@': callInValue } }
