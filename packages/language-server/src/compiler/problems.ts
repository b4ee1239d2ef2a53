// Gathers the mistakes of a compile, and leaves out those that only follow from another.
import type { ChildNode, CssSyntaxError } from 'postcss'
import type { Note } from '../../../postcss-fscss/src/engine/compilation'
import type { Context } from '../../../postcss-fscss/src/engine/context'
import { callChain } from '../../../postcss-fscss/src/engine/report'
import { variableNameOf } from '../../../postcss-fscss/src/walkers/themes/loading'
import type { Problem } from './jobs'
import type { ProjectSetup } from './setup'

/** A loop may make a mistake in each of its turns. */
const MOST_MISTAKES = 1000

const CHAIN_LINE = /^ {2}(in .+?), (called|used|imported) at (.+):(\d+):(\d+)$/
const UNKNOWN_NAME =
  /^(?:Unknown (?:define|array|group|event)|No module is loaded as|The variable) `(?:\$|@\w+\.)?([^`]+)`/
const LACKS_THEME = /^`[^`]+` needs a (?:theme|`?\$?config)/
/** What a build would load, and an editor may not. */
const UNCACHED = /it is not in the cache/
const UNTRUSTED = /as the workspace is not trusted/
const DECLARES =
  /^(?:@(?:import|use|forward|define|event|obj)\s|@(?:import|fun)\(|@arr[\s(])[^{]*|^\$[^\s:]+(?=\s*:)/

function textOf(node: ChildNode | undefined): string {
  const { input, start, end } = node?.source ?? {}
  const offset = start?.offset ?? 0
  return input?.css.slice(offset, Math.min(end?.offset ?? 0, offset + 500)) ?? ''
}

/** For a mistake in a file that the current statement reads. */
function chainFromFile({ node, call }: Context): string {
  const { input, start } = node?.source ?? {}
  return `\n  in this file, imported at ${input?.file}:${start?.line}:${start?.column}${callChain(call)}`
}

function readProblem(
  severity: Problem['severity'],
  text: string,
  place: Partial<Problem>,
  entry: string
): Problem {
  const lines = text.split('\n').filter(line => !/^ {2}… \d+ more$/.test(line))
  const chain = lines.flatMap(line => {
    const [, what, how, file, row, column] = CHAIN_LINE.exec(line) ?? []
    return file ? [{ text: `${what}, ${how} here`, file, line: Number(row), column: Number(column) }] : []
  })
  const message = lines.filter(line => !CHAIN_LINE.test(line)).join('\n')
  const needsImporter = UNKNOWN_NAME.test(message) || LACKS_THEME.test(message)
  const { file = entry, line = 1, column = 1 } = place
  return { file, line, column, severity, message, chain, needsImporter }
}

export function problemOf(
  { reason, file, line, column }: CssSyntaxError,
  entry: string,
  chain = ''
): Problem {
  return readProblem('error', reason + chain, { file, line, column }, entry)
}

export class Problems {
  private readonly found: Problem[] = []
  /** The words of the statements that failed to declare or import something. A variable keeps its `$`. */
  private readonly lost = new Set<string>()
  private mistakes = 0
  private isThemeLost = false

  constructor(
    private readonly entry: string,
    private readonly setup: ProjectSetup
  ) {}

  addSyntaxErrors(errors: CssSyntaxError[], importer?: Context): void {
    const chain = importer ? chainFromFile(importer) : ''
    this.found.push(...errors.map(error => problemOf(error, this.entry, chain)))
  }

  /** `node` is the statement that it ended. Throws once there are too many to go on. */
  addMistake(error: CssSyntaxError, node: ChildNode | undefined, context: Context): void {
    if (++this.mistakes > MOST_MISTAKES) throw error
    const text = textOf(node)
    const problem = problemOf(error, this.entry)
    const isElsewhere = node && problem.chain.length === 0 && problem.file !== node.source?.input.file
    this.add(isElsewhere ? problemOf(error, this.entry, chainFromFile(context)) : problem, node)
    const declaration = DECLARES.exec(text)?.[0] ?? ''
    for (const [word] of declaration.matchAll(/\$?[\p{L}\p{N}_-]+/gu)) this.lost.add(word)
    const file = /[^"']+\.(?:json5?|[cm]?[jt]s)(?=["'])/.exec(declaration)?.[0]
    if (file) this.lost.add(`$${variableNameOf(file)}`)
    if (file || /^\$(?:theme|config)$/.test(declaration)) this.loseTheme()
  }

  addFailure(error: CssSyntaxError): void {
    this.found.push(problemOf(error, this.entry))
  }

  loseTheme(): void {
    this.isThemeLost = true
  }

  addNote({ level, text, node, leftover }: Note): void {
    // The parser's own error says the same, at the right place.
    if (level !== 'warning' || text.startsWith('This define cannot be called')) return
    const { input, start } = node?.source ?? {}
    const { doubt, hasOtherPlugins, settings } = this.setup
    const mayBeTaken = leftover !== undefined && (hasOtherPlugins || doubt !== undefined)
    const severity = mayBeTaken ? 'information' : settings.strict ? 'error' : 'warning'
    this.add(readProblem(severity, text, { file: input?.file, ...start }, this.entry), node)
  }

  /** What could not be loaded or run may hold the names that are missed, so one remark stands for all those. */
  get all(): Problem[] {
    const { doubt } = this.setup
    const isIncomplete = this.found.some(({ message }) => UNCACHED.test(message))
    const mayNeedOptions = ({ message }: Problem): boolean =>
      LACKS_THEME.test(message) || /^Cannot find "[^.]|^The library /.test(message)
    const firstInDoubt = doubt === undefined ? undefined : this.found.find(mayNeedOptions)
    return this.found.flatMap((problem): Problem[] => {
      if (doubt !== undefined && problem === firstInDoubt)
        return [{ ...problem, severity: 'information', message: doubt, needsImporter: false }]
      if (UNCACHED.test(problem.message) || UNTRUSTED.test(problem.message))
        return [{ ...problem, severity: 'information' }]
      if (firstInDoubt && mayNeedOptions(problem)) return []
      const mayBeImported = isIncomplete || (firstInDoubt && !LACKS_THEME.test(firstInDoubt.message))
      return mayBeImported && problem.needsImporter ? [] : [problem]
    })
  }

  private add(problem: Problem, node: ChildNode | undefined): void {
    if (!this.followsFromAnother(problem, node)) this.found.push(problem)
  }

  private followsFromAnother({ message }: Problem, node: ChildNode | undefined): boolean {
    if (this.isThemeLost && (LACKS_THEME.test(message) || /^The theme has no key/.test(message))) return true
    if (this.lost.size === 0) return false
    const name = UNKNOWN_NAME.exec(message)?.[1]
    if (name !== undefined && this.lost.has(name)) return true
    const variables =
      textOf(node)
        .split('{')[0]
        ?.match(/\$[\p{L}\p{N}_-]+/gu) ?? []
    return variables.some(variable => this.lost.has(variable))
  }
}
