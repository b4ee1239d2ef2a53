import { commonUnit, compareText, formatNumber, parseQuantity, type Quantity } from '../../common/numbers'
import type { Context } from '../../engine/context'
import { excerpt } from '../../engine/text'
import { unquote } from '../../syntax/quotes'
import { findTopLevel } from '../../syntax/scanner'
import { randomIndex } from '../functions/random'

interface Subject {
  name: string
  items: readonly string[]
  /** The evaluated text between the method's brackets. */
  argument: string
  context: Context
}

interface ArrayMethod {
  apply(subject: Subject): string
  takesArgument?: boolean
  /** It gives another result each time. */
  varies?: boolean
}

function itemAt({ name, items, context }: Subject, index: number): string {
  const item = items.at(index)
  if (item === undefined) throw context.error(`The array \`${name}\` is empty.`, `@arr.${name}`)
  return item
}

/** What `data()` gives for a missing value. */
const isGap = (item: string): boolean => item === 'null'

function reduce(subject: Subject, combine: (left: number, right: number) => number): string {
  const { name, items, context } = subject
  const fail = (problem: string): Error => context.error(`The array \`${name}\` ${problem}.`, `@arr.${name}`)
  itemAt(subject, 0)
  const present = items.filter(item => !isGap(item))
  if (present.length === 0) throw fail('holds nothing but `null`')
  const quantities = present.map(item => {
    const quantity = parseQuantity(item)
    if (!quantity) throw fail(`holds ${excerpt(item)}, which is not a number`)
    return quantity
  })
  const unit = commonUnit(quantities)
  if (unit === undefined) throw fail('mixes units')
  const result = quantities.map(({ number }) => number).reduce((left, right) => combine(left, right))
  if (!Number.isFinite(result)) throw fail('gives no finite number')
  return formatNumber(result) + unit
}

function sort({ items, context }: Subject): string[] {
  context.budget.spendSteps(items.length * 6)
  const quantities: (Quantity & { item: string })[] = []
  for (const item of items) {
    const quantity = parseQuantity(item)
    if (quantity) quantities.push({ number: quantity.number, unit: quantity.unit, item })
  }
  if (quantities.length < items.length || commonUnit(quantities) === undefined)
    return items.toSorted(compareText)
  return quantities.sort((left, right) => left.number - right.number).map(({ item }) => item)
}

function shuffle({ items, context }: Subject): string {
  const shuffled: string[] = []
  for (const item of items) {
    const index = randomIndex(shuffled.length + 1, context)
    shuffled.push(shuffled[index] ?? item)
    shuffled[index] = item
  }
  return shuffled.join(',')
}

function wrapEach({ items, context }: Subject, before: string, after: string, separator: string): string {
  context.budget.expectBytes(items.length * (before.length + after.length + separator.length))
  return items.map(item => before + item + after).join(separator)
}

function surround(subject: Subject): string {
  const { argument, name, context } = subject
  // The two halves need not be balanced each, as in `surround([,])`.
  const topLevel = findTopLevel(argument, ',')
  const comma = topLevel < 0 ? argument.indexOf(',') : topLevel
  if (comma < 0) throw context.error('`surround` takes two texts, as in `surround(<, >)`.', `@arr.${name}`)
  return wrapEach(
    subject,
    unquote(argument.slice(0, comma).trim()),
    unquote(argument.slice(comma + 1).trim()),
    ' '
  )
}

const word = ({ argument }: Subject): string => unquote(argument.trim())

export const ARRAY_METHODS = new Map<string, ArrayMethod>(
  Object.entries<ArrayMethod>({
    length: { apply: ({ items }) => String(items.length) },
    first: { apply: subject => itemAt(subject, 0) },
    last: { apply: subject => itemAt(subject, -1) },
    list: { apply: ({ items }) => items.join(',') },
    reverse: { apply: ({ items }) => items.toReversed().join(',') },
    indices: { apply: ({ items }) => items.map((_, index) => index + 1).join(',') },
    unique: { apply: ({ items }) => [...new Set(items)].join(',') },
    sort: {
      apply: ({ items, ...rest }) =>
        [...sort({ ...rest, items: items.filter(item => !isGap(item)) }), ...items.filter(isGap)].join(',')
    },
    sum: {
      apply: subject => (subject.items.every(isGap) ? '0' : reduce(subject, (left, right) => left + right))
    },
    min: { apply: subject => reduce(subject, Math.min) },
    max: { apply: subject => reduce(subject, Math.max) },
    join: {
      takesArgument: true,
      // The spaces around a separator count, as `calc()` needs them around `+`.
      apply: subject =>
        wrapEach(
          subject,
          '',
          '',
          word(subject) === subject.argument.trim() ? subject.argument || ' ' : word(subject)
        )
    },
    unit: { takesArgument: true, apply: subject => wrapEach(subject, '', word(subject), ',') },
    prefix: { takesArgument: true, apply: subject => wrapEach(subject, word(subject), '', ',') },
    surround: { takesArgument: true, apply: surround },
    segment: { apply: subject => wrapEach(subject, '[', ']', '') },
    randint: {
      varies: true,
      apply: subject => itemAt(subject, randomIndex(subject.items.length, subject.context))
    },
    shuffle: { varies: true, apply: shuffle }
  })
)
