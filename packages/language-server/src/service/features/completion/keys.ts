// In a function that reads a map or a theme: its keys or slugs, with their values.
import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver-types'
import { isName } from '../../../../../postcss-fscss/src/syntax/scanner'
import { unquote } from '../../../../../postcss-fscss/src/syntax/quotes'
import type { ValueTree } from '../../../compiler/jobs'
import { keysStartAt } from '../../built-ins'
import { argumentName } from '../../callees'
import type { OpenBracket } from '../../cursor'
import { mapOf, valueAt } from '../../resolve'
import { findUses } from '../../uses'
import { replacing, type Request, type Source, valueChoice } from './items'

function readBy(request: Request, { callee, items }: OpenBracket): ValueTree | undefined {
  const { analysis, cursor } = request
  const { model } = analysis
  const first = items.length === 1
  if (model.slugs.has(callee)) return first ? model.slugs.get(callee) : undefined
  if (/^@bp(?:-down|-between|-only)?$/.test(callee)) return valueAt(model.theme, ['breakpoints'])
  if (/^@(?:.*[.-])?set$/.test(callee)) return mapOf(analysis, callee.slice(1), undefined, undefined)?.value
  const start = keysStartAt(callee)
  if (start === undefined || items.length <= start) return undefined
  const head = start > 0 ? (items[0] ?? '').trim() : ''
  const keys = (list: string[]): string[] => list.map(item => unquote(item.trim()))
  const inner = /^theme\(([^()]*)\)$/.exec(head)?.[1]?.split(',')
  if (inner) return valueAt(model.theme, keys([...inner, ...items.slice(start, -1)]))
  const subject = findUses(head, { holdsCode: false, isBareCall: false }).find(
    ({ kind }) => kind === 'variable'
  )
  if (start > 0 && !subject) return undefined
  return valueAt(mapOf(analysis, callee, subject, cursor.node)?.value, keys(items.slice(start, -1)))
}

export function keyChoices(
  request: Request,
  typed: string,
  map: Map<string, ValueTree | undefined>
): CompletionItem[] {
  const { string } = request.cursor
  const choices = Array.from(map, ([key, value]) => ({
    ...valueChoice(key, value, value instanceof Map ? CompletionItemKind.Folder : CompletionItemKind.Value),
    ...(string === undefined && !isName(key.replaceAll('.', '')) && { insertText: JSON.stringify(key) })
  }))
  return replacing(request, string ?? typed, choices)
}

/** In `mode: (theme: dark)`, the modifiers and then each one's contexts. */
export const modes: Source = request => {
  const { brackets } = request.cursor
  const outer = brackets.at(-2)
  if (outer?.callee !== '@theme-vars' || argumentName(outer.items.at(-1) ?? '') !== 'mode') return undefined
  const [first = '', second] = (brackets.at(-1)?.items.at(-1) ?? '').split(/\s*:\s*/)
  const known = request.analysis.model.modes
  const names = second === undefined ? known.keys() : (known.get(unquote(first)) ?? [])
  return keyChoices(request, second ?? first, new Map(Array.from(names, name => [name, undefined])))
}

export const keys: Source = request => {
  const { brackets } = request.cursor
  const [outer, inner] = [brackets.at(-2), brackets.at(-1)]
  // The map of `@card.set((…))` has brackets of its own.
  const bracket = inner?.callee === '' && outer?.callee.endsWith('set') ? outer : inner
  const typed = inner?.items.at(-1) ?? ''
  if (!bracket || /[$@:(\n]/.test(typed)) return undefined
  if (bracket.callee === 'var' && bracket.items.length === 1)
    return keyChoices(request, typed, request.analysis.model.customProperties)
  const map = readBy(request, bracket)
  if (map instanceof Map) return keyChoices(request, typed, map)
  return keysStartAt(bracket.callee) === 0 ? [] : undefined
}
