// Where the expansion is: in which call, which output block, which loop and which scope.
import type { AtRule, ChildNode } from 'postcss'
import type { Origin } from './loader'
import type { Module } from './module'
import type { Value } from './value'

/** The text of each parameter. */
export type Arguments = ReadonlyMap<string, string>

/** The running of a define, store, event, group, content block or module. */
export interface Call {
  /** The module whose text is running. */
  module: Module
  /** The module whose top level is running. */
  sheet: Module
  /** Where a name that `module` lacks is looked up next. */
  outer: Call | undefined
  caller: Call | undefined
  /** The node that made the call. */
  site: ChildNode | undefined
  kind: 'module' | 'define' | 'store' | 'pattern' | 'event' | 'group' | 'entry' | 'content'
  name: string
  depth: number
  arguments: Arguments | undefined
  content: Content | undefined
  inDefine: boolean
  /** Its text was put together from pieces whose parameters and URLs are dealt with already. */
  isBound: boolean
  /** Set when a remote module had a hand in this call, which bars it from local files. */
  remote: Origin | undefined
  /** The first declaration of each array that has not been reached yet. */
  arraysBelow: Map<string, AtRule> | undefined
}

/** The block after a call, with the surroundings that it was written in. */
export interface Content {
  nodes: readonly ChildNode[]
  call: Call
  locals: Scope | undefined
}

export interface Scope {
  id: number
  variables: Map<string, Value>
  outer: Scope | undefined
}

/** A block of the output that is being filled. */
export interface Block {
  parent: Block | undefined
  /** The node that it is made from. */
  template: ChildNode | undefined
  /** That node's children, if they are the entry sheet's own text, whose layout the output follows. */
  ownNodes: readonly ChildNode[] | undefined
  /** The one of them that is being expanded, and how many nodes the block had before it. */
  anchor: ChildNode | undefined
  anchorAt: number
  nodes: ChildNode[]
  depth: number
  inRule: boolean
  /** Its declarations are descriptors or another tool's settings, not properties. */
  holdsSettings: boolean
  /** Within `inline()`, blocks lose their header and braces. */
  unwraps: boolean
  /** The space before each generated node. */
  lead: string | undefined
  /** The same for a generated block within this one. */
  innerLead: string | undefined
  /** The modules whose CSS it has already. */
  emitted: Set<Module> | undefined
}

export interface LoopedArray {
  name: string
  items: readonly string[]
}

/** A node that repeats if `@arr.x[]` turns up while it is expanded. */
export interface Loop {
  parent: Loop | undefined
  node: ChildNode
  call: Call
  arrays: LoopedArray[] | undefined
  turn: number
  turns: number
  /** The newest array declaration when the turn began. */
  arrayVersion: number
  /** The arrays that its own declarations loop over. */
  ownArrays: Set<string> | undefined
}

/** The `with (…)` of a `@use`, by variable name. */
export interface Configuration {
  /** The value to use in place of a `!default`, if one was given. */
  take(name: string): Value | undefined
}

/** How the module whose top level is running was loaded. */
export interface Loading {
  /** Only its definitions are wanted, and none of its CSS. */
  isSilent: boolean
  writesRootVariables: boolean
  configuration: Configuration | undefined
}

export function topBlock(ownNodes?: readonly ChildNode[]): Block {
  return {
    parent: undefined,
    template: undefined,
    ownNodes,
    anchor: undefined,
    anchorAt: 0,
    nodes: [],
    depth: 0,
    inRule: false,
    holdsSettings: false,
    unwraps: false,
    lead: undefined,
    innerLead: undefined,
    emitted: undefined
  }
}

/** The call that a sheet's top level runs in. */
export function topCall(module: Module, caller?: Call, site?: ChildNode): Call {
  return {
    module,
    sheet: module,
    outer: caller,
    caller,
    site,
    kind: 'module',
    name: module.origin.id,
    depth: caller ? caller.depth + 1 : 0,
    arguments: undefined,
    content: undefined,
    inDefine: false,
    isBound: false,
    remote: module.origin.kind === 'remote' ? module.origin : caller?.remote,
    arraysBelow: module.top?.arraysBelow
  }
}
