// `@arr name[…]`, and the changes `@arr.name!+[…]` and `@arr.name!-[…]`.
import type { AtRule } from 'postcss'
import type { Context } from '../../engine/context'
import { bind } from '../../engine/evaluate'
import type { Walker } from '../../engine/language'
import { evaluateName } from '../../engine/names'
import { skipComputedName } from '../../syntax/statements'
import { repeatIfLooping } from './loops'
import { arrayReference } from './references'
import {
  ARRAYS,
  declareArray,
  evaluateItems,
  noteForEarlyUse,
  OWN_ARRAYS,
  positionIn,
  requireArray
} from './table'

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
  tables: [ARRAYS, OWN_ARRAYS],
  around: repeatIfLooping,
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
