// Tokens Studio's sets, and the `$themes` that switch them on and off.
import { didYouMean } from '../../../common/nearest'
import { fileName, quote } from '../../file-error'
import { at, memberOf, type ThemeData } from '../../themes/data'
import type { Layer, ThemeSource } from '../../themes/sources'
import { ALIASES, type Members } from '../model'
import type { Chooser } from '../modes'

const FOLDER_FILE = /^\$(themes|metadata)\.json5?$/i

export interface StudioProject {
  sets: Map<string, Layer>
  themes: ThemeData | undefined
  metadata: ThemeData | undefined
}

export function isStudioFile(exported: unknown): boolean {
  return (
    memberOf(exported, '$themes') !== undefined ||
    memberOf(memberOf(exported, '$metadata'), 'tokenSetOrder') !== undefined
  )
}

/** An older export has no `$metadata`. Its sets show in aliases that start one level down. */
export function leavesSetsOut(data: Members): boolean {
  const starts = new Set<string>()
  const visit = (node: ThemeData, isValue: boolean): void => {
    if (typeof node === 'string' && isValue)
      for (const [, alias = ''] of node.matchAll(ALIASES)) starts.add(alias.trim().split('.')[0] ?? '')
    else if (typeof node === 'object' && node !== null)
      for (const [key, item] of node.entries()) visit(item, isValue || key === 'value' || key === '$value')
  }
  const sets = [...data].flatMap(([name, set]) => (name.startsWith('$') ? [] : [set]))
  if (sets.some(set => !(set instanceof Map) || set.has('$value') || set.has('value'))) return false
  visit(data, false)
  const isInSet = (start: string): boolean =>
    !data.has(start) && sets.some(set => at(set, [start]) instanceof Map)
  return starts.size > 0 && [...starts].every(isInSet)
}

/** An export to one file, whose top-level keys are the sets. */
export function readStudioFile(data: Members, { file }: ThemeSource): StudioProject {
  const sets = new Map<string, Layer>()
  for (const [name, exported] of data)
    if (exported instanceof Map && !name.startsWith('$')) sets.set(name, { exported, file, at: [name] })
  return { sets, themes: data.get('$themes'), metadata: data.get('$metadata') }
}

/** `$themes` or `$metadata`, if this is that file of an export to a folder. */
function folderRole({ file }: ThemeSource): string | undefined {
  const role = file && FOLDER_FILE.exec(fileName(file.id))?.[1]
  return role && `$${role.toLowerCase()}`
}

/** The folder of the export that this is the `$themes` or `$metadata` of, with its slash. */
export function folderOfExport(source: ThemeSource): string | undefined {
  return folderRole(source) && source.file?.id.replace(/[^/\\]*$/, '')
}

/** An export to a folder, in which a file's path is the name of its set. */
export function readStudioFolder(
  sources: readonly ThemeSource[],
  folder: string,
  dataOf: (source: ThemeSource) => ThemeData
): StudioProject {
  const project: StudioProject = { sets: new Map(), themes: undefined, metadata: undefined }
  for (const source of sources) {
    const name = source.file?.id.slice(folder.length).replaceAll('\\', '/') ?? ''
    const role = name.includes('/') ? undefined : folderRole(source)
    if (role) project[role === '$themes' ? 'themes' : 'metadata'] = dataOf(source)
    else project.sets.set(name.replace(/\.[^./]+$/, ''), { ...source, at: [] })
  }
  return project
}

/** The sets that are in use, lowest first. */
export function chooseSets({ sets, themes, metadata }: StudioProject, chooser: Chooser): Layer[] {
  const order = at(metadata, ['tokenSetOrder'])
  const names = [...new Set([...(Array.isArray(order) ? order.map(String) : []), ...sets.keys()])]
  const chosen = chooseThemes(themes ?? [], chooser)
  const statuses = new Map<string, ThemeData>()
  for (const theme of chosen) {
    const selected = theme.get('selectedTokenSets')
    for (const [name, status] of selected instanceof Map ? selected : []) {
      if (status === 'disabled') continue
      if (status !== 'enabled' && status !== 'source') {
        throw new Error(
          `\`$themes\` says ${quote(String(status))} of the set ${quote(name)}. It must be "enabled", "source" or "disabled".`
        )
      }
      if (!sets.has(name)) {
        throw new Error(
          `\`$themes\` uses the set ${quote(name)}, which is not among those loaded.${didYouMean(name, sets.keys())}`
        )
      }
      if (statuses.get(name) !== 'enabled') statuses.set(name, status)
    }
  }
  const withStatus = (wanted: string): string[] => names.filter(name => statuses.get(name) === wanted)
  const used = chosen.length === 0 ? names : [...withStatus('source'), ...withStatus('enabled')]
  return used.flatMap(name => sets.get(name) ?? [])
}

function chooseThemes(themes: ThemeData, chooser: Chooser): Members[] {
  const groups = new Map<string, Map<string, Members>>()
  for (const theme of Array.isArray(themes) ? themes : [null]) {
    const name = at(theme, ['name'])
    if (
      !(theme instanceof Map) ||
      typeof name !== 'string' ||
      !(theme.get('selectedTokenSets') instanceof Map)
    )
      throw new Error('`$themes` must be a list of themes, each with a `name` and `selectedTokenSets`.')
    const group = String(theme.get('group') || 'theme')
    groups.set(group, (groups.get(group) ?? new Map()).set(name, theme))
  }
  return [...groups].flatMap(
    ([group, members]) => members.get(chooser.choose(group, [...members.keys()], undefined)) ?? []
  )
}
