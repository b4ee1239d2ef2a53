// Starts a call of a define or event, with its arguments matched to its parameters.
import type { Context } from '../../engine/context'
import type { Call } from '../../engine/frames'
import type { Definition, Module, Parameter } from '../../engine/module'
import { matchArguments } from './arguments'
import { evaluate, pin } from '../../engine/evaluate'
import { bind } from './parameters'
import { pinParts } from '../variables/pins'
import { findVariable } from '../variables/table'

type Callee = Definition & { parameters: readonly Parameter[] }

const READS_CONFIG = /^(?:get|this|enabled)$/

/** An argument is evaluated in the callee, where that module's own names must not capture the caller's. */
function shield(text: string, { visible }: Module, context: Context): string {
  const wanted = {
    variable: (name: string) => visible.variables.has(name),
    call: (name: string) =>
      name === 'data' ||
      (READS_CONFIG.test(name) && findVariable('config', context) !== undefined) ||
      (name[0] === '@' && visible.defines.has(name.slice(1)))
  }
  return pinParts(text, wanted, context)
}

function prepare(text: string, kind: Call['kind'], callee: Callee, context: Context): string {
  if (kind === 'event') return pin(evaluate(text, 'value', context), context)
  const changesModule = callee.module !== context.call.module
  return changesModule && context.language.trigger.test(text) ? shield(text, callee.module, context) : text
}

export function enterWithArguments(
  kind: 'define' | 'event',
  name: string,
  callee: Callee,
  argumentText: string,
  context: Context
): Call {
  const { parameters, outerArguments } = callee
  const written = kind === 'event' ? `@event.${name}()` : `@${name}()`
  const { given, rest } = matchArguments(written, parameters, argumentText, context)
  let takesDefault = false
  for (const { name: parameter, fallback, isRest } of parameters) {
    const text = isRest && rest.length > 0 ? rest.join(', ') : given.get(parameter)
    if (text) {
      const prepared = prepare(text, kind, callee, context)
      if (isRest || prepared !== text) given.set(parameter, prepared)
    } else if (fallback === undefined) {
      if (!isRest)
        context.warn(
          `\`${written}\` gets no argument for \`${parameter}\`, which has no default, so it is empty.`
        )
      given.set(parameter, '')
    } else {
      given.delete(parameter)
      takesDefault = true
    }
  }
  const call = context.enter(kind, name, callee)
  const values = outerArguments ? new Map([...outerArguments, ...given]) : given
  call.arguments = values
  if (takesDefault) {
    for (const { name: parameter, fallback = '' } of parameters) {
      if (!given.has(parameter)) values.set(parameter, bind(fallback, context))
    }
  }
  return call
}
