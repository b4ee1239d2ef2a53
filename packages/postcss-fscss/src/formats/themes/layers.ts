// Opens the sources that hold or name others: a resolver, and Tokens Studio's exports.
import { messageOf } from '../../common/unknown'
import type { Limits } from '../../options'
import { chooseSources, type Document, isResolver } from '../tokens/dialects/resolver'
import {
  chooseSets,
  folderOfExport,
  isStudioFile,
  leavesSetsOut,
  readStudioFile,
  readStudioFolder,
  type StudioProject
} from '../tokens/dialects/studio'
import type { Chooser } from '../tokens/modes'
import { Budget, type ThemeData, toPureData, toThemeData } from './data'
import { isScript } from './files'
import { blaming } from './places'
import { type Layer, sourceAmongMany, type ThemeFile, type ThemeHost, type ThemeSource } from './sources'

/** A file that a resolver named. */
export interface Opened {
  specifier: string
  from: ThemeFile | undefined
  source: ThemeSource
}

export class Layers {
  /** Lowest first. */
  readonly all: Layer[] = []
  /** Those that hold tokens, whatever they look like. */
  readonly ofTokens = new Set<Layer>()
  /** The sets of a Tokens Studio file, in use or not. */
  readonly sets = new Map<string, Layer>()
  readonly opened: Opened[] = []
  private readonly documents = new Map<string, Document>()

  constructor(
    private readonly chooser: Chooser,
    private readonly host: ThemeHost,
    private readonly limits: Limits
  ) {}

  add(sources: readonly ThemeSource[]): void {
    const folders = [...new Set(sources.flatMap(source => folderOfExport(source) ?? []))]
    const folderOf = ({ file }: ThemeSource): string | undefined =>
      folders.find(folder => file?.id.startsWith(folder))
    const done = new Set<string>()
    for (const source of sources) {
      const folder = folderOf(source)
      if (folder === undefined) this.addSource(source, sources.length === 1)
      else if (!done.has(folder))
        this.addFolder(
          folder,
          sources.filter(one => folderOf(one) === folder)
        )
      if (folder !== undefined) done.add(folder)
    }
  }

  /** `isAlone` says that no alias can mean a token of another source. */
  private addSource(source: ThemeSource, isAlone: boolean): void {
    const searched = [{ ...source, at: [] }]
    if (isResolver(source)) return blaming(searched, () => this.addResolver(source))
    const data =
      isStudioFile(source.exported) || isAlone ? toPureData(source.exported, this.limits) : undefined
    if (data instanceof Map && (isStudioFile(data) || leavesSetsOut(data))) {
      const project = readStudioFile(data, source)
      for (const [name, set] of project.sets) this.sets.set(name, set)
      blaming(searched, () => this.addProject(project))
    } else {
      this.all.push({ ...source, exported: data ?? source.exported, at: [] })
    }
  }

  private addFolder(folder: string, sources: ThemeSource[]): void {
    const searched = sources.filter(folderOfExport).map(source => ({ ...source, at: [] }))
    blaming(searched, () => this.addProject(readStudioFolder(sources, folder, one => this.dataOf(one))))
  }

  private addProject(project: StudioProject): void {
    this.addTokens(chooseSets(project, this.chooser))
  }

  private addResolver(source: ThemeSource): void {
    const document = { root: this.dataOf(source), file: source.file }
    if (source.file) this.documents.set(source.file.id, document)
    const layers = chooseSources(document, {
      chooser: this.chooser,
      budget: new Budget(this.limits),
      open: (specifier, from, explain) => {
        try {
          return this.open(specifier, from)
        } catch (error) {
          throw explain(messageOf(error))
        }
      }
    })
    this.addTokens(layers)
  }

  private open(specifier: string, from: ThemeFile | undefined): Document {
    const file = this.host.read(specifier, from)
    if (isScript(file.id))
      throw new Error("A resolver's sources are JSON or JSON5 files, and no script is run.")
    const source = sourceAmongMany(file, this.host)
    this.opened.push({ specifier, from, source })
    const document = this.documents.get(file.id) ?? { root: this.dataOf(source), file }
    this.documents.set(file.id, document)
    return document
  }

  private addTokens(layers: Layer[]): void {
    for (const layer of layers) {
      this.all.push(layer)
      this.ofTokens.add(layer)
    }
  }

  private dataOf({ exported }: ThemeSource): ThemeData {
    return toThemeData(exported, this.limits)
  }
}
