// Most of a shared module is definitions whose effect its text alone decides. A stretch of those is read once in a
// process, so a sheet that imports it pays only for the names that it looks up.
import type { ChildNode } from 'postcss'
import type { Context } from './context'
import type { Batch } from './language'

interface Step<Node> {
  nodes: Node[]
  atOnce?: (context: Context) => boolean
}

const SHORTEST_STRETCH = 8

function plan<Node extends ChildNode>(
  nodes: readonly Node[],
  batches: readonly Batch[],
  context: Context
): Step<Node>[] {
  const steps: Step<Node>[] = []
  const takers = nodes.map(node => batches.find(batch => batch.takes(node, context)))
  let start = 0
  for (let index = 0, end; index < nodes.length; index = Math.max(end, index + 1)) {
    // A comment must not part an `@if` from its `@else`.
    for (end = index; takers[end] && nodes[index]?.type !== 'comment';) end++
    if (end - index < SHORTEST_STRETCH) continue
    if (start < index) steps.push({ nodes: nodes.slice(start, index) })
    for (const batch of batches) {
      const taken = nodes.slice(index, end).filter((_, offset) => takers[index + offset] === batch)
      if (taken.length > 0) steps.push({ nodes: taken, atOnce: batch.prepare(taken, context) })
    }
    start = end
  }
  return start < nodes.length ? [...steps, { nodes: nodes.slice(start) }] : steps
}

/** Gives a function that does what `oneByOne` does, for a module's statements. */
export function batched<Node extends ChildNode>(
  kind: 'declareAtOnce' | 'runAtOnce',
  oneByOne: (nodes: readonly Node[], context: Context) => void
): (nodes: readonly Node[], context: Context) => void {
  const plans = new WeakMap<readonly Node[], Step<Node>[]>()
  return (nodes, context) => {
    if (nodes.length < SHORTEST_STRETCH || context.environment.inspector) return oneByOne(nodes, context)
    const steps = plans.get(nodes) ?? plan(nodes, context.language[kind], context)
    plans.set(nodes, steps)
    for (const step of steps) {
      context.budget.spendSteps(4)
      if (!step.atOnce?.(context)) oneByOne(step.nodes, context)
    }
  }
}
