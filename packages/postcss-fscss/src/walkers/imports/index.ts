// `@import`, in the forms that are FSCSS.
import type { AtRule, ChildNode } from 'postcss'
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import { expandText } from '../../engine/evaluate'
import type { Walker } from '../../engine/language'
import { sameName, share } from '../../engine/members'
import type { Module } from '../../engine/module'
import { aside, keep } from '../../engine/output'
import { splitValue } from '../../syntax/css-values'
import { normalizeSelector, splitSelectors } from '../../syntax/selectors'
import { activateStores } from '../define/declarations'
import { DEFINES } from '../define/table'
import { EVENTS } from '../events'
import { hasGroup } from '../groups'
import { STORES } from '../stores/labels'
import { withConditions } from './conditions'
import { type ImportForm, isComputed, isDataFile, PICKING, readImport } from './forms'
import { link, loading, runModule, runSilently, wholeImports } from './modules'

function missingName(name: string, { offered, origin, body }: Module, context: Context): Error {
  const isOther = [EVENTS, STORES].some(table => table.in(offered).has(name)) || hasGroup(name, offered)
  const known = [...DEFINES.in(offered).keys()]
  const list =
    known.length === 0
      ? ' It has none.'
      : ` It has ${known.slice(0, 12).join(', ')}${known.length > 12 ? ' and more' : ''}.`
  const isRule = body.nodes.some(
    node =>
      node.type === 'rule' &&
      splitSelectors(node.selector).some(selector => selector.replace(/^[.#]/, '') === name)
  )
  const hint =
    isOther || isRule
      ? ` Only a \`@define\` can be imported by name. ${isOther ? '`(*)` imports everything.' : PICKING}`
      : didYouMean(name, known) || list
  return context.error(`${origin.id} has no define \`${name}\`.${hint}`, name)
}

export function declareImport({ target, names, picked }: ImportForm, context: Context): void {
  const module = isDataFile(target) ? undefined : link(target, false, context)
  if (!module || picked) return
  const { sheet } = context.call
  if (!names) {
    wholeImports(sheet).add(module)
    for (const members of [sheet.visible, sheet.offered])
      share('declared', module.offered, members, sameName, context)
  }
  for (const [name, alias] of names ?? []) {
    const define = DEFINES.in(module.offered).get(name)
    if (!define) throw missingName(name, module, context)
    DEFINES.declare(alias, define, context)
    activateStores(define, context)
  }
}

function normalize(header: string): string {
  return header[0] === '@' ? splitValue(header, ' ').join(' ') : normalizeSelector(header)
}

/** Keeps the at-rules around a picked rule, so that it applies where it did. */
function pick(nodes: ChildNode[], selectors: Set<string>): ChildNode[] {
  return nodes.filter(node => {
    if (node.type === 'rule')
      return splitSelectors(node.selector).some(selector => selectors.has(normalize(selector)))
    if (node.type !== 'atrule' || !node.nodes) return false
    if (selectors.has(normalize(`@${node.name} ${node.params}`).trim())) return true
    node.nodes = pick(node.nodes, selectors)
    return node.nodes.length > 0
  })
}

function emitPicked(module: Module, selectors: string[], context: Context): void {
  const nodes = aside(context, () => runModule(module, false, loading.of(context), context))
  const picked = pick(nodes, new Set(selectors.map(normalize)))
  if (picked.length === 0 && !context.isSilent)
    context.warn(`${module.origin.id} has no rule for \`${selectors.join(', ')}\`.`)
  for (const node of picked) keep(node, context)
}

export function runImport({ target, names, picked, conditions = '' }: ImportForm, context: Context): void {
  const module = link(target, false, context)
  context.stopIfWaiting()
  if (!module) return
  if (names) {
    runSilently(module, false, context)
  } else if (picked) {
    emitPicked(module, picked, context)
  } else {
    withConditions(expandText(conditions, 'params', context), context, () =>
      runModule(module, false, loading.of(context), context)
    )
    const { sheet } = context.call
    for (const members of [sheet.visible, sheet.offered])
      share('run', module.offered, members, sameName, context)
  }
}

/** A glob stands for an import of each file that it matches, but for the sheet that holds it. */
function formsOf(node: AtRule, context: Context): ImportForm[] {
  const form = readImport(node, context)
  const { kind, specifier } = form.target
  if (kind !== 'path' || isDataFile(form.target) || !/\*|\{.*,.*\}/.test(specifier.replace(/\?.*/, '')))
    return [form]
  if (form.names) throw context.error('Names are imported from one file. With a glob, write `(*)`.')
  const importer = context.importer()
  const files = context.attempt(() => context.environment.loader.list(specifier, importer))
  const others = files.filter(file => file !== importer.id && /\.(?:fs)?css$/i.test(file))
  if (others.length === 0) context.warn(`No sheet matches "${specifier}".`)
  return others.map(file => ({ ...form, target: { kind, specifier: file } }))
}

function runStatement(node: AtRule, context: Context): boolean {
  const forms = formsOf(node, context)
  if (forms.some(({ target }) => isDataFile(target))) return false
  if (isComputed(node)) for (const form of forms) declareImport(form, context)
  for (const form of forms) runImport(form, context)
  return true
}

function hoistImport(node: AtRule, context: Context): void {
  if (!isComputed(node)) for (const form of formsOf(node, context)) declareImport(form, context)
}

export const imports: Walker = {
  declare: { import: hoistImport, 'import-file': hoistImport },
  statements: { import: runStatement, 'import-file': runStatement }
}
