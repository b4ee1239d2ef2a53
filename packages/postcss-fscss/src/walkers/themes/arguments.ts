import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import { evaluateData } from '../../engine/evaluate'
import { slot } from '../../engine/slot'
import type { Value } from '../../engine/value'
import { isBracket, splitList } from '../../syntax/scanner'
import { findVariable } from '../variables/table'
import { toPath } from './maps'

const NAMED = /^(\$?)([\w-]+)\s*:(\s*)([^]*)$/

/** The text of each of a built-in's arguments, given by position or as `name: value` or `$name: value`. */
export function matchArguments(
  callee: string,
  names: readonly string[],
  text: string,
  context: Context
): (string | undefined)[] {
  const texts = new Map<string, string>()
  const positional: string[] = []
  const takes = names.length === 0 ? 'takes no arguments' : `takes only (${names.join(', ')})`
  for (const argument of splitList(text)) {
    const [, dollar, name = '', space, value = ''] = NAMED.exec(argument) ?? []
    if (names.includes(name)) texts.set(name, value)
    // Without the space it may be a selector, such as `a:hover`.
    else if (!dollar && !space) positional.push(argument)
    else {
      const hint = didYouMean(name, names) || ` It ${takes}.`
      throw context.error(`\`${callee}\` has no parameter \`${name}\`.${hint}`, argument)
    }
  }
  const ordered = names.map(name => texts.get(name) ?? positional.shift())
  if (positional.length > 0) throw context.error(`\`${callee}\` ${takes}.`, positional[0])
  return ordered.map(written => written || undefined)
}

/** `{a, b}` passes a comma list as one argument. */
export function evaluateArgument(written: string, context: Context): Value {
  return evaluateData(isBracket(written, '{') ? written.slice(1, -1).trim() : written, context)
}

export function readArguments(
  callee: string,
  names: readonly string[],
  text: string,
  context: Context
): (Value | undefined)[] {
  return matchArguments(callee, names, text, context).map(
    written => written && evaluateArgument(written, context)
  )
}

const argumentLists = slot(() => new Map<string, string[]>())

export function valuesOf(text: string, context: Context): Value[] {
  const known = argumentLists(context)
  let list = known.get(text)
  if (!list) known.set(text, (list = splitList(text)))
  // `$root` is the name that design tokens give to a group's own value.
  return list.map(argument =>
    argument === '$root' ? (findVariable('root', context) ?? argument) : evaluateArgument(argument, context)
  )
}

export function pathOf(text: string, context: Context): string[] {
  return toPath(valuesOf(text, context), context)
}
