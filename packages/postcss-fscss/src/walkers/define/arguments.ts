// Parameter lists, and the matching of arguments to them.
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import { excerpt } from '../../engine/text'
import { findTopLevel, isBracket, isName, isSpace, skipName, splitList } from '../../syntax/scanner'
import type { Parameter } from './table'

export function parseParameters(text: string, context: Context): Parameter[] {
  const seen = new Set<string>()
  return splitList(text).map((written, index, all) => {
    const colon = findTopLevel(written, ':=')
    const head = (colon < 0 ? written : written.slice(0, colon)).trim()
    const isRest = head.startsWith('...')
    const name = isRest ? head.slice(3) : head
    if (!isName(name)) {
      const hint = name.startsWith('$')
        ? ` Write it with no \`$\`, and read it with \`@use(${name.slice(1)})\`.`
        : ''
      throw context.error(`${excerpt(written)} is not a parameter name.${hint}`, written)
    }
    if (seen.has(name)) throw context.error(`The parameter \`${name}\` is listed twice.`)
    if (isRest && index < all.length - 1)
      throw context.error(`\`...${name}\` must be the last parameter.`, head)
    seen.add(name)
    return { name, isRest, fallback: colon < 0 ? undefined : unbrace(written.slice(colon + 1).trim()) }
  })
}

/** `{a, b}` passes a comma list as one argument. */
function unbrace(text: string): string {
  return isBracket(text, '{') ? text.slice(1, -1).trim() : text
}

/** The name of `name: value`, or of Sass's `$name: value`. The space tells it from a selector such as `a:hover`. */
function nameOf(argument: string): string | undefined {
  const start = argument[0] === '$' ? 1 : 0
  const end = skipName(argument, start)
  return argument[end] === ':' && isSpace(argument.charCodeAt(end + 1))
    ? argument.slice(start, end)
    : undefined
}

export interface MatchedArguments {
  /** The text that was given for each parameter, if it is not empty. */
  given: Map<string, string>
  rest: string[]
}

export function matchArguments(
  callee: string,
  parameters: readonly Parameter[],
  text: string,
  context: Context
): MatchedArguments {
  const given = new Map<string, string>()
  const rest: string[] = []
  let position = 0
  let surplus = 0
  context.budget.spendSteps(text.length >> 2)
  for (const argument of splitList(text)) {
    const name = nameOf(argument)
    if (name !== undefined && parameters.some(parameter => parameter.name === name)) {
      if (given.has(name))
        throw context.error(`\`${callee}\` gets its parameter \`${name}\` twice.`, argument)
      given.set(name, unbrace(argument.slice(argument.indexOf(':') + 1).trim()))
      continue
    }
    // Such text may be meant as it is, as a media feature is; one slip from a parameter's name is a typo.
    const hint = name !== undefined && name.length > 2 ? typoHint(name, parameters) : ''
    if (hint)
      context.warn(
        `\`${callee}\` has no parameter \`${name}\`, so ${excerpt(argument)} is passed as text.${hint}`
      )
    while (given.has(parameters[position]?.name ?? '')) position++
    const parameter = parameters[position]
    if (parameter?.isRest) rest.push(unbrace(argument))
    else if (!parameter) surplus++
    else if (position++ >= 0 && argument !== '') given.set(parameter.name, unbrace(argument))
  }
  if (surplus > 0) {
    const takes =
      parameters.length === 0 ? 'no arguments' : `only (${parameters.map(({ name }) => name).join(', ')})`
    context.warn(
      `\`${callee}\` takes ${takes}, so ${surplus} surplus argument${surplus > 1 ? 's are' : ' is'} ignored. To pass a list as one argument, write \`{a, b}\`.`
    )
  }
  return { given, rest }
}

function typoHint(name: string, parameters: readonly Parameter[]): string {
  const alike = parameters
    .map(parameter => parameter.name)
    .filter(known => known[0] === name[0] && Math.abs(known.length - name.length) <= 1)
  return didYouMean(name, alike)
}
