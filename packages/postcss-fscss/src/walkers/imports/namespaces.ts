// The names under which `@use` has loaded modules.
import type { Context } from '../../engine/context'
import type { LayeredMap } from '../../engine/layered-map'
import { Table } from '../../engine/members'
import type { Module } from '../../engine/module'

export const NAMESPACES = new Table<Module>('private')

export function namespacesOf(module: Module): LayeredMap<Module> {
  return NAMESPACES.in(module.visible)
}

export function findNamespace(context: Context, name: string): Module | undefined {
  return NAMESPACES.find(name, context)
}

export function isPrivate(name: string): boolean {
  return name[0] === '-' || name[0] === '_'
}
