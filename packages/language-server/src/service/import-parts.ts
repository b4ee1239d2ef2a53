// Where the parts of an import stand. What they mean is the compiler's to say.
import type { ChildNode } from 'postcss'
import { skipBlank, skipToken } from '../../../postcss-fscss/src/syntax/scanner'
import { kindOf } from '../../../postcss-fscss/src/syntax/statements'
import { bracketEnd, type Item, itemsFrom, withoutQuotes } from './lists'

export interface ImportParts {
  /** The path or library name, without quotes. */
  source: Item
  /** `a` and `b as c`, or the names after `show` or `hide`. */
  names: Item[]
  /** What follows `as` in a `@use` or `@forward`. */
  alias?: Item | undefined
  /** The entries of `with (…)`. */
  settings: Item[]
}

export function isImport(node: ChildNode): boolean {
  if (node.type !== 'atrule') return false
  return node.name === 'import' || kindOf(node) === 'use' || kindOf(node) === 'forward'
}

function matchAt(pattern: RegExp, text: string, start: number): Item | undefined {
  pattern.lastIndex = start
  const found = pattern.exec(text)?.[0]
  return found === undefined ? undefined : { start, end: start + found.length, text: found }
}

function sourceAt(text: string, from: number): Item {
  const start = matchAt(/(?:\s*(?:exec\s*\(|url\(|_init\s|\())*\s*/y, text, from)?.end ?? from
  const isQuoted = /["'`]/.test(text.charAt(start))
  const end = isQuoted ? skipToken(text, start) : (matchAt(/[^\s();]*/y, text, start)?.end ?? start)
  return withoutQuotes({ start, end, text: text.slice(start, end) })
}

function readImport(text: string, start: number): ImportParts {
  const list = matchAt(/(?:\(\s*(?:exec\s*)?)+(?=\()/y, text, start)?.end
  const from =
    list === undefined ? undefined : matchAt(/from\b/y, text, skipBlank(text, bracketEnd(text, list)))
  if (list === undefined || !from) return { source: sourceAt(text, start), names: [], settings: [] }
  return { source: sourceAt(text, from.end), names: itemsFrom(text, list + 1), settings: [] }
}

function readModuleRule(text: string, start: number): ImportParts {
  const source = sourceAt(text, start)
  const after = (keyword: RegExp, from: number): number | undefined =>
    matchAt(keyword, text, skipBlank(text, from))?.end
  const aliasStart = after(/as\s+/y, source.end + 1)
  const alias = aliasStart === undefined ? undefined : matchAt(/[^\s;(]+/y, text, aliasStart)
  const clauses = alias?.end ?? source.end + 1
  const filter = after(/(?:show|hide)\s/y, clauses)
  const settings = /\bwith\s*\(/.exec(text.slice(clauses))
  const filterEnd = settings ? clauses + settings.index : text.replace(/[\s;]+$/, '').length
  return {
    source,
    alias,
    names: filter === undefined ? [] : itemsFrom(text.slice(0, filterEnd), filter),
    settings: settings ? itemsFrom(text, clauses + settings.index + settings[0].length) : []
  }
}

/** `text` is one statement, which may be unfinished. Places count from its start. */
export function readImportParts(text: string): ImportParts | undefined {
  const keyword = /^@(?:import|use|forward)\b/.exec(text)?.[0]
  if (!keyword) return undefined
  const start = skipBlank(text, keyword.length)
  if (keyword === '@import') return readImport(text, start)
  return text[start] === '(' ? undefined : readModuleRule(text, start)
}
