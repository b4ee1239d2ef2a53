// A name is looked up in the module whose text is running, then in each caller's.
import type { Context } from './context'
import type { Call } from './frames'
import type { Definition, Members, Module } from './module'

export type TableOf<Member> = (members: Members) => Map<string, Member>

export function lookUp<Member>(context: Context, table: TableOf<Member>, name: string): Member | undefined {
  for (let call: Call | undefined = context.call; call; call = call.outer) {
    const member = table(call.module.visible).get(name)
    if (member) return member
  }
  return undefined
}

export function modulesInScope(context: Context): Set<Module> {
  const modules = new Set<Module>()
  for (let call: Call | undefined = context.call; call; call = call.outer) modules.add(call.module)
  return modules
}

export function namesInScope(context: Context, table: TableOf<unknown>): string[] {
  return [...modulesInScope(context)].flatMap(module => [...table(module.visible).keys()])
}

export function findNamespace(context: Context, name: string): Module | undefined {
  for (let call: Call | undefined = context.call; call; call = call.outer) {
    const module = call.module.namespaces.get(name)
    if (module) return module
  }
  return undefined
}

export function isPrivate(name: string): boolean {
  return name[0] === '-' || name[0] === '_'
}

/** Makes a definition visible in the running sheet, and offers it to that sheet's importers. */
export function declare<Member extends Definition>(
  context: Context,
  table: TableOf<Member>,
  name: string,
  member: Member
): void {
  const { sheet } = context.call
  addDefinition(table(sheet.visible), sheet, name, member)
  addDefinition(table(sheet.offered), sheet, name, member)
}

/** The last definition of a name wins, but a sheet's own beats an imported one. */
export function addDefinition<Member extends Definition>(
  table: Map<string, Member>,
  sheet: Module,
  name: string,
  member: Member
): void {
  if (member.home === sheet || table.get(name)?.home !== sheet) table.set(name, member)
}
