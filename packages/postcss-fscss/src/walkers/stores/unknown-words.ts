// Guesses what a line that is no statement was meant to be.
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import { excerpt } from '../../engine/text'
import { skipLine } from '../../syntax/scanner'
import { kindOf } from '../../syntax/statements'
import { DEFINE, DEFINES } from '../define/table'
import { SIDES } from '../shorthands/sides'
import { STORES } from './labels'

function hintFor(line: string, context: Context): string {
  const { previous, call } = context
  const word = line.replace(/[\s(].*/, '')
  if (DEFINES.names(context).includes(word)) return ` To call the define, write \`@${word}()\`.`
  if (previous && /^(?:use|forward)$/.test(kindOf(previous) ?? ''))
    return ' A module is loaded with `@use "PATH" as name with ($a: 1);`, in that order.'
  if (/^\$[\w-]+\s*=/.test(line)) return ' A variable is declared as `$name: value;`.'
  if (/^[\w-]+\s*\|/.test(line)) return ` The sides are ${SIDES.join(', ')}.`
  const label = didYouMean(line, STORES.names(context))
  if (label) return label
  if (call.kind === DEFINE && context.node?.parent?.nodes?.length === 1)
    return ` \`@${call.name}()\` gives a value, so call it in one, as in \`width: @${call.name}()\`.`
  return ' A declaration needs a colon, as in `color: red`, and a rule needs `{ }`.'
}

export function unknownWords(text: string, context: Context): Error {
  const line = text.slice(0, skipLine(text, 0)).trim()
  return context.error(`Unknown word ${excerpt(line)}.${hintFor(line, context)}`)
}
