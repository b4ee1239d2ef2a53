// A block is not searched for `@arr.x[]` beforehand. It is expanded once, and the first such reference that
// is evaluated makes it a loop. That way a reference works from a define, a store or an argument too.
import type { AtRule, ChildNode } from 'postcss'
import type { Call } from '../../engine/call'
import type { Context } from '../../engine/context'
import type { Around, Handled, Hook } from '../../engine/language'
import { isControl } from '../../engine/outline'
import { takeSince } from '../../engine/output'
import { scoped } from '../../engine/slot'
import { isForeignAtRule } from '../../syntax/at-rule-names'
import { fillParameters } from '../define/parameters'
import { isUnwrapping } from '../inline'
import { newestVersion, requireArray } from './table'

interface LoopedArray {
  name: string
  items: readonly string[]
}

/** A node that repeats if `@arr.x[]` turns up while it is expanded. */
interface Loop {
  parent: Loop | undefined
  node: ChildNode
  call: Call
  arrays: LoopedArray[] | undefined
  turn: number
  turns: number
  /** The newest array declaration when the turn began. */
  arrayVersion: number
  /** The arrays that its own declarations loop over. */
  ownArrays: Set<string> | undefined
}

const loops = scoped<Loop | undefined>(() => undefined)

/** A loop does not reach into a module that is imported within it. */
function innermostLoop(context: Context): Loop | undefined {
  const loop = loops.of(context)
  return loop?.call.sheet === context.call.sheet ? loop : undefined
}

export function outsideLoops<Result>(context: Context, action: () => Result): Result {
  return loops.with(undefined, context, action)
}

function runOtherTurns(loop: Loop, runTurn: () => void, context: Context): void {
  while (++loop.turn < loop.turns) {
    context.budget.spendCall()
    loop.arrayVersion = newestVersion(context)
    runTurn()
  }
}

/** Expands `node`, and again for each further item of any array that it turns out to loop over. */
export function repeat<Node extends ChildNode>(node: Node, context: Context, expand: Hook<Node>): Handled {
  const emitted = context.block.nodes.length
  const loop: Loop = {
    parent: innermostLoop(context),
    node,
    call: context.call,
    arrays: undefined,
    turn: 0,
    turns: 1,
    arrayVersion: newestVersion(context),
    ownArrays: undefined
  }
  try {
    return loops.with(loop, context, () => {
      const handled = expand(node, context)
      if (loop.turns > 1)
        context.withNode(node, () => runOtherTurns(loop, () => expand(node, context), context))
      return handled
    })
  } catch (error) {
    if (loop.turns > 0) throw error
    // The array is empty, so the turn that found it out is undone.
    takeSince(emitted, context)
    return true
  }
}

/** Whether a statement here makes the rule around it loop. Anywhere else it has to loop by itself. */
export function isAmongDeclarations(context: Context): boolean {
  const { block, collector } = context
  return block.inRule || block.holdsSettings || collector !== undefined || isUnwrapping(context)
}

function repeatsItself(node: AtRule, context: Context): boolean {
  if (isControl(node, context.language)) return false
  if (node.raws.fscss === undefined && isForeignAtRule(node.name)) return true
  return node.nodes !== undefined || !isAmongDeclarations(context)
}

export const repeatIfLooping: Around = (node, context, expand) =>
  node.type === 'rule' || repeatsItself(node, context) ? repeat(node, context, expand) : expand(node, context)

export const LOOP_REFERENCE = /@arr\.([^\s[\]()!@$.,;]+)!?\[\s*(?:value|index)?\s*\]/g

/** Lets a nested block share the turn of a declaration that stands below it. */
function ownArrays(loop: Loop, context: Context): Set<string> {
  if (loop.ownArrays) return loop.ownArrays
  const names = (loop.ownArrays = new Set())

  for (const node of loop.node.type === 'rule' ? loop.node.nodes : []) {
    if (node.type !== 'decl' || node.value.includes('inline(')) continue
    const text = context.withinCall(loop.call, () => fillParameters(`${node.prop} ${node.value}`, context))
    for (const [, name = ''] of text.matchAll(LOOP_REFERENCE)) names.add(name)
  }

  return names
}

function startLooping(loop: Loop, name: string, context: Context): LoopedArray {
  const { items } = requireArray(name, context)
  const first = loop.arrays?.[0]
  if (first && items.length !== loop.turns) {
    const lengths = `\`${first.name}\` has ${loop.turns} items and \`${name}\` has ${items.length}`
    throw context.error(
      `Arrays in one rule advance in step, but ${lengths}. Nest one block in the other to loop over both.`,
      `@arr.${name}`
    )
  }
  const looped = { name, items }
  ;(loop.arrays ??= []).push(looped)
  loop.turns = items.length
  loop.arrayVersion = newestVersion(context)
  if (items.length === 0) throw new Error('The loop has no turns')
  return looped
}

function loopedIn(loop: Loop, name: string): LoopedArray | undefined {
  if (loop.arrays) for (const looped of loop.arrays) if (looped.name === name) return looped
  return undefined
}

/** The current item of a loop over the array, or its position from 1. */
export function currentItem(name: string, wantsPosition: boolean, context: Context): string {
  let loop = innermostLoop(context)
  if (!loop)
    throw context.error(
      `\`@arr.${name}[]\` repeats the rule around it, but there is none here.`,
      `@arr.${name}`
    )
  let looped = loopedIn(loop, name)
  if (!looped) {
    const { version } = requireArray(name, context)
    for (let outer = loop.parent; outer && !looped; outer = outer.parent) {
      // An array that was declared anew within the outer turn is another array.
      if (version > outer.arrayVersion) break
      looped = loopedIn(outer, name)
      if (looped || ownArrays(outer, context).has(name)) loop = outer
    }
    looped ??= startLooping(loop, name, context)
  }
  return wantsPosition ? String(loop.turn + 1) : (looped.items[loop.turn] ?? '')
}
