import type { AtRule, ChildNode } from 'postcss'
import type { Mixin } from './library'
import type { Origin } from './loader'
import type { Arguments, Call } from './frames'
import type { Value } from './value'

/** Statements, and those among them that take effect before any of them runs. */
export interface Body {
  nodes: readonly ChildNode[]
  declarations: readonly AtRule[]
  /** Whether it holds a statement that makes its file an FSCSS sheet. */
  holdsFscss: boolean
  holdsContent: boolean
  /** The first block at each depth of nesting. */
  blocksByDepth: readonly ChildNode[]
}

/** What every named thing remembers of where it was declared. */
export interface Definition {
  /** The module whose text it is. */
  module: Module
  /** The sheet that it came into being in, where it beats an imported one. */
  home: Module
  /** The arguments of the define that declared it. */
  outerArguments: Arguments | undefined
  /** Set when a remote module had a hand in it. */
  remote: Origin | undefined
}

export interface Parameter {
  name: string
  fallback: string | undefined
  isRest: boolean
}

export interface Define extends Definition {
  name: string
  parameters: readonly Parameter[]
  implementation: AtRule | Mixin
}

export interface Group extends Definition {
  node: AtRule
}

export interface EventDefinition extends Definition {
  node: AtRule
  parameters: readonly Parameter[]
}

export interface Store extends Definition {
  node: AtRule
  text: string
}

export interface Pattern extends Store {
  description: string
  words: readonly string[]
  threshold: number
}

/** Modules that pass a variable on share this cell, so they all see a change. */
export interface Variable {
  value: Value
  module: Module
}

export interface ArrayRecord {
  items: string[]
  /** Counts up through the compile, to tell which of two declarations came later. */
  version: number
  /** What its methods gave, until it changes. */
  results: Map<string, string> | undefined
}

/** The `get` or `set` of a module that has a `$config`. */
export interface Accessor {
  action: 'get' | 'set'
  module: Module
}

export class Members {
  readonly defines = new Map<string, Define>()
  readonly groups = new Map<string, Group>()
  readonly events = new Map<string, EventDefinition>()
  readonly stores = new Map<string, Store>()
  readonly patterns = new Map<string, Pattern>()
  readonly variables = new Map<string, Variable>()
  readonly arrays = new Map<string, ArrayRecord>()
  readonly accessors = new Map<string, Accessor>()
}

/** One sheet within one compile. */
export class Module {
  /** What its own text can name. */
  readonly visible = new Members()
  /** What an importer can take. */
  readonly offered = new Members()
  readonly namespaces = new Map<string, Module>()
  /** The arrays that it declares outside any define, as they are now. */
  readonly arrays = new Map<string, ArrayRecord>()
  /** The modules that it imports whole. */
  readonly wildcards = new Set<Module>()
  /** The call that its top level runs in. */
  top: Call | undefined
  hasEmitted = false
  hasRun = false
  runSilently: (() => void) | undefined
  allowsShorthands = true

  constructor(
    readonly origin: Origin,
    readonly body: Body,
    readonly isFscss: boolean
  ) {}
}
