// Which value a variable has here, and the assigning of variables.
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import { LayeredMap } from '../../engine/layered-map'
import { sameName, Table } from '../../engine/members'
import type { Module } from '../../engine/module'
import { slot } from '../../engine/slot'
import type { Value } from '../../engine/value'
import { isPrivate } from '../imports/namespaces'

/** Modules that pass a variable on share this cell, so they all see a change. */
export interface Variable {
  value: Value
  module: Module
}

/** An import sees a variable's name with its `$`. */
export const VARIABLES = new Table<Variable>('run', (name, rename) =>
  rename === sameName ? name : rename(`$${name}`)?.slice(1)
)

/** Every name that has been given a value in this compile, in whichever scope, with one of its values. */
export const declaredNames = slot(() => new LayeredMap<Value>())

export function findVariable(name: string, context: Context): Value | undefined {
  let value = context.scope?.get(name) ?? VARIABLES.find(name, context)?.value
  if (value === undefined) for (const hook of context.language.variable) value ??= hook(name, context)
  return value
}

export function variableNames(context: Context): string[] {
  return [...VARIABLES.names(context), ...(context.scope?.names() ?? [])]
}

/** `namespace.$name` */
export function requireMemberVariable(
  module: Module,
  namespace: string,
  name: string,
  context: Context
): Variable {
  const variables = VARIABLES.in(module.offered)
  const variable = variables.get(name)
  if (variable && !isPrivate(name)) return variable
  const problem = variable
    ? `\`$${name}\` is private to the module \`${namespace}\`, as its name starts with \`${name[0]}\`.`
    : `The module \`${namespace}\` has no variable \`$${name}\`.${didYouMean(
        `$${name}`,
        [...variables.keys()].map(known => `$${known}`)
      )}`
  throw context.error(problem, `${namespace}.$`)
}

export function assignGlobal(name: string, value: Value, module: Module, context: Context): void {
  const existing = VARIABLES.in(module.visible).get(name)
  const variable = existing?.module === module ? existing : { value, module }
  variable.value = value
  VARIABLES.in(module.visible).set(name, variable)
  VARIABLES.in(module.offered).set(name, variable)
  for (const hook of context.language.assigned) hook(name, value, module)
}

export function assign(name: string, value: Value, context: Context): void {
  if (context.scope) context.scope.set(name, value)
  else assignGlobal(name, value, context.call.sheet, context)
}
