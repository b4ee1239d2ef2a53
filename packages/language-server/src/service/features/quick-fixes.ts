import path from 'node:path'
import { distance } from 'fastest-levenshtein'
import { type CodeAction, CodeActionKind, type Diagnostic, type Range } from 'vscode-languageserver-types'
import type { Project } from '../compiles'
import { isImport, readImportParts } from '../import-parts'
import { endOf, headerEndOf, nodeAt, type Span, startOf } from '../nodes'
import { type Occurrence, occurrencesIn } from '../occurrences'
import { linkedFile, scopeOf } from '../resolve'
import type { Sheet } from '../sheet'
import { diagnostics } from './diagnostics'

interface Fix extends Span {
  title: string
  text: string
}

const WORD = /[\p{L}\p{N}_-]+/gu
const LACKS_NAME =
  /^(?:Unknown (?:define|array|group|event)|No module is loaded as|The variable) `|is not declared/

/** The misspelt word is the one, of those that the message quotes, that is most like the suggestion. */
function nearestName(sheet: Sheet, message: string, statement: Span): Fix[] {
  const [, lead = '', suggestion = ''] = /^([^]*)Did you mean [`"]([^`"]+)[`"]\?/.exec(message) ?? []
  const text = suggestion.match(WORD)?.at(-1)
  if (!text) return []
  const quoted = new Set(lead.match(/`[^`]*`|"[^"]*"/g)?.flatMap(part => part.match(WORD) ?? []))
  const words = [...sheet.text.slice(statement.start, statement.end).matchAll(WORD)]
  const [best] = words
    .filter(([word]) => quoted.has(word) && word !== text)
    .sort(([a], [b]) => distance(a, text) - distance(b, text))
  if (!best) return []
  const start = statement.start + best.index
  return [{ title: `Change to ${suggestion}`, text, start, end: start + best[0].length }]
}

function nearestFile(message: string, source: Occurrence | undefined): Fix[] {
  const similar = /^Cannot find .*? Did you mean (.+?)\? Tried:/.exec(message)?.[1]
  if (!similar || !source) return []
  const written = source.name.replace(/^.*\//, '')
  const text = path.extname(written) ? path.basename(similar) : path.parse(similar).name.replace(/^_/, '')
  if (text === written) return []
  return [{ title: `Change to ${text}`, text, start: source.end - written.length, end: source.end }]
}

function withNamespace(message: string, { start, end }: Occurrence): Fix[] {
  const text = /It is in a module: write `@([^`(]+)/.exec(message)?.[1]
  return text ? [{ title: `Change to @${text}`, text, start, end }] : []
}

/** After the imports at the head of the sheet, or else above its first statement and that one's doc comment. */
function insertImport(sheet: Sheet, statement: string): Fix {
  const nodes = sheet.root.nodes.filter(node => node.type !== 'comment')
  const firstOther = nodes.findIndex(
    node => !isImport(node) && !(node.type === 'atrule' && node.name === 'charset')
  )
  const last = nodes[(firstOther < 0 ? nodes.length : firstOther) - 1]
  const start = last ? endOf(last) : sheet.written.startsWith('\ufeff') ? 1 : 0
  const text = last ? sheet.newline + statement : statement + sheet.newline
  return { title: `Add ${statement}`, text, start, end: start }
}

/** Into the list of an import from that source, if there is one. */
function importDefine(
  sheet: Sheet,
  name: string,
  source: string,
  isSource: (written: string) => boolean
): Fix {
  for (const node of sheet.root.nodes) {
    const isCandidate = node.type === 'atrule' && node.name === 'import'
    const parts = isCandidate ? readImportParts(sheet.text.slice(startOf(node), endOf(node))) : undefined
    const last = parts && isSource(parts.source.text) ? parts.names.at(-1) : undefined
    if (!last || last.text === '*') continue
    const start = startOf(node) + last.end
    return { title: `Add ${name} to the import from ${source}`, text: `, ${name}`, start, end: start }
  }
  return insertImport(sheet, `@import((${name}) from ${source})`)
}

function pathTo(sheet: Sheet, file: string): string {
  const relative = path.relative(path.dirname(sheet.file), file).replaceAll(path.sep, '/')
  return JSON.stringify(relative.startsWith('../') ? relative : `./${relative}`)
}

async function missingImports(
  { workspace, compiles }: Project,
  sheet: Sheet,
  missing: Occurrence
): Promise<Fix[]> {
  const { kind, name, namespace } = missing
  const analysis = await compiles.analyse(sheet)
  // To import the sheet that imports this one would make a cycle.
  const others = workspace
    .sheets(sheet.file)
    .filter(({ file }) => file !== sheet.file && file !== analysis.entry)
  if (namespace) {
    const isNamed = ({ file }: Sheet): boolean =>
      path.basename(file.replace(/[/\\]_?index\.fscss$/, '')).replace(/^_|\..*$/g, '') === namespace
    return others.filter(isNamed).map(({ file }) => insertImport(sheet, `@use ${pathTo(sheet, file)};`))
  }
  const declares = (other: Sheet): boolean =>
    other.text.includes(sheet.text.slice(missing.start, missing.end)) &&
    other.occurrences.some(
      each =>
        each.role === 'declaration' &&
        each.kind === kind &&
        each.name === name &&
        (kind !== 'variable' || !scopeOf(each))
    )
  const fixes = others
    .filter(declares)
    .map(({ file }) =>
      kind === 'define'
        ? importDefine(sheet, name, pathTo(sheet, file), written => linkedFile(analysis, written) === file)
        : insertImport(sheet, `@import((*) from ${pathTo(sheet, file)})`)
    )
  for (const library of kind === 'define' ? analysis.model.search.libraries : []) {
    const offered = await compiles.offeredBy(sheet, library)
    if (offered?.define.has(name))
      fixes.push(importDefine(sheet, name, library, written => written === library))
  }
  return fixes
}

async function fixesFor(project: Project, sheet: Sheet, { message, range }: Diagnostic): Promise<Fix[]> {
  const [start, end] = [sheet.offsetAt(range.start), sheet.offsetAt(range.end)]
  const node = nodeAt(sheet.root, start)
  if (!node || typeof message !== 'string') return []
  const occurrences = occurrencesIn(node, sheet.text)
  const marked = occurrences.findLast(each => each.lead >= start && each.end <= end)
  const lacksName = marked && LACKS_NAME.test(message)
  return [
    ...(marked ? withNamespace(message, marked) : []),
    // A name that exists as it is written is likelier meant than one that is only like it.
    ...(lacksName ? await missingImports(project, sheet, marked) : []),
    ...nearestName(sheet, message, { start, end: Math.max(end, headerEndOf(node)) }),
    ...nearestFile(
      message,
      occurrences.find(({ kind }) => kind === 'path')
    )
  ]
}

/** The diagnostics are worked out here, as not every client sends back those that it was given. */
export async function quickFixes(
  project: Project,
  sheet: Sheet,
  { start, end }: Range
): Promise<CodeAction[]> {
  const all = await diagnostics(project, sheet)
  const actions: CodeAction[] = []
  for (const diagnostic of all.filter(
    ({ range }) => range.start.line <= end.line && range.end.line >= start.line
  )) {
    const fixes = await fixesFor(project, sheet, diagnostic)
    actions.push(
      ...fixes.map((fix, index) => ({
        title: fix.title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnostic],
        isPreferred: index === 0,
        edit: { changes: { [sheet.uri]: [{ range: sheet.rangeOf(fix), newText: fix.text }] } }
      }))
    )
  }
  return actions
}
