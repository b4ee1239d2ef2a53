// How a construct keeps state to itself: the engine holds it, and only the construct can read it.
import type { Context } from './context'

/** Something that constructs can hang their state on. The state ends with it. */
export interface SlotOwner {
  readonly slots: unknown[]
}

let slotCount = 0

/** State for each owner, which `create` makes on first use. The owner is usually the context: one for each compile. */
export function slot<State extends object, Owner extends SlotOwner = Context>(
  create: (owner: Owner) => State
): (owner: Owner) => State {
  const index = slotCount++
  // Only this function writes at its index. A WeakMap would keep each compile's state until a full collection.
  const isMade = (value: unknown): value is State => value !== undefined
  return owner => {
    const state = owner.slots[index]
    return isMade(state) ? state : (owner.slots[index] = create(owner))
  }
}

/** State that holds while a callback runs, as the engine's own position does. */
export interface Scoped<State> {
  of(context: Context): State
  with<Result>(state: State, context: Context, action: () => Result): Result
}

export function scoped<State>(initial: (context: Context) => State): Scoped<State> {
  const cells = slot(context => ({ state: initial(context) }))
  return {
    of: context => cells(context).state,
    with(state, context, action) {
      const cell = cells(context)
      const outer = cell.state
      cell.state = state
      try {
        return action()
      } finally {
        cell.state = outer
      }
    }
  }
}
