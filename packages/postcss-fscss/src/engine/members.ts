// The named things of modules: how they are declared, looked up and passed on.
import type { Call } from './call'
import type { Context } from './context'
import type { Definition, Members, Module } from './module'
import { slot } from './slot'

/** A member's new name, or nothing to leave it out. */
export type Renaming = (name: string) => string | undefined

export const sameName: Renaming = name => name

/** When an import passes a member on: with its module's definitions, once that has run, or never. */
export type Stage = 'declared' | 'run' | 'private'

/** A table as the engine sees it, whatever its members are. */
export interface AnyTable {
  readonly stage: Stage
  copy(from: Members, to: Members, rename: Renaming, context: Context): void
}

/** One sort of named thing, in every module. A construct lists its tables in its walker. */
export class Table<Member> implements AnyTable {
  readonly in: (members: Members) => Map<string, Member> = slot((_: Members) => new Map<string, Member>())

  constructor(
    readonly stage: Stage,
    /** A key's new form, where it is more than the name that an import sees. */
    private readonly renameKey = (key: string, rename: Renaming): string | undefined => rename(key)
  ) {}

  /** Looks in the module whose text is running, then in each caller's. */
  find(name: string, context: Context): Member | undefined {
    for (let call: Call | undefined = context.call; call; call = call.outer) {
      const member = this.in(call.module.visible).get(name)
      if (member) return member
    }
    return undefined
  }

  names(context: Context): string[] {
    return [...modulesInScope(context)].flatMap(module => [...this.in(module.visible).keys()])
  }

  /** Makes a member visible in the running sheet, and offers it to that sheet's importers. */
  declare(name: string, member: Member, context: Context): void {
    const { sheet } = context.call
    this.add(this.in(sheet.visible), name, member, sheet)
    this.add(this.in(sheet.offered), name, member, sheet)
  }

  copy(from: Members, to: Members, rename: Renaming, context: Context): void {
    const members = this.in(from)
    if (members.size === 0) return
    const target = this.in(to)
    context.budget.spendSteps(members.size >> 2)
    for (const [key, member] of members) {
      const renamed = this.renameKey(key, rename)
      if (renamed !== undefined) this.add(target, renamed, member, context.call.sheet)
    }
  }

  protected add(members: Map<string, Member>, name: string, member: Member, _sheet: Module): void {
    members.set(name, member)
  }
}

/** For what is visible above itself. The last of a name wins, but a sheet's own beats an imported one. */
export class Definitions<Member extends Definition> extends Table<Member> {
  constructor(renameKey?: (key: string, rename: Renaming) => string | undefined) {
    super('declared', renameKey)
  }

  protected override add(members: Map<string, Member>, name: string, member: Member, sheet: Module): void {
    if (member.home === sheet || members.get(name)?.home !== sheet) members.set(name, member)
  }
}

/** Passes on the members of every table of that stage. */
export function share(stage: Stage, from: Members, to: Members, rename: Renaming, context: Context): void {
  for (const table of context.language.tables)
    if (table.stage === stage) table.copy(from, to, rename, context)
}

export function modulesInScope(context: Context): Set<Module> {
  const modules = new Set<Module>()
  for (let call: Call | undefined = context.call; call; call = call.outer) modules.add(call.module)
  return modules
}
