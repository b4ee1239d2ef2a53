import path from 'node:path'
import { messageOf } from '../../../postcss-fscss/src/common/unknown'
import { unquote } from '../../../postcss-fscss/src/syntax/quotes'
import {
  type Compiler,
  emptyModel,
  type Jobs,
  type MemberTables,
  type Model,
  type Probe
} from '../compiler/jobs'
import { changesNoName } from './edits'
import type { Sheet } from './sheet'
import type { Workspace } from './workspace'

/** A sheet with the compile that it is a part of. */
export interface Analysis {
  sheet: Sheet
  /** The sheet that the compile starts from: the outermost that imports this one, or else itself. */
  entry: string
  model: Model
  /** The sheet's text in that compile, which the model's offsets refer to. */
  compiledText: string
  /** The compile that it should have had was not waited for. */
  isProvisional?: boolean
}

interface Cached {
  promise: Promise<Model>
  model?: Model
}

const MOST_CACHED = 50
const MOST_IMPORTERS_TRIED = 10
/** Whoever is typing gets an answer without the compile, if that takes longer. */
const TYPING_MILLISECONDS = 3000

/** The word by which an import can name the file. */
function stemOf(file: string): string {
  const stem = path.basename(file).replace(/^_|\.[^.]*$/g, '')
  return stem === 'index' ? path.basename(path.dirname(file)) : stem
}

/** Asks the compiler, and keeps its answers until one of their files changes. */
export class Compiles {
  private readonly models = new Map<string, Cached>()
  private readonly entries = new Map<string, Promise<string>>()
  /** For each open file, the last analysis that no other file's change has outdated. */
  private readonly latest = new Map<string, Analysis>()
  private changes = 0

  constructor(
    private readonly workspace: Workspace,
    private readonly compiler: Compiler,
    private readonly isTrusted: boolean
  ) {}

  /** With no file, anything may have changed. */
  noteChange(file?: string): void {
    this.changes++
    for (const [entry, { model }] of this.models) {
      const isAffected =
        !file || !model?.modules.size || model.modules.has(file) || model.dependencies.has(file)
      if (isAffected) this.models.delete(entry)
    }
    for (const table of [this.entries, this.latest])
      for (const each of table.keys()) if (each !== file) table.delete(each)
  }

  /** `texts` stand in for those of their files. */
  run<Name extends keyof Jobs>(
    name: Name,
    entry: string,
    input: Jobs[Name][0],
    texts?: ReadonlyMap<string, string>
  ): Promise<Jobs[Name][1]> {
    const unsaved = new Map(this.workspace.openSheets.map(sheet => [sheet.file, sheet.text]))
    for (const [file, text] of texts ?? []) unsaved.set(file, text)
    const surroundings = { entry, folder: this.workspace.folderOf(entry), unsaved, isTrusted: this.isTrusted }
    const isReplaceable = !texts && (name === 'inspect' || name === 'css')
    return this.compiler.run({ name, input, surroundings, isReplaceable })
  }

  /** A compile that fails as a whole gives a model with no modules. */
  private inspect(entry: string, texts?: ReadonlyMap<string, string>): Promise<Model> {
    return this.run('inspect', entry, {}, texts).catch((error: unknown) => {
      const place = { file: entry, line: 1, column: 1 }
      return emptyModel([
        { ...place, severity: 'error', message: messageOf(error), chain: [], needsImporter: false }
      ])
    })
  }

  model(entry: string): Promise<Model> {
    const cached = this.models.get(entry) ?? { promise: this.inspect(entry) }
    this.models.delete(entry)
    this.models.set(entry, cached)
    for (const oldest of this.models.keys()) if (this.models.size > MOST_CACHED) this.models.delete(oldest)
    return cached.promise.then(model => (cached.model = model))
  }

  async analyse(sheet: Sheet): Promise<Analysis> {
    const { changes } = this
    const { file } = sheet
    const found = this.entries.get(file) ?? this.findEntry(file, new Set([file]))
    this.entries.set(file, found)
    let entry = await found
    if (entry !== file && !(await this.model(entry)).modules.has(file)) entry = file
    const analysis = { sheet, entry, model: await this.model(entry), compiledText: sheet.text }
    if (changes === this.changes && this.workspace.opened(sheet.uri)) this.latest.set(file, analysis)
    return analysis
  }

  /** A module is read as a part of the compile at hand, if it is in that. */
  async analyseBeside(analysis: Analysis, sheet: Sheet): Promise<Analysis> {
    return analysis.model.modules.has(sheet.file)
      ? { ...analysis, sheet, compiledText: sheet.text }
      : this.analyse(sheet)
  }

  /** For what must keep up with the keys. It takes the last compile, if the typing since then has declared nothing. */
  async analyseWhileTyping(sheet: Sheet, offset: number): Promise<Analysis> {
    const latest = this.latest.get(sheet.file)
    if (latest && changesNoName(latest.compiledText, sheet.text, offset)) return { ...latest, sheet }
    const fallback = latest ?? { entry: sheet.file, model: emptyModel([]), compiledText: sheet.text }
    let timer: ReturnType<typeof setTimeout> | undefined
    const late = new Promise<Analysis>(resolve => {
      timer = setTimeout(resolve, TYPING_MILLISECONDS, { ...fallback, sheet, isProvisional: true })
    })
    return Promise.race([this.analyse(sheet), late]).finally(() => clearTimeout(timer))
  }

  /** The files that an open sheet was compiled from, unless something has changed since. */
  dependenciesOf({ file }: Sheet): string[] | undefined {
    const { entry = file, model } = this.latest.get(file) ?? {}
    return model && [entry, ...model.dependencies].filter(each => each !== file)
  }

  /** What a module offers, whether or not the sheet imports it yet. `source` is as in an import, a path in quotes. */
  async offeredBy({ file }: Sheet, source: string): Promise<MemberTables | undefined> {
    const { modules } = await this.inspect(file, new Map([[file, `@import((*) from ${source})`]]))
    const imported = modules.get(file)?.links.get(unquote(source))
    return imported === undefined ? undefined : modules.get(imported)?.offered
  }

  forget(file: string): void {
    this.noteChange(file)
    this.entries.delete(file)
    this.latest.delete(file)
  }

  async probe({ sheet, entry, model }: Analysis, probes: Probe[]): Promise<string[][]> {
    if (probes.length === 0 || model.modules.size === 0) return []
    const from = model.expanded.has(sheet.file) ? entry : sheet.file
    return this.run('probe', from, { file: sheet.file, probes }).catch(() => [])
  }

  /** Text only tells which sheets to try. The compiler says whether one does import the file. */
  private async findEntry(file: string, seen: Set<string>): Promise<string> {
    const stem = stemOf(file)
    const mayImport = ({ importLines, file: other }: Sheet): boolean =>
      !seen.has(other) && importLines.some(line => line.includes(stem) || /["'][^"']*\*[^"']*["']/.test(line))
    const candidates = this.workspace.sheets(file).filter(mayImport)
    for (const { file: importer } of candidates.slice(0, MOST_IMPORTERS_TRIED)) {
      if ((await this.model(importer)).modules.has(file)) return this.findEntry(importer, seen.add(importer))
    }
    return file
  }
}

/** What every feature is handed. */
export interface Project {
  workspace: Workspace
  compiles: Compiles
}
