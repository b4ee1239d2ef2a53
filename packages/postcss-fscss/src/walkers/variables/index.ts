// `$name: value`
import type { Declaration } from 'postcss'
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import { findNamespace } from '../../engine/lookup'
import type { Value } from '../../engine/value'
import { IMPORTANT } from '../../syntax/css-nodes'
import { isName, skipName, stripComments } from '../../syntax/scanner'
import { evaluateData } from '../../engine/evaluate'
import { bind, fillParameters } from '../define/parameters'
import { toText } from '../../engine/text'
import { variableReference } from './references'
import { assignGlobal, assignLocal, findVariable, requireMemberVariable } from './table'
import { checkValue } from '../../engine/checks'
import { emitDeclaration, emitRule } from '../../engine/output'

const FLAG = /!(default|global)$/
const MEMBER = /^([^$.]+)\.\$([^$.]+)$/

export function isAssignment({ prop }: Declaration): boolean {
  if (prop[0] !== '$') return prop.includes('.$') && MEMBER.test(prop)
  const end = skipName(prop, 1)
  return end === prop.length ? end > 1 : prop.startsWith('@use(', end)
}

function splitFlags(written: string): { text: string; flags: string[] } {
  const flags: string[] = []
  let text = written
  for (let flag; (flag = FLAG.exec(text)); text = text.slice(0, flag.index).trimEnd())
    flags.push(flag[1] ?? '')
  return { text, flags }
}

function writeRootVariable(name: string, value: Value, context: Context): void {
  const { block, loading } = context
  if (
    !loading.writesRootVariables ||
    loading.isSilent ||
    block.inRule ||
    block.holdsSettings ||
    context.collector
  )
    return
  if (
    typeof value !== 'string' &&
    (value.kind !== 'list' || value.items.some(item => typeof item !== 'string'))
  )
    return
  const text = toText(value, context)
  checkValue(text, true, context)
  const plain = text.replace(IMPORTANT, '')
  if (text !== 'null')
    emitRule(':root', () => emitDeclaration(`--${name}`, plain.trimEnd(), plain !== text, context), context)
}

function assignVariable(node: Declaration, context: Context): void {
  context.budget.spendSteps(2)
  const prop = fillParameters(node.prop, context)
  const [, namespace, name = prop.slice(1)] = (prop[0] !== '$' && MEMBER.exec(prop)) || []
  if (!isName(name)) throw context.error(`\`${prop}\` is not a variable's name.`)
  const { text, flags } = splitFlags(
    stripComments(bind(node.value, context), node.value.includes('(')).trim()
  )
  const isTopLevel = context.scopeId === 0
  let value: Value | undefined
  if (flags.includes('default')) {
    value = isTopLevel ? context.loading.configuration?.take(name) : undefined
    if (value === undefined && (findVariable(name, context) ?? 'null') !== 'null') return
  }
  context.isDropped = false
  value ??= evaluateData(node.important ? `${text} !important` : text, context)
  if (context.isDropped) return

  if (namespace !== undefined) {
    const module = findNamespace(context, namespace)
    if (!module) throw context.error(`No module is loaded as \`${namespace}\`.`)
    requireMemberVariable(module, namespace, name, context).value = value
  } else if (isTopLevel || flags.includes('global')) {
    for (const hook of context.language.assign) if (hook(name, value, context)) return
    const { module, sheet } = context.call
    // A module's define that sets one of that module's variables means that one.
    assignGlobal(
      name,
      value,
      !isTopLevel && module.visible.variables.get(name)?.module === module ? module : sheet
    )
    if (isTopLevel) writeRootVariable(name, value, context)
  } else {
    assignLocal(name, value, context)
  }
}

export const variables: Walker = {
  declaration(node, context) {
    if (!isAssignment(node) || !context.call.module.isFscss) return false
    assignVariable(node, context)
    return true
  },
  references: { $: variableReference }
}
