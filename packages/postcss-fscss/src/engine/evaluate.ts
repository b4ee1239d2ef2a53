import type { Context } from './context'
import type { Expression, Place } from './language'
import type { Value } from './value'
import { isBracket, splitCommas } from '../syntax/scanner'
import { bind } from '../walkers/define/parameters'
import { compileTemplate } from './template'
import { toText } from './text'

/** Call when a new label changes how text is read. */
export function forgetTemplates(context: Context): void {
  const { fscss, plain } = context.templates
  for (const cache of [...Object.values(fscss), ...Object.values(plain)]) if (cache.size > 0) cache.clear()
}

function mayExpand(text: string, context: Context): boolean {
  return context.labels.size > 0 || context.language.trigger.test(text)
}

function templateFor(text: string, place: Place, context: Context): Expression {
  const { fscss, plain } = context.templates
  const cache = (context.call.module.isFscss ? fscss : plain)[place]
  let expression = cache.get(text)
  if (!expression) cache.set(text, (expression = compileTemplate(text, place, context)))
  return expression
}

/** Evaluates text whose parameters are filled in already. */
export function evaluate(text: string, place: Place, context: Context): Value {
  if (!mayExpand(text, context)) return text
  const outerPlace = context.place
  context.place = place
  const value = templateFor(text, place, context)(context)
  if (typeof value === 'string' && value !== text) context.budget.spendBytes(value.length)
  context.place = outerPlace
  return value
}

export function evaluateText(text: string, place: Place, context: Context): string {
  const value = evaluate(text, place, context)
  if (typeof value === 'string') return value
  const outerPlace = context.place
  context.place = place
  const written = toText(value, context)
  context.place = outerPlace
  return written
}

/** Fills in the parameters, then evaluates. */
export function expandText(text: string, place: Place, context: Context): string {
  return evaluateText(bind(text, context), place, context)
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

export const PINNED_PREFIX = '-argument-'

/** Text that stands for a value, to pass as an argument. Evaluating it gives the value, unread. */
export function pin(value: Value, context: Context): string {
  if (typeof value === 'string' && !context.language.trigger.test(value)) return value
  return `$${PINNED_PREFIX}${context.pinned.push(value) - 1}!`
}
