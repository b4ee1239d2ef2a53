// The ways to write a call. What a name means is up to the `call` hooks of the chain.
import type { AtRule } from 'postcss'
import { didYouMean, nearest } from '../nearest'
import type { Context } from '../state/context'
import type { Invocation, Walker } from '../state/language'
import { findNamespace, isPrivate, namesInScope } from '../state/lookup'
import { isForeignAtRule } from '../syntax/at-rule-names'
import { skipBlank, skipBracket, UNCLOSED } from '../syntax/scanner'
import { bracketText, skipPath } from '../syntax/statements'
import { evaluateName } from '../values/names'
import { bind, fillParameters } from '../values/parameters'
import { expandAtRule } from './css'
import { runRemainder } from './fragments'

function invoke(invocation: Invocation, context: Context): boolean {
  for (const hook of context.language.call) if (hook(invocation, context)) return true
  return false
}

export function unknownCall(name: string, context: Context): Error {
  const dot = name.indexOf('.')
  if (dot < 0) {
    // A define that is missing is likelier than a misspelt built-in, so only a close one counts.
    const builtIn = context.language.callNames.filter(
      known => known[0] === name[0] && Math.abs(known.length - name.length) <= 1 && name.length > 5
    )
    const hint = didYouMean(name, [...namesInScope(context, members => members.defines), ...builtIn])
    return context.error(
      `Unknown define \`${name}\`.${hint || ` Declare it with \`@define ${name}() { … }\`, or import it.`}`,
      `@${name}`
    )
  }
  const [namespace, member] = [name.slice(0, dot), name.slice(dot + 1)]
  const defines = findNamespace(context, namespace)?.offered.defines
  let problem = `No module is loaded as \`${namespace}\`.`
  if (!defines)
    problem +=
      didYouMean(namespace, context.call.module.namespaces.keys()) ||
      ` Load it with \`@use "${namespace}";\`.`
  else if (isPrivate(member) && defines.has(member))
    problem = `\`${member}\` is private to the module \`${namespace}\`, as its name starts with \`${member[0]}\`.`
  else
    problem = `The module \`${namespace}\` has no define \`${member}\`.${didYouMean(member, defines.keys())}`
  return context.error(problem, `@${name}`)
}

function runCall(node: AtRule, context: Context): boolean {
  const name = evaluateName(fillParameters(node.name, context), context)
  if (invoke({ name, argumentText: bind(bracketText(node), context), content: node.nodes }, context))
    return true
  if (isForeignAtRule(name) || !context.call.module.isFscss || context.loading.isSilent)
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
  const known = nearest(
    name,
    namesInScope(context, members => members.defines)
  )
  if (known)
    context.warn(
      `\`${name}\` is not a define, so this \`@include\` is left for another plugin. Did you mean \`${known}\`?`
    )
  return expandAtRule(node, context)
}

export const calls: Walker = {
  statements: { call: runCall, include: runInclude },
  atRule(node, context) {
    const { name, params } = node
    if (name === 'include') return runInclude(node, context)
    const hasBracket = params[0] === '('
    const mayBeCall = isForeignAtRule(name)
      ? hasBracket && node.raws.afterName === ''
      : hasBracket || params === '' || context.call.module.isFscss
    return mayBeCall && tryCall(node, name, params, context)
  }
}
