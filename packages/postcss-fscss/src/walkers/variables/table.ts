// Which value a variable has here, and the assigning of variables.
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import { isPrivate, lookUp, namesInScope } from '../../engine/lookup'
import type { Module, Variable } from '../../engine/module'
import { isMap, type Value } from '../../engine/value'
import { PINNED_PREFIX } from '../../engine/evaluate'

export function findLocal(name: string, context: Context): Value | undefined {
  for (let scope = context.locals; scope; scope = scope.outer) {
    const value = scope.variables.get(name)
    if (value !== undefined) return value
  }
  return undefined
}

function findGlobal(name: string, context: Context): Variable | undefined {
  return lookUp(context, members => members.variables, name)
}

export function findVariable(name: string, context: Context): Value | undefined {
  const value = findLocal(name, context) ?? findGlobal(name, context)?.value
  if (value !== undefined) return value
  if (name === 'theme') return context.theme
  return name.startsWith(PINNED_PREFIX) ? context.pinned[Number(name.slice(PINNED_PREFIX.length))] : undefined
}

export function variableNames(context: Context): string[] {
  const names = namesInScope(context, members => members.variables)
  for (let scope = context.locals; scope; scope = scope.outer)
    for (const name of scope.variables.keys()) names.push(name)
  return names
}

/** `namespace.$name` */
export function requireMemberVariable(
  module: Module,
  namespace: string,
  name: string,
  context: Context
): Variable {
  const { variables } = module.offered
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

export function assignLocal(name: string, value: Value, context: Context): void {
  if (context.locals?.id !== context.scopeId) {
    context.locals = { id: context.scopeId, variables: new Map(), outer: context.locals }
  }
  context.locals.variables.set(name, value)
}

export function assignGlobal(name: string, value: Value, module: Module): void {
  const existing = module.visible.variables.get(name)
  const variable = existing?.module === module ? existing : { value, module }
  variable.value = value
  module.visible.variables.set(name, variable)
  module.offered.variables.set(name, variable)
  if (name === 'config' && isMap(value)) {
    module.offered.accessors.set('get', { action: 'get', module }).set('set', { action: 'set', module })
  }
}

export function assign(name: string, value: Value, context: Context): void {
  if (context.scopeId === 0) assignGlobal(name, value, context.call.sheet)
  else assignLocal(name, value, context)
}

/** Runs `action` in a scope of its own, whose variables end with it. */
export function inScope<Result>(context: Context, action: () => Result): Result {
  const { locals, scopeId } = context
  context.scopeId = ++context.lastScopeId
  const result = action()
  context.locals = locals
  context.scopeId = scopeId
  return result
}
