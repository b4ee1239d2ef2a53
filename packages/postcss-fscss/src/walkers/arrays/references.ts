// `@arr.x` and all that may follow it.
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import type { Reference, Site } from '../../engine/language'
import { compileName } from '../../engine/names'
import { bracketAfter, readBracket } from '../../engine/template'
import { textOf } from '../../engine/text'
import type { Value } from '../../engine/value'
import { skipName } from '../../syntax/scanner'
import { currentItem } from './loops'
import { ARRAY_METHODS } from './methods'
import { findArray, positionIn, requireArray } from './table'

/** What stands after an array's name or handle. */
export interface Access {
  end: number
  read(name: string, context: Context): Value
}

export function readIndex(site: Site, open: number): Access | undefined {
  const bracket = site.text[open] === '[' ? readBracket(site, open) : undefined
  if (!bracket) return undefined
  const { end } = bracket
  const inner = bracket.inner.trim()
  if (inner === '')
    return { end, read: (name, context) => currentItem(name, context.place === 'selector', context) }
  if (inner === 'value' || inner === 'index') {
    const wantsPosition = inner === 'index'
    return { end, read: (name, context) => currentItem(name, wantsPosition, context) }
  }
  const index = site.compile(inner)
  return {
    end,
    read(name, context) {
      const array = requireArray(name, context)
      return array.items[positionIn(array, name, textOf(index, context).trim(), context)] ?? ''
    }
  }
}

function methodAccess(site: Site, methodName: string, nameEnd: number): Access | undefined {
  const method = ARRAY_METHODS.get(methodName)
  if (!method) return undefined
  const open = bracketAfter(site, nameEnd)
  const hasBracket = open !== undefined && (method.takesArgument || site.text[open + 1] === ')')
  const bracket = hasBracket ? readBracket(site, open) : undefined
  const argumentOf = site.compile(bracket?.inner ?? '')
  return {
    end: bracket?.end ?? nameEnd,
    read(name, context) {
      const array = requireArray(name, context)
      const argument = textOf(argumentOf, context)
      // A loop that asks for the maximum in each turn would otherwise take quadratic time.
      const key = methodName + argument
      let result = method.varies ? undefined : array.results?.get(key)
      if (result === undefined) {
        if (!/^(?:length|first|last|randint)$/.test(methodName))
          context.budget.spendSteps(array.items.length * 2)
        result = method.apply({ name, items: array.items, argument, context })
        context.budget.spendBytes(result.length)
        ;(array.results ??= new Map()).set(key, result)
      }
      return result
    }
  }
}

/** Reads `.method` or `.method(…)`. A unit may be glued on, as in `.lengthpx`. */
export function readMethod(site: Site, dot: number): Access | undefined {
  if (site.text[dot] !== '.') return undefined
  const end = skipName(site.text, dot + 1)
  const word = site.text.slice(dot + 1, end)
  const name = ARRAY_METHODS.has(word) ? word : word.replace(/(?:-.*|px|r?em|deg|m?s|fr|v[wh]|ch)$/, '')
  const access = methodAccess(site, name, dot + 1 + name.length)
  if (!access) return undefined
  const [chained, next = ''] = /^!?\.([a-z]+)/.exec(site.text.slice(access.end, access.end + 12)) ?? []
  if (
    chained &&
    ARRAY_METHODS.has(next) &&
    (chained[0] === '!' || site.place !== 'selector') &&
    !site.quoting
  ) {
    throw site.context.error(
      `Methods do not chain. Make an array of the first result, as in \`@arr b[@arr.a!.${name}]\`.`,
      chained
    )
  }
  const hasBang =
    site.text[access.end] === '!' &&
    !site.quoting &&
    !/^\s*(?:important|default|global|=)/i.test(site.text.slice(access.end + 1, access.end + 20))
  return hasBang ? { end: access.end + 1, read: access.read } : access
}

function readAccess(site: Site, nameEnd: number): Access {
  const { text } = site
  const hasBang = text[nameEnd] === '!' && !text.startsWith('important', nameEnd + 1)
  const next = hasBang ? nameEnd + 1 : nameEnd
  const access =
    readIndex(site, next) ??
    readMethod(site, next) ??
    (bracketAfter(site, next) === undefined ? undefined : methodAccess(site, 'join', next))
  if (access) return access
  if (!hasBang) return methodAsList(site, next)
  if (text[next] !== '.') {
    return { end: next, read: (array, context) => (requireArray(array, context), { kind: 'handle', array }) }
  }
  const end = skipName(text, next + 1)
  const unknown = text.slice(next + 1, end)
  return {
    end,
    read(_, context) {
      const hint =
        didYouMean(unknown, ARRAY_METHODS.keys()) || ` They have ${[...ARRAY_METHODS.keys()].join(', ')}.`
      throw context.error(`Arrays have no method \`${unknown}\`.${hint}`, `.${unknown}`)
    }
  }
}

function methodAsList(site: Site, end: number): Access {
  const list = methodAccess({ ...site, text: '' }, 'list', 0)
  return { end, read: (name, context) => `[${String(list?.read(name, context))}]` }
}

/** Skips an array's name, which may hold variables but, unlike a call's, no further `@arr`. */
function skipArrayName(text: string, start: number): number {
  let end = skipName(text, start)
  while (text[end] === '$' && skipName(text, end + 1) > end + 1) {
    end = skipName(text, end + 1)
    if (text[end] === '!' && text[end + 1] !== '.') end = skipName(text, end + 1)
  }
  return end
}

export const arrayReference: Reference = (site, start) => {
  const { text } = site
  if (!text.startsWith('@arr.', start)) return undefined
  const nameStart = start + '@arr.'.length
  const nameEnd = skipArrayName(text, nameStart)
  const mayBeText = site.quoting !== undefined || (!site.isFscss && site.place === 'custom-value')
  if (nameEnd === nameStart) {
    if (mayBeText) return undefined
    throw site.context.error('`@arr.` needs the name of an array after it.', '@arr.')
  }
  const nameOf = compileName(text.slice(nameStart, nameEnd), site)
  const { end, read } = readAccess(site, nameEnd)
  const part = (context: Context): Value => {
    const name = nameOf(context)
    return mayBeText && !findArray(name, context) ? text.slice(start, end) : read(name, context)
  }
  return { start, end, part }
}
