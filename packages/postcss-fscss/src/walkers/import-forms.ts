// Reads the many spellings of an import into one shape.
import type { AtRule } from 'postcss'
import type { ModuleRequest } from '../modules/loader'
import type { Context } from '../state/context'
import { unquote } from '../syntax/quotes'
import {
  isName,
  isQuote,
  skipBracket,
  skipSpace,
  skipString,
  splitList,
  stripComments,
  UNCLOSED
} from '../syntax/scanner'
import { bracketText, kindOf } from '../syntax/statements'
import { evaluateText } from '../values/evaluate'
import { fillParameters } from '../values/parameters'
import { excerpt } from '../values/text'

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

export function isDataFile({ kind, specifier }: Target): boolean {
  return kind === 'path' && /\.(?:json5?|[cm]?js)(?:[?#].*)?$/i.test(specifier)
}

/** A path that holds a variable is known only once the statements above it have run. */
export function isComputed(node: AtRule): boolean {
  return /\$[\w-]+!|@(?:arr|fun|obj|event)\./.test(node.params)
}

function pathOf(written: string, context: Context): Target {
  const text = /^url\(([^]*)\)$/i.exec(written)?.[1]?.trim() ?? written
  return { kind: 'path', specifier: unquote(isQuote(text[0]) ? evaluateText(text, 'params', context) : text) }
}

function targetOf(text: string, context: Context): Target {
  const isPath = /^(?:["'`./~]|url\(|\w+:\/\/)|\.(?:fs)?css$/i.test(text)
  if (!isPath && !/^\S+$/.test(text))
    throw context.error(`${excerpt(text)} is not a quoted path or a library's name. ${FORMS}`)
  return isPath ? pathOf(text, context) : { kind: 'library', specifier: text }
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
    if (!isWellFormed) throw context.error(`${excerpt(item)} is not the name of a define. ${FORMS}`, item)
    return [name, alias]
  })
  if (names.length === 0) throw context.error(`This import names nothing. ${FORMS}`)
  if (items.includes('*') && items.length > 1)
    throw context.error('`*` imports every name, so it stands alone.', '*')
  return items.includes('*') ? undefined : names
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
  const picked = /^\.\s*(?:pick|find)\s*\(([^]*)\)$/.exec(rest)?.[1]
  if (open === 0 || (rest !== '' && picked === undefined))
    throw context.error(`This import does not say where from. ${FORMS}`)
  const library = /^_init\s+([^]+)$/.exec(inner)?.[1]
  return {
    target: library === undefined ? pathOf(inner, context) : { kind: 'library', specifier: unquote(library) },
    picked: picked === undefined ? undefined : splitList(unquote(picked.trim()))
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
  return { target: pathOf(text.slice(0, end), context), conditions: text.slice(end).trim() }
}
