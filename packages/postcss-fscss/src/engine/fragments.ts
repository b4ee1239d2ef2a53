// Statements that are held as text, such as a store's, and are parsed when they are first run.
import type { ChildNode } from 'postcss'
import { fixedLocator, type Locator, offsetWithin, sliceLocator } from '../syntax/locator'
import { parseNodes } from '../syntax/parse'
import type { Context } from './context'
import { bodyOf } from './outline'
import { slot } from './slot'
import { runBody, walk } from './walk'

export interface FragmentOptions {
  /** The node that the text stands in; by default, the current one. */
  holder?: ChildNode
  /** How the text is spelt there, if it differs in more than its end. */
  written?: string
  dropsStrayBraces?: boolean
}

const parsed = slot(() => new WeakMap<ChildNode, Map<string, ChildNode[]>>())

/** A node that is run with ever new texts would otherwise keep them all. */
const MOST_TEXTS = 64

function locate(text: string, holder: ChildNode | undefined, context: Context): Locator {
  const source = holder?.source
  if (!source) throw context.error('A node with no source cannot hold FSCSS text.')
  context.budget.spendSteps(((source.end?.offset ?? 0) - (source.start?.offset ?? 0)) >> 8)
  const offset = offsetWithin(source, text)
  return offset === undefined ? fixedLocator(source) : sliceLocator(source.input, offset)
}

export function parseFragment(text: string, context: Context, options: FragmentOptions = {}): ChildNode[] {
  const { holder = context.node, written = text, dropsStrayBraces } = options
  const texts = (holder && parsed(context).get(holder)) ?? new Map<string, ChildNode[]>()
  let nodes = texts.get(text)
  if (!nodes) {
    context.budget.spendSteps(8 + (text.length >> 1))
    nodes = parseNodes(text, locate(written, holder, context), dropsStrayBraces)
    if (holder && texts.size < MOST_TEXTS) parsed(context).set(holder, texts.set(text, nodes))
  }
  return nodes
}

export function runFragment(text: string, context: Context, options?: FragmentOptions): void {
  runBody(bodyOf(parseFragment(text, context, options), context), context)
}

/** Runs `action` on text whose parameters are filled in already, and must not be filled in twice. */
export function asBound<Result>(context: Context, action: () => Result): Result {
  const { call } = context
  context.budget.spendCall()
  context.budget.checkDepth(call.depth + 1, 'This text')
  return context.withinCall({ ...call, arguments: undefined, isBound: true, depth: call.depth + 1 }, action)
}

export function runBoundText(text: string, context: Context): void {
  asBound(context, () => runFragment(text, context))
}

/** Runs what the parser took into `node` behind a statement that only its meaning gives away. */
export function runRemainder(node: ChildNode, text: string, context: Context): void {
  const block = 'nodes' in node ? node.nodes : undefined
  if (!block) return runFragment(text, context, { holder: node })
  const nodes = parseFragment(`${text}{}`, context, { holder: node, written: text })
  const last = nodes.at(-1)
  if (!last || !('nodes' in last)) throw context.error('This block has no header.')
  // The fragment is kept under this node alone, so it can borrow the node's children.
  last.nodes = block
  walk(nodes, context)
}
