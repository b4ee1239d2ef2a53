// The hooks through which each construct takes part, and the tables that the chain is gathered into.
import type { AtRule, ChildNode, Comment, Declaration, Rule } from 'postcss'
import type { Quoting } from '../syntax/quotes'
import type { StatementKind } from '../syntax/statements'
import type { Context } from './context'
import type { Environment } from './environment'
import type { Origin } from './loader'
import type { AnyTable } from './members'
import type { Body, Module } from './module'
import type { Value } from './value'

/** Where a text stands. It decides what `@arr.x[]` means, and what counts as valid CSS. */
export type Place = 'selector' | 'property' | 'value' | 'custom-value' | 'params'

export type Expression = (context: Context) => Value

/** Something like `copy()`, which works on the text before it. */
export interface Marker {
  rewrite(before: string, context: Context): string
}

export type Part = string | Expression | Marker

/** The text that is being compiled into an expression. */
export interface Site {
  text: string
  place: Place
  quoting: Quoting | undefined
  isFscss: boolean
  /** The end of the last part, which no match may reach back over. */
  floor: number
  /** How many plain brackets are open. */
  brackets: number
  /** Only for errors and for what is fixed through the compile, since the expression is reused. */
  context: Context
  /** Compiles a piece of this text, such as an argument. */
  compile(text: string): Expression
}

export interface Match {
  start: number
  end: number
  part: Part
}

/** Reads what starts with a sigil at `index`. */
export type Reference = (site: Site, index: number) => Match | undefined

export interface ValueFunction {
  /** By default it works outside strings, and in custom properties only in an FSCSS sheet. */
  isActive?(site: Site): boolean
  /** For a function that CSS has too: how the arguments start, if a call may be ours. */
  argumentsStart?: RegExp
  /** `end` is the index after its bracket. Returns nothing to leave the call as it is. */
  compile(inner: string, site: Site, name: string, end: number): Expression | Marker | undefined
}

/** `@name(arguments) { content }` */
export interface Invocation {
  name: string
  /** The text between the brackets, with the caller's own parameters filled in. */
  argumentText: string
  content: readonly ChildNode[] | undefined
}

export type Property = readonly [name: string, value: string]

/** `false` passes the node down the chain. `'with-next'` says that the statement after it has been run too. */
export type Handled = boolean | 'with-next'

export type Hook<Node> = (node: Node, context: Context) => Handled

/** Runs `expand` for a rule or at-rule, as often as it takes. */
export type Around = <Node extends Rule | AtRule>(node: Node, context: Context, expand: Hook<Node>) => Handled

export type Mark = boolean | 'shared'

/** What a file holds of FSCSS: statements, or only what works in a plain CSS file too. */
export type Holding = 'statements' | 'values'

export interface Host {
  environment: Environment
  language: Language
}

/** A way to deal with many of a module's top-level statements at once. They must emit nothing. */
export interface Batch {
  /** Goes by the node's text alone, since the answer serves every later compile. */
  takes(node: ChildNode, context: Context): boolean
  /** Runs once in a process. Its result stands in for these statements, or returns `false` to have each one run. */
  prepare(nodes: readonly ChildNode[], context: Context): (context: Context) => boolean
}

