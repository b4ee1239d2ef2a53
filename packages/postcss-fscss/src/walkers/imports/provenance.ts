// Which values a remote module had a hand in, and which texts the project itself has given.
import type { Context } from '../../engine/context'
import { itemsOf } from '../../engine/evaluate'
import type { Expression } from '../../engine/language'
import type { Origin } from '../../engine/loader'
import { slot } from '../../engine/slot'
import type { Value } from '../../engine/value'
import { isStatement } from '../../syntax/css-nodes'
import { unquote } from '../../syntax/quotes'
import { mayHoldUrl } from '../../syntax/urls'
import { urlStarts } from './urls'

interface Trace {
  remote: Map<Value, Origin>
  /** How many remote values have been seen, and whose the last was. */
  count: number
  last?: Origin
  given: Set<string>
}

const state = slot((): Trace => ({ remote: new Map(), count: 0, given: new Set() }))

const ASSET = /\.(?:svg|png|jpe?g|gif|webp|avif|jxl|bmp|ico|cur|woff2?|[ot]tf|eot)(?:[?#].*)?$/i
const LONGEST_PATH = 1000

function give(text: string, context: Context): void {
  const { given } = state(context)
  if (text.length <= LONGEST_PATH) given.add(unquote(text.trim()))
  if (mayHoldUrl(text)) for (const start of urlStarts(text, false)) given.add(start)
}

/** An argument for a remote define is the project's own text, unless a remote module passes it. */
export function offerArgument(text: string, context: Context): void {
  if (context.compilation.isTracing && !context.call.remote && !state(context).remote.has(text))
    give(text, context)
}

export function offerUrls(text: string, context: Context): string {
  if (!context.compilation.isTracing || context.call.remote) return text
  const isImport = context.node !== undefined && isStatement(context.node, 'import')
  for (const start of urlStarts(text, isImport)) state(context).given.add(start)
  return text
}

/** Whether the project wrote this URL, or its start, from which it goes down to a picture or a font. */
export function isGiven(url: string, context: Context): boolean {
  const { given } = state(context)
  if (given.has(url)) return true
  if (url.length > LONGEST_PATH || !ASSET.test(url)) return false
  for (let end = url.length - 1; end > 0; end--) {
    if (given.has(url.slice(0, end))) return !/[\\%!]|\.\.|\/\./.test(url.slice(end - 1))
  }
  return false
}

export function markRemote(value: Value, origin: Origin, context: Context): void {
  const { remote } = state(context)
  remote.set(value, origin)
  if (typeof value === 'string' && value.includes(','))
    for (const item of itemsOf(value)) remote.set(item, origin)
}

/** Evaluates, and lets `confine` change a text that is not wholly the project's. */
export function evaluateTraced(
  expression: Expression,
  isLiteral: boolean,
  confine: (text: string, origin: Origin) => string,
  context: Context
): Value {
  const trace = state(context)
  const before = trace.count
  const value = expression(context)
  const fromParts = trace.count > before ? trace.last : isLiteral ? undefined : trace.remote.get(value)
  const origin = context.call.remote ?? fromParts
  if (!origin) {
    if (typeof value === 'string') give(value, context)
    return value
  }
  trace.count++
  trace.last = origin
  const confined = typeof value === 'string' ? confine(value, origin) : value
  markRemote(confined, origin, context)
  return confined
}
