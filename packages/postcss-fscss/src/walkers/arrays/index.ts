// `@arr name[…]`, and the changes `@arr.name!+[…]` and `@arr.name!-[…]`.
import type { AtRule } from 'postcss'
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import { isName } from '../../syntax/scanner'
import { skipComputedName } from '../../syntax/statements'
import { arrayReference } from './references'
import { declareArray, evaluateItems, positionIn, requireArray, splitArrayDeclaration } from './table'
import { evaluateName } from '../../engine/names'
import { bind, fillParameters } from '../define/parameters'

function noteForEarlyUse(node: AtRule, context: Context): void {
  const name = fillParameters(splitArrayDeclaration(node.params).name, context)
  const below = (context.call.arraysBelow ??= new Map())
  if (isName(name) && !below.has(name)) below.set(name, node)
}

function change(node: AtRule, context: Context): boolean {
  const text = bind(node.params, context)
  const nameEnd = skipComputedName(text, 1)
  const bracket = text.indexOf('[', nameEnd)
  const name = evaluateName(text.slice(1, nameEnd).replace(/!$/, ''), context)
  const array = requireArray(name, context)
  const operands = evaluateItems(text.slice(bracket), context)
  if (text.slice(nameEnd, bracket).includes('+')) {
    for (const item of operands) array.items.push(item)
    context.budget.checkItems(array.items.length)
  } else {
    const positions = new Set(operands.map(index => positionIn(array, name, index, context)))
    context.budget.spendSteps(array.items.length >> 2)
    // A new list, since a loop may be running over the old one.
    array.items = array.items.filter((_, position) => !positions.has(position))
  }
  array.results = undefined
  return true
}

export const arrays: Walker = {
  declare: { array: noteForEarlyUse },
  statements: {
    array(node, context) {
      declareArray(node, context)
      return true
    },
    'array-change': change
  },
  references: { '@': arrayReference }
}
