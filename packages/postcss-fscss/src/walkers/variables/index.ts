// `$name: value`
import type { Declaration } from 'postcss'
import { checkValue } from '../../engine/checks'
import type { Context } from '../../engine/context'
import { bind, evaluateData, mendValue } from '../../engine/evaluate'
import type { Walker } from '../../engine/language'
import { emitDeclaration, emitRule } from '../../engine/output'
import { toText } from '../../engine/text'
import type { Value } from '../../engine/value'
import { IMPORTANT } from '../../syntax/css-nodes'
import { isName, skipName } from '../../syntax/scanner'
import { parameterBracket } from '../../syntax/statements'
import { fillParameters } from '../define/parameters'
import { loading } from '../imports/modules'
import { findNamespace } from '../imports/namespaces'
import { shareVariable } from '../neighbours'
import { splitFlags } from './flags'
import { literals } from './literals'
import { findPinned } from './pins'
import { variableReference } from './references'
import { assignGlobal, declaredNames, findVariable, requireMemberVariable, VARIABLES } from './table'

const MEMBER = /^([^$.]+)\.\$([^$.]+)$/

export function isAssignment({ prop }: Declaration): boolean {
  if (prop[0] !== '$') return prop.includes('.$') && MEMBER.test(prop)
  const end = skipName(prop, 1)
  return end === prop.length ? end > 1 : parameterBracket(prop, end) !== undefined
}

function writeRootVariable(name: string, value: Value, context: Context): void {
  const { block } = context
  if (
    !loading.of(context).writesRootVariables ||
    context.isSilent ||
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
  const { text, flags } = splitFlags(bind(node.value, context))
  const scope = context.scope?.ownerOf(name, () => VARIABLES.find(name, context) !== undefined)
  const isTopLevel = scope === undefined
  let value: Value | undefined
  if (flags.includes('default')) {
    value = isTopLevel ? loading.of(context).configuration?.take(name) : undefined
    if (value === undefined && (findVariable(name, context) ?? 'null') !== 'null') return
  }
  value ??= context.unlessOmitted(() => evaluateData(node.important ? `${text} !important` : text, context))
  if (value === undefined) return
  if (typeof value === 'string' && value !== text) value = mendValue(value, node.value, context)
  declaredNames(context).set(name, value)
  if (text === '&' && context.block.inRule)
    context.warn(
      `\`$${name}\` holds the text \`&\`, which means the rule in which it is used, and not this one as in Sass. Give it the selector itself.`
    )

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
      !isTopLevel && VARIABLES.in(module.visible).get(name)?.module === module ? module : sheet,
      context
    )
    if (isTopLevel) writeRootVariable(name, value, context)
    if (isTopLevel && typeof value === 'string' && !context.isSilent) shareVariable(name, value, context)
  } else {
    scope.set(name, value)
  }
}

export const variables: Walker = {
  tables: [VARIABLES],
  marksSheet: node => node.type === 'decl' && node.prop[0] === '$' && isName(node.prop.slice(1)) && 'shared',
  variable: findPinned,
  runAtOnce: literals,
  declaration(node, context) {
    if (!isAssignment(node) || !context.call.module.isFscss) return false
    assignVariable(node, context)
    return true
  },
  references: { $: variableReference }
}
