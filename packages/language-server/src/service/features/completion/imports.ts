// In `@import`, `@use` and `@forward`: paths, libraries, and the names that the module offers.
import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver-types'
import { isPrivate } from '../../../../../postcss-fscss/src/walkers/imports/namespaces'
import { describeMember, signatureOf } from '../../callees'
import { markdown } from '../../descriptions'
import { readImportParts } from '../../import-parts'
import { type Choice, lastName, replacing, type Request, type Source, valueChoice } from './items'
import { completePath } from './paths'

const SHEET = /\.(?:fs)?css$/i
const IMPORTED = /\.(?:fscss|css|s[ac]ss|json5?|[cm]?[jt]s)$/i
/** The source of an import by name stands after the cursor, but not far. */
const LOOKAHEAD = 1000

function libraries({ analysis }: Request): Choice[] {
  return analysis.model.search.libraries.map(label => ({ label, kind: CompletionItemKind.Module }))
}

async function completeNames(
  request: Request,
  wanted: 'define' | 'variable' | 'both'
): Promise<CompletionItem[]> {
  const { project, sheet, cursor, analysis } = request
  const statement = cursor.before + sheet.text.slice(cursor.offset, cursor.offset + LOOKAHEAD)
  const parts = readImportParts(statement)
  if (!parts?.source.text) return []
  const { source, names, alias } = parts
  const isQuoted = /["'`]/.test(statement.charAt(source.start - 1))
  const offered = await project.compiles.offeredBy(
    sheet,
    isQuoted ? JSON.stringify(source.text) : source.text
  )
  const prefix = wanted === 'both' ? (alias?.text.replace(/\*$/, '') ?? '') : ''
  const typed = lastName(cursor.before)
  const listed = new Set(names.map(({ text }) => text).filter(text => text !== typed))
  const defines = Array.from(
    wanted === 'variable' ? [] : (offered?.define ?? []),
    ([name, member]): Choice => {
      const callee = describeMember(project.workspace, analysis, name, member)
      const documentation = markdown(callee.about)
      return {
        label: prefix + name,
        kind: CompletionItemKind.Function,
        detail: signatureOf(callee),
        documentation
      }
    }
  )
  const variables = Array.from(wanted === 'define' ? [] : (offered?.variable ?? []), ([name, { value }]) =>
    valueChoice(`$${prefix}${name}`, value, CompletionItemKind.Variable)
  )
  const choices = [...defines, ...variables].filter(
    ({ label }) => !listed.has(label) && !isPrivate(label.replace('$', '').slice(prefix.length))
  )
  return replacing(request, cursor.before.endsWith(`$${typed}`) ? `$${typed}` : typed, choices)
}

export const imports: Source = request => {
  const { before, string, brackets } = request.cursor
  const keyword = /^@(import(?=[\s("'])|use(?=\s)|forward(?=\s))/.exec(before)?.[1]
  if (!keyword) return undefined
  if (string !== undefined) {
    if (/\bwith\s*\(/.test(before)) return undefined
    return completePath(
      request,
      string,
      keyword === 'import' ? IMPORTED : SHEET,
      keyword === 'import' ? [] : libraries(request)
    )
  }
  if (keyword === 'import') {
    if (/^@import\s*\(\s*(?:exec\s*\(\s*)?\([^()]*$/.test(before))
      return /\sas\s+\S*$/.test(before) ? [] : completeNames(request, 'define')
    const library = /\b(?:from|_init)\s+([^\s()"']*)$/.exec(before)?.[1]
    return library === undefined ? [] : replacing(request, library, libraries(request))
  }
  if (!/\bwith\s*\(/.test(before))
    return /["'].*\s(?:show|hide)\s/s.test(before) ? completeNames(request, 'both') : []
  const isSetting = brackets.length === 1 && /^\$?[^\s:]*$/.test(brackets[0]?.items.at(-1) ?? '')
  return isSetting ? completeNames(request, 'variable') : undefined
}
