// A block is not searched for `@arr.x[]` beforehand. It is expanded once, and the first such reference that
// is evaluated makes it a loop. That way a reference works from a define, a store or an argument too.
import type { ChildNode } from 'postcss'
import type { Context } from '../../engine/context'
import type { Loop, LoopedArray } from '../../engine/frames'
import { requireArray } from './table'
import { fillParameters } from '../define/parameters'

/** Expands `node`, and again for each further item of any array that it turns out to loop over. */
export function repeat<Node extends ChildNode>(
  node: Node,
  context: Context,
  expand: (node: Node, context: Context) => void
): void {
  const { call, block, locals, scopeId, place, collector, loading, functionDepth } = context
  const { unwraps } = block
  const emitted = block.nodes.length
  const loop: Loop = {
    parent: context.loop,
    node,
    call,
    arrays: undefined,
    turn: 0,
    turns: 1,
    arrayVersion: context.arrayVersion,
    ownArrays: undefined
  }
  context.loop = loop
  try {
    expand(node, context)
    while (++loop.turn < loop.turns) {
      context.node = node
      context.adopts = false
      context.budget.spendCall()
      loop.arrayVersion = context.arrayVersion
      expand(node, context)
    }
  } catch (error) {
    if (loop.turns > 0) throw error
    // The array is empty, so the turn that found it out is undone.
    Object.assign(context, { call, block, locals, scopeId, place, collector, loading, functionDepth })
    block.unwraps = unwraps
    block.nodes.length = emitted
  }
  context.loop = loop.parent
}

export const LOOP_REFERENCE = /@arr\.([^\s[\]()!@$.,;]+)!?\[\s*(?:value|index)?\s*\]/g

/** Lets a nested block share the turn of a declaration that stands below it. */
function ownArrays(loop: Loop, context: Context): Set<string> {
  if (loop.ownArrays) return loop.ownArrays
  const names = (loop.ownArrays = new Set())
  const { call } = context
  context.call = loop.call
  for (const node of loop.node.type === 'rule' ? loop.node.nodes : []) {
    if (node.type !== 'decl' || node.value.includes('inline(')) continue
    for (const [, name = ''] of fillParameters(`${node.prop} ${node.value}`, context).matchAll(
      LOOP_REFERENCE
    ))
      names.add(name)
  }
  context.call = call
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
  loop.arrayVersion = context.arrayVersion
  if (items.length === 0) throw new Error('The loop has no turns')
  return looped
}

function loopedIn(loop: Loop, name: string): LoopedArray | undefined {
  if (loop.arrays) for (const looped of loop.arrays) if (looped.name === name) return looped
  return undefined
}

/** The current item of a loop over the array, or its position from 1. */
export function currentItem(name: string, wantsPosition: boolean, context: Context): string {
  let loop = context.loop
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
