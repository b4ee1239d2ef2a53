// Which array a name means here, and the declaring of arrays.
import type { AtRule } from 'postcss'
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import type { Call } from '../../engine/frames'
import { lookUp, modulesInScope } from '../../engine/lookup'
import type { ArrayRecord, Module } from '../../engine/module'
import { isBracket, skipBlank, splitCommas, splitList } from '../../syntax/scanner'
import { skipComputedName } from '../../syntax/statements'
import { calculate } from '../functions/num'
import { evaluateText, itemsOf } from '../../engine/evaluate'
import { evaluateName } from '../../engine/names'
import { bind } from '../define/parameters'

/** Splits `name[a, b]` or the older `(name[a, b])`. */
export function splitArrayDeclaration(params: string): { name: string; list: string } {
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

export function declareArray(node: AtRule, context: Context): ArrayRecord {
  const { call } = context
  const { name: writtenName, list } = splitArrayDeclaration(bind(node.params, context))
  const name = evaluateName(writtenName, context)
  if (name === '' || !isBracket(list, '[')) {
    throw context.error('An array is declared as `@arr name[a, b, c]`, with its items in square brackets.')
  }
  call.arraysBelow?.delete(name)
  const declared = call.inDefine ? sheetArray(name, call, context) : undefined
  if (declared) return declared

  if (!call.inDefine) call.sheet.top?.arraysBelow?.delete(name)
  const items = evaluateItems(list, context)
  const array: ArrayRecord = { items, version: ++context.arrayVersion, results: undefined }
  const tables = call.inDefine ? [context.defaultArrays] : [call.sheet.arrays, call.sheet.offered.arrays]
  for (const table of tables) table.set(name, array)
  return array
}

/** Declares an array ahead of its place, for a use above it. */
function declareEarly(name: string, call: Call | undefined, context: Context): ArrayRecord | undefined {
  const node = call?.arraysBelow?.get(name)
  if (!call || !node) return undefined
  const saved = { call: context.call, node: context.node, loop: context.loop }
  Object.assign(context, { call, node, loop: undefined })
  const array = declareArray(node, context)
  Object.assign(context, saved)
  return array
}

function ownArray(name: string, module: Module, context: Context): ArrayRecord | undefined {
  return module.arrays.get(name) ?? declareEarly(name, module.top, context)
}

/** An array that is declared outside any define. The outermost sheet's wins, as all others are defaults to it. */
function sheetArray(name: string, call: Call, context: Context): ArrayRecord | undefined {
  return (call.outer && sheetArray(name, call.outer, context)) ?? ownArray(name, call.module, context)
}

function defaultArray(name: string, context: Context): ArrayRecord | undefined {
  const fromDefine = context.defaultArrays.get(name)
  const imported = lookUp(context, members => members.arrays, name)
  return fromDefine && imported && imported.version > fromDefine.version ? imported : (fromDefine ?? imported)
}

export function findArray(name: string, context: Context): ArrayRecord | undefined {
  let array = sheetArray(name, context.call, context) ?? defaultArray(name, context)
  for (let call: Call | undefined = context.call; call && !array; call = call.outer) {
    array = declareEarly(name, call, context)
    for (const module of call.module.wildcards) array ??= ownArray(name, module, context)
  }
  return array
}

export function arrayNames(context: Context): string[] {
  const tables = [...modulesInScope(context)].flatMap(module => [
    module.arrays,
    module.visible.arrays,
    module.top?.arraysBelow
  ])
  return [context.defaultArrays, ...tables].flatMap(table => [...(table?.keys() ?? [])])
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
