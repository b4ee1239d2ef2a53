import { isName } from '../syntax/scanner'
import type { Context } from './context'
import type { Expression } from './language'
import { readEntry, type Value } from './value'

/** A value as CSS text. */
export function toText(value: Value, context: Context): string {
  if (typeof value === 'string') return value
  if (value.kind === 'handle') {
    throw context.error(`The handle of \`${value.array}\` needs a method, such as \`.list\` or \`.length\`.`)
  }
  if (value.kind === 'list') {
    context.budget.spendSteps(value.items.length)
    const text = value.items.map(item => toText(readEntry(item), context)).join(', ')
    context.budget.spendBytes(text.length)
    return text
  }
  const [only] = value.entries
  // `(min-width: 40em)` reads as a map, but in an at-rule's parameters it can only be a condition.
  if (only && value.entries.size === 1 && isName(only[0]) && context.place === 'params') {
    return `(${only[0]}: ${toText(readEntry(only[1]), context)})`
  }
  const keys = [...value.entries.keys()].slice(0, 8).join(', ')
  throw context.error(
    `A map cannot be written into CSS. Read one of its keys (${keys}), as in \`map-get($map, key)\`.`
  )
}

export function textOf(expression: Expression, context: Context): string {
  return toText(expression(context), context)
}

/** Shortens a user's text for a message. */
export function excerpt(text: string): string {
  const start = text.slice(0, 200).trim().replace(/\s+/g, ' ')
  return `\`${start.length > 60 ? `${start.slice(0, 60)}…` : start}\``
}
