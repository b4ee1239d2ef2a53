import type { ChildNode, CssSyntaxError } from 'postcss'
import type { Formats } from '../formats/index'
import type { Settings } from '../options'
import type { Context } from './context'
import type { Loader } from './loader'

/** What a host gives the core for one sheet. */
export interface Environment {
  settings: Settings
  loader: Loader
  formats: Formats
  /** Runs a JavaScript theme and gives its export. It waits as the loader's methods do. */
  runScript?: (file: string) => { exported: unknown } | Promise<void>
  /** Runs a regular expression, and throws if that takes too long. */
  matchSafely?: (pattern: RegExp, text: string) => RegExpExecArray | null
  inspector?: Inspector
}

/** Follows a compile for an editor. With one, a mistake ends only its own statement, unless it passes a limit. */
export interface Inspector {
  /** A run starts. An earlier one may have had to wait for a file, and what it reported is void. */
  start(): void
  mistake(error: CssSyntaxError): void
  /** A statement has run and given `output`. The context still stands at it. */
  expanded(node: ChildNode, output: readonly ChildNode[], context: Context): void
}
