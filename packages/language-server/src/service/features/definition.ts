import type { Location } from 'vscode-languageserver-types'
import { skipBlank, skipToken } from '../../../../postcss-fscss/src/syntax/scanner'
import { variableNameOf } from '../../../../postcss-fscss/src/walkers/themes/loading'
import type { Analysis, Project } from '../compiles'
import { type Item, itemsFrom, withoutQuotes } from '../lists'
import { endOf, type Span } from '../nodes'
import type { Occurrence } from '../occurrences'
import { declarationsOf, mapOf, resolve, type Target } from '../resolve'
import type { Sheet } from '../sheet'

function keyOf({ start, text }: Item): Item {
  const length = /^["']/.test(text) ? skipToken(text, 0) : Math.max(0, text.search(/\s*:/))
  return withoutQuotes({ start, end: start + length, text: text.slice(0, length) })
}

/** The key at `path` in the map that a declaration such as `$sizes: (a: (b: 1))` writes out. */
function keyInDeclaration(sheet: Sheet, { node, end }: Occurrence, path: string[]): Span | undefined {
  const text = sheet.text.slice(0, endOf(node))
  let key: Span | undefined = { start: end, end }
  for (const name of path) {
    const open: number = skipBlank(text, text.indexOf(':', key.end) + 1)
    const keys: Item[] = text[open] === '(' ? itemsFrom(text, open + 1).map(keyOf) : []
    key = keys.findLast(each => each.text === name)
    if (!key) return undefined
  }
  return key
}

function keyInSheets({ workspace }: Project, files: string[], map: Target, path: string[]): Location[] {
  return files.flatMap(file => {
    const sheet = workspace.sheet(file)
    const declarations = sheet?.text.includes(`$${map.name}`) ? declarationsOf(sheet, map) : []
    return declarations.flatMap(declaration => {
      const span = sheet && keyInDeclaration(sheet, declaration, path)
      return sheet && span ? [sheet.locationOf(span)] : []
    })
  })
}

async function keyDefinition(
  project: Project,
  analysis: Analysis,
  { key, node }: Occurrence
): Promise<Location[]> {
  const map = key && mapOf(analysis, key.reader, key.subject, node)
  if (!map) return []
  const { model, entry } = analysis
  const isTheme = map.file === ''
  const written = keyInSheets(project, isTheme ? [...model.modules.keys()] : [map.file], map, key.path)
  if (written.length > 0) return written.slice(-1)
  // A map that is not written out comes from a file, which it is named after.
  const imported = [...(model.modules.get(map.file)?.links.values() ?? [])]
  const file = imported.findLast(each => variableNameOf(each) === map.name)
  if (!isTheme && !file) return []
  const place = await project.compiles.run('place', entry, { file, path: key.path }).catch(() => undefined)
  const sheet = place && project.workspace.sheet(place.file)
  if (!sheet) return []
  const start = sheet.offsetAt({ line: place.line - 1, character: place.column - 1 })
  return [sheet.locationOf({ start, end: start + place.length })]
}

export async function definition(project: Project, sheet: Sheet, offset: number): Promise<Location[]> {
  const occurrence = sheet.occurrenceAt(offset)
  if (!occurrence) return []
  const analysis = await project.compiles.analyse(sheet)
  if (occurrence.kind === 'key') return keyDefinition(project, analysis, occurrence)
  const target = resolve(analysis, occurrence)
  const home = target && project.workspace.sheet(target.file)
  if (!home) return []
  if (target.kind === 'path' || target.kind === 'namespace') return [home.locationOf({ start: 0, end: 0 })]
  const declarations = declarationsOf(home, target)
  const inForce = declarations.find(({ node }) => node.source?.start?.offset === target.offset)
  const isAbove = ({ start }: Occurrence): boolean => home === sheet && start <= occurrence.start
  const declaration = inForce ?? declarations.findLast(isAbove) ?? declarations[0]
  return declaration ? [home.locationOf(declaration)] : []
}
