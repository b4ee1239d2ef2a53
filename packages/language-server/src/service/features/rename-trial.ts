// Some names are found only as a sheet runs, where no search can follow. So a rename is tried before it is offered.
import type { Jobs } from '../../compiler/jobs'
import type { Analysis, Project } from '../compiles'
import type { Span } from '../nodes'
import type { Sheet } from '../sheet'

export interface Changed {
  sheet: Sheet
  spans: Span[]
}

/** The picks depend on the sheet's text, so any rename changes them. */
const RANDOM = /@random\(|\.(?:randint|shuffle)/

function renamed({ sheet: { text }, spans }: Changed, name: string): string {
  const ordered = spans.toSorted((a, b) => a.start - b.start)
  const pieces = ordered.map(({ start }, index) => text.slice(ordered[index - 1]?.end ?? 0, start))
  return [...pieces, text.slice(ordered.at(-1)?.end ?? 0)].join(name)
}

/** A sheet that would have more problems or other CSS, the name itself aside, if there is one. */
export async function findAltered(
  { workspace, compiles }: Project,
  analysis: Analysis,
  changed: Changed[],
  oldName: string,
  newName: string
): Promise<string | undefined> {
  const texts = new Map(changed.map(each => [each.sheet.file, renamed(each, newName)]))
  const either = new RegExp([oldName, newName].sort((a, b) => b.length - a.length).join('|'), 'g')
  const blurred = ({ css }: Jobs['css'][1]): string => css.replace(either, '')
  const entries = new Map([[analysis.entry, analysis.model]])
  for (const { sheet } of changed) {
    const { entry, model } = await compiles.analyseBeside(analysis, sheet)
    entries.set(entry, model)
  }
  for (const [entry, { modules }] of entries) {
    if (modules.size === 0) continue
    const before = await compiles.run('css', entry, {})
    const after = await compiles.run('css', entry, {}, texts)
    const isRandom = [...modules].some(([file, { text }]) =>
      RANDOM.test(text ?? workspace.sheet(file)?.text ?? '')
    )
    if (after.problems.length > before.problems.length || (!isRandom && blurred(before) !== blurred(after)))
      return entry
  }
  return undefined
}
