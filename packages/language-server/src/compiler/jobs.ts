// What the service can ask of the compiler. All of it is plain data, as it crosses to another process.
import type { Parameter } from '../../../postcss-fscss/src/walkers/define/table'

export type MemberKind = 'define' | 'variable' | 'array' | 'group' | 'event' | 'store'

/** A value as CSS text, or a map's entries. */
export type ValueTree = string | Map<string, ValueTree>

/** Something that has a name, with the file and the name that it was declared with. */
export interface Member {
  file: string
  name: string
  /** Where its statement starts, if the compiler keeps that. */
  offset?: number | undefined
  parameters?: readonly Parameter[]
  value?: ValueTree
  /** A variable that stands for an array. */
  isHandle?: boolean
}

/** By the names that they go by in one module. A group's name ends in `.fun` or `.obj`. */
export type MemberTables = Record<MemberKind, Map<string, Member>>

export interface ModuleModel {
  /** Only for a library or a remote module, which have no file to read. */
  text: string | undefined
  visible: MemberTables
  offered: MemberTables
  /** The file behind each namespace. */
  namespaces: Map<string, string>
  /** The file whose `$config` each of its `get` and `set` reads. */
  accessors: Map<string, string>
  /** Where a name that it lacks is looked up. */
  outer: string | undefined
  /** What each path or library name in it led to. */
  links: Map<string, string>
}

/** Lines and columns count from 1. */
export interface Place {
  file: string
  line: number
  column: number
}

export interface Problem extends Place {
  severity: 'error' | 'warning' | 'information'
  message: string
  /** The calls and imports that led there, innermost first. */
  chain: (Place & { text: string })[]
  /** It may be no mistake where another sheet imports this one. */
  needsImporter: boolean
}

/** What one compile found out. */
export interface Model {
  modules: Map<string, ModuleModel>
  problems: Problem[]
  /** The files whose rules were expanded, and not only their definitions taken. */
  expanded: Set<string>
  dependencies: Set<string>
  theme: ValueTree | undefined
  /** The contexts of each of the theme's modifiers. */
  modes: Map<string, string[]>
  /** For each WordPress getter, its slugs and their values. */
  slugs: Map<string, Map<string, string>>
  /** Those of the output and of a WordPress theme, with their first values. */
  customProperties: Map<string, string>
  /** The top-level variables that also write a custom property. */
  rootVariables: Set<string>
  /** Where a quoted path may start, and the names that are not paths. */
  search: { folders: string[]; alias: Record<string, string>; libraries: string[] }
}

/** An expression to evaluate where the statement at that offset stands. With none, its CSS is wanted. */
export interface Probe {
  statement: number
  expression?: string
}

export interface FormatOptions {
  tabSize: number
  insertSpaces: boolean
}

/** Each job's input and result. */
export interface Jobs {
  inspect: [object, Model]
  /** For each probe in `file`, the different results that it has in this compile. */
  probe: [{ file: string; probes: Probe[] }, string[][]]
  css: [object, { css: string; problems: Problem[] }]
  columns: [{ path: string }, string[]]
  /** Where the key at that path is written, in `file` or else in the theme's files. */
  place: [{ file?: string; path: string[] }, (Place & { length: number }) | undefined]
  format: [{ text: string; options: FormatOptions }, string]
}

export interface Surroundings {
  /** The sheet that the job is about. */
  entry: string
  /** The workspace folder that holds it, or else its own. */
  folder: string
  /** The texts of open files, with `\n` line endings. */
  unsaved: Map<string, string>
  isTrusted: boolean
}

export interface Job<Name extends keyof Jobs> {
  name: Name
  input: Jobs[Name][0]
  surroundings: Surroundings
  /** A later job of the same name for the same sheet may answer in its place. */
  isReplaceable: boolean
}

export type Reply<Result> = { result: Result } | { failure: string }

export interface Compiler {
  /** Rejects if the job fails or takes too long. */
  run<Name extends keyof Jobs>(job: Job<Name>): Promise<Jobs[Name][1]>
}

export function emptyModel(problems: Problem[]): Model {
  return {
    modules: new Map(),
    problems,
    expanded: new Set(),
    dependencies: new Set(),
    theme: undefined,
    modes: new Map(),
    slugs: new Map(),
    customProperties: new Map(),
    rootVariables: new Set(),
    search: { folders: [], alias: {}, libraries: [] }
  }
}
