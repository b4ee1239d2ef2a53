// The named things of modules: how they are declared, looked up and passed on.
import type { Call } from './call'
import type { Context } from './context'
import { filtered, type Layer, LayeredMap } from './layered-map'
import type { Definition, Members, Module } from './module'
import { slot } from './slot'

/** A member's new name, or nothing to leave it out. */
export interface Renaming {
  (name: string): string | undefined
  /** No name changes, so a member can be passed on when it is looked up. */
  onlyHides?: boolean
}

export const sameName: Renaming = name => name
sameName.onlyHides = true

/** When an import passes a member on: with its module's definitions, once that has run, or never. */
export type Stage = 'declared' | 'run' | 'private'

/** A table as the engine sees it, whatever its members are. */
export interface AnyTable {
  readonly stage: Stage
  copy(from: Members, to: Members, rename: Renaming, context: Context): void
}

/** One sort of named thing, in every module. A construct lists its tables in its walker. */
export class Table<Member> implements AnyTable {
  readonly in: (members: Members) => LayeredMap<Member> = slot(({ owner }: Members) => this.create(owner))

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
    this.in(sheet.visible).set(name, member)
    this.in(sheet.offered).set(name, member)
  }

  /** The same for many. */
  declareAll(layer: Layer<Member>, context: Context): void {
    const { sheet } = context.call
    for (const members of [sheet.visible, sheet.offered])
      context.budget.spendSteps(this.in(members).include(layer))
  }

  copy(from: Members, to: Members, rename: Renaming, context: Context): void {
    const members = this.in(from)
    if (members.isEmpty) return
    const target = this.in(to)
    if (rename.onlyHides && !members.isSmall) {
      const keeps = (key: string): boolean => this.renameKey(key, rename) !== undefined
      return context.budget.spendSteps(target.include(filtered(members.snapshot(), keeps)))
    }
    for (const [key, member] of members) {
      const renamed = this.renameKey(key, rename)
      context.budget.spendSteps(0.25)
      if (renamed !== undefined) target.set(renamed, member)
    }
  }

  protected create(_owner: Module): LayeredMap<Member> {
    return new LayeredMap()
  }
}

/** For what is visible above itself. The last of a name wins, but a sheet's own beats an imported one. */
export class Definitions<Member extends Definition> extends Table<Member> {
  constructor(renameKey?: (key: string, rename: Renaming) => string | undefined) {
    super('declared', renameKey)
  }

  protected override create(owner: Module): LayeredMap<Member> {
    return new LayeredMap(({ home }) => home === owner)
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
