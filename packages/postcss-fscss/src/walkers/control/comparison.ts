import { commonUnit, compareText, parseQuantity } from '../../common/numbers'
import { unquote } from '../../syntax/quotes'
import { findTopLevel } from '../../syntax/scanner'

export interface Comparison {
  left: string
  operator: string
  right: string
}

/** Prettier takes the `>` of a branch for a combinator, and parts it from its `=`. */
const OPERATOR = /==|!=|<=|> ?=|[<>:=]/y

/** Splits `a >= b` at its operator. */
export function splitComparison(text: string): Comparison | undefined {
  for (let index = findTopLevel(text, '=!<>:'); index >= 0; index = findTopLevel(text, '=!<>:', index + 1)) {
    OPERATOR.lastIndex = index
    const operator = text.startsWith('!==', index) ? undefined : OPERATOR.exec(text)?.[0]
    if (operator)
      return {
        left: text.slice(0, index).trim(),
        operator: operator.replace(' ', ''),
        right: text.slice(index + operator.length).trim()
      }
  }
  return undefined
}

/** Compares as numbers when both sides are numbers, and else as text without its quotes. */
export function holds({ left, operator, right }: Comparison): boolean {
  const [first, second] = [unquote(left), unquote(right)]
  const [a, b] = [parseQuantity(first), parseQuantity(second)]
  const order = a && b && commonUnit([a, b]) !== undefined ? a.number - b.number : compareText(first, second)
  if (operator === '!=') return order !== 0
  if (order === 0) return operator !== '<' && operator !== '>'
  return operator.startsWith(order < 0 ? '<' : '>')
}
