import type { ChildNode } from 'postcss'
import type { Environment } from './environment'
import type { Expression, Language, Place } from './language'
import type { Origin } from './loader'
import { Module } from './module'
import type { Sheet } from './sheet'

export interface Note {
  level: 'warning' | 'log' | 'info'
  text: string
  node: ChildNode | undefined
  /** Text of the output that the warning is about. It is void if a later plugin takes that text. */
  leftover?: string
}

/** What stays the same through every run over a sheet. State that is hung on it outlasts a run. */
export interface Job {
  readonly language: Language
  readonly environment: Environment
  readonly sheet: Sheet
  readonly origin: Origin
  /** The entry sheet's text. */
  text(): string
  readonly newline: string
  /** An earlier expansion has finished every top-level node that is not busy. */
  readonly isSecondPass: boolean
  readonly slots: unknown[]
}

type Templates = Partial<Record<Place, Map<string, Expression>>>

/** What lasts through one run over a sheet, wherever the walk stands. */
export class Compilation {
  readonly entry: Module
  /** The HTML that mixins have offered, by selector. */
  readonly markup = new Map<string, string>()
  readonly #notes = new Map<string, Note>()
  readonly #waits: Promise<void>[] = []
  /** The same text means different things in different places, and in a plain CSS file. */
  #templates: [fscss: Templates, plain: Templates] = [{}, {}]
  #wordsMayBeStatements = false
  #wordsMayBeValues = false
  #isTracing = false

  constructor(readonly job: Job) {
    this.entry = new Module(job.origin, job.sheet.body, job.sheet.isFscss)
  }

  get notes(): Note[] {
    return [...this.#notes.values()]
  }

  addNote(key: string, note: Note): void {
    this.#notes.set(key, note)
  }

  forgetNotes(): void {
    this.#notes.clear()
  }

  /** Loads that must end before the sheet is run again. */
  get waits(): readonly Promise<void>[] {
    return this.#waits
  }

  waitFor(load: Promise<void>): void {
    this.#waits.push(load)
  }

  templates(place: Place, isFscss: boolean): Map<string, Expression> {
    const all = this.#templates[isFscss ? 0 : 1]
    return place === 'value' ? (all.value ??= new Map()) : (all[place] ??= new Map())
  }

  get wordsMayBeStatements(): boolean {
    return this.#wordsMayBeStatements
  }

  get wordsMayBeValues(): boolean {
    return this.#wordsMayBeValues
  }

  /** Says that some plain words now have a meaning, so that text with no sigil can no longer be passed over. */
  claimWords({ inValues }: { inValues: boolean }): void {
    this.#wordsMayBeStatements = true
    if (!inValues) return
    this.#wordsMayBeValues = true
    this.#templates = [{}, {}]
  }

  get isTracing(): boolean {
    return this.#isTracing
  }

  /** From here on, every text is evaluated through the chain's `trace` hooks. */
  startTracing(): void {
    if (!this.#isTracing) this.#templates = [{}, {}]
    this.#isTracing = true
  }

  /** Whether a top-level node of the entry sheet goes to the output unread. */
  passesOver(node: ChildNode): boolean {
    return (this.job.isSecondPass || !this.#wordsMayBeStatements) && !this.job.sheet.busy.has(node)
  }
}
