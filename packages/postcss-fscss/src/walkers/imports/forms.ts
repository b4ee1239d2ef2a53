// Reads the many spellings of an import into one shape.
import type { AtRule } from 'postcss'
import type { Context } from '../../engine/context'
import { evaluateText } from '../../engine/evaluate'
import type { ModuleRequest } from '../../engine/loader'
import { excerpt } from '../../engine/text'
import { unquote } from '../../syntax/quotes'
import {
  isName,
  isQuote,
  skipBracket,
  skipSpace,
  skipString,
  skipToken,
  splitList,
  stripComments,
  UNCLOSED
} from '../../syntax/scanner'
import { bracketText, kindOf } from '../../syntax/statements'
import { fillParameters } from '../define/parameters'

export type Target = Omit<ModuleRequest, 'importer'>

export interface ImportForm {
  target: Target
  /** The defines to take, each with its new name. Unset when the whole module is wanted. */
  names?: [name: string, alias: string][]
  /** Only rules with one of these selectors are wanted. */
  picked?: string[]
  /** As in CSS: `layer(base) supports(…) screen`. */
  conditions?: string
}

const FORMS =
  'Write `@import((a, b as c) from "./file.fscss")`, or `@import((*) from library)` for everything.'
const NO_SOURCE = `This import does not say where from. ${FORMS}`
export const PICKING = 'To take the rules of a selector, write `@import(exec("PATH").pick(SELECTOR))`.'

export function isDataFile({ kind, specifier }: Target): boolean {
  return kind === 'path' && /\.(?:json5?|[cm]?[jt]s)(?:[?#].*)?$/i.test(specifier)
}

/** A path that holds a variable is known only once the statements above it have run. */
export function isComputed(node: AtRule): boolean {
  return /\$[\w-]+!|@(?:arr|fun|obj|event)\./.test(node.params)
}

/** `"st-core"` in quotes means the library too, as `@use` takes nothing but quotes. */
export function quotedTarget(specifier: string, context: Context): Target {
  const isLibrary =
    /^(?:@[\w.-]+\/)?\w[\w@.-]*$/.test(specifier) && context.environment.loader.isKnownLibrary(specifier)
  return isLibrary ? { kind: 'library', specifier, mayBeFile: true } : { kind: 'path', specifier }
}

function pathOf(written: string, context: Context): Target {
  const text = /^url\(([^]*)\)$/i.exec(written)?.[1]?.trim() ?? written
  if (!isQuote(text[0])) return quotedTarget(unquote(text), context)
  const surplus = text.slice(skipToken(text, 0)).trim()
  if (surplus !== '')
    throw context.error(`${excerpt(surplus)} cannot follow the path. An import loads one file.`, surplus)
  return quotedTarget(unquote(evaluateText(text, 'params', context)), context)
}

function targetOf(text: string, context: Context): Target {
  if (text === '') throw context.error(NO_SOURCE)
  const isPath = /^(?:["'`./~]|url\(|\w+:\/\/)|\.(?:fs)?css$/i.test(text)
  // Prettier writes `st-core @v2` and `dir: name`.
  const name = text.replace(/ (?=@)|(?<=:) /g, '')
  if (!isPath && !/^\S+$/.test(name))
    throw context.error(`${excerpt(text)} is not a quoted path or a library's name. ${FORMS}`)
  return isPath ? pathOf(text, context) : { kind: 'library', specifier: name }
}

function readNames(list: string, context: Context): ImportForm['names'] {
  const items = splitList(list)
  const names = items.map((item): [string, string] => {
    const [name = '', keyword, alias = name, surplus] = item.split(/\s+/)
    if (name === '*' && keyword)
      throw context.error('`*` cannot have an alias. For a namespace, write `@use "PATH" as name;`.', '*')
    if (keyword === 'as' && item.split(/\s+/).length === 2)
      throw context.error(`The alias of \`${name}\` is empty. Write a name after \`as\`.`, item)
    const isWellFormed =
      name === '*' || (isName(name) && isName(alias) && (keyword ?? 'as') === 'as' && !surplus)
    if (!isWellFormed) {
      const hint = /^[.#[:]/.test(item) ? PICKING : FORMS
      throw context.error(
        `${excerpt(item)} is not the name of a \`@define\`, and only those are imported by name. ${hint}`,
        item
      )
    }
    return [name, alias]
  })
  if (names.length === 0) throw context.error(`This import names nothing. ${FORMS}`)
  if (items.includes('*') && items.length > 1)
    throw context.error('`*` imports every name, so it stands alone.', '*')
  return items.includes('*') ? undefined : names
}

/** `.pick(a, b)`, or several in a row. */
function readPicks(text: string, context: Context): string[] {
  const open = /^\.\s*(?:pick|find)\s*(?=\()/.exec(text)?.[0].length
  const end = open === undefined ? UNCLOSED : skipBracket(text, open)
  const selectors = open && end !== UNCLOSED ? splitList(unquote(text.slice(open + 1, end - 1).trim())) : []
  if (selectors.length === 0) throw context.error(`${excerpt(text)} picks no selector. ${PICKING}`, text)
  const rest = text.slice(end).trim()
  return [...selectors.map(unquote), ...(rest === '' ? [] : readPicks(rest, context))]
}

function readBracketed(text: string, context: Context): ImportForm {
  const open = text.startsWith('exec') ? skipSpace(text, 'exec'.length) : 0
  const end = text[open] === '(' ? skipBracket(text, open) : UNCLOSED
  if (end === UNCLOSED) {
    if (isQuote(text[0]) || /^url\(/i.test(text)) return { target: pathOf(text, context) }
    const why = /\sfrom\s/.test(text)
      ? 'Only a `@define` can be imported by name, and the names go in brackets; plain rules have no name.'
      : 'This is not an import.'
    throw context.error(`${why} ${FORMS}`)
  }
  const inner = text.slice(open + 1, end - 1).trim()
  const rest = text.slice(end).trim()
  const source = /^from(?![\w-])\s*([^]*)$/.exec(rest)?.[1]
  if (source !== undefined) return { names: readNames(inner, context), target: targetOf(source, context) }
  if (open === 0) throw context.error(NO_SOURCE)
  if (rest === '' && /^\([^]*\)\s*from\b/.test(inner)) return readBracketed(inner, context)
  const library = /^_init(?:\s+|$)([^]*)$/.exec(inner)?.[1]
  if (library === '')
    throw context.error("`_init` needs a library's name, as in `exec(_init st-core)`.", '_init')
  return {
    target: library === undefined ? pathOf(inner, context) : { kind: 'library', specifier: unquote(library) },
    picked: rest === '' ? undefined : readPicks(rest, context)
  }
}

export function readImport(node: AtRule, context: Context): ImportForm {
  const isBracketed = kindOf(node) === 'import'
  const text = fillParameters(
    stripComments(isBracketed ? bracketText(node) : node.params, isBracketed),
    context
  ).trim()
  if (isBracketed) return readBracketed(text, context)
  const end = isQuote(text[0]) ? skipString(text, 0) : skipBracket(text, text.indexOf('('))
  const conditions = text.slice(end).trim()
  if (/^[,"']/.test(conditions))
    throw context.error('An `@import` loads one file. Write one for each.', conditions)
  return { target: pathOf(text.slice(0, end), context), conditions }
}
