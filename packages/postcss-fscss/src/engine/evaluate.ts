import { isBracket, splitCommas } from '../syntax/scanner'
import type { Context } from './context'
import type { Expression, Place } from './language'
import { compileTemplate } from './template'
import { toText } from './text'
import type { Value } from './value'

const MAY_EXPAND = /[@$(]/

/** Whether a name, value or selector can only mean itself, so that it need not be bound or evaluated. */
export function isInert(text: string, { compilation }: Context): boolean {
  return !compilation.wordsMayBeValues && !compilation.isTracing && !MAY_EXPAND.test(text)
}

/** Makes a text ready to be evaluated here: its parameters filled in, for one. */
export function bind(text: string, context: Context): string {
  let bound = text
  for (const hook of context.language.bind) bound = hook(bound, context)
  return bound
}

function templateFor(text: string, place: Place, context: Context): Expression {
  const cache = context.compilation.templates(place, context.call.module.isFscss)
  let expression = cache.get(text)
  if (!expression) cache.set(text, (expression = compileTemplate(text, place, context)))
  return expression
}

/** Evaluates text that is bound already. */
export function evaluate(text: string, place: Place, context: Context): Value {
  const { wordsMayBeValues, isTracing } = context.compilation
  if (!wordsMayBeValues && !isTracing && !context.language.trigger.test(text)) return text
  const value = context.withPlace(place, templateFor(text, place, context))
  if (typeof value === 'string' && value !== text) context.budget.spendBytes(value.length)
  return value
}

export function evaluateText(text: string, place: Place, context: Context): string {
  const value = evaluate(text, place, context)
  return typeof value === 'string' ? value : context.withPlace(place, () => toText(value, context))
}

/** Binds, then evaluates. */
export function expandText(text: string, place: Place, context: Context): string {
  return evaluateText(bind(text, context), place, context)
}

/** A value that was put together from `written`, as it goes into a declaration or a variable. */
export function mendValue(text: string, written: string, context: Context): string {
  let mended = text
  for (const hook of context.language.value) mended = hook(mended, written, context)
  return mended
}

/** As `evaluate`, where the text may also be a map or a list in brackets. */
export function evaluateData(text: string, context: Context): Value {
  if (isBracket(text, '(')) {
    for (const hook of context.language.bracket) {
      const expression = hook(text, context)
      if (expression) return expression(context)
    }
  }
  return evaluate(text, 'value', context)
}

/** The items of an evaluated list, which may be in square brackets as `@arr.x` gives it. */
export function itemsOf(text: string): string[] {
  return splitCommas(isBracket(text, '[') ? text.slice(1, -1) : text)
}
