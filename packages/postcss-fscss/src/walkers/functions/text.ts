// count(), length() and rpt().
import { formatNumber, parseQuantity } from '../../common/numbers'
import type { Context } from '../../engine/context'
import type { Expression, Site, Walker } from '../../engine/language'
import { excerpt, textOf } from '../../engine/text'
import { staysInPlace } from '../../syntax/containment'
import { isQuoted, unquote, unwrap } from '../../syntax/quotes'
import { findTopLevel, splitList, trimList } from '../../syntax/scanner'
import { inOtherCases } from './letter-case'

function readCount(expression: Expression, name: string, context: Context): number {
  const text = unquote(textOf(expression, context).trim())
  const quantity = parseQuantity(text)
  if (
    !quantity ||
    quantity.unit !== '' ||
    quantity.number < 0 ||
    Math.floor(quantity.number) !== quantity.number
  ) {
    throw context.error(`\`${name}()\` needs a whole number from 0 up, but got ${excerpt(text)}.`, `${name}(`)
  }
  context.budget.checkItems(quantity.number)
  return quantity.number
}

function compileCount(inner: string, site: Site): Expression {
  const [amountText = '', stepText = '1', ...surplus] = splitList(inner)
  if (surplus.length > 0)
    throw site.context.error('`count()` takes an amount and a step, and no more.', 'count(')
  const amount = site.compile(amountText)
  const stepOf = site.compile(stepText)
  return context => {
    const total = readCount(amount, 'count', context)
    const written = textOf(stepOf, context).trim()
    const step = parseQuantity(written)
    if (!step || !Number.isFinite(step.number * total)) {
      throw context.error(`The step of \`count()\` must be a number, but is ${excerpt(written)}.`, 'count(')
    }
    context.budget.spendSteps(total)
    context.budget.expectBytes(total * written.length)
    return Array.from(
      { length: total },
      (_, index) => formatNumber((index + 1) * step.number) + step.unit
    ).join(',')
  }
}

const ESCAPE = /\\(?:[\da-f]{1,6}\s?|[^])/giu

function compileLength(inner: string, site: Site): Expression {
  const subject = site.compile(inner.trim())
  return context => {
    const text = unquote(textOf(subject, context))
    context.budget.spendSteps(text.length >> 4)
    return String(text.replace(ESCAPE, '_').replace(/[\ud800-\udbff][\udc00-\udfff]/g, '_').length)
  }
}

function compileRepeat(inner: string, site: Site): Expression {
  const comma = findTopLevel(inner, ',')
  if (comma < 0) throw site.context.error('`rpt()` takes a count and a text, as in `rpt(3, "1fr ")`.', 'rpt(')
  const amount = site.compile(inner.slice(0, comma))
  const written = trimList(inner.slice(comma + 1))
  const isLiteral = isQuoted(written)
  // Within a string the text stays a string's, where `$5` is a price; elsewhere it becomes code.
  const isCode = isLiteral && !site.quoting
  const subject = site.compile(isCode ? unwrap(written) : written.replace(/^`([^]*)`$/, '"$1"'))
  const varies = /@random|\.randint|\.shuffle/.test(written)
  return context => {
    const total = readCount(amount, 'rpt', context)
    const once = (): string => {
      const text = isCode ? textOf(subject, context) : unquote(textOf(subject, context))
      context.budget.expectBytes(text.length * total)
      if (!isLiteral && !site.quoting && !staysInPlace(text)) {
        throw context.error(
          `\`rpt()\` cannot take the quotes off ${excerpt(text)}, as that would end the declaration.`,
          'rpt('
        )
      }
      return text
    }
    context.budget.spendSteps(varies ? total : 1)
    return varies ? Array.from({ length: total }, once).join('') : once().repeat(total)
  }
}

export const textFunctions: Walker = {
  functions: {
    count: { compile: compileCount },
    length: { compile: compileLength },
    ...inOtherCases('rpt', { isActive: site => site.isFscss, compile: compileRepeat }),
    rpt: {
      isActive: site => site.isFscss || (!site.quoting && site.place !== 'custom-value'),
      compile: compileRepeat
    }
  }
}
