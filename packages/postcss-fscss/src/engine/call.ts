import type { ChildNode } from 'postcss'
import type { Origin } from './loader'
import type { Definition, Module } from './module'
import type { Scope } from './scope'

/** The text of each parameter. */
export type Arguments = ReadonlyMap<string, string>

/** What sort of thing is running. Each construct that makes calls has one, and knows its calls by it. */
export interface CallKind {
  noun: string
  /** Its line in an error's chain of calls, if "in the NOUN `name`, used at" will not do. */
  describe?(name: string): string
}

export const MODULE: CallKind = { noun: 'module', describe: name => `in ${name}, imported at` }

/** The running of a definition's text, or of a module's top level. */
export interface Call {
  /** The module whose text is running. */
  readonly module: Module
  /** The module whose top level is running. */
  readonly sheet: Module
  /** Where a name that `module` lacks is looked up next. */
  readonly outer: Call | undefined
  readonly caller: Call | undefined
  /** The node that made the call. */
  readonly site: ChildNode | undefined
  readonly kind: CallKind
  readonly name: string
  readonly depth: number
  readonly arguments: Arguments | undefined
  readonly content: Content | undefined
  /** Its text was put together from pieces whose parameters and URLs are dealt with already. */
  readonly isBound: boolean
  /** Set when a remote module had a hand in this call, which bars it from local files. */
  readonly remote: Origin | undefined
  /** The same object in a call and in every copy that is made of it, to keep state by. */
  readonly activation: { readonly kind: CallKind }
}

/** The block after a call, with the surroundings that it was written in. */
export interface Content {
  nodes: readonly ChildNode[]
  call: Call
  scope: Scope | undefined
}

/** What a construct says to start a call. */
export interface CallStart {
  kind: CallKind
  name: string
  definition: Definition
  /** By default, those that the definition was declared with. */
  arguments?: Arguments
  content?: Content
  isBound?: boolean
}

export function createCall(start: CallStart, caller: Call, site: ChildNode | undefined): Call {
  const { kind, definition } = start
  return {
    module: definition.module,
    sheet: caller.sheet,
    outer: caller,
    caller,
    site,
    kind,
    name: start.name,
    depth: caller.depth + 1,
    arguments: start.arguments ?? definition.outerArguments,
    content: start.content,
    isBound: start.isBound === true,
    remote: definition.remote ?? caller.remote,
    activation: { kind }
  }
}

/** The call that a sheet's top level runs in. An isolated one sees none of its importer's names. */
export function topCall(module: Module, caller?: Call, site?: ChildNode, isIsolated = false): Call {
  return {
    module,
    sheet: module,
    outer: isIsolated ? undefined : caller,
    caller,
    site,
    kind: MODULE,
    name: module.origin.id,
    depth: caller ? caller.depth + 1 : 0,
    arguments: undefined,
    content: undefined,
    isBound: false,
    remote: module.origin.kind === 'remote' ? module.origin : caller?.remote,
    activation: module.top?.activation ?? { kind: MODULE }
  }
}

/** Whether the running text was written within a call of that kind, or is run by one, in this sheet. */
export function isWithin(kind: CallKind, innermost: Call): boolean {
  for (let call: Call | undefined = innermost; call && call.activation.kind !== MODULE; call = call.outer) {
    if (call.activation.kind === kind) return true
  }
  return false
}
