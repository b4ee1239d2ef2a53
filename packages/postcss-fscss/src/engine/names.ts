import { unquote } from '../syntax/quotes'
import type { Context } from './context'
import { evaluateText } from './evaluate'
import type { Site } from './language'
import { textOf } from './text'

const COMPUTED = /[$@]/

/** A name in a reference, which may be put together from variables. */
export function compileName(text: string, site: Site): (context: Context) => string {
  if (!COMPUTED.test(text)) return () => text
  const expression = site.compile(text)
  return context => unquote(textOf(expression, context))
}

/** The same for a name in a statement. */
export function evaluateName(text: string, context: Context): string {
  return COMPUTED.test(text) ? unquote(evaluateText(text, 'value', context)) : text
}
