// Runs the body of a define or event, with its arguments matched to its parameters.
import type { ChildNode } from 'postcss'
import type { CallStart } from '../../engine/call'
import type { Context } from '../../engine/context'
import { bind } from '../../engine/evaluate'
import type { Invocation } from '../../engine/language'
import type { Body, Definition, Module } from '../../engine/module'
import { Scope } from '../../engine/scope'
import { runBody } from '../../engine/walk'
import { isAssignment } from '../variables/index'
import { pinParts } from '../variables/pins'
import { findVariable, VARIABLES } from '../variables/table'
import { matchArguments } from './arguments'
import { type Define, DEFINE, DEFINES, type Parameter } from './table'

type Callee = Definition & { parameters: readonly Parameter[] }

const READS_CONFIG = /^(?:get|this|enabled)$/

/** An argument is evaluated in the callee, where that module's own names must not capture the caller's. */
function shield(text: string, { visible }: Module, context: Context): string {
  const wanted = {
    variable: (name: string) => VARIABLES.in(visible).has(name),
    call: (name: string) =>
      name === 'data' ||
      (READS_CONFIG.test(name) && findVariable('config', context) !== undefined) ||
      (name[0] === '@' && DEFINES.in(visible).has(name.slice(1)))
  }
  return pinParts(text, wanted, context)
}

function shieldIfForeign(text: string, callee: Callee, context: Context): string {
  const changesModule = callee.module !== context.call.module
  return changesModule && context.language.trigger.test(text) ? shield(text, callee.module, context) : text
}

export interface CallWithArguments extends Omit<CallStart, 'arguments'> {
  definition: Callee
  /** How the call is written, for messages. */
  written: string
  argumentText: string
  /** Makes an argument ready to be read in the callee. */
  prepare(text: string, callee: Callee, context: Context): string
}

export function withArguments<Result>(
  start: CallWithArguments,
  context: Context,
  action: () => Result
): Result {
  const { kind, name, definition, content, written } = start
  const { parameters, outerArguments } = definition
  const { given, rest } = matchArguments(written, parameters, start.argumentText, context)
  let takesDefault = false
  for (const { name: parameter, fallback, isRest } of parameters) {
    const text = isRest && rest.length > 0 ? rest.join(', ') : given.get(parameter)
    if (text) {
      const prepared = start.prepare(text, definition, context)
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

  const values = outerArguments ? new Map([...outerArguments, ...given]) : given
  return context.withCall({ kind, name, definition, content, arguments: values }, () => {
    for (const { name: parameter, fallback = '' } of takesDefault ? parameters : []) {
      if (!given.has(parameter)) values.set(parameter, bind(fallback, context))
    }
    return action()
  })
}

function isVariableOrComment(node: ChildNode): boolean {
  return node.type === 'comment' || (node.type === 'decl' && isAssignment(node))
}

export function runDefine(define: Define, body: Body, invocation: Invocation, context: Context): void {
  const { name, argumentText, content: nodes } = invocation
  const { call, scope } = context
  const content = nodes && { nodes, call, scope }
  // A body of nothing but variables can only be meant for the sheet that calls it.
  const own = scope || !body.nodes.every(isVariableOrComment) ? new Scope(scope) : undefined
  withArguments(
    {
      kind: DEFINE,
      name,
      definition: define,
      content,
      written: `@${name}()`,
      argumentText,
      prepare: shieldIfForeign
    },
    context,
    () => context.withScope(own, () => runBody(body, context))
  )
}
