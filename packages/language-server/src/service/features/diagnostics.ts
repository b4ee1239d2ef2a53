import path from 'node:path'
import { type Diagnostic, DiagnosticSeverity, type Location } from 'vscode-languageserver-types'
import { didYouMean } from '../../../../postcss-fscss/src/common/nearest'
import { skipLine, skipName, skipSpaceBack } from '../../../../postcss-fscss/src/syntax/scanner'
import { kindOf } from '../../../../postcss-fscss/src/syntax/statements'
import type { Place, Problem } from '../../compiler/jobs'
import type { Analysis, Project } from '../compiles'
import { descendants, headerEndOf, nodeAt, type Span, startOf } from '../nodes'
import { occurrencesIn } from '../occurrences'
import { parametersAt } from '../resolve'
import type { Sheet } from '../sheet'

const MOST_DIAGNOSTICS = 200

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information
}

/** The compiler gives only a start. The mark covers the name that stands there, or what the message quotes. */
function spanAt(sheet: Sheet, { line, column }: Place, message = ''): Span {
  const { text } = sheet
  const start = sheet.offsetAt({ line: line - 1, character: column - 1 })
  const node = nodeAt(sheet.root, start)
  const occurrences = node ? occurrencesIn(node, text) : []
  if (node && start === startOf(node)) {
    const statement = text.slice(start, headerEndOf(node))
    const quoted = /`([^`]+)`/.exec(message)?.[1] ?? ''
    const at = /^[\w-]*$/.test(quoted) ? -1 : statement.indexOf(quoted)
    if (at >= 0) return { start: start + at, end: start + at + quoted.length }
  }
  const name = occurrences.findLast(each => each.lead === start && each.kind !== 'path')
  if (name?.kind === 'function' && name.expression) return { start, end: start + name.expression.length }
  if (name && !name.name.startsWith('@')) return { start, end: name.end }
  const lineEnd = skipSpaceBack(text, skipLine(text, start))
  if (node && start === startOf(node))
    return { start, end: Math.max(start, Math.min(lineEnd, headerEndOf(node))) }
  const character = String.fromCodePoint(text.codePointAt(start) ?? 32)
  return { start, end: Math.max(skipName(text, start), Math.min(text.length, start + character.length)) }
}

function locate({ workspace }: Project, place: Place): Location | undefined {
  const sheet = workspace.sheet(place.file)
  if (!sheet) return undefined
  const start = { line: place.line - 1, character: place.column - 1 }
  return { uri: sheet.uri, range: { start, end: start } }
}

/** A problem shows where it is, and at the outermost of this sheet's calls that led to it from another file. */
function toDiagnostic(project: Project, sheet: Sheet, problem: Problem): Diagnostic | undefined {
  const { chain, file, line, message } = problem
  const isHere = file === sheet.file
  const place = isHere ? problem : chain.findLast(step => step.file === sheet.file)
  if (!place) return undefined
  const steps = [{ ...problem, text: 'The mistake is here' }, ...chain].slice(isHere ? 1 : 0)
  const relatedInformation = steps.flatMap(step => {
    const location = step === place ? undefined : locate(project, step)
    return location ? [{ location, message: step.text }] : []
  })
  return {
    range: sheet.rangeOf(spanAt(sheet, place, isHere ? message : undefined)),
    severity: SEVERITIES[problem.severity],
    source: 'fscss',
    message: isHere ? message : `${path.basename(file)}:${line}: ${message}`,
    ...(relatedInformation.length > 0 && { relatedInformation })
  }
}

/** A compile reads only the bodies that are called, but a parameter that does not exist is a mistake in any. */
function unknownParameters(sheet: Sheet): Diagnostic[] {
  if (!sheet.text.includes('@use(')) return []
  const defines = sheet.root.nodes.filter(node => node.type === 'atrule' && kindOf(node) === 'define')
  const statements = defines.flatMap(node => ('nodes' in node ? [...descendants(node)] : []))
  return statements.flatMap(node => {
    const uses = occurrencesIn(node, sheet.text).filter(
      ({ kind, name, expression }) => kind === 'parameter' && expression === `@use(${name})`
    )
    const known = uses.length > 0 ? parametersAt(sheet, node).map(({ name }) => name) : []
    return uses
      .filter(({ name }) => !known.includes(name))
      .map(({ name, lead, end }) => ({
        range: sheet.rangeOf({ start: lead, end: end + 1 }),
        severity: DiagnosticSeverity.Error,
        source: 'fscss',
        message: `This define has no parameter \`${name}\`.${didYouMean(name, known)}`
      }))
  })
}

/** A partial may use what its importer declares. With no importer that runs it, such names cannot be checked. */
async function problemsOf({ compiles }: Project, { sheet, entry, model }: Analysis): Promise<Problem[]> {
  const { file } = sheet
  const isCertain = ({ needsImporter }: Problem): boolean => !needsImporter
  if (entry === file)
    return path.basename(file)[0] === '_' ? model.problems.filter(isCertain) : model.problems
  if (model.expanded.has(file)) return model.problems
  return [...model.problems, ...(await compiles.model(file)).problems.filter(isCertain)]
}

export async function diagnostics(project: Project, sheet: Sheet): Promise<Diagnostic[]> {
  const analysis = project.compiles.analyse(sheet)
  // By then the compile has started, and this runs beside it.
  const unknown = await new Promise(resolve => setImmediate(resolve)).then(() => unknownParameters(sheet))
  const found = new Map<string, Diagnostic>()
  for (const problem of await problemsOf(project, await analysis)) {
    const diagnostic = found.size < MOST_DIAGNOSTICS ? toDiagnostic(project, sheet, problem) : undefined
    const key = JSON.stringify([diagnostic?.range.start, diagnostic?.message])
    if (diagnostic && !found.has(key)) found.set(key, diagnostic)
  }
  const lines = new Set([...found.values()].map(({ range }) => range.start.line))
  return [...found.values(), ...unknown.filter(({ range }) => !lines.has(range.start.line))]
    .slice(0, MOST_DIAGNOSTICS)
    .sort(
      ({ range: a }, { range: b }) => a.start.line - b.start.line || a.start.character - b.start.character
    )
}
