import { type DocumentHighlight, DocumentHighlightKind, type Location } from 'vscode-languageserver-types'
import type { Analysis, Project } from '../compiles'
import type { Occurrence } from '../occurrences'
import { isSame, resolve, type Target } from '../resolve'
import type { Sheet } from '../sheet'

export interface Reference extends Occurrence {
  sheet: Sheet
}

/** The name as it stands in the text. A group's has its keyword after it, and a key's is its whole path. */
export function writtenName(sheet: Sheet, { start, end }: Occurrence): string {
  return sheet.text.slice(start, end)
}

function referencesIn(analysis: Analysis, target: Target): Reference[] {
  const { sheet } = analysis
  return sheet.occurrences
    .filter(each => each.kind === target.kind && isSame(target, resolve(analysis, each)))
    .map(each => ({ ...each, sheet }))
}

/** Text only tells which sheets to ask. A prefix keeps the name in it, and an alias adds a name to look for. */
export async function findReferences(
  project: Project,
  analysis: Analysis,
  target: Target,
  written: string
): Promise<Reference[]> {
  const { workspace, compiles } = project
  const found = referencesIn(analysis, target)
  const isLocal = target.kind === 'namespace' || (target.kind === 'variable' && target.scope !== undefined)
  if (isLocal) return found
  const compiled = [...analysis.model.modules.keys()].flatMap(file => workspace.sheet(file) ?? [])
  const unasked = new Map(
    [...workspace.sheets(analysis.sheet.file), ...compiled].map(sheet => [sheet.file, sheet])
  )
  unasked.delete(analysis.sheet.file)
  const names = new Set([written, target.name.replace(/\.(?:fun|obj)$/, '')])
  for (const name of names) {
    for (const sheet of unasked.values()) {
      if (!sheet.text.includes(name)) continue
      unasked.delete(sheet.file)
      const other = await compiles.analyseBeside(analysis, sheet)
      for (const reference of referencesIn(other, target)) found.push(reference)
    }
    for (const { role, name: alias } of found) if (role === 'alias') names.add(alias)
  }
  return found
}

export async function references(
  project: Project,
  sheet: Sheet,
  offset: number,
  withDeclaration: boolean
): Promise<Location[]> {
  const occurrence = sheet.occurrenceAt(offset)
  if (!occurrence) return []
  const analysis = await project.compiles.analyse(sheet)
  const target = resolve(analysis, occurrence)
  const found = target ? await findReferences(project, analysis, target, writtenName(sheet, occurrence)) : []
  return found
    .filter(({ role }) => withDeclaration || role !== 'declaration')
    .map(each => each.sheet.locationOf(each))
}

export async function highlights(
  { compiles }: Project,
  sheet: Sheet,
  offset: number
): Promise<DocumentHighlight[]> {
  const occurrence = sheet.occurrenceAt(offset)
  if (!occurrence) return []
  const analysis = await compiles.analyse(sheet)
  const target = resolve(analysis, occurrence)
  return (target ? referencesIn(analysis, target) : []).map(each => ({
    range: sheet.rangeOf(each),
    kind: each.role ? DocumentHighlightKind.Write : DocumentHighlightKind.Read
  }))
}
