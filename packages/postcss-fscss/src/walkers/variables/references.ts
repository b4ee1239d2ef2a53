// `$name`, `$name!`, `$/name || fallback`, `namespace.$name` and `$handle.method`.
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import type { Expression, Match, Reference, Site } from '../../engine/language'
import { textOf, toText } from '../../engine/text'
import type { Value } from '../../engine/value'
import { findTopLevel, skipName, skipNameBack, skipSpace, skipSpaceBack } from '../../syntax/scanner'
import { readIndex, readMethod } from '../arrays/references'
import { isUnreadParameter } from '../define/parameters'
import { findNamespace } from '../imports/namespaces'
import { isUnwrapping } from '../inline'
import { noteUndeclared } from '../leftovers/misspellings'
import { isLeftToNeighbour } from '../neighbours'
import { findVariable, requireMemberVariable, variableNames } from './table'

function undeclared(name: string, context: Context): string {
  const known = variableNames(context).map(variable => `$${variable}`)
  return `The variable \`$${name}\` is not declared.${didYouMean(`$${name}`, known) || ` Declare it, or give a fallback: \`$/${name} || value\`.`}`
}

function whyNoCustomProperty(context: Context): string | undefined {
  const { place, node } = context
  if (isUnwrapping(context)) return undefined
  if (place === 'selector') return 'A selector cannot hold `var()`.'
  return place === 'params' && node?.type === 'atrule' && node.name === 'media'
    ? 'A media query cannot hold `var()`.'
    : undefined
}

function missingValue(name: string, isOptional: boolean, hasBang: boolean): Expression {
  if (!isOptional) {
    return context => {
      if (isUnreadParameter(name, context))
        context.warn(`\`$${name}\` gives \`var(--${name})\`. To read the parameter, write \`@use(${name})\`.`)
      if (isLeftToNeighbour(name, context)) return `$${name}`
      const problem = whyNoCustomProperty(context)
      if (problem) context.warn(`${undeclared(name, context)} ${problem}`)
      else noteUndeclared(name, context)
      return `var(--${name})`
    }
  }
  return context => {
    if (hasBang) throw context.error(undeclared(name, context), `$/${name}`)
    context.warn(`${undeclared(name, context)} Its declaration is left out.`)
    return context.omit()
  }
}

/** A fallback runs to the end of the value, or of the argument that it is in. */
function readFallback(site: Site, start: number): { end: number; expression: Expression } | undefined {
  const { text } = site
  const bars = skipSpace(text, start)
  if (!text.startsWith('||', bars) || (site.place === 'selector' && text[bars - 1] !== ' ')) return undefined
  const stop = findTopLevel(text, site.brackets > 0 ? ',)' : '!', bars + 2)
  const isBang = text[stop] === '!'
  const important = isBang ? text.search(/!\s*important\s*$/i) : stop
  const end = Math.max(bars + 2, skipSpaceBack(text, important < 0 ? text.length : important))
  return { end, expression: site.compile(text.slice(bars + 2, end).trim()) }
}

/** What follows a variable is a method or index if it holds a handle, and plain text if not. */
function withAccess(site: Site, match: Match, value: Expression): Match {
  const access = readMethod(site, match.end) ?? readIndex(site, match.end)
  if (!access) return match
  const asText = site.compile(site.text.slice(match.end, access.end))
  const part = (context: Context): Value => {
    const held = value(context)
    if (typeof held !== 'string' && held.kind === 'handle') return access.read(held.array, context)
    return toText(held, context) + textOf(asText, context)
  }
  return { start: match.start, end: access.end, part }
}

function withNamespace(
  site: Site,
  dollar: number,
  name: string,
  end: number,
  plain: Expression
): Match | undefined {
  const start =
    site.text[dollar - 1] === '.' ? Math.max(site.floor, skipNameBack(site.text, dollar - 1)) : dollar
  if (start >= dollar - 1) return undefined
  const namespace = site.text.slice(start, dollar - 1)
  const part = (context: Context): Value => {
    const module = findNamespace(context, namespace)
    // With no such module this is text and a variable, as in the selector `li.$state`.
    if (!module) return `${namespace}.${textOf(plain, context)}`
    return (
      context.scope?.get(`${namespace}.${name}`) ??
      requireMemberVariable(module, namespace, name, context).value
    )
  }
  return { start, end, part }
}

export const variableReference: Reference = (site, start) => {
  const { text } = site
  if (!site.isFscss && site.context.call.module === site.context.entry) return undefined
  const isOptional = text[start + 1] === '/'
  const nameStart = start + (isOptional ? 2 : 1)
  let nameEnd = skipName(text, nameStart)
  // In `$row-$column` the dash stands between two names.
  if (text[nameEnd] === '$' || text[nameEnd] === '@') while (text[nameEnd - 1] === '-') nameEnd--
  if (nameEnd <= nameStart) return undefined
  const name = text.slice(nameStart, nameEnd)
  const hasBang =
    text[nameEnd] === '!' &&
    (site.quoting !== undefined || !/^\s*important/i.test(text.slice(nameEnd + 1, nameEnd + 20)))
  const end = hasBang ? nameEnd + 1 : nameEnd
  if (site.quoting && !hasBang) return undefined

  const fallback = site.quoting ? undefined : readFallback(site, end)
  const isText = site.quoting !== undefined || !site.isFscss
  const missing =
    fallback?.expression ?? (isText ? () => text.slice(start, end) : missingValue(name, isOptional, hasBang))
  const value: Expression = context => findVariable(name, context) ?? missing(context)
  if (fallback) return { start, end: fallback.end, part: value }
  const match = withNamespace(site, start, name, end, value) ?? { start, end, part: value }
  return site.quoting || typeof match.part !== 'function' ? match : withAccess(site, match, match.part)
}
