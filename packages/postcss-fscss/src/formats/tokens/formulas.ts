// What Tokens Studio lets a token's text work out, once its aliases are filled in.
import { calculate, hasUnit, type Rules } from './arithmetic'
import { expandRgba } from './color-changes'
import { isLength, isNumeric, isText } from './types'

/** A longer text is data, such as a picture. */
const LONGEST_FORMULA = 2000

const NUMBER: Rules = { isExpected: true, divides: () => true }

function rulesFor(text: string, type: string | undefined, hasAliases: boolean): Rules {
  return {
    isExpected: hasAliases || isNumeric(type),
    divides(dividend, divisor) {
      // A word shows a value of several parts, such as `16px/1.5 Inter`.
      if (!isNumeric(type)) return !hasUnit(divisor) && !/(?:^|[\s,])["'a-z][\w-]*(?![\w(-])/i.test(text)
      if (!hasUnit(divisor)) return true
      const isSameUnit = 'unit' in dividend && 'unit' in divisor && dividend.unit === divisor.unit
      // The corners of a radius have a slash between them, as in `4px / 8px`.
      return isSameUnit && (!isLength(type) || (hasAliases && divisor.unit === 'px'))
    }
  }
}

export function workOut(text: string, type: string | undefined, hasAliases: boolean): string {
  if (isText(type) || text.length > LONGEST_FORMULA) return text
  const colored = expandRgba(text, alpha => calculate(alpha, NUMBER))
  return type === 'color' ? colored : calculate(colored, rulesFor(colored, type, hasAliases))
}
