// Passes one module's members on to another.
import type { Context } from './context'
import { addDefinition, type TableOf } from './lookup'
import type { Definition, Members } from './module'

/** A member's new name, or nothing to leave it out. Variables come with their `$`. */
export type Renaming = (name: string) => string | undefined

export const sameName: Renaming = name => name

function copy<Member>(
  from: Map<string, Member>,
  rename: Renaming,
  context: Context,
  add: (name: string, member: Member) => void
): void {
  context.budget.spendSteps(from.size >> 2)
  for (const [name, member] of from) {
    const renamed = rename(name)
    if (renamed !== undefined) add(renamed, member)
  }
}

/** What is visible above its import too. */
export function shareDefinitions(from: Members, to: Members, rename: Renaming, context: Context): void {
  const share = <Member extends Definition>(table: TableOf<Member>, renaming: Renaming): void =>
    copy(table(from), renaming, context, (name, member) =>
      addDefinition(table(to), context.call.sheet, name, member)
    )
  // Labels and phrases are found by their text, so they keep it.
  const keep: Renaming = name => rename(name) && name
  share(members => members.defines, rename)
  share(members => members.events, rename)
  share(
    members => members.groups,
    key => rename(key.slice(0, -4))?.concat(key.slice(-4))
  )
  share(members => members.stores, keep)
  share(members => members.patterns, keep)
}

/** What has its value only once the module has run. */
export function shareValues(from: Members, to: Members, rename: Renaming, context: Context): void {
  copy(
    from.variables,
    name => rename(`$${name}`)?.slice(1),
    context,
    (name, variable) => to.variables.set(name, variable)
  )
  copy(from.arrays, rename, context, (name, array) => to.arrays.set(name, array))
  copy(from.accessors, rename, context, (name, accessor) => to.accessors.set(name, accessor))
}