/** One construct of the language. It fills in only the hooks that it needs. */
export interface Walker {
  /** The named things that it declares, so that imports pass them on. */
  tables?: readonly AnyTable[]
  /**
   * Whether this node makes an FSCSS sheet of a `.css` file. A statement with a syntax of its own does anyway.
   * `'shared'` is for syntax that other plugins have too, and counts only where none of them runs.
   */
  marksSheet?: (node: AtRule | Declaration) => Mark
  /** Whether it has work in a rule of an FSCSS sheet that holds no sigil. */
  claimsRule?: (node: Rule) => boolean
  /** The at-rules whose block runs in place, any number of times. What that declares is not visible above it. */
  controls?: readonly string[]
  /** Looks into the files that a sheet names, as what they hold may make it an FSCSS sheet, or give it work. */
  surveyImports?: (nodes: readonly ChildNode[], origin: Origin, host: Host) => Holding | undefined
  /** The nodes to give out as they are, if the sheet asks not to be expanded. */
  verbatim?: (body: Body) => ChildNode[] | undefined
  start?: (context: Context) => void
  around?: Around
  /** Runs before the body that holds the statement, which makes it visible above itself. */
  declare?: Partial<Record<StatementKind, (node: AtRule, context: Context) => void>>
  /** The same for ordinary at-rules, by their name in lower case. */
  declareAtRule?: Record<string, (node: AtRule, context: Context) => void>
  statements?: Partial<Record<StatementKind, Hook<AtRule>>>
  /** Shortcuts for `declare`, and for the hooks that run statements. */
  declareAtOnce?: Batch
  runAtOnce?: Batch
  atRule?: Hook<AtRule>
  /** Gets a rule before it becomes a loop, to take out what the parser put in its selector by mistake. */
  header?: Hook<Rule>
  rule?: Hook<Rule>
  declaration?: Hook<Declaration>
  comment?: Hook<Comment>
  call?: Hook<Invocation>
  /** The built-in names that `call` answers, to suggest for a misspelt one. */
  callNames?: readonly string[]
  /** Runs the label or phrase at `start`, if there is one, and returns its end. */
  leadingWords?: (text: string, start: number, isHeader: boolean, context: Context) => number | undefined
  /** Replaces an expanded declaration with others. */
  property?: (name: string, value: string, context: Context) => Property[] | undefined
  /** Names for which `property` has something to do even in a plain CSS file. */
  claimsProperty?: (name: string, value: string) => boolean
  /** Takes over the assigning of a top-level variable. It may not be asked about plain text. */
  assign?: (name: string, value: Value, context: Context) => boolean
  /** Gives a variable that no sheet has declared. */
  variable?: (name: string, context: Context) => Value | undefined
  /** A module's top-level variable has been given a value. The same holds here. */
  assigned?: (name: string, value: Value, module: Module) => void
  /** Changes a text before it is read as an expression. */
  bind?: (text: string, context: Context) => string
  /** By the sigil that they start with. */
  references?: Partial<Record<'@' | '$' | '%', Reference>>
  /** By name. `*.get` and `*-get` stand for any name with a namespace or a prefix that ends so. */
  functions?: Record<string, ValueFunction>
  /** Finds expressions among the plain words from `start` to `end`. */
  words?: (site: Site, start: number, end: number) => Match[]
  /** Compiles a value that is one whole bracket. */
  bracket?: (text: string, context: Context) => Expression | undefined
  /** Wraps each expression and each of its parts, once `Compilation.startTracing()` has been called. */
  trace?: (expression: Expression, isLiteral: boolean) => Expression
  /** From then on, gets each node that is built, before it goes into the output. */
  inspect?: (node: ChildNode, context: Context) => void
  /** Mends a selector that was put together. */
  selector?: (text: string, context: Context) => string
  /** Mends the value of a declaration or variable that was put together from `written`. */
  value?: (text: string, written: string, context: Context) => string
  /** Gets each rule that is built, with its children, and may emit other nodes in its place. */
  builtRule?: (node: Rule, context: Context) => boolean
  /** May add to the output. Returns `'again'` if this run has learnt something that an earlier statement needed. */
  finish?: (context: Context) => 'again' | undefined
  /** Gets the finished output, and returns it in its final order. */
  arrange?: (nodes: ChildNode[], context: Context) => ChildNode[]
}

function gather<Key extends keyof Walker>(chain: readonly Walker[], key: Key): NonNullable<Walker[Key]>[] {
  return chain.flatMap(walker => {
    const hook = walker[key]
    return hook ? [hook] : []
  })
}

