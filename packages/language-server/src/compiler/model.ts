// What a compile found out, for the features to look up.
import path from 'node:path'
import type { ChildNode } from 'postcss'
import type { Context } from '../../../postcss-fscss/src/engine/context'
import type { Module } from '../../../postcss-fscss/src/engine/module'
import { modules } from '../../../postcss-fscss/src/walkers/imports/modules'
import { namespacesOf } from '../../../postcss-fscss/src/walkers/imports/namespaces'
import { ACCESSORS } from '../../../postcss-fscss/src/walkers/themes/accessors'
import { loadedTheme } from '../../../postcss-fscss/src/walkers/themes/loading'
import { readingOf } from '../../../postcss-fscss/src/walkers/themes/token-details'
import { asWordPress } from '../../../postcss-fscss/src/walkers/themes/wordpress'
import { emptyModel, type Model, type Surroundings } from './jobs'
import { MemberReader } from './members'
import { compile, type Run } from './run'
import { ValueReader } from './values'

const MOST_CUSTOM_PROPERTIES = 10_000

function filesOf(table: Iterable<[string, Module]>): Map<string, string> {
  return new Map(Array.from(table, ([name, { origin }]) => [name, origin.id]))
}

function addModules(model: Model, run: Run, context: Context, values: ValueReader): void {
  const all = [...modules(context).values()]
  const members = new MemberReader(all, values)
  for (const module of all) {
    const { id } = module.origin
    model.modules.set(id, {
      text: run.texts.get(id),
      visible: members.tablesOf(module.visible),
      offered: members.tablesOf(module.offered),
      namespaces: filesOf(namespacesOf(module)),
      accessors: filesOf([...ACCESSORS.in(module.visible), ...ACCESSORS.in(module.offered)]),
      outer: module.top?.outer?.module.origin.id,
      links: run.links.get(id) ?? new Map()
    })
  }
}

function addTheme(model: Model, context: Context, values: ValueReader): void {
  const theme = loadedTheme(context)
  if (!theme) return
  model.theme = values.read(theme)
  for (const { name, contexts } of readingOf(theme, context)?.modifiers ?? []) model.modes.set(name, contexts)
  const wordPress = context.budget.isSpent ? undefined : asWordPress(theme, context)
  if (!wordPress) return
  const { declaredVariables, GETTER_PREFIXES } = context.environment.formats.wordPress()
  const variables = [...declaredVariables(wordPress)]
  for (const [name, value] of variables) model.customProperties.set(name, value)
  for (const [getter, prefix] of GETTER_PREFIXES) {
    const own = variables.filter(([name]) => name.startsWith(prefix))
    model.slugs.set(getter, new Map(own.map(([name, value]) => [name.slice(prefix.length), value])))
  }
}

function addCustomProperties({ customProperties }: Model, output: ChildNode[]): void {
  const lists = [output]
  for (const nodes of lists) {
    for (const node of nodes) {
      if ('nodes' in node && node.nodes) lists.push(node.nodes)
      if (node.type !== 'decl' || !node.prop.startsWith('--') || customProperties.has(node.prop)) continue
      if (customProperties.set(node.prop, node.value.slice(0, 200)).size >= MOST_CUSTOM_PROPERTIES) return
    }
  }
}

export async function inspect(surroundings: Surroundings): Promise<Model> {
  const expanded = new Set<string>()
  const rootVariables = new Set<string>()
  const run = await compile(surroundings, {
    expanded(node, given, context) {
      if (node.type === 'decl' && node.prop[0] === '$' && given.length > 0)
        rootVariables.add(node.prop.slice(1))
      if (!context.isSilent) expanded.add(context.call.sheet.origin.id)
    }
  })
  const { context, output, settings, problems, dependencies } = run
  const model = { ...emptyModel(problems), expanded, rootVariables, dependencies }
  if (output) addCustomProperties(model, output.nodes)
  if (context) {
    const values = new ValueReader(context)
    addTheme(model, context, values)
    addModules(model, run, context, values)
  }
  const { includePaths = [], alias = {}, libraries = {} } = settings ?? {}
  model.search = {
    folders: ['.', ...includePaths].map(folder => path.resolve(folder)),
    alias: Object.fromEntries(Object.entries(alias).map(([name, target]) => [name, path.resolve(target)])),
    libraries: [...new Set(['st-core', 'spacing-utils', ...Object.keys(libraries)])]
  }
  return model
}
