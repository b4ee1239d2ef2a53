import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import type { Value } from '../../engine/value'
import { isBracket, splitList } from '../../syntax/scanner'
import { evaluateData } from '../../engine/evaluate'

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
