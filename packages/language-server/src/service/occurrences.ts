// Finds each place where a sheet declares or uses a name.
import type { AtRule, ChildNode, Root } from 'postcss'
import { isForeignAtRule } from '../../../postcss-fscss/src/syntax/at-rule-names'
import { isName, isQuote, skipBlank, skipName } from '../../../postcss-fscss/src/syntax/scanner'
import { kindOf } from '../../../postcss-fscss/src/syntax/statements'
import { memo } from '../common/memo'
import type { MemberKind } from '../compiler/jobs'
import { isImport, readImportParts } from './import-parts'
import { itemsFrom } from './lists'
import { descendants, headerEndOf, type Span, startOf } from './nodes'
import { findUses } from './uses'

export type OccurrenceKind = MemberKind | 'parameter' | 'namespace' | 'key' | 'function' | 'path'

/** Its span is the name alone, with no sigil or namespace. */
export interface Name extends Span {
  kind: OccurrenceKind
  name: string
  /** Where the whole reference starts. */
  lead: number
  /** `alias` is the name after `as` in an import by name. */
  role?: 'declaration' | 'alias'
  namespace?: string | undefined
  /** FSCSS that gives its value. */
  expression?: string
  /** For a name in an import, the module that offers it and its name there. */
  imported?: { source: string; name: string }
  /** For a named argument, or a word that may name an array, the define that gets it. */
  callee?: Name
  /** For a key, the function that reads it with the arguments before the keys, and the keys up to this one. */
  key?: { reader: string; subject: Name | undefined; path: string[]; isLast: boolean }
}

export interface Occurrence extends Name {
  node: ChildNode
}

function nameAt(kind: OccurrenceKind, text: string, start: number, rest?: Partial<Name>): Name[] {
  const end = skipName(text, start)
  return end > start ? [{ kind, name: text.slice(start, end), start, end, lead: start, ...rest }] : []
}

function signatureNames(kind: 'define' | 'event', text: string, start: number): Name[] {
  const open = skipBlank(text, skipName(text, start))
  if (/[@$]/.test(text.charAt(open))) return []
  const parameters = text[open] === '(' ? itemsFrom(text, open + 1) : []
  return [
    ...nameAt(kind, text, start, { role: 'declaration' }),
    ...parameters.flatMap(item =>
      nameAt('parameter', text, item.start + (item.text.startsWith('...') ? 3 : 0), { role: 'declaration' })
    )
  ]
}

function importNames(node: AtRule, text: string): Name[] {
  const parts = readImportParts(text)
  if (!parts) return []
  const { source, alias } = parts
  const prefix = node.name === 'forward' ? (alias?.text.slice(0, -1) ?? '') : ''
  const names: Name[] = [{ kind: 'path', name: source.text, ...source, lead: source.start }]
  if (alias && node.name === 'use')
    names.push(...nameAt('namespace', text, alias.start, { role: 'declaration' }))
  for (const item of [...parts.names, ...parts.settings]) {
    const isVariable = item.text[0] === '$'
    const start = item.start + (isVariable ? 1 : 0)
    const skipped = parts.names.includes(item) ? prefix.length : 0
    const imported = { source: source.text, name: text.slice(start + skipped, skipName(text, start)) }
    names.push(...nameAt(isVariable ? 'variable' : 'define', text, start, { imported, lead: item.start }))
    const renamed = node.name === 'import' ? /^\S+\s+as\s+/.exec(item.text)?.[0].length : undefined
    if (renamed) names.push(...nameAt('define', text, item.start + renamed, { imported, role: 'alias' }))
  }
  return names
}

/** The names that only the statement's own form explains. */
function statementNames(node: AtRule, text: string): Name[] {
  const kind = kindOf(node)
  const first = skipBlank(text, skipName(text, text[0] === '@' ? 1 : 0))
  const inner = text[first] === '(' ? skipBlank(text, first + 1) : first
  const isWhole = !/[@$]/.test(text.charAt(skipName(text, inner)))
  if (kind === 'define' || kind === 'event') return signatureNames(kind, text, first)
  if (kind === 'array') return isWhole ? nameAt('array', text, inner, { role: 'declaration' }) : []
  if (kind === 'group') {
    const names = isWhole ? nameAt('group', text, inner, { role: 'declaration' }) : []
    return names.map(each => ({ ...each, name: `${each.name}.${node.name}` }))
  }
  if (kind === 'store')
    return nameAt('store', text, inner + (isQuote(text[inner]) ? 1 : 0), { role: 'declaration' })
  if (isImport(node)) return importNames(node, text)
  if (node.name !== 'each') return []
  const variables = text.slice(0, Math.max(0, text.search(/\sin\s/))).matchAll(/\$/g)
  return [...variables].flatMap(({ index }) =>
    nameAt('variable', text, index + 1, { role: 'declaration', lead: index })
  )
}

/** Plain words that may be names: the labels of stores, and the parameters in an event's tests. */
function bareNames(node: ChildNode, text: string): Name[] {
  if (kindOf(node) === 'words' && isName(text.replace(/;$/, ''))) return nameAt('store', text, 0)
  const keyword = node.type === 'rule' ? /^(?:if|el-if|else[ -]if)\s/.exec(text)?.[0] : undefined
  if (!keyword) return []
  const tested = text.matchAll(/(?<=[\s(,])[^\s(),:<>=!]+(?=\s*[:<>=!])|(?<=[<>]=?\s?)[^\s(),:<>=!]+/g)
  return [...tested].flatMap(({ index }) => nameAt('parameter', text, index))
}

function findOccurrences(node: ChildNode, sheetText: string): Occurrence[] {
  if (node.type === 'comment') return []
  const offset = startOf(node)
  const text = sheetText.slice(offset, headerEndOf(node))
  const words = bareNames(node, text)
  if (words.length === 0 && !/[@$(]/.test(text)) return []
  const own = node.type === 'atrule' ? [...statementNames(node, text), ...words] : words
  const taken = new Set(own.map(({ start }) => start))
  const isBareCall = node.type === 'atrule' && !kindOf(node) && !isForeignAtRule(node.name)
  const holdsCode = /^(?:store|pattern|inline|prefixed-rules|spread)$/.test(kindOf(node) ?? '')
  const uses = findUses(text, { holdsCode, isBareCall }).filter(({ start }) => !taken.has(start))
  return [...own, ...uses].map(each => ({
    ...each,
    start: each.start + offset,
    end: each.end + offset,
    lead: each.lead + offset,
    node
  }))
}

/** Those in a statement's own text, without its block. */
export const occurrencesIn = memo(findOccurrences)

export function occurrencesOfSheet(root: Root, text: string): Occurrence[] {
  return [...descendants(root)].flatMap(node => occurrencesIn(node, text))
}
