import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Root } from 'postcss'
import { didYouMean } from '../../common/nearest'
import { messageOf } from '../../common/unknown'
import type { Loader, ModuleRequest, Origin, Source } from '../../engine/loader'
import { decode, normalizeNewlines } from '../../formats/decode'
import type { Settings } from '../../options'
import { knownLibrary, libraryUrl } from '../libraries'
import { parseCached } from '../parse-cache'
import { Remote } from '../remote/index'
import { largestFile } from '../size-limit'
import { absoluteUrl, completions, isRelativeUrl, isWebUrl, resolveRemote } from '../urls'
import { readCached } from './file-cache'
import { isFile, realPath } from './files'
import { Finder } from './finder'
import { type Glob, listFiles } from './glob'
import { rebaseFileUrl, rebasePath, rebaseUrlStart } from './rebase'

/** A sheet that was written for the browser may say `x.fscss?v=2`. */
const QUERY = /(?<=\.\w+)\?[^/\\]*$/

type Contents = Origin & { bytes: Uint8Array; warnings?: readonly string[] }

export interface BlockingLoader extends Loader {
  /** Every glob that was listed so far. */
  readonly globs: readonly Glob[]
  /** Blocks until the files that were asked for are there, and says whether it could. */
  waitInPlace(): boolean
}

/** The loader for one compile of the sheet at `from`, which need not exist. */
export function createNodeLoader(settings: Settings, from: string | undefined): BlockingLoader {
  return new NodeLoader(settings, from)
}

class NodeLoader implements BlockingLoader {
  readonly dependencies = new Set<string>()
  readonly folders = new Set<string>()
  readonly globs: Glob[] = []
  private readonly cwd = process.cwd()
  private readonly entryFolder: string
  private readonly finder: Finder
  private readonly requests = new Map<string, Source>()
  private readonly reads = new Map<string, Contents>()
  private readonly files = new Map<string, Contents>()
  private readonly sources = new Map<string, Source>()
  private readonly rebased = new Map<string, string | undefined>()
  private remote: Remote | undefined

  constructor(
    private readonly settings: Settings,
    from: string | undefined
  ) {
    this.entryFolder = from === undefined ? this.cwd : path.dirname(from)
    this.finder = new Finder(settings, this.cwd, this.dependencies)
  }

  load({ kind, specifier, mayBeFile, importer }: ModuleRequest): Source | Promise<void> {
    return remember(this.requests, `${kind}\0${mayBeFile}\0${importer.id}\0${specifier}`, () => {
      if (kind === 'path') return this.toSource(this.open(specifier, importer, 'sheet'))
      const mayBeLocal = mayBeFile && importer.kind !== 'remote'
      const file = mayBeLocal && this.finder.projectFile(specifier, this.folderOf(importer))
      return file ? this.toSource(this.readLocal(file)) : this.loadLibrary(specifier, importer)
    })
  }

  read(specifier: string, importer: Origin): Contents | Promise<void> {
    return remember(this.reads, `${importer.id}\0${specifier}`, () => this.open(specifier, importer, 'data'))
  }

  isKnownLibrary(name: string): boolean {
    return knownLibrary(name, this.settings) !== undefined
  }

  list(pattern: string, importer: Origin): string[] {
    const aliased = this.finder.applyAlias(pattern)
    if (importer.kind === 'remote' || isWebUrl(aliased))
      throw new Error(`"${pattern}" is a glob, and only local files can be listed. Name each file.`)
    const { files, ...glob } = listFiles(...this.finder.glob(aliased, this.folderOf(importer)))
    this.folders.add(glob.folder)
    this.globs.push(glob)
    return files
  }

  peek(specifier: string, importer: Origin): Source | undefined {
    if (importer.kind !== 'file') return undefined
    const folder = this.folderOf(importer)
    const aliased = this.finder.applyImports(this.finder.applyAlias(specifier), folder)
    const wanted = path.resolve(folder, aliased)
    const isLocal = path.isAbsolute(aliased) ? aliased !== specifier : isRelativeUrl(aliased)
    const file =
      (isLocal && [wanted, `${wanted}.css`, ...completions(wanted)].find(isFile)) ||
      this.peekElsewhere(aliased, importer)
    if (!file || !isInProject(realPath(file))) return undefined
    const source = this.toSource(this.readLocal(realPath(file)))
    return 'id' in source ? source : undefined
  }

  rebasePath(written: string, { kind, id }: Origin): string {
    return kind === 'file'
      ? rebasePath(written, realPath(path.dirname(id)), realPath(this.entryFolder))
      : written
  }

  parse(source: Source): Root {
    return parseCached(source)
  }

  rebaseUrl(url: string, { kind, id }: Origin, isStart = false): string | undefined {
    if (kind === 'library') return undefined
    if (kind === 'remote') return absoluteUrl(url, id)
    const key = `${id}\0${isStart}\0${url}`
    if (!this.rebased.has(key)) {
      const rebase = isStart ? rebaseUrlStart : rebaseFileUrl
      this.rebased.set(key, rebase(url, realPath(path.dirname(id)), realPath(this.entryFolder)))
    }
    return this.rebased.get(key)
  }

