import path from 'node:path'
import type { Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver-types'
import { isForeignAtRule } from '../../../../postcss-fscss/src/syntax/at-rule-names'
import { isName, skipName } from '../../../../postcss-fscss/src/syntax/scanner'
import { STATEMENTS } from '../built-ins'
import type { Analysis, Project } from '../compiles'
import { descendants, headerEndOf, type Span, startOf } from '../nodes'
import type { Occurrence } from '../occurrences'
import { isSame, resolve, type Target } from '../resolve'
import type { Sheet } from '../sheet'
import { findReferences, type Reference, writtenName } from './references'
import { type Changed, findAltered } from './rename-trial'

/** Why a rename is not made, for the user. */
export class Refusal extends Error {}

interface Renaming {
  analysis: Analysis
  target: Target
  /** The part of the written name that changes: without a `@forward`'s prefix, and an alias if it is one. */
  base: string
  occurrence: Occurrence
  references: Reference[]
}

const NOT_RENAMED: Partial<Record<Target['kind'], string>> = {
  key: 'A key is renamed in the map or theme that holds it.',
  path: 'A file is renamed in the file tree.',
  store: 'A label cannot be renamed safely, as any word may be one.'
}

function isOthersFile(file: string): boolean {
  return !path.isAbsolute(file) || file.split(path.sep).includes('node_modules')
}

async function prepare(project: Project, sheet: Sheet, offset: number): Promise<Renaming> {
  const occurrence = sheet.occurrenceAt(offset)
  const analysis = await project.compiles.analyse(sheet)
  const target = occurrence && resolve(analysis, occurrence)
  if (!target) throw new Refusal('There is no declared name here.')
  const { kind, file } = target
  if (NOT_RENAMED[kind]) throw new Refusal(NOT_RENAMED[kind])
  if (kind === 'variable' && /^(?:theme|config)$/.test(target.name) && target.scope === undefined)
    throw new Refusal(`\`$${target.name}\` has its meaning by its name.`)

  const written = writtenName(sheet, occurrence)
  const all = await findReferences(project, analysis, target, written)
  const original = target.name.replace(/\.(?:fun|obj)$/, '')
  const aliases = all.filter(({ role }) => role === 'alias')
  const names = [original, ...aliases.map(({ name }) => name)].sort((a, b) => b.length - a.length)
  const baseOf = (name: string): string => names.find(each => name.endsWith(each)) ?? name
  const base = baseOf(written)
  const isOriginal = base === original
  // Another file that chose the same alias has a name of its own.
  const twins = isOriginal ? [] : aliases.filter(({ name }) => name === base).map(alias => alias.sheet.file)
  const owner = twins.includes(sheet.file) ? sheet.file : twins.find(each => analysis.model.modules.has(each))
  const references = all.filter(
    each =>
      baseOf(writtenName(each.sheet, each)) === base &&
      (each.sheet.file === owner || !twins.includes(each.sheet.file))
  )
  if (kind !== 'namespace' && isOthersFile(owner ?? file))
    throw new Refusal(`\`${written}\` belongs to a library.`)
  if (!references.some(({ role }) => role))
    throw new Refusal(
      kind === 'namespace'
        ? 'This namespace comes from the file’s name. Give it another with `as`.'
        : `\`${written}\` is not declared under this name in any sheet.`
    )
  return { analysis, target, base, occurrence, references }
}

export async function prepareRename(
  project: Project,
  sheet: Sheet,
  offset: number
): Promise<{ range: Range; placeholder: string }> {
  const { base, occurrence } = await prepare(project, sheet, offset)
  return {
    range: sheet.rangeOf({ start: occurrence.end - base.length, end: occurrence.end }),
    placeholder: base
  }
}

/** The new name must not mean something else already, wherever it is put. */
async function checkFree({ compiles }: Project, renaming: Renaming, name: string): Promise<void> {
  const { target, base, references, analysis } = renaming
  if (target.kind === 'define' && (STATEMENTS.has(`@${name}`) || isForeignAtRule(name)))
    throw new Refusal(`\`@${name}\` is a statement already.`)
  for (const reference of references) {
    const { sheet } = reference
    const own = await compiles.analyseBeside(analysis, sheet)
    const [prefix, keyword] = [
      writtenName(sheet, reference).slice(0, -base.length),
      /\.\w+$/.exec(reference.name)
    ]
    const renamed = {
      ...reference,
      name: prefix + name + (keyword?.[0] ?? ''),
      role: undefined,
      imported: undefined
    }
    const other = resolve(own, renamed)
    if (other && !isSame(target, other))
      throw new Refusal(`\`${prefix}${name}\` has a meaning already in ${path.basename(sheet.file)}.`)
  }
}

/** A top-level `$name` also writes `--name`, which its readers must follow. */
function customPropertySpans(sheet: Sheet, name: string): Span[] {
  const { text } = sheet
  if (!text.includes(`--${name}`)) return []
  return [...descendants(sheet.root)].flatMap(node => {
    const own = node.type === 'comment' ? '' : text.slice(startOf(node), headerEndOf(node))
    return [...own.matchAll(/^--|(?:var|style)\(\s*--/g)]
      .map(({ 0: lead, index }) => startOf(node) + index + lead.length)
      .map(start => ({ start, end: skipName(text, start) }))
      .filter(({ start, end }) => text.slice(start, end) === name)
  })
}

function writesCustomProperty({ target, analysis }: Renaming): boolean {
  const { kind, scope, name } = target
  return kind === 'variable' && scope === undefined && analysis.model.rootVariables.has(name)
}

export async function rename(
  project: Project,
  sheet: Sheet,
  offset: number,
  given: string
): Promise<WorkspaceEdit> {
  const renaming = await prepare(project, sheet, offset)
  const { base, occurrence, references, analysis } = renaming
  const prefix = writtenName(sheet, occurrence).slice(0, -base.length)
  const bare = given.trim().replace(/^[$@]/, '')
  // A client that does not ask for the range first offers the whole word.
  const name = bare.startsWith(prefix) ? bare.slice(prefix.length) : bare
  if (!isName(name)) throw new Refusal('A name has only letters, digits, `_` and `-`.')
  await checkFree(project, renaming, name)

  const spans = new Map<string, Changed>()
  const change = (where: Sheet, span: Span): void => {
    const changed = spans.get(where.file) ?? { sheet: where, spans: [] }
    changed.spans.push(span)
    spans.set(where.file, changed)
  }
  for (const { sheet: where, end } of references) change(where, { start: end - base.length, end })
  for (const file of writesCustomProperty(renaming) ? analysis.model.modules.keys() : []) {
    const where = isOthersFile(file) ? undefined : project.workspace.sheet(file)
    if (where) for (const span of customPropertySpans(where, base)) change(where, span)
  }
  const changed = [...spans.values()]
  const altered = await findAltered(project, analysis, changed, base, name)
  if (altered) {
    throw new Refusal(
      `The CSS of ${path.basename(altered)} would change. A define may read \`${base}\` at its caller, or put that name together from parts.`
    )
  }
  const editsOf = ({ sheet: where, spans: own }: Changed): [string, TextEdit[]] => [
    where.uri,
    own.map(span => ({ range: where.rangeOf(span), newText: name }))
  ]
  return { changes: Object.fromEntries(changed.map(editsOf)) }
}
