// `@import`, in the forms that are FSCSS.
import type { AtRule, ChildNode } from 'postcss'
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import { declare } from '../../engine/lookup'
import type { Module } from '../../engine/module'
import { splitCommas, splitWords } from '../../syntax/scanner'
import { expandText } from '../../engine/evaluate'
import { activateStores } from '../define/index'
import { type ImportForm, isComputed, isDataFile, PICKING, readImport } from './forms'
import { aside, link, runModule, runSilently } from './modules'
import { sameName, shareDefinitions, shareValues } from '../../engine/members'
import { emitAtRule } from '../../engine/output'

function missingName(name: string, { offered, origin, body }: Module, context: Context): Error {
  const isOther =
    [offered.events, offered.stores].some(table => table.has(name)) ||
    offered.groups.has(`${name}.fun`) ||
    offered.groups.has(`${name}.obj`)
  const known = [...offered.defines.keys()]
  const list =
    known.length === 0
      ? ' It has none.'
      : ` It has ${known.slice(0, 12).join(', ')}${known.length > 12 ? ' and more' : ''}.`
  const isRule = body.nodes.some(
    node =>
      node.type === 'rule' &&
      splitCommas(node.selector).some(selector => selector.replace(/^[.#]/, '') === name)
  )
  const hint =
    isOther || isRule
      ? ` Only a \`@define\` can be imported by name. ${isOther ? '`(*)` imports everything.' : PICKING}`
      : didYouMean(name, known) || list
  return context.error(`${origin.id} has no define \`${name}\`.${hint}`, name)
}

function declareImport({ target, names, picked }: ImportForm, context: Context): void {
  const module = isDataFile(target) ? undefined : link(target, false, context)
  if (!module || picked) return
  const { sheet } = context.call
  if (!names) {
    sheet.wildcards.add(module)
    for (const members of [sheet.visible, sheet.offered])
      shareDefinitions(module.offered, members, sameName, context)
  }
  for (const [name, alias] of names ?? []) {
    const define = module.offered.defines.get(name)
    if (!define) throw missingName(name, module, context)
    declare(context, members => members.defines, alias, define)
    activateStores(define, context)
  }
}

function normalize(selector: string): string {
  return selector.replace(/\s+/g, ' ').replace(/ ?([>+~]) ?/g, '$1')
}

/** Keeps the at-rules around a picked rule, so that it applies where it did. */
function pick(nodes: ChildNode[], selectors: Set<string>): ChildNode[] {
  return nodes.filter(node => {
    if (node.type === 'rule')
      return splitCommas(node.selector).some(selector => selectors.has(normalize(selector)))
    if (node.type !== 'atrule' || !node.nodes) return false
    if (selectors.has(normalize(`@${node.name} ${node.params}`).trim())) return true
    node.nodes = pick(node.nodes, selectors)
    return node.nodes.length > 0
  })
}

function emitPicked(module: Module, selectors: string[], context: Context): void {
  const { nodes } = aside(context, () => runModule(module, false, context.loading, context))
  const picked = pick(nodes, new Set(selectors.map(normalize)))
  if (picked.length === 0 && !context.loading.isSilent)
    context.warn(`${module.origin.id} has no rule for \`${selectors.join(', ')}\`.`)
  for (const node of picked) context.block.nodes.push(node)
}

/** Turns `layer(x) supports(…) screen` into the at-rules that mean the same. */
function withConditions(words: string[], context: Context, action: () => void): void {
  const [first, ...rest] = words
  if (first === undefined) return action()
  const [, keyword, inner = ''] = /^(layer|supports)(?:\(([^]*)\))?$/i.exec(first) ?? []
  if (!keyword) emitAtRule('media', words.join(' '), action, context)
  else
    emitAtRule(
      keyword,
      /^layer$/i.test(keyword) ? inner : `(${inner})`,
      () => withConditions(rest, context, action),
      context
    )
}

function runImport(node: AtRule, context: Context): boolean {
  const form = readImport(node, context)
  const { target, names, picked, conditions = '' } = form
  if (isDataFile(target)) return false
  if (isComputed(node)) declareImport(form, context)
  const module = link(target, false, context)
  context.stopIfPending()
  if (!module) return true
  if (names) {
    runSilently(module, false, context)
  } else if (picked) {
    emitPicked(module, picked, context)
  } else {
    withConditions(splitWords(expandText(conditions, 'params', context)), context, () =>
      runModule(module, false, context.loading, context)
    )
    const { sheet } = context.call
    for (const members of [sheet.visible, sheet.offered])
      shareValues(module.offered, members, sameName, context)
  }
  return true
}

function hoistImport(node: AtRule, context: Context): void {
  if (!isComputed(node)) declareImport(readImport(node, context), context)
}

export const imports: Walker = {
  declare: { import: hoistImport, 'import-file': hoistImport },
  statements: { import: runImport, 'import-file': runImport }
}
