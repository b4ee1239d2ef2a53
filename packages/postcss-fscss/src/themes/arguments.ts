import { didYouMean } from '../nearest'
import type { Context } from '../state/context'
import type { Value } from '../state/value'
import { splitList } from '../syntax/scanner'
import { evaluateData } from '../values/evaluate'

/** Evaluates a built-in's arguments, given by position or as `name: value` or `$name: value`. */
export function readArguments(
  callee: string,
  names: readonly string[],
  text: string,
  context: Context
): (Value | undefined)[] {
  const texts = new Map<string, string>()
  const positional: string[] = []
  for (const argument of splitList(text)) {
    const [, dollar, name = '', value = ''] =
      /^(\$?)([\w-]+)\s*:(?:\s+|(?<=\$[\w-]+\s*:))([^]*)$/.exec(argument) ?? []
    const hint = name === '' ? '' : didYouMean(name, names)
    if (names.includes(name)) texts.set(name, value)
    else if (dollar || hint)
      throw context.error(`\`${callee}\` has no parameter \`${name}\`.${hint}`, argument)
    else positional.push(argument)
  }
  const ordered = names.map(name => texts.get(name) ?? positional.shift())
  if (positional.length > 0) throw context.error(`\`${callee}\` takes only (${names.join(', ')}).`)
  return ordered.map(written => (written ? evaluateData(written, context) : undefined))
}
