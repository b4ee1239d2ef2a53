import type { ChildNode } from 'postcss'
import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver-types'
import { kindOf } from '../../../../postcss-fscss/src/syntax/statements'
import { shorten } from '../../common/print-value'
import type { Project } from '../compiles'
import { endOf, headerEndOf, startOf } from '../nodes'
import { type Occurrence, type OccurrenceKind, occurrencesIn } from '../occurrences'
import { scopeOf } from '../resolve'
import type { Sheet } from '../sheet'

const DEEPEST = 50
const MOST_FOUND = 1000

const KINDS: Partial<Record<OccurrenceKind, SymbolKind>> = {
  define: SymbolKind.Function,
  event: SymbolKind.Event,
  variable: SymbolKind.Variable,
  array: SymbolKind.Array,
  group: SymbolKind.Object,
  store: SymbolKind.String
}

function nameOf(sheet: Sheet, { kind, start, end }: Occurrence): string {
  return (kind === 'variable' ? '$' : '') + sheet.text.slice(start, end)
}

function declaredBy(sheet: Sheet, node: ChildNode): Occurrence | undefined {
  if (!kindOf(node) && !(node.type === 'decl' && node.prop[0] === '$')) return undefined
  const [first] = occurrencesIn(node, sheet.text)
  return first?.role === 'declaration' && KINDS[first.kind] ? first : undefined
}

function symbolOf(sheet: Sheet, node: ChildNode, depth: number): DocumentSymbol[] {
  const declared = declaredBy(sheet, node)
  const nodes = 'nodes' in node ? node.nodes : undefined
  if (!declared && !nodes) return []
  const header = { start: startOf(node), end: headerEndOf(node) }
  const heading = shorten(sheet.text.slice(header.start, header.end).replace(/\s+/g, ' ').trim(), 200)
  const children = depth < DEEPEST ? (nodes ?? []).flatMap(child => symbolOf(sheet, child, depth + 1)) : []
  const blockKind = node.type === 'rule' ? SymbolKind.Class : SymbolKind.Module
  return [
    {
      name: declared ? nameOf(sheet, declared) : heading || '{ }',
      ...(declared && { detail: heading }),
      kind: (declared && KINDS[declared.kind]) ?? blockKind,
      range: sheet.rangeOf({ start: header.start, end: Math.max(header.end, endOf(node)) }),
      selectionRange: sheet.rangeOf(declared ?? header),
      children
    }
  ]
}

export function documentSymbols(sheet: Sheet): DocumentSymbol[] {
  return sheet.root.nodes.flatMap(node => symbolOf(sheet, node, 0))
}

/** Whether the name has the query's characters in their order, as editors' own filters ask. */
function matches(name: string, query: string): boolean {
  let from = 0
  return [...query].every(character => (from = name.indexOf(character, from) + 1) > 0)
}

export function workspaceSymbols({ workspace }: Project, query: string): SymbolInformation[] {
  const found = workspace.sheets().flatMap(sheet =>
    sheet.occurrences.flatMap(each => {
      const kind = each.role === 'declaration' ? KINDS[each.kind] : undefined
      if (!kind || (each.kind === 'variable' && scopeOf(each))) return []
      const name = nameOf(sheet, each)
      return matches(name.toLowerCase(), query.toLowerCase())
        ? [{ name, kind, location: sheet.locationOf(each) }]
        : []
    })
  )
  return found.slice(0, MOST_FOUND)
}
