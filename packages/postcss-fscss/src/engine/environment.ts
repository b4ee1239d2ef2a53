import type { ChildNode, CssSyntaxError } from 'postcss'
import type { Formats } from '../formats/index'
import type { Settings } from '../options'
import type { Context } from './context'
import type { Loader } from './loader'
import type { CompiledSass, SassRequest } from './sass'

/** What a host gives the core for one sheet. */
export interface Environment {
  settings: Settings
  loader: Loader
  formats: Formats
  /** Runs a JavaScript theme and gives its export. It waits as the loader's methods do. */
  runScript?: (file: string) => { exported: unknown } | Promise<void>
  /** Runs a regular expression, and throws if that takes too long. */
  matchSafely?: (pattern: RegExp, text: string) => RegExpExecArray | null
  /** Runs the project's Sass, and with it any JavaScript theme that the file imports. */
  compileSass?: (request: SassRequest) => CompiledSass
  /** Whether the output gets a source map. */
  wantsMap?: boolean
  inspector?: Inspector
  neighbours?: Neighbours
  /** Later tools may read the local files that the output names, so a remote module must not name any. */
  hasLocalFiles?: boolean
  /** Whether the options `include` and `exclude` leave this file to other tools. */
  isExcluded?: (file: string) => boolean
}

/** What the other plugins of a PostCSS run do. */
export interface Neighbours {
  /** One of them has `$variables` or mixins. */
  sharesSyntax: boolean
  /** One of them replaces `$name` throughout a sheet. */
  takesVariables: boolean
  /** What they take that we cannot see them take, as in the option `foreign`. */
  foreign: readonly string[]
}

/** Follows a compile for an editor. With one, a mistake ends only its own statement, unless it passes a limit. */
export interface Inspector {
  /** A run starts. An earlier one may have had to wait for a file, and what it reported is void. */
  start(context: Context): void
  /** `node` is the statement that it ended, unless it lies in the options. */
  mistake(error: CssSyntaxError, node: ChildNode | undefined): void
  /** A statement has run and given `output`. The context still stands at it. */
  expanded(node: ChildNode, output: readonly ChildNode[], context: Context): void
}