function byKey<Item>(tables: readonly Partial<Record<string, Item>>[]): Map<string, Item[]> {
  const merged = new Map<string, Item[]>()
  for (const table of tables) {
    for (const [key, item] of Object.entries(table))
      if (item) merged.set(key, [...(merged.get(key) ?? []), item])
  }
  return merged
}

function nest(outer: Around, inner: Around): Around {
  return (node, context, expand) => outer(node, context, () => inner(node, context, expand))
}

function triggerOf(functions: ReadonlyMap<string, ValueFunction>): RegExp {
  const endings = new Set(['%\\d{1,6}', '%i'])
  const shared: string[] = []
  for (const [name, { argumentsStart }] of functions) {
    const ending = name.replace(/^.*[.*]/, '')
    if (argumentsStart) shared.push(`|(?=${argumentsStart.source})(?<=${ending}\\()`)
    else endings.add(ending)
  }
  return new RegExp(`[@$]|\\((?:(?<=(?:${[...endings].join('|')})\\()${shared.join('')})`)
}

/** The walkers share one traversal, so that a construct which a sheet does not use costs it nothing. */
export class Language {
  readonly tables
  readonly marksSheet
  readonly claimsRule
  readonly controls
  readonly surveyImports
  readonly verbatim
  readonly start
  readonly around: Around
  readonly declare
  readonly declareAtRule
  readonly statements
  readonly declareAtOnce
  readonly runAtOnce
  readonly atRule
  readonly header
  readonly rule
  readonly declaration
  readonly comment
  readonly call
  readonly callNames
  readonly leadingWords
  readonly property
  readonly claimsProperty
  readonly assign
  readonly variable
  readonly assigned
  readonly bind
  readonly references
  readonly functions
  readonly words
  readonly bracket
  readonly trace
  readonly inspect
  readonly selector
  readonly value
  readonly builtRule
  readonly finish
  readonly arrange
  /** Text that does not match this holds no reference and no function. */
  readonly trigger: RegExp

  constructor(chain: readonly Walker[]) {
    this.tables = gather(chain, 'tables').flat()
    this.marksSheet = gather(chain, 'marksSheet')
    this.claimsRule = gather(chain, 'claimsRule')
    this.controls = new Set(gather(chain, 'controls').flat())
    this.surveyImports = gather(chain, 'surveyImports')
    this.verbatim = gather(chain, 'verbatim')
    this.start = gather(chain, 'start')
    this.around = gather(chain, 'around').reduce(nest)
    this.declare = byKey(gather(chain, 'declare'))
    this.declareAtRule = byKey(gather(chain, 'declareAtRule'))
    this.statements = byKey(gather(chain, 'statements'))
    this.declareAtOnce = gather(chain, 'declareAtOnce')
    this.runAtOnce = gather(chain, 'runAtOnce')
    this.atRule = gather(chain, 'atRule')
    this.header = gather(chain, 'header')
    this.rule = gather(chain, 'rule')
    this.declaration = gather(chain, 'declaration')
    this.comment = gather(chain, 'comment')
    this.call = gather(chain, 'call')
    this.callNames = gather(chain, 'callNames').flat()
    this.leadingWords = gather(chain, 'leadingWords')
    this.property = gather(chain, 'property')
    this.claimsProperty = gather(chain, 'claimsProperty')
    this.assign = gather(chain, 'assign')
    this.variable = gather(chain, 'variable')
    this.assigned = gather(chain, 'assigned')
    this.bind = gather(chain, 'bind')
    this.references = byKey(gather(chain, 'references'))
    this.functions = new Map(gather(chain, 'functions').flatMap(table => Object.entries(table)))
    this.words = gather(chain, 'words')
    this.bracket = gather(chain, 'bracket')
    this.trace = gather(chain, 'trace')
    this.inspect = gather(chain, 'inspect')
    this.selector = gather(chain, 'selector')
    this.value = gather(chain, 'value')
    this.builtRule = gather(chain, 'builtRule')
    this.finish = gather(chain, 'finish')
    this.arrange = gather(chain, 'arrange')
    this.trigger = triggerOf(this.functions)
  }
}
