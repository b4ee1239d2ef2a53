// `copy()` and `@ext()`, which keep a slice of the text before them.
import type { ChildNode } from 'postcss'
import { didYouMean } from '../../common/nearest'
import type { Job } from '../../engine/compilation'
import type { Context } from '../../engine/context'
import type { Marker, Reference, Site, Walker } from '../../engine/language'
import { emitDeclaration, emitRule } from '../../engine/output'
import { slot } from '../../engine/slot'
import { bracketAfter, readBracket } from '../../engine/template'
import { excerpt, textOf } from '../../engine/text'
import { staysInPlace } from '../../syntax/containment'
import { isQuoted, toCssString, unquote } from '../../syntax/quotes'
import { isName, skipName, splitWords } from '../../syntax/scanner'

const state = slot(() => ({
  copies: new Map<string, { value: string; node: ChildNode | undefined }>(),
  /** Slices that were asked for before they were stored, with the error for each if it never is. */
  missed: new Map<string, Error | undefined>()
}))

/** The slices that `@ext()` stored. They outlast a run, for uses that stand above their marker. */
const jobSlices = slot((_: Job) => new Map<string, string>())
const stored = (context: Context): Map<string, string> => jobSlices(context.compilation.job)

function subjectOf(before: string, site: Site, usage: string, context: Context): string {
  context.budget.spendSteps(before.length >> 3)
  const subject = site.quoting ? before.trimEnd() : (splitWords(before).at(-1) ?? '')
  if (subject === '')
    throw context.error(`There is no text before this to take a slice of, as in \`${usage}\`.`)
  return subject
}

function compileCopy(inner: string, site: Site): Marker {
  const argumentsOf = site.compile(inner)
  const usage = '#4ff000 copy(4, name)'
  return {
    rewrite(before, context) {
      const text = textOf(argumentsOf, context)
      const [, length, name = ''] = /^\s*(-?\d+)\s*,\s*(\S+?)\s*,?\s*$/.exec(text) ?? []
      if (!isName(name))
        throw context.error(
          `\`copy()\` takes a length and a name, as in \`${usage}\`, but got ${excerpt(text)}.`,
          'copy('
        )
      const subject = subjectOf(before, site, usage, context)
      const characters = [...unquote(subject)]
      const slice = (
        Number(length) < 0 ? characters.slice(Number(length)) : characters.slice(0, Number(length))
      ).join('')
      const value = isQuoted(subject) ? toCssString(slice) : slice
      if (!staysInPlace(value))
        throw context.error(
          `\`copy()\` gives ${excerpt(value)}, which has an unpaired bracket or quote.`,
          'copy('
        )
      state(context).copies.set(name, { value, node: context.node })
      return before.trimEnd()
    }
  }
}

function storeSlice(site: Site, start: number): ReturnType<Reference> {
  const open = bracketAfter(site, start + '@ext'.length)
  const bracket = open === undefined ? undefined : readBracket(site, open)
  if (!bracket || (!site.isFscss && (site.quoting || site.place === 'custom-value'))) return undefined
  const argumentsOf = site.compile(bracket.inner)
  const usage = '"red fox @ext(0, 3: name)"'
  const rewrite = (before: string, context: Context): string => {
    const text = textOf(argumentsOf, context)
    const [, first, length, name = ''] = /^\s*(-?\d+)\s*,\s*(\d+)\s*[:,]\s*(\S+)\s*$/.exec(text) ?? []
    if (!isName(name))
      throw context.error(
        `\`@ext()\` takes a start, a length and a name, as in \`${usage}\`, but got ${excerpt(text)}.`,
        '@ext('
      )
    const characters = [...unquote(subjectOf(before, site, usage, context))]
    stored(context).set(name, characters.slice(Number(first)).slice(0, Number(length)).join(''))
    return before.trimEnd()
  }
  return { start, end: bracket.end, part: { rewrite } }
}

function readSlice(site: Site, start: number): ReturnType<Reference> {
  const nameEnd = skipName(site.text, start + '@ext.'.length)
  const name = site.text.slice(start + '@ext.'.length, nameEnd)
  const end =
    site.text[nameEnd] === '!' && !site.text.startsWith('important', nameEnd + 1) ? nameEnd + 1 : nameEnd
  const mayBeText = site.quoting !== undefined || (!site.isFscss && site.place === 'custom-value')
  const part = (context: Context): string => {
    const slice = stored(context).get(name)
    if (slice !== undefined) {
      if (site.quoting || staysInPlace(slice)) return slice
      throw context.error(
        `\`@ext.${name}\` is ${excerpt(slice)}, which cannot stand outside a string.`,
        '@ext.'
      )
    }
    const { missed } = state(context)
    const problem = `Unknown slice \`${name}\`.${didYouMean(name, stored(context).keys()) || ` Store it with \`@ext(0, 3: ${name})\`.`}`
    if (!missed.get(name)) missed.set(name, mayBeText ? undefined : context.error(problem, '@ext.'))
    return mayBeText ? site.text.slice(start, end) : '1'
  }
  return { start, end, part }
}

function finish(context: Context): 'again' | undefined {
  const { copies, missed } = state(context)
  if ([...missed.keys()].some(name => stored(context).has(name))) return 'again'
  for (const error of missed.values()) if (error) throw error
  const [first] = copies.values()
  const declareAll = (): void => {
    for (const [name, { value, node }] of copies)
      context.withNode(node, () => emitDeclaration(`--${name}`, value, false, context))
  }
  if (first) context.withNode(first.node, () => emitRule(':root', declareAll, context))
  return undefined
}

export const slices: Walker = {
  functions: { copy: { compile: compileCopy } },
  references: {
    '@'(site, start) {
      if (site.text.startsWith('@ext.', start)) return readSlice(site, start)
      return site.text.startsWith('@ext', start) ? storeSlice(site, start) : undefined
    }
  },
  finish
}
