import type { ChildNode, CssSyntaxError } from 'postcss'
import { isRecord, isSyntaxError, messageOf } from '../common/unknown'
import type { Settings } from '../options'
import { errorAt } from '../syntax/locator'
import { type Block, type OpenBlock, topBlock } from './block'
import { Budget } from './budget'
import { type Call, type CallStart, createCall, topCall } from './call'
import type { Compilation, Note } from './compilation'
import type { Environment } from './environment'
import type { Language, Place } from './language'
import type { Origin } from './loader'
import type { Definition, Module } from './module'
import { blamedNode, callChain, sourceOfWord } from './report'
import type { Scope } from './scope'

/** Where the walk stands in a list of statements. */
export interface Cursor {
  node: ChildNode | undefined
  previous: ChildNode | undefined
  next: ChildNode | undefined
  adopts: boolean
}

/** Takes a statement that is read as a part of a value, or leaves it to be run by returning `false`. */
export type Collector = (node: ChildNode) => boolean

/**
 * Where the walk stands, and the way to all else that a construct needs. The position is private. It moves only
 * in the `with…` methods, which run a callback and put things back, also when that throws.
 */
export class Context {
  readonly slots: unknown[] = []
  readonly language: Language
  readonly environment: Environment
  readonly settings: Settings
  readonly entry: Module
  readonly budget: Budget

  #cursor: Cursor
  #call: Call
  #block: OpenBlock
  #scope: Scope | undefined
  #place: Place = 'value'
  #collector: Collector | undefined
  #isSilent = false
  #omissions = 0

  constructor(readonly compilation: Compilation) {
    const { entry, job } = compilation
    this.language = job.language
    this.environment = job.environment
    this.settings = job.environment.settings
    this.entry = entry
    this.budget = new Budget(this.settings.limits, message => this.error(message))
    this.#cursor = { node: entry.body.nodes[0], previous: undefined, next: undefined, adopts: true }
    this.#call = entry.top = topCall(entry)
    this.#block = topBlock(entry.body.nodes)
  }

  get node(): ChildNode | undefined {
    return this.#cursor.node
  }

  /** The statement before `node`, comments aside. */
  get previous(): ChildNode | undefined {
    return this.#cursor.previous
  }

  /** The statement after `node`. A hook that runs it too returns `'with-next'`. */
  get next(): ChildNode | undefined {
    return this.#cursor.next
  }

  /** Whether `node` is the entry sheet's and may go into the output itself, if it needs no change. */
  get adopts(): boolean {
    return this.#cursor.adopts
  }

  get call(): Call {
    return this.#call
  }

  get block(): Block {
    return this.#block
  }

  /** For the engine's traversal and output builder. */
  get openBlock(): OpenBlock {
    return this.#block
  }

  /** Nothing at a sheet's top level. */
  get scope(): Scope | undefined {
    return this.#scope
  }

  get place(): Place {
    return this.#place
  }

  /** Set while statements are read as a value. */
  get collector(): Collector | undefined {
    return this.#collector
  }

  /** Only definitions are wanted here, and no CSS. */
  get isSilent(): boolean {
    return this.#isSilent
  }

  /** Here and in `withBlock`, which run for every block, `input` spares the caller a closure. */
  withCursor<Input, Result>(
    cursor: Cursor,
    action: (input: Input, context: Context, cursor: Cursor) => Result,
    input: Input
  ): Result {
    const outer = this.#cursor
    this.#cursor = cursor
    try {
      return action(input, this, cursor)
    } catch (error) {
      if (!isRecord(error) || error.name !== 'RangeError') throw error
      throw this.error(
        `This is too large or too deeply nested to compile (${String(error.message)}). Lower \`limits.depth\` to find where.`
      )
    } finally {
      this.#cursor = outer
    }
  }

  /** Errors and output within `action` belong to `node`. */
  withNode<Result>(node: ChildNode | undefined, action: () => Result): Result {
    const { previous, next } = this.#cursor
    return this.withCursor({ node, previous, next, adopts: false }, action, undefined)
  }

