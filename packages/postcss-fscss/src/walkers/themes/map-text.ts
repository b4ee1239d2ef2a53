// Reads the text of a map or a list.
import type { Context } from '../../engine/context'
import { evaluateData, evaluateText } from '../../engine/evaluate'
import { excerpt } from '../../engine/text'
import type { Entry, Value } from '../../engine/value'
import { unquote } from '../../syntax/quotes'
import { findTopLevel, isBracket, isQuote, skipString, splitList } from '../../syntax/scanner'
import { defer, readsLate } from './deferred'
import { isGrouping } from './grouping'
import { mapOf } from './maps'

/** Where the key of `key: value` ends. The colons that start `:hover`, and that of a URL, end no key. */
function keyEnd(item: string): number {
  const colon = isQuote(item[0])
    ? findTopLevel(item, ':', Math.max(0, skipString(item, 0)))
    : findTopLevel(item, ':', /^&?:*/.exec(item)?.[0].length)
  if (item.startsWith('//', colon + 1)) return -1
  // In `:hover:focus: (…)` the last colon does.
  const last = /^&?:/.test(item) ? /^[^\s'"]*?:(?=[\s(])/.exec(item)?.[0].length : undefined
  return last === undefined ? colon : last - 1
}

function readItem(key: string | undefined, text: string, context: Context, depth: number): Entry {
  if (isBracket(text, '(') && !isGrouping(text, '*<>=')) return readBracket(text, context, depth + 1, key)
  return key !== undefined && readsLate(text) ? defer(key, text, context) : evaluateData(text, context)
}

function readPair(item: string, context: Context): [key: string, value: string] {
  const colon = keyEnd(item)
  if (colon < 0) {
    throw context.error(
      `${excerpt(item)} has no key. In a map, a comma list goes in brackets: \`fonts: (Inter, serif)\`.`,
      item
    )
  }
  const written = item.slice(0, colon).trim()
  const key = unquote(/[$@]/.test(written) ? evaluateText(written, 'value', context) : written)
  const value = item.slice(colon + 1).trim()
  if (findTopLevel(value, ';') >= 0)
    throw context.error(`The entries of a map are separated by commas, but \`${key}\` ends in \`;\`.`, item)
  const next = findTopLevel(value, ':')
  if (next > 0 && /^:[\s(]/.test(value.slice(next, next + 2)))
    throw context.error(`A comma is missing after the entry \`${key}\`.`, item)
  return [key, value]
}

/** `(key: value, …)` or `(a, b)`. `owner` is the key of the entry that it stands in. */
export function readBracket(text: string, context: Context, depth = 0, owner?: string): Value {
  context.budget.checkDepth(depth, 'This map')
  context.budget.spendSteps(text.length >> 3)
  const items = splitList(text.slice(1, -1))
  context.budget.spendSteps(items.length * 4)
  if (items.length > 0 && items.every(item => keyEnd(item) < 0))
    return { kind: 'list', items: items.map(item => readItem(owner, item, context, depth)) }
  const map = mapOf()
  for (const item of items) {
    const [key, value] = readPair(item, context)
    // An empty value is what a parameter with no argument leaves.
    map.entries.set(key, value === '' ? 'null' : readItem(key, value, context, depth))
  }
  return map
}
