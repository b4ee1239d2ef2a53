// `@match(regex)` in the text of a pattern.
import { messageOf } from '../../common/unknown'
import type { Context } from '../../engine/context'
import { slot } from '../../engine/slot'

const OPENER = '@match('

/** A regular expression pairs its brackets by rules of its own. */
function skipExpression(text: string, start: number): number | undefined {
  let depth = 1
  let isInClass = false
  for (let index = start; index < text.length; index++) {
    const character = text[index]
    if (character === '\\') index++
    else if (isInClass || character === '[') isInClass = character !== ']'
    else if (character === '(') depth++
    else if (character === ')' && --depth === 0) return index + 1
  }
  return undefined
}

const results = slot(() => new Map<string, string>())

function match(source: string, phrase: string, context: Context): string {
  const key = `${source}\0${phrase}`
  let result = results(context).get(key)
  if (result !== undefined) return result
  const { matchSafely = (pattern: RegExp, text: string) => pattern.exec(text) } = context.environment
  try {
    const found = matchSafely(new RegExp(source), phrase)
    result = found?.slice(1).find(group => group !== undefined) ?? found?.[0] ?? ''
  } catch (error) {
    throw context.error(`\`@match(${source})\` failed: ${messageOf(error)}`, OPENER + source)
  }
  results(context).set(key, result)
  return result
}

/** Turns each `@match()` into a parameter of the same length, so that positions in the text still hold. */
export function bindMatches(
  written: string,
  phrase: string,
  context: Context
): { text: string; matches: Map<string, string> } {
  const matches = new Map<string, string>()
  let text = ''
  let from = 0
  for (let start; (start = written.indexOf(OPENER, from)) >= 0;) {
    const end = skipExpression(written, start + OPENER.length)
    if (end === undefined)
      throw context.error('Unclosed bracket in `@match(`.', written.slice(start, start + 30))
    const name = `#${matches.size}`
    matches.set(name, match(written.slice(start + OPENER.length, end - 1), phrase, context))
    text += `${written.slice(from, start)}${`@use(${name}`.padEnd(end - start - 1)})`
    from = end
  }
  return { text: text + written.slice(from), matches }
}
