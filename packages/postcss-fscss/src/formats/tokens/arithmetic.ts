// Arithmetic in a token's text, as Tokens Studio has it: `8px * 3`, `roundTo(16 * 1.25 ^ 2, 1)`, `4px 4px * 2`.
import { commonUnit, formatNumber, parseQuantity, type Quantity } from '../../common/numbers'
import { quote } from '../file-error'

/** A quantity, or CSS that only a browser can work out, in the form that it has inside `calc()`. */
type Term = Quantity | { css: string; isOperation?: boolean }

interface Lexeme {
  text: string
  start: number
  end: number
}

export interface Rules {
  /** Whether a text with no `*` is looked at. It has a reference, or a type that is a number. */
  isExpected: boolean
  /** Whether `a / b` divides. In CSS the slash also parts values, as in `16 / 9` and `50% / 10%`. */
  divides(dividend: Term, divisor: Term): boolean
}

const LEXEME =
  /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:[a-z]+|%)?(?![\w.])|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?:-?[a-z_#]|--(?=[a-z]))[\w-]*\(?|[\w.]+\(?|\S/gi
const LEFT_TO_CSS = /^(?:calc|var|env|min|max|clamp|round)\($/i
const NEVER_CSS = /^(?:[*^]|(?:roundTo|floor|ceil|trunc)\()$/
const DEEPEST = 32

const FUNCTIONS = new Map<string, (first: number, ...rest: number[]) => number>([
  ['abs(', Math.abs],
  ['ceil(', Math.ceil],
  ['floor(', Math.floor],
  ['sqrt(', Math.sqrt],
  ['trunc(', Math.trunc],
  ['min(', Math.min],
  ['max(', Math.max],
  ['pow(', (base, exponent = NaN) => base ** exponent],
  ['round(', (number, step = 1) => Math.round(number / step) * step],
  ['roundTo(', (number, digits = 0) => Math.round(number * 10 ** digits) / 10 ** digits]
])

/** The text with each piece of arithmetic worked out. All else stays as it is. */
export function calculate(text: string, rules: Rules): string {
  if (!(rules.isExpected ? /[*/^+(]|[\d\s)%a-z-]-[\s\d.(]/i : /\*/).test(text)) return text
  const parser = new Parser(text, rules)
  const result = parser.rewrite()
  if (!parser.hasStrayOperator) return result
  if (!rules.isExpected) return text
  throw new Error(`${quote(text)} is not arithmetic on numbers.`)
}

export function hasUnit(term: Term): boolean {
  return !('unit' in term) || term.unit !== ''
}

class Parser {
  hasStrayOperator = false
  private readonly lexemes: Lexeme[]
  private index = 0
  private depth = 0
  /** How many operations were done, so that a lone number keeps its spelling. */
  private operations = 0

  constructor(
    private readonly text: string,
    private readonly rules: Rules
  ) {
    this.lexemes = Array.from(text.matchAll(LEXEME), ({ 0: found, index }) => ({
      text: found,
      start: index,
      end: index + found.length
    }))
  }

  rewrite(): string {
    let result = ''
    let copied = 0
    for (let first; (first = this.lexemes[this.index]);) {
      const { index, operations } = this
      const term = this.sum()
      if (!term) {
        this.index = index
        this.hasStrayOperator ||= NEVER_CSS.test(first.text)
        this.skip()
      } else if (this.operations > operations) {
        result += this.text.slice(copied, first.start) + ('css' in term ? `calc(${term.css})` : print(term))
        copied = this.lexemes[this.index - 1]?.end ?? copied
      }
    }
    return result + this.text.slice(copied)
  }

  private get next(): string {
    return this.lexemes[this.index]?.text ?? ''
  }

  /** Passes one word, or a bracket with all that it holds. */
  private skip(): void {
    let open = 0
    do {
      open += this.next.endsWith('(') ? 1 : this.next === ')' ? -1 : 0
      this.index++
    } while (open > 0 && this.index < this.lexemes.length)
  }

  /** In `0 -1px` the sign belongs to a second value. */
  private get isSign(): boolean {
    const [before, sign, after] = this.lexemes.slice(this.index - 1, this.index + 2)
    return this.depth === 0 && before?.end !== sign?.start && sign?.end === after?.start
  }

  private sum(): Term | undefined {
    const isOperator = (): boolean => (this.next === '+' || this.next === '-') && !this.isSign
    return this.chain(isOperator, () => this.product())
  }

  private product(): Term | undefined {
    return this.chain(
      () => this.next === '*' || this.next === '/',
      () => this.signed()
    )
  }

  /** Takes as many operations as can be done, and leaves what follows them. */
  private chain(isOperator: () => boolean, operand: () => Term | undefined): Term | undefined {
    let left = operand()
    while (left && isOperator()) {
      const { index, operations, next: operator } = this
      this.index++
      const right = operand()
      if (!right || (operator === '/' && this.depth === 0 && !this.rules.divides(left, right))) {
        this.index = index
        this.operations = operations
        break
      }
      left = this.apply(left, operator, right)
    }
    return left
  }

  private signed(): Term | undefined {
    let sign = 1
    const start = this.index
    for (; /^[+-]$/.test(this.next) && this.index < start + 2; this.index++)
      if (this.next === '-') sign = -sign
    // `-{gap}` gives two signs if the gap is negative.
    if (this.index - start > 1) this.operations++
    const base = this.atom()
    const term = base && this.next === '^' ? this.power(base) : base
    if (!term || sign === 1) return term
    return 'css' in term ? this.apply({ number: -1, unit: '' }, '*', term) : { ...term, number: -term.number }
  }

  private power(base: Term): Term | undefined {
    this.index++
    const exponent = this.nested(() => this.signed())
    if (!exponent || 'css' in base || 'css' in exponent) return undefined
    return this.finite(base.number ** exponent.number, base.unit)
  }

  private atom(): Term | undefined {
    const { index, operations, next } = this
    const quantity = /^[\d.]/.test(next) ? parseQuantity(next) : undefined
    if (quantity) {
      this.index++
      return quantity
    }
    const term = next === '(' || FUNCTIONS.has(next) ? this.nested(() => this.bracket(next)) : undefined
    if (term || !LEFT_TO_CSS.test(next)) return term
    this.index = index
    this.operations = operations
    this.skip()
    return { css: this.text.slice(this.lexemes[index]?.start, this.lexemes[this.index - 1]?.end) }
  }

  private bracket(opener: string): Term | undefined {
    const terms: Term[] = []
    do {
      this.index++
      const term = this.sum()
      if (!term) return undefined
      terms.push(term)
    } while (this.next === ',' && terms.length < 100)
    if (this.next !== ')') return undefined
    this.index++
    const run = FUNCTIONS.get(opener)
    if (!run) return terms.length === 1 ? terms[0] : undefined
    const quantities = terms.filter(term => 'unit' in term)
    const unit = commonUnit(quantities)
    if (unit === undefined || quantities.length < terms.length) return undefined
    const [first = NaN, ...rest] = quantities.map(({ number }) => number)
    return this.finite(run(first, ...rest), unit)
  }

  private nested(parse: () => Term | undefined): Term | undefined {
    if (++this.depth > DEEPEST) throw new Error(`its arithmetic is more than ${DEEPEST} brackets deep.`)
    const term = parse()
    this.depth--
    return term
  }

  private apply(left: Term, operator: string, right: Term): Term {
    if ('unit' in left && 'unit' in right) {
      const unit = commonUnit([left, right])
      // A size with no unit has become px, also where it was meant as a factor.
      const scaled = unit ?? (left.unit === 'px' ? right.unit : right.unit === 'px' ? left.unit : undefined)
      if (operator === '*' && scaled !== undefined) return this.finite(left.number * right.number, scaled)
      if (operator === '/' && unit !== undefined)
        return this.finite(left.number / right.number, right.unit === '' ? unit : '')
      if (operator === '+' && unit !== undefined) return this.finite(left.number + right.number, unit)
      if (operator === '-' && unit !== undefined) return this.finite(left.number - right.number, unit)
      if (operator === '*' || operator === '/')
        throw new Error(`${quote(this.text)} has units that do not go together.`)
    }
    this.operations++
    const isSum = operator === '+' || operator === '-'
    const operand = (term: Term, isFirst: boolean): string => {
      if ('unit' in term) return print(isSum && term.unit === '' ? { ...term, unit: 'px' } : term)
      return (isFirst && isSum) || !term.isOperation ? term.css : `(${term.css})`
    }
    return { css: `${operand(left, true)} ${operator} ${operand(right, false)}`, isOperation: true }
  }

  private finite(number: number, unit: string): Quantity {
    if (!Number.isFinite(number)) throw new Error(`${quote(this.text)} gives no finite number.`)
    this.operations++
    return { number, unit }
  }
}

function print({ number, unit }: Quantity): string {
  return formatNumber(number) + unit
}
