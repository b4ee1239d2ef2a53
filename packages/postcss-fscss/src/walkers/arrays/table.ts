// Which array a name means here, and the declaring of arrays.
import type { AtRule } from 'postcss'
import { didYouMean } from '../../common/nearest'
import { type Call, isWithin } from '../../engine/call'
import type { Context } from '../../engine/context'
import { bind, evaluateText, itemsOf } from '../../engine/evaluate'
import { modulesInScope, Table } from '../../engine/members'
import type { Module } from '../../engine/module'
import { evaluateName } from '../../engine/names'
import { slot } from '../../engine/slot'
import { isBracket, isName, skipBlank, splitCommas, splitList } from '../../syntax/scanner'
import { skipComputedName } from '../../syntax/statements'
import { fillParameters } from '../define/parameters'
import { DEFINE } from '../define/table'
import { calculate } from '../functions/num'
import { wholeImports } from '../imports/modules'
import { outsideLoops } from './loops'

export interface ArrayRecord {
  items: string[]
  /** Where the declaration left an item empty, from 1. The later items have moved up. */
  firstEmpty: number | undefined
  /** Counts up through the compile, to tell which of two declarations came later. */
  version: number
  /** What its methods gave, until it changes. */
  results: Map<string, string> | undefined
}

/** The arrays that modules offer and import. */
export const ARRAYS = new Table<ArrayRecord>('run')
/** The arrays that a module declares outside any define, as they are now. */
export const OWN_ARRAYS = new Table<ArrayRecord>('private')

const state = slot(() => ({
  /** Arrays that were declared in a define. They stay in force after it. */
  defaults: new Map<string, ArrayRecord>(),
  version: 0,
  /** For each call, the first declaration of each array that has not been reached yet. */
  below: new WeakMap<Call['activation'], Map<string, AtRule>>()
}))

export function newestVersion(context: Context): number {
  return state(context).version
}

function arraysBelow(call: Call | undefined, context: Context): Map<string, AtRule> | undefined {
  return call && state(context).below.get(call.activation)
}

export function noteForEarlyUse(node: AtRule, context: Context): void {
  const name = fillParameters(splitArrayDeclaration(node.params).name, context)
  const below = arraysBelow(context.call, context) ?? new Map<string, AtRule>()
  if (isName(name) && !below.has(name))
    state(context).below.set(context.call.activation, below.set(name, node))
}

/** Splits `name[a, b]` or the older `(name[a, b])`. */
function splitArrayDeclaration(params: string): { name: string; list: string } {
  const text = isBracket(params, '(') ? params.slice(1, -1).trim() : params
  const nameEnd = skipComputedName(text, 0)
  return { name: text.slice(0, nameEnd), list: text.slice(skipBlank(text, nameEnd)) }
}

/** The items of `[a, b]`, evaluated. Whatever gives a list is spliced in. */
export function evaluateItems(list: string, context: Context): string[] {
  const items: string[] = []
  for (const written of splitList(list.slice(1, -1))) {
    const text = evaluateText(written, 'value', context)
    if (text === written) {
      if (text !== '') items.push(text)
    } else {
      for (const item of written.startsWith('[') ? splitCommas(text) : itemsOf(text)) items.push(item)
    }
    context.budget.checkItems(items.length)
  }
  context.budget.spendSteps(4 + items.length)
  return items
}

/** A comma may end the list. */
function findEmptyItem(list: string): number | undefined {
  if (!/[[,]\s*[,/]/.test(list)) return undefined
  const written = splitList(list.slice(1, -1))
  const index = written.indexOf('')
  return index >= 0 && index < written.findLastIndex(Boolean) ? index + 1 : undefined
}

export function declareArray(node: AtRule, context: Context): ArrayRecord {
  const { call } = context
  const { name: writtenName, list } = splitArrayDeclaration(bind(node.params, context))
  const name = evaluateName(writtenName, context)
  if (name === '' || !isBracket(list, '[')) {
    throw context.error('An array is declared as `@arr name[a, b, c]`, with its items in square brackets.')
  }
  const inDefine = isWithin(DEFINE, call)
  arraysBelow(call, context)?.delete(name)
  const declared = inDefine ? sheetArray(name, call, context) : undefined
  if (declared) return declared

  if (!inDefine) arraysBelow(call.sheet.top, context)?.delete(name)
  const items = evaluateItems(list, context)
  const array: ArrayRecord = {
    items,
    firstEmpty: findEmptyItem(list),
    version: ++state(context).version,
    results: undefined
  }
  const tables = inDefine
    ? [state(context).defaults]
    : [OWN_ARRAYS.in(call.sheet.visible), ARRAYS.in(call.sheet.offered)]
  for (const table of tables) table.set(name, array)
  return array
}

/** Declares an array ahead of its place, for a use above it. */
function declareEarly(name: string, call: Call | undefined, context: Context): ArrayRecord | undefined {
  const node = arraysBelow(call, context)?.get(name)
  if (!call || !node) return undefined
  return context.withinCall(call, () =>
    context.withNode(node, () => outsideLoops(context, () => declareArray(node, context)))
  )
}

function ownArray(name: string, module: Module, context: Context): ArrayRecord | undefined {
  return OWN_ARRAYS.in(module.visible).get(name) ?? declareEarly(name, module.top, context)
}

/** An array that is declared outside any define. The outermost sheet's wins, as all others are defaults to it. */
function sheetArray(name: string, call: Call, context: Context): ArrayRecord | undefined {
  return (call.outer && sheetArray(name, call.outer, context)) ?? ownArray(name, call.module, context)
}

function defaultArray(name: string, context: Context): ArrayRecord | undefined {
  const fromDefine = state(context).defaults.get(name)
  const imported = ARRAYS.find(name, context)
  return fromDefine && imported && imported.version > fromDefine.version ? imported : (fromDefine ?? imported)
}

export function findArray(name: string, context: Context): ArrayRecord | undefined {
  let array = sheetArray(name, context.call, context) ?? defaultArray(name, context)
  for (let call: Call | undefined = context.call; call && !array; call = call.outer) {
    array = declareEarly(name, call, context)
    for (const module of wholeImports(call.module)) array ??= ownArray(name, module, context)
  }
  return array
}

export function arrayNames(context: Context): string[] {
  const tables = [...modulesInScope(context)].flatMap(module => [
    OWN_ARRAYS.in(module.visible),
    ARRAYS.in(module.visible),
    arraysBelow(module.top, context)
  ])
  return [state(context).defaults, ...tables].flatMap(table => [...(table?.keys() ?? [])])
}

export function requireArray(name: string, context: Context): ArrayRecord {
  const array = findArray(name, context)
  if (array) return array
  const hint = didYouMean(name, arrayNames(context)) || ` Declare it with \`@arr ${name}[…]\`.`
  throw context.error(`Unknown array \`${name}\`.${hint}`, `@arr.${name}`)
}

/** The position from 0 that an index from 1 stands for. */
export function positionIn(array: ArrayRecord, name: string, index: string, context: Context): number {
  const { length } = array.items
  const position = Number(/\d\s*[-+*/%>)]/.test(index) ? calculate(index, context) : index) - 1
  if (Number.isInteger(position) && position >= 0 && position < length) return position
  const range = length === 0 ? 'it is empty' : `its indices go from 1 to ${length}`
  throw context.error(
    `The array \`${name}\` has no index \`${index.slice(0, 60)}\`: ${range}.`,
    `@arr.${name}`
  )
}
