// Runs the body of a define or event, with its arguments matched to its parameters.
import type { ChildNode } from 'postcss'
import type { CallStart } from '../../engine/call'
import type { Context } from '../../engine/context'
import { bind, isInert } from '../../engine/evaluate'
import type { Invocation } from '../../engine/language'
import type { Body, Definition } from '../../engine/module'
import { Scope } from '../../engine/scope'
import { runBody } from '../../engine/walk'
import { readLoop } from '../control/each'
import { offerArgument } from '../imports/provenance'
import { isAssignment } from '../variables/index'
import { pinParts } from '../variables/pins'
import { findVariable, VARIABLES } from '../variables/table'
import { matchArguments } from './arguments'
import { type Define, DEFINE, DEFINES, type Parameter } from './table'

type Callee = Definition & { parameters: readonly Parameter[] }

const READS_CONFIG = /^(?:get|this|enabled)$/

const boundNames = new WeakMap<readonly ChildNode[], Set<string>>()

/** The variables that a body sets. `*` stands for a name that is put together. */
function namesSetIn(nodes: readonly ChildNode[]): Set<string> {
  const known = boundNames.get(nodes)
  if (known) return known
  const names = new Set<string>()
  for (const open = [...nodes]; open.length > 0;) {
    const node = open.pop()
    if (node?.type === 'decl' && isAssignment(node))
      names.add(node.prop.includes('@') ? '*' : node.prop.slice(1))
    if (node?.type === 'atrule' && node.name === 'each')
      for (const name of readLoop(node.params)?.names ?? []) names.add(name)
    if (node && 'nodes' in node) for (const child of node.nodes ?? []) open.push(child)
  }
  boundNames.set(nodes, names)
  return names
}

/** An argument is evaluated in the callee, whose own names must not capture the caller's. */
function shield(text: string, callee: Callee, body: Body, context: Context): string {
  return isInert(text, context) ? text : pinCaptured(text, callee, body, context)
}

function pinCaptured(text: string, { module, remote }: Callee, body: Body, context: Context): string {
  const changesModule = module !== context.call.module
  const locals = text.includes('$') ? namesSetIn(body.nodes) : undefined
  if (changesModule ? !context.language.trigger.test(text) : !locals?.size) return text
  const wanted = {
    variable: (name: string) =>
      locals?.has(name) || locals?.has('*') || (changesModule && VARIABLES.in(module.visible).has(name)),
    call: (name: string) =>
      changesModule &&
      (name === 'data' ||
        (name === 'theme' && remote !== undefined) ||
        (READS_CONFIG.test(name) && findVariable('config', context) !== undefined) ||
        (name[0] === '@' && DEFINES.in(module.visible).has(name.slice(1))))
  }
  return pinParts(text, wanted, context)
}

export interface CallWithArguments extends Omit<CallStart, 'arguments'> {
  definition: Callee
  /** How the call is written, for messages. */
  written: string
  argumentText: string
  /** Makes an argument ready to be read in the callee. */
  prepare(text: string): string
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
      const prepared = start.prepare(text)
      if (definition.remote) offerArgument(prepared, context)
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
  if ('type' in define.implementation && define.implementation.raws.sigil === '') {
    const file = define.module === call.module ? '' : ` in ${define.module.origin.id}`
    context.warn(`\`define ${define.name}()\`${file} lacks its \`@\`, and is read as \`@define\`.`)
  }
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
      prepare: text => shield(text, define, body, context)
    },
    context,
    () => context.withScope(own, () => runBody(body, context))
  )
}
