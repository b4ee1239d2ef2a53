// The ways to write a call. What a name means is up to the `call` hooks of the chain.
import type { AtRule } from 'postcss'
import type { Context } from '../../engine/context'
import { bind } from '../../engine/evaluate'
import { runRemainder } from '../../engine/fragments'
import type { Handled, Invocation, Walker } from '../../engine/language'
import { evaluateName } from '../../engine/names'
import { offer } from '../../engine/walk'
import { isForeignAtRule } from '../../syntax/at-rule-names'
import { skipBlank, skipBracket, UNCLOSED } from '../../syntax/scanner'
import { bracketText, skipPath } from '../../syntax/statements'
import { expandAtRule } from '../css'
import { findNamespace } from '../imports/namespaces'
import { fillParameters } from './parameters'
import { isOthersName, unknownCall } from './unknown-call'

function invoke(invocation: Invocation, context: Context): Handled {
  return offer(invocation, context.language.call, context)
}

function runCall(node: AtRule, context: Context): Handled {
  const name = evaluateName(fillParameters(node.name, context), context)
  const handled = invoke(
    { name, argumentText: bind(bracketText(node), context), content: node.nodes },
    context
  )
  if (handled) return handled
  if (isOthersName(name, context) || !context.call.module.isFscss || context.isSilent)
    return expandAtRule(node, context)
  throw unknownCall(name, context)
}

/** Runs `NAME(arguments) remainder`, where the remainder is what the parser took in for want of a `;`. */
function tryCall(node: AtRule, name: string, text: string, context: Context): boolean {
  const open = skipBlank(text, 0)
  const end = text[open] === '(' ? skipBracket(text, open) : open
  if (end === UNCLOSED) return false
  const remainder = text.slice(end).trim()
  const argumentText = end > open ? bind(text.slice(open + 1, end - 1), context) : ''
  if (!invoke({ name, argumentText, content: remainder === '' ? node.nodes : undefined }, context))
    return false
  if (remainder !== '') runRemainder(node, remainder, context)
  return true
}

function runInclude(node: AtRule, context: Context): boolean {
  const nameEnd = skipPath(node.params, 0)
  const name = evaluateName(fillParameters(node.params.slice(0, nameEnd), context), context)
  if (tryCall(node, name, node.params.slice(nameEnd), context)) return true
  if (name.includes('.') && findNamespace(context, name.slice(0, name.indexOf('.'))))
    throw unknownCall(name, context)
  return expandAtRule(node, context)
}

export const calls: Walker = {
  statements: { call: runCall, include: runInclude },
  atRule(node, context) {
    const { name, params } = node
    if (name === 'include') return runInclude(node, context)
    if (name.toLowerCase() === 'import' && node.nodes && context.call.module.isFscss) {
      throw context.error('Names are imported in round brackets: `@import((a, b) from "./file.fscss")`.')
    }
    const hasBracket = params[0] === '('
    const mayBeCall = isForeignAtRule(name)
      ? hasBracket && node.raws.afterName === ''
      : hasBracket || params === '' || context.call.module.isFscss
    return mayBeCall && tryCall(node, name, params, context)
  }
}