  waitInPlace(): boolean {
    return this.remote?.downloads.waitInPlace() ?? true
  }

  private open(written: string, importer: Origin, wanted: 'sheet' | 'data'): Contents | Promise<void> {
    if (written.trim() === '') throw new Error('The path is empty.')
    if (importer.kind === 'remote')
      return this.fetch(resolveRemote(written, importer.id), wanted, importer.id)
    const specifier = this.finder.applyImports(this.finder.applyAlias(written), this.folderOf(importer))
    if (isWebUrl(specifier)) return this.fetch(specifier, wanted)
    if (/^\/\/[^/]+\.[^/]+\//.test(specifier)) return this.fetch(`https:${specifier}`, wanted)
    const local = /^file:\/\//i.test(specifier) ? fileURLToPath(specifier) : specifier.replace(QUERY, '')
    try {
      return this.readLocal(this.finder.file(local, this.folderOf(importer), wanted, written))
    } catch (error) {
      const asksHost = importer.kind === 'file' && mayBeHostPath(local)
      const specifiers = wanted === 'sheet' ? completions(local) : [local]
      const found = asksHost ? this.settings.hostPaths?.find(specifiers, importer.id) : undefined
      if (found === undefined) throw error
      return typeof found === 'string' ? this.readLocal(found) : found
    }
  }

  /** A bundler's alias, or a package of the workspace, leads to a file of the project too. */
  private peekElsewhere(specifier: string, importer: Origin): string | undefined {
    if (!mayBeHostPath(specifier)) return undefined
    return (
      this.settings.hostPaths?.findNow(specifier, importer.id, isInProject) ??
      this.finder.packagedCss(specifier, this.folderOf(importer))
    )
  }

  private loadLibrary(name: string, importer: Origin): Source | Promise<void> {
    const known = knownLibrary(name, this.settings)
    if (typeof known === 'object') return remember(this.sources, known.id, () => known)
    if (known !== undefined) {
      if (importer.kind === 'remote' && !isWebUrl(known)) {
        throw new Error(`The remote module ${importer.id} cannot import \`${name}\`, which is a local file.`)
      }
      return this.toSource(this.open(known, { kind: 'library', id: name }, 'sheet'))
    }
    const file = importer.kind === 'remote' ? undefined : this.finder.library(name, this.folderOf(importer))
    if (file !== undefined) return this.toSource(this.readLocal(file))
    try {
      return this.toSource(this.fetch(libraryUrl(name, this.settings), 'sheet'))
    } catch (error) {
      const places =
        importer.kind === 'remote'
          ? 'in the option `libraries` or bundled'
          : 'in the option `libraries`, bundled, or an installed package with an `fscss` field'
      throw new Error(
        `The library \`${name}\` is not ${places}.${didYouMean(name, ['st-core', 'spacing-utils', ...Object.keys(this.settings.libraries ?? {})])} ${messageOf(error)}`,
        { cause: error }
      )
    }
  }

  private folderOf({ kind, id }: Origin): string {
    return kind === 'file' ? path.dirname(id) : this.cwd
  }

  private readLocal(id: string): Contents {
    this.dependencies.add(id)
    const contents = this.files.get(id) ?? {
      kind: 'file',
      id,
      bytes: readCached(id, largestFile(this.settings.limits))
    }
    this.files.set(id, contents)
    return contents
  }

  /** `referrer` is the remote module that chose the URL. The project's own choices have none. */
  private fetch(url: string, wanted: 'sheet' | 'data', referrer?: string): Contents | Promise<void> {
    if (!this.remote) {
      const { Remote }: typeof import('../remote/index') = require('../remote/index')
      this.remote = new Remote(this.settings, [this.entryFolder, this.cwd], this.dependencies)
    }
    return this.remote.get(url, wanted, referrer)
  }

  private toSource(contents: Contents | Promise<void>): Source | Promise<void> {
    if (!('id' in contents)) return contents
    const { bytes, ...rest } = contents
    return remember(this.sources, rest.id, () => ({ ...rest, text: textOf(bytes) }))
  }
}

const texts = new WeakMap<Uint8Array, string>()

/** An unchanged file gives the same string, which is then compared at no cost. */
function textOf(bytes: Uint8Array): string {
  const text = texts.get(bytes) ?? normalizeNewlines(decode(bytes))
  texts.set(bytes, text)
  return text
}

function isInProject(file: string): boolean {
  return !/[/\\]node_modules[/\\]/.test(file)
}

function mayBeHostPath(specifier: string): boolean {
  return !/^(?:\.\.?\/|\/\/|[a-z][a-z\d+.-]*:)/i.test(specifier)
}

function remember<T extends Origin>(
  answers: Map<string, T>,
  key: string,
  find: () => T | Promise<void>
): T | Promise<void> {
  const answer = answers.get(key) ?? find()
  if ('id' in answer) answers.set(key, answer)
  return answer
}
