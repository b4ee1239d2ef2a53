// The named things of a compile's modules, from the compiler's own tables.
import type { AtRule } from 'postcss'
import type { Table } from '../../../postcss-fscss/src/engine/members'
import type { Definition, Members, Module } from '../../../postcss-fscss/src/engine/module'
import { type ArrayRecord, ARRAYS, OWN_ARRAYS } from '../../../postcss-fscss/src/walkers/arrays/table'
import { DEFINES } from '../../../postcss-fscss/src/walkers/define/table'
import { EVENTS } from '../../../postcss-fscss/src/walkers/events'
import { GROUPS } from '../../../postcss-fscss/src/walkers/groups'
import { STORES } from '../../../postcss-fscss/src/walkers/stores/labels'
import { VARIABLES } from '../../../postcss-fscss/src/walkers/variables/table'
import type { Member, MemberTables } from './jobs'
import type { ValueReader } from './values'

const MOST_ITEMS_SHOWN = 50

function placeOf({ module }: Definition, node: AtRule | undefined): Pick<Member, 'file' | 'offset'> {
  return { file: module.origin.id, offset: node?.source?.start?.offset }
}

function describeArray({ items }: ArrayRecord): string {
  const more = items.length > MOST_ITEMS_SHOWN ? `, … ${items.length - MOST_ITEMS_SHOWN} more` : ''
  return `[${items.slice(0, MOST_ITEMS_SHOWN).join(', ')}${more}]`
}

export class MemberReader {
  /** Modules that pass a thing on share it, under whichever name. */
  private readonly members = new Map<object, Member>()

  constructor(modules: Module[], values: ValueReader) {
    // A variable or an array does not know its name, but the module that declares it does.
    for (const module of modules) {
      const file = module.origin.id
      for (const [name, variable] of VARIABLES.in(module.visible)) {
        if (variable.module !== module) continue
        const isHandle = typeof variable.value === 'object' && variable.value.kind === 'handle'
        this.members.set(variable, { file, name, value: values.read(variable.value), isHandle })
      }
      for (const [name, array] of OWN_ARRAYS.in(module.visible))
        this.members.set(array, { file, name, value: describeArray(array) })
    }
  }

  tablesOf(members: Members): MemberTables {
    const read = <Thing extends object>(
      table: Table<Thing>,
      describe?: (thing: Thing, key: string) => Member
    ): Map<string, Member> => {
      const found = new Map<string, Member>()
      for (const [key, thing] of table.in(members)) {
        const member = this.members.get(thing) ?? describe?.(thing, key)
        if (!member) continue
        this.members.set(thing, member)
        found.set(key, member)
      }
      return found
    }
    return {
      variable: read(VARIABLES),
      array: new Map([...read(ARRAYS), ...read(OWN_ARRAYS)]),
      define: read(DEFINES, define => {
        const { name, parameters, implementation } = define
        return { ...placeOf(define, 'type' in implementation ? implementation : undefined), name, parameters }
      }),
      event: read(EVENTS, event => {
        const { node, parameters } = event
        return { ...placeOf(event, node), name: node.params.replace(/[\s(][^]*/, ''), parameters }
      }),
      group: read(GROUPS, group => {
        const { name, params, nodes = [] } = group.node
        const value = new Map(nodes.flatMap(node => (node.type === 'decl' ? [[node.prop, node.value]] : [])))
        return { ...placeOf(group, group.node), name: `${params.replace(/[()\s]/g, '')}.${name}`, value }
      }),
      store: read(STORES, (store, name) => ({ ...placeOf(store, store.node), name, value: store.text }))
    }
  }
}
