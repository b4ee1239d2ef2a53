import type { ChildNode, CssSyntaxError } from 'postcss'
import type { Loader, Origin } from './loader'
import { isSyntaxError, messageOf } from '../common/unknown'
import type { Settings } from '../options'
import { errorAt } from '../syntax/locator'
import { Budget } from './budget'
import { type Block, type Call, type Loading, type Loop, type Scope, topBlock, topCall } from './frames'
import type { Expression, Language, Place } from './language'
import type { ArrayRecord, Definition, Module } from './module'
import { blamedNode, callChain, sourceOfWord } from './report'
import type { MapValue, Value } from './value'

/** What a host gives the core for one sheet. */
export interface Environment {
  settings: Settings
  loader: Loader
  /** Runs a JavaScript theme and gives its export. It waits as the loader's methods do. */
  runScript?: (file: string) => { exported: unknown } | Promise<void>
  /** Runs a regular expression, and throws if that takes too long. */
  matchSafely?: (pattern: RegExp, text: string) => RegExpExecArray | null
}

export interface Note {
  level: 'warning' | 'log' | 'info'
  text: string
  node: ChildNode | undefined
}

/** A piece of state that one construct keeps for itself through a compile. */
export interface Slot<State> {
  (context: Context): State
}

export function slot<State>(create: (context: Context) => State): Slot<State> {
  const states = new WeakMap<Context, State>()
  return context => {
    let state = states.get(context)
    if (state === undefined) states.set(context, (state = create(context)))
    return state
  }
}

function emptyTemplates(): Record<Place, Map<string, Expression>> {
  return {
    selector: new Map(),
    property: new Map(),
    value: new Map(),
    'custom-value': new Map(),
    params: new Map()
  }
}

/** All the state of one run over one sheet. */
export class Context {
  readonly settings: Settings
  readonly budget: Budget
  readonly notes = new Map<string, Note>()
  /** Loads that must end before the sheet is run again. */
  readonly pending: Promise<void>[] = []
  /** Set when this run has learnt something that an earlier statement needed. */
  mustRunAgain = false

  call: Call
  block: Block
  loop: Loop | undefined
  locals: Scope | undefined
  /** Tells blocks apart for their variables. 0 is a sheet's top level. */
  scopeId = 0
  lastScopeId = 0
  loading: Loading
  node: ChildNode | undefined
  /** The statement before `node`, comments aside. */
  previous: ChildNode | undefined
  /** The statement after `node`. Whoever runs it along with `node` puts it in `takenAlong`. */
  next: ChildNode | undefined
  takenAlong: ChildNode | undefined
  place: Place = 'value'
  /** Whether `node` is the entry sheet's and may go into the output itself, if it needs no change. */
  adopts = false
  /** Set by an expression that has no value, so that the node which holds it is left out. */
  isDropped = false
  /** While a body is read as a value, this takes its nodes. */
  collector: ((node: ChildNode) => boolean) | undefined

  /** Arrays that were declared in a define. They stay in force after it. */
  readonly defaultArrays = new Map<string, ArrayRecord>()
  arrayVersion = 0
  /** Every store's label by its first word, in whichever module. */
  readonly labels = new Map<string, Set<string>>()
  /** The entry's top-level nodes that may hold FSCSS. Unset once labels or phrases make any word suspect. */
  busyNodes: ReadonlySet<ChildNode> | undefined
  /** In a second pass, the top-level nodes that the first has not expanded. */
  unfinishedNodes: ReadonlySet<ChildNode> | undefined
  /** Compiled texts. The same text means different things in different places, and in a plain CSS file. */
  readonly templates = { fscss: emptyTemplates(), plain: emptyTemplates() }
  /** Values that are passed as arguments by number, so that their text is not read as FSCSS. */
  readonly pinned: Value[] = []
  theme: MapValue | undefined
  functionDepth = 0
  allowsShorthands: boolean

  constructor(
    readonly language: Language,
    readonly environment: Environment,
    readonly entry: Module,
    /** The entry sheet's text. */
    readonly text: () => string,
    readonly newline: string,
    /** The slices that `@ext()` stored. They outlast a run, for uses that stand above their marker. */
    readonly slices: Map<string, string>
  ) {
    this.settings = environment.settings
    this.budget = new Budget(this.settings.limits, message => this.error(message))
    this.allowsShorthands = this.settings.shorthands !== false
    const isCssModule = /\.module\.[^/\\]*$/.test(entry.origin.id)
    const writesRootVariables = this.settings.rootVariables !== false && !isCssModule
    this.loading = { isSilent: false, writesRootVariables, configuration: undefined }
    this.call = entry.top = topCall(entry)
    this.block = topBlock(entry.body.nodes)
  }

  /** Starts to run a definition's text. `leave` ends it. */
  enter(kind: Call['kind'], name: string, definition: Definition): Call {
    // A definition that is used above its import needs its module's variables.
    if (!definition.module.hasRun) definition.module.runSilently?.()
    const caller = this.call
    this.budget.spendCall()
    if (caller.depth >= this.budget.limits.depth)
      this.budget.checkDepth(caller.depth + 1, `The ${kind} \`${name}\``)
    return (this.call = {
      module: definition.module,
      sheet: caller.sheet,
      outer: caller,
      caller,
      site: this.node,
      kind,
      name,
      depth: caller.depth + 1,
      arguments: definition.outerArguments,
      content: undefined,
      inDefine: caller.inDefine,
      isBound: false,
      remote: definition.remote ?? caller.remote,
      arraysBelow: undefined
    })
  }

  leave(): void {
    this.node = this.call.site
    this.call = this.call.caller ?? this.call
  }

  /** What something that is declared here has to remember. */
  definition(): Definition {
    const { module, sheet, remote } = this.call
    return { module, home: sheet, outerArguments: this.call.arguments, remote }
  }

  /** Whose paths a path here is relative to. Whatever a remote module had a hand in stays remote. */
  importer(): Origin {
    const { module, remote } = this.call
    return module.origin.kind === 'remote' ? module.origin : (remote ?? module.origin)
  }

  /** An error at the current node, or at `word` within it. */
  error(message: string, word?: string): CssSyntaxError {
    return errorAt(sourceOfWord(blamedNode(this.node, this.call), word), message + callChain(this.call))
  }

  warn(message: string): void {
    this.note('warning', message + callChain(this.call))
  }

  /** A statement that runs many times says the same thing once. */
  note(level: Note['level'], text: string): void {
    const node = blamedNode(this.node, this.call)
    const key = `${node?.source?.input.from}:${node?.source?.start?.offset}:${level}:${text}`
    this.budget.spendSteps(16)
    this.budget.spendBytes(key.length)
    this.notes.set(key, { level, text, node })
  }

  /** Runs code that knows nothing of stylesheets, and gives a place to any error that it throws. */
  attempt<Result>(action: () => Result): Result {
    try {
      return action()
    } catch (error) {
      if (isSyntaxError(error)) throw error
      throw this.error(messageOf(error))
    }
  }

  /** Ends this run if a file is on its way. */
  stopIfPending(): void {
    if (this.pending.length > 0) throw new Error('Waiting for a file')
  }

  /** The result of a loader's method. If that has to wait, this run ends and a later one gets it. */
  awaited<Result>(action: () => Result | Promise<void>): Result {
    const result = this.attempt(action)
    if (!(result instanceof Promise)) return result
    this.pending.push(result)
    throw new Error('Waiting for a file')
  }
}
