import { commonUnit, formatNumber, type Quantity } from '../../common/numbers'
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import { excerpt, textOf } from '../../engine/text'
import { skipSpace, stripComments } from '../../syntax/scanner'
import { findVariable } from '../variables/table'

const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy
/** A `%` is a unit unless an operand follows it. */
const UNIT = /[a-z]+|%(?!\s*[\d.(<])/iy
const CLOSERS: Record<string, string> = { '(': ')', '<': '>' }

class Calculation {
  private index = 0
  private depth = 0

  constructor(
    private readonly text: string,
    private readonly context: Context
  ) {}

  result(): string {
    const { number, unit } = this.sum()
    if (this.peek() !== '') throw this.unexpected('an operator')
    if (!Number.isFinite(number)) throw this.error('The result is not a finite number')
    return formatNumber(number) + unit
  }

  private sum(): Quantity {
    let left = this.product()
    for (let sign = this.peek(); sign === '+' || sign === '-'; sign = this.peek()) {
      this.index++
      const right = this.product()
      left = {
        number: left.number + (sign === '+' ? right.number : -right.number),
        unit: this.unitOf(left, right)
      }
    }
    return left
  }

  private product(): Quantity {
    let left = this.signed()
    for (let operator = this.peek(); operator !== '' && '*/%'.includes(operator); operator = this.peek()) {
      this.index++
      const right = this.signed()
      const unit = this.unitOf(left, right)
      if (operator !== '*' && right.number === 0) throw this.error('Division by zero')
      if (operator === '*') left = { number: left.number * right.number, unit }
      else if (operator === '%') left = { number: left.number % right.number, unit }
      else left = { number: left.number / right.number, unit: left.unit && right.unit ? '' : unit }
    }
    return left
  }

  private signed(): Quantity {
    let factor = 1
    for (let sign = this.peek(); sign === '+' || sign === '-'; sign = this.peek()) {
      if (sign === '-') factor = -factor
      this.index++
    }
    const { number, unit } = this.power()
    return { number: factor * number, unit }
  }

  private power(): Quantity {
    const base = this.operand()
    if (this.peek() !== '*' || this.text[this.index + 1] !== '*') return base
    this.index += 2
    const exponent = this.nested(() => this.signed())
    return { number: base.number ** exponent.number, unit: this.unitOf(base, exponent) }
  }

  private operand(): Quantity {
    this.context.budget.spendSteps(1)
    const closer = CLOSERS[this.peek()]
    let quantity: Quantity
    if (closer) {
      this.index++
      quantity = this.nested(() => this.sum())
      if (this.peek() !== closer) throw this.unexpected(`\`${closer}\``)
      this.index++
    } else {
      const digits = this.take(NUMBER)
      if (digits === '') throw this.unexpected('a number')
      quantity = { number: Number(digits), unit: '' }
    }
    const unit = this.take(UNIT)
    return unit === ''
      ? quantity
      : { number: quantity.number, unit: this.unitOf(quantity, { number: 1, unit }) }
  }

  private nested(read: () => Quantity): Quantity {
    this.context.budget.checkDepth(++this.depth, 'This calculation')
    const quantity = read()
    this.depth--
    return quantity
  }

  private unitOf(left: Quantity, right: Quantity): string {
    const unit = commonUnit([left, right])
    if (unit !== undefined) return unit
    throw this.error(`Mixed units \`${left.unit}\` and \`${right.unit}\``, ' Only `calc()` can combine them.')
  }

  private peek(): string {
    this.index = skipSpace(this.text, this.index)
    return this.text.charAt(this.index)
  }

  private take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.index)
    if (!pattern.test(this.text)) return ''
    this.index = pattern.lastIndex
    return this.text.slice(start, this.index)
  }

  private unexpected(wanted: string): Error {
    const rest = this.text.slice(this.index)
    const variable = /^var\(--([^)]+)\)/.exec(rest)?.[1]
    const hint = variable
      ? ` Declare \`$${variable}\` above, or use \`calc()\` for a value that only the browser knows.`
      : ''
    return this.error(`Expected ${wanted} but found ${rest === '' ? 'nothing' : excerpt(rest)}`, hint)
  }

  private error(problem: string, hint = ''): Error {
    return this.context.error(`${problem} in ${excerpt(`num(${this.text})`)}.${hint}`, 'num(')
  }
}

export function calculate(formula: string, context: Context): string {
  // `$i-1` reads as one undeclared name, but in a sum it can only mean `$i - 1`.
  const subtracted = !formula.includes('var(')
    ? formula
    : formula.replace(/var\(--([^()]+?)(-\d[\w-]*)\)/g, (whole: string, name: string, rest: string) => {
        const value = findVariable(name, context)
        return typeof value === 'string' ? `(${value})${rest}` : whole
      })
  return new Calculation(subtracted, context).result()
}

/** In `num(@use(w) * 2)px` the argument may bring the unit along. */
function beforeUnit(result: string, glued: string, context: Context): string {
  const unit = glued === '' || /\d$/.test(result) ? '' : result.replace(/^[-\d.]+/, '')
  if (unit === '') return result
  if (unit.toLowerCase() === glued.toLowerCase()) return result.slice(0, -unit.length)
  throw context.error(
    `This \`num()\` gives \`${result}\`, so \`${glued}\` cannot follow it. Leave one of the units out.`,
    'num('
  )
}

export const num: Walker = {
  functions: {
    num: {
      isActive: site => site.isFscss || (!site.quoting && site.place !== 'custom-value'),
      compile(inner, site, _, end) {
        // A dash after an operand subtracts, so it must not be read as the sign of what follows.
        const formula = site.compile(
          stripComments(inner).replace(/(?<=[\w%)\]!]\s{1,20})-(?=[$@a-z])/g, '- ')
        )
        const [glued = ''] = /^(?:[a-z]+(?![\w(-])|%)/i.exec(site.text.slice(end, end + 12)) ?? []
        return context => beforeUnit(calculate(textOf(formula, context), context), glued, context)
      }
    }
  }
}
