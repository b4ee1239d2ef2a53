import type { AtRule, ChildNode } from 'postcss'
import type { Arguments, Call } from './call'
import type { Mark } from './language'
import type { Origin } from './loader'

/** Statements, and those among them that take effect before any of them runs. */
export interface Body {
  nodes: readonly ChildNode[]
  declarations: readonly AtRule[]
  /** The strongest sign in it that its file is an FSCSS sheet. */
  mark: Mark
  /** The first block at each depth of nesting. */
  blocksByDepth: readonly ChildNode[]
  /** What `verbatimNodes` has found. */
  verbatim?: ChildNode[] | false
}

/** What every named thing remembers of where it was declared. */
export interface Definition {
  /** The module whose text it is. */
  module: Module
  /** The sheet that it came into being in, where it beats an imported one. */
  home: Module
  /** The arguments of the call that declared it. */
  outerArguments: Arguments | undefined
  /** Set when a remote module had a hand in it. */
  remote: Origin | undefined
}

/** A module's named things. Each construct reads its own through a `Table`. */
export class Members {
  readonly slots: unknown[] = []

  constructor(readonly owner: Module) {}
}

/** One sheet within one compile. */
export class Module {
  readonly slots: unknown[] = []
  /** What its own text can name. */
  readonly visible: Members = new Members(this)
  /** What an importer can take. */
  readonly offered: Members = new Members(this)
  /** The call that its top level runs in. */
  top: Call | undefined
  hasRun = false
  /** Gives its members their values, for a use that comes before its top level has run. */
  runSilently: (() => void) | undefined

  constructor(
    readonly origin: Origin,
    readonly body: Body,
    readonly isFscss: boolean
  ) {}
}
