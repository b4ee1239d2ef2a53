// The syntax of postcss-simple-vars and postcss-mixins, which has to reach them through an FSCSS sheet.
import { type AtRule, Declaration } from 'postcss'
import type { Context } from '../engine/context'
import type { Reference, Walker } from '../engine/language'
import { emit } from '../engine/output'
import { Scope } from '../engine/scope'
import type { Value } from '../engine/value'
import { expandAtRule } from './css'
import { findVariable } from './variables/table'

const HAS_PARAMETERS = /^(?:define-mixin|mixin|function|for|while)$/
const FOREIGN_VARIABLE = /\$\(\s*([\w-]+)\s*\)/y

/** Whether an undeclared `$name` is another plugin's. One that the sheet has as `--name` is ours. */
export function isLeftToNeighbour(name: string, { environment, call, compilation }: Context): boolean {
  if (!environment.neighbours?.takesVariables || call.module.origin.kind !== 'file') return false
  if (/[/\\]node_modules[/\\]/.test(call.module.origin.id)) return false
  const text = call.module.body.nodes[0]?.source?.input.css ?? compilation.job.text()
  return !text.includes(`--${name}:`)
}

export function holdsForeignVariable(text: string, { environment }: Context): boolean {
  return environment.neighbours?.sharesSyntax === true && text.includes('$')
}

/** Gives a top-level variable to the other plugin too, which may need it for a mixin from another file. */
export function shareVariable(name: string, value: string, context: Context): void {
  if (!context.environment.neighbours?.takesVariables || context.block.depth > 0 || value.includes('$'))
    return
  emit(
    Object.assign(new Declaration(), {
      prop: `$${name}`,
      value,
      source: context.node?.source,
      raws: { before: context.compilation.job.newline, between: ': ' }
    }),
    value.length,
    context
  )
}

/** The parameters of another plugin's mixin or loop stand for themselves, whatever we have under their names. */
function keepParameters(node: AtRule, context: Context): boolean {
  const { name, params } = node
  if (!node.nodes || !HAS_PARAMETERS.test(name) || !context.call.module.isFscss) return false
  const own = new Map<string, Value>()
  for (const [reference, parameter = ''] of params.matchAll(/\$([\w-]+)/g)) {
    // Only `@define-mixin` is surely no call, whose variables would be ours to fill in.
    if (name === 'define-mixin' || findVariable(parameter, context) === undefined)
      own.set(parameter, reference)
  }
  return own.size > 0 && context.withScope(new Scope(context.scope, own), () => expandAtRule(node, context))
}

/** `$(name)` is theirs, but they cannot know the value of a variable that we have taken. */
const bracketed: Reference = (site, start) => {
  FOREIGN_VARIABLE.lastIndex = start
  const [written, name = ''] = FOREIGN_VARIABLE.exec(site.text) ?? []
  if (!written || !site.context.environment.neighbours?.sharesSyntax) return undefined
  if (!site.isFscss) return { start, end: start + written.length, part: written }
  const mayBeAttribute = site.place === 'selector' && /[a-z&\])]/i.test(site.text.charAt(start - 1))
  const part = (context: Context): Value => {
    const value = findVariable(name, context)
    if (value === undefined && mayBeAttribute) return `[${name}]`
    return value === undefined || value === `$${name}` ? written : value
  }
  return { start, end: start + written.length, part }
}

export const neighbours: Walker = { atRule: keepParameters, references: { $: bracketed } }
