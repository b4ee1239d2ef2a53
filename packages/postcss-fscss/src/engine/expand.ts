// The core's one entry: expands a tree in place. It does no I/O of its own.
import type { ChildNode, CssSyntaxError, Root } from 'postcss'
import { isSyntaxError } from '../common/unknown'
import { Compilation, type Job, type Note } from './compilation'
import { Context } from './context'
import type { Environment } from './environment'
import type { Language } from './language'
import type { Origin } from './loader'
import { Module } from './module'
import { runPrelude } from './prelude'
import { readSheet, type Sheet, textOfRoot } from './sheet'
import { recovering, runBody, verbatimNodes } from './walk'

export interface ExpandOptions {
  language: Language
  /** Whether it is an FSCSS sheet whatever it holds. */
  isFscss: boolean
  /** Sheets whose definitions this one may use. They emit nothing here, and are only read. */
  prelude?: { root: Root; origin: Origin }[]
  /** An earlier expansion of this tree: the sheet, and which nodes came from it. */
  earlier?: { sheet: Sheet; isFinished(node: ChildNode): boolean }
  /** Whether a top-level node is from a file that is not to be compiled. */
  isLeftAlone?: (node: ChildNode) => boolean
  /** Other plugins may have added nodes that PostCSS's own parser read. */
  isMixed?: boolean
  /** After a wait for files, the tree is not touched before this has settled. */
  turn?: () => Promise<void>
  /** Blocks until the files that a run waits for are there, and says whether it could. */
  waitInPlace?: () => boolean
}

export interface Outcome {
  notes: Note[]
  error: CssSyntaxError | undefined
  markup?: ReadonlyMap<string, string>
  /** The sheet as it was before it was expanded, if it needed any work. */
  sheet?: Sheet
  /** The sheet asked not to be expanded, so the tree still holds FSCSS. */
  isVerbatim?: boolean
}

function replaceNodes(root: Root, nodes: ChildNode[], written: readonly ChildNode[], newline: string): void {
  const [first] = nodes
  for (const node of nodes) {
    node.parent = root
    // A sheet's first node has no space before it, wherever it ends up.
    if (node === written[0] && node !== first && !node.raws.before) node.raws.before = newline
  }
  if (first && first !== written[0]) first.raws.before = written[0]?.raws.before?.replace(/\S/g, '') ?? ''
  if (nodes.at(-1) !== written.at(-1)) root.raws.semicolon = true
  if (!first && written.length > 0) root.raws.after = ''
  root.nodes = nodes
}

function preludeOf({ prelude = [], earlier }: ExpandOptions, job: Job): Module[] {
  const modules = prelude.flatMap(each => {
    const sheet = readSheet(each.root, job, { isFscss: true })
    return sheet ? [new Module(each.origin, sheet.body, true)] : []
  })
  return earlier?.sheet.isFscss ? [...modules, new Module(job.origin, earlier.sheet.body, true)] : modules
}

/** Gives the output, or nothing if the sheet has to be run again. */
function run(context: Context, prelude: Module[]): ChildNode[] | undefined {
  const { language, entry } = context
  context.environment.inspector?.start(context)
  context.withNode(context.node, () => {
    for (const hook of language.start) recovering(undefined, context, () => (hook(context), true))
  })
  runPrelude(prelude, context)
  runBody(entry.body, context)
  return context.withNode(context.node, () => {
    if (language.finish.map(hook => hook(context)).includes('again')) return undefined
    return language.arrange.reduce((nodes, hook) => hook(nodes, context), context.openBlock.nodes)
  })
}

export function expand(
  root: Root,
  environment: Environment,
  origin: Origin,
  options: ExpandOptions
): Outcome | Promise<Outcome> {
  const { language, isFscss, isMixed, earlier, isLeftAlone } = options
  let sheet: Sheet | undefined
  try {
    sheet = readSheet(
      root,
      { language, environment },
      {
        isFscss,
        isMixed,
        origin,
        isFinished: node => earlier?.isFinished(node) || isLeftAlone?.(node) === true,
        // A theme gives `theme()` a meaning in custom properties too.
        readsAllValues: environment.settings.theme !== undefined
      }
    )
  } catch (error) {
    if (!isSyntaxError(error)) throw error
    return { notes: [], error }
  }
  return sheet ? expandSheet(sheet, root, environment, origin, options) : { notes: [], error: undefined }
}

function expandSheet(
  sheet: Sheet,
  root: Root,
  environment: Environment,
  origin: Origin,
  options: ExpandOptions
): Outcome | Promise<Outcome> {
  const { language } = options
  const { body } = sheet
  const newline = /\r\n?|\n/.exec(root.source?.input.css ?? '')?.[0] ?? '\n'
  const verbatim = verbatimNodes(body, language)
  if (verbatim) {
    replaceNodes(root, verbatim, body.nodes, newline)
    return { notes: [], error: undefined, sheet, isVerbatim: true }
  }

  const text = (): string => textOfRoot(root)
  const isSecondPass = options.earlier !== undefined
  const job: Job = { language, environment, sheet, origin, text, newline, isSecondPass, slots: [] }
  // Nothing is changed until a run ends well, so a run that had to wait for a file simply starts over.
  const attempt = (): Outcome | Promise<Outcome> => {
    const compilation = new Compilation(job)
    let output: ChildNode[] | undefined
    try {
      output = run(new Context(compilation), preludeOf(options, job))
    } catch (error) {
      if (compilation.waits.length === 0) {
        if (!isSyntaxError(error)) throw error
        return { notes: compilation.notes, error, sheet }
      }
    }
    if (compilation.waits.length > 0 && options.waitInPlace?.()) return attempt()
    if (compilation.waits.length > 0)
      return Promise.all([...compilation.waits, options.turn?.()]).then(attempt)
    if (!output) return attempt()
    replaceNodes(root, output, body.nodes, newline)
    return { notes: compilation.notes, markup: compilation.markup, error: undefined, sheet }
  }
  return attempt()
}
