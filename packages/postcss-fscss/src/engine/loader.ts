import type { Root } from 'postcss'
import type { Library } from './library'

/** Where a sheet lives. Relative paths in it start from here. */
export interface Origin {
  kind: 'file' | 'remote' | 'library'
  /** Unique for each module: a real absolute path, a URL after redirects, or `fscss://NAME/index.fscss`. */
  id: string
  /** Set on a page's sheet whose random picks are to be new at each load. */
  seed?: number
}

export interface ModuleRequest {
  /** `path` was quoted, or is a URL; `library` is a bare name such as `st-core@v2` or `dir:name`. */
  kind: 'path' | 'library'
  specifier: string
  /** A library's name that was written as a path. A file of that name comes first. */
  mayBeFile?: boolean
  /** The sheet that asks. A remote one may only be given remote modules and libraries. */
  importer: Origin
}

export interface Source extends Origin {
  /** Decoded, with `\n` line endings and no BOM. */
  text: string
  mixins?: Library['mixins']
  /** For the user, at the import: that a cached copy stood in for the network, say. */
  warnings?: readonly string[]
}

/**
 * All that the core needs from the world outside, for one compile.
 *
 * A method that has to wait returns a promise, which never rejects. Once it has settled, the same call
 * answers at once. A failure is a thrown `Error` whose message is for the user; the core adds the place.
 */
export interface Loader {
  load(request: ModuleRequest): Source | Promise<void>
  /** Whether a bare name is a library that needs no search: a bundled one, or one in the option `libraries`. */
  isKnownLibrary(name: string): boolean
  /** The absolute paths of the files that a glob matches, in order. Its folder becomes a dependency. */
  list(pattern: string, importer: Origin): string[]
  /** The project's own file at a path that CSS would import, if there is one. It becomes a dependency. */
  peek?(specifier: string, importer: Origin): Source | undefined
  /** What a file's path in `module` must become in the entry sheet. Unlike a URL, it need not exist. */
  rebasePath?(path: string, module: Origin): string
  /** The tree of a source. It may be shared with other compiles, so nobody changes it. */
  parse(source: Source): Root
  /**
   * What a relative `url()` written in `module` must become in the entry sheet, or `undefined` to keep it.
   * `isStart` says that the rest of the URL is not known yet.
   */
  rebaseUrl(url: string, module: Origin, isStart?: boolean): string | undefined
  /** The bytes of a data or theme file, which is found as a quoted import is, but with no completions. */
  read(specifier: string, importer: Origin): (Origin & { bytes: Uint8Array }) | Promise<void>
  /** Every local file that was read so far, as absolute paths. */
  readonly dependencies: Set<string>
  /** Every folder in which a new file could match a glob. */
  readonly folders: Set<string>
}