  /** Runs a definition's text. */
  withCall<Result>(start: CallStart, action: () => Result): Result {
    const { module } = start.definition
    // A definition that is used above its import needs its module's variables.
    if (!module.hasRun) module.runSilently?.()
    const call = createCall(start, this.#call, this.node)
    this.budget.spendCall()
    if (call.depth > this.budget.limits.depth)
      this.budget.checkDepth(call.depth, `The ${start.kind.noun} \`${start.name}\``)
    return this.withinCall(call, action)
  }

  /** Goes back into a call that has started already, or into a copy of one. */
  withinCall<Result>(call: Call, action: () => Result): Result {
    const outer = this.#call
    this.#call = call
    try {
      return action()
    } finally {
      this.#call = outer
    }
  }

  /** Runs `action` as the module's top level. */
  withModule(module: Module, isIsolated: boolean, action: () => void): void {
    const top = topCall(module, this.#call, this.node, isIsolated)
    this.budget.spendCall()
    this.budget.checkDepth(top.depth, 'This chain of imports')
    module.top = top
    this.withinCall(top, () => this.withScope(undefined, () => this.withCollector(undefined, action)))
  }

  withScope<Result>(scope: Scope | undefined, action: () => Result): Result {
    const outer = this.#scope
    this.#scope = scope
    try {
      return action()
    } finally {
      this.#scope = outer
    }
  }

  /** Output goes to `block`, and locals to `scope`. */
  withBlock<Input>(
    block: OpenBlock,
    scope: Scope | undefined,
    action: (input: Input, context: Context) => void,
    input: Input
  ): void {
    const outer = this.#block
    const outerScope = this.#scope
    this.#block = block
    this.#scope = scope
    try {
      action(input, this)
    } finally {
      this.#block = outer
      this.#scope = outerScope
    }
  }

  withPlace<Result>(place: Place, action: (context: Context) => Result): Result {
    const outer = this.#place
    this.#place = place
    try {
      return action(this)
    } finally {
      this.#place = outer
    }
  }

  withCollector(collector: Collector | undefined, action: () => void): void {
    const outer = this.#collector
    this.#collector = collector
    try {
      action()
    } finally {
      this.#collector = outer
    }
  }

  withSilence(action: () => void): void {
    const outer = this.#isSilent
    this.#isSilent = true
    try {
      action()
    } finally {
      this.#isSilent = outer
    }
  }

  /** For an expression that has no value, so that the node which holds it is left out. Gives a placeholder. */
  omit(): string {
    this.#omissions++
    return '0'
  }

  /** The result of `action`, or nothing if an expression in it had no value. */
  unlessOmitted<Result>(action: () => Result): Result | undefined {
    const { omissions } = this
    const result = action()
    return this.hasOmittedSince(omissions) ? undefined : result
  }

  /** With `hasOmittedSince`, the same for the paths that are too busy for a callback. */
  get omissions(): number {
    return this.#omissions
  }

  hasOmittedSince(omissions: number): boolean {
    const hasOmitted = this.#omissions !== omissions
    this.#omissions = omissions
    return hasOmitted
  }

  /** What something that is declared here has to remember. */
  definition(): Definition {
    const { module, sheet, remote } = this.#call
    return { module, home: sheet, outerArguments: this.#call.arguments, remote }
  }

  /** Whose paths a path here is relative to. Whatever a remote module had a hand in stays remote. */
  importer(): Origin {
    const { module, remote } = this.#call
    return module.origin.kind === 'remote' ? module.origin : (remote ?? module.origin)
  }

  /** An error at the current node, or at `word` within it. */
  error(message: string, word?: string): CssSyntaxError {
    return errorAt(sourceOfWord(blamedNode(this.node, this.#call), word), message + callChain(this.#call))
  }

  /** The same at the node that made the current call. */
  errorAtCaller(message: string, word?: string): CssSyntaxError {
    const { caller = this.#call, site } = this.#call
    return this.withinCall(caller, () => this.withNode(site, () => this.error(message, word)))
  }

  warn(message: string): void {
    this.note('warning', message + callChain(this.#call))
  }

  /** A statement that runs many times says the same thing once. */
  note(level: Note['level'], text: string, leftover?: string): void {
    const node = blamedNode(this.node, this.#call)
    const key = `${node?.source?.input.from}:${node?.source?.start?.offset}:${level}:${text}`
    this.budget.spendSteps(16)
    this.budget.spendBytes(key.length)
    this.compilation.addNote(key, { level, text, node, leftover })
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
  stopIfWaiting(): void {
    if (this.compilation.waits.length > 0) throw new Error('Waiting for a file')
  }

  /** The result of a loader's method. If that has to wait, this run ends and a later one gets it. */
  awaited<Result>(action: () => Result | Promise<void>): Result {
    const result = this.attempt(action)
    if (!(result instanceof Promise)) return result
    this.compilation.waitFor(result)
    throw new Error('Waiting for a file')
  }
}
