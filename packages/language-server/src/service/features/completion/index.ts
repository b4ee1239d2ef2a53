import type { CompletionList } from 'vscode-languageserver-types'
import type { Project } from '../../compiles'
import { cursorAt } from '../../cursor'
import type { Sheet } from '../../sheet'
import { data } from './data'
import { imports } from './imports'
import { keys, modes } from './keys'
import { names } from './names'
import { words } from './words'

/** The first that has a say at the cursor gives the list. */
const SOURCES = [imports, data, modes, keys, names, words]

export async function complete(
  project: Project,
  sheet: Sheet,
  offset: number,
  trigger?: string
): Promise<CompletionList> {
  const analysis = project.compiles.analyseWhileTyping(sheet, offset)
  const cursor = cursorAt(sheet, offset)
  if (cursor.isInComment) return { isIncomplete: false, items: [] }
  const request = { project, sheet, cursor, analysis: await analysis, trigger }
  const isIncomplete = request.analysis.isProvisional === true
  for (const source of SOURCES) {
    const items = await source(request)
    if (items) return { isIncomplete, items }
  }
  return { isIncomplete, items: [] }
}
