// A module's variables whose value is plain text, which are assigned all at once.
import type { ChildNode } from 'postcss'
import type { Context } from '../../engine/context'
import type { Batch } from '../../engine/language'
import { onDemand } from '../../engine/layered-map'
import { isName } from '../../syntax/scanner'
import { mayHoldUrl } from '../../syntax/urls'
import { loading } from '../imports/modules'
import { splitFlags } from './flags'
import { declaredNames, VARIABLES } from './table'

function takes(node: ChildNode, { language }: Context): boolean {
  if (node.type !== 'decl' || node.prop[0] !== '$' || !isName(node.prop.slice(1)) || node.important)
    return false
  const { text, flags } = splitFlags(node.value)
  const isLiteral = text[0] !== '(' && !language.trigger.test(node.value) && !mayHoldUrl(text)
  return isLiteral && node.prop !== '$theme' && !flags.includes('global')
}

/** Whether an assignment here only stores its text. */
function onlyStores(context: Context): boolean {
  const { compilation, environment, call } = context
  const emits = loading.of(context).writesRootVariables || environment.neighbours?.takesVariables
  return (
    call.module.isFscss &&
    !compilation.wordsMayBeValues &&
    !compilation.isTracing &&
    (context.isSilent || !emits)
  )
}

/** Whether nothing can have set a variable before its `!default`. */
function startsBlank(context: Context): boolean {
  const { outer, module } = context.call
  return !outer && !loading.of(context).configuration && VARIABLES.in(module.visible).isEmpty
}

function prepare(nodes: readonly ChildNode[]): (context: Context) => boolean {
  const values = new Map<string, string>()
  let hasDefaults = false
  for (const node of nodes) {
    if (node.type !== 'decl') continue
    const name = node.prop.slice(1)
    const { text, flags } = splitFlags(node.value)
    hasDefaults ||= flags.length > 0
    if (flags.length === 0 || (values.get(name) ?? 'null') === 'null') values.set(name, text)
  }
  return context => {
    if (!onlyStores(context) || (hasDefaults && !startsBlank(context))) return false
    const { module } = context.call
    VARIABLES.declareAll(
      onDemand(values, value => ({ value, module })),
      context
    )
    declaredNames(context).include(values)
    return true
  }
}

export const literals: Batch = { takes, prepare }
