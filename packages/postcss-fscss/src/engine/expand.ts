// The core's one entry: expands a tree in place. It does no I/O of its own.
import type { ChildNode, CssSyntaxError, Root } from 'postcss'
import { language } from '../walkers/chain'
import type { Origin } from './loader'
import { isRecord, isSyntaxError } from '../common/unknown'
import { readSheet, type Sheet, textOfRoot } from './sheet'
import { Context, type Environment, type Note } from './context'
import { Module } from './module'

import { blocksAll, isBlocked } from '../walkers/control/exec'
import { runPrelude } from './prelude'
import { runBody } from './walk'

export interface ExpandOptions {
  /** Whether it is an FSCSS sheet whatever it holds. */
  isFscss: boolean
  /** Sheets whose definitions this one may use. They emit nothing here, and are only read. */
  prelude?: { root: Root; origin: Origin }[]
  /** An earlier expansion of this tree: the sheet, and which nodes came from it. */
  earlier?: { sheet: Sheet; isFinished(node: ChildNode): boolean }
  /** Other plugins may have added nodes that PostCSS's own parser read. */
  isMixed?: boolean
  /** After a wait for files, the tree is not touched before this has settled. */
  turn?: () => Promise<void>
}

export interface Outcome {
  notes: Note[]
  error: CssSyntaxError | undefined
  /** The sheet as it was before it was expanded, if it needed any work. */
  sheet?: Sheet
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

function preludeOf({ prelude = [], earlier }: ExpandOptions, origin: Origin): Module[] {
  const modules = prelude.flatMap(each => {
    const sheet = readSheet(each.root, language, { isFscss: true })
    return sheet ? [new Module(each.origin, sheet.body, true)] : []
  })
  return earlier?.sheet.isFscss ? [...modules, new Module(origin, earlier.sheet.body, true)] : modules
}

function runOnce(context: Context, prelude: Module[]): CssSyntaxError | undefined {
  try {
    context.node = context.entry.body.nodes[0]
    for (const hook of language.start) hook(context)
    runPrelude(prelude, context)
    context.adopts = true
    runBody(context.entry.body, context)
    for (const hook of language.finish) hook(context)
    return undefined
  } catch (error) {
    if (isSyntaxError(error) || context.pending.length > 0) return isSyntaxError(error) ? error : undefined
    if (!isRecord(error) || error.name !== 'RangeError') throw error
    return context.error(
      `This is too large or too deeply nested to compile (${String(error.message)}). Lower \`limits.depth\` to find where.`
    )
  }
}

export function expand(
  root: Root,
  environment: Environment,
  origin: Origin,
  options: ExpandOptions
): Outcome | Promise<Outcome> {
  const { isFscss, isMixed, prelude = [] } = options
  let sheet: Sheet | undefined
  try {
    sheet = readSheet(root, language, {
      isFscss,

      isMixed,
      mayUseLabels: isFscss && prelude.length > 0,
      isFinished: options.earlier?.isFinished
    })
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
  const { body, busy } = sheet
  const text = (): string => textOfRoot(root)
  const newline = /\r\n?|\n/.exec(root.source?.input.css ?? '')?.[0] ?? '\n'
  if (isBlocked(body)) {
    replaceNodes(
      root,
      body.nodes.filter(node => node.type !== 'atrule' || !blocksAll(node)),
      body.nodes,
      newline
    )
    return { notes: [], error: undefined, sheet }
  }

  const slices = new Map<string, string>()
  // Nothing is changed until a run ends well, so a run that had to wait for a file simply starts over.
  const attempt = (): Outcome | Promise<Outcome> => {
    const context = new Context(
      language,
      environment,
      new Module(origin, body, sheet.isFscss),
      text,
      newline,
      slices
    )
    context.busyNodes = busy
    if (options.earlier) context.unfinishedNodes = busy
    const error = runOnce(context, preludeOf(options, origin))
    if (context.pending.length > 0) return Promise.all([...context.pending, options.turn?.()]).then(attempt)
    if (context.mustRunAgain && !error) return attempt()
    if (!error) replaceNodes(root, context.block.nodes, body.nodes, newline)
    return { notes: [...context.notes.values()], error, sheet }
  }
  return attempt()
}
