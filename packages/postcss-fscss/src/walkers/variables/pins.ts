// Arguments and map entries are text that is evaluated later and elsewhere. A pin keeps what a part means here.
import { parseQuantity } from '../../common/numbers'
import type { Context } from '../../engine/context'
import { evaluate } from '../../engine/evaluate'
import { slot } from '../../engine/slot'
import type { Value } from '../../engine/value'
import { findTopLevel, skipBracket, skipToken, UNCLOSED } from '../../syntax/scanner'
import { findVariable } from './table'

const TOKEN = /["']|\\[^]|(?<![\p{L}\p{N}_.-])[@\p{L}\p{N}_.-]+\(|(?<!\.)\$\/?([\p{L}\p{N}_-]+)/gu

const PINNED_PREFIX = '-argument-'

/** Values that are passed by number, so that their text is not read as FSCSS. */
const pinned = slot(() => new Array<Value>())

/** Whether the text stays one argument, and means only itself when it is read again. */
function isInert(text: string, { language, compilation }: Context): boolean {
  const mayBeLabel = compilation.wordsMayBeValues && /\p{L}/u.test(text) && !parseQuantity(text)
  return !mayBeLabel && !language.trigger.test(text) && findTopLevel(text, ',') < 0
}

/** Text that stands for a value, to pass as an argument. Evaluating it gives the value, unread. */
export function pin(value: Value, context: Context): string {
  if (typeof value === 'string' && isInert(value, context)) return value
  return pinByNumber(value, context)
}

function pinByNumber(value: Value, context: Context): string {
  return `$${PINNED_PREFIX}${pinned(context).push(value) - 1}!`
}

export function findPinned(name: string, context: Context): Value | undefined {
  return name.startsWith(PINNED_PREFIX)
    ? pinned(context)[Number(name.slice(PINNED_PREFIX.length))]
    : undefined
}

export interface Pinning {
  variable(name: string): boolean
  /** Gets `@name` for a call of a define, and `name` for a function. */
  call(name: string): boolean
}

export function pinParts(text: string, wanted: Pinning, context: Context): string {
  let result = ''
  let from = 0
  for (let index = 0, match; (TOKEN.lastIndex = index), (match = TOKEN.exec(text));) {
    const [found, variable] = match
    const start = match.index
    index = start + found.length
    let replacement: string | undefined
    if (variable !== undefined) {
      const value = wanted.variable(variable) ? findVariable(variable, context) : undefined
      const after = text.slice(index, index + 20)
      if (value === undefined || /^\s*:(?!\S)/.test(after)) continue
      if (text[index] === '!' && !text.startsWith('important', index + 1)) index++
      replacement = /^!?\s*\|\|/.test(after) ? pinByNumber(value, context) : pin(value, context)
    } else if (found === '"' || found === "'") {
      index = skipToken(text, start)
      replacement = text
        .slice(start, index)
        .replace(/\$([\p{L}\p{N}_-]+)!/gu, (reference: string, name: string) => {
          const value = wanted.variable(name) ? findVariable(name, context) : undefined
          return value === undefined ? reference : pinByNumber(value, context)
        })
    } else if (found.endsWith('(') && wanted.call(found.slice(0, -1))) {
      const end = skipBracket(text, index - 1)
      if (end === UNCLOSED) break
      // A loop has to start in the rule that receives it.
      if (text.slice(start, end).includes('[]')) continue
      replacement = pin(evaluate(text.slice(start, (index = end)), 'value', context), context)
    }
    if (replacement === undefined) continue
    result += text.slice(from, start) + replacement
    from = index
  }
  return result + text.slice(from)
}
