// What passes between the page's runtime and a compile, which may be that of the full script.
import type { NodeOption, Options, Settings } from '../../options'
import type { Downloads } from './downloads'

export type BrowserOptions = Omit<Options, NodeOption>

export interface Sheet {
  text: string
  /** Names the sheet in messages. Relative paths start from here. */
  url: string
  /** Whether the text is known to be FSCSS, rather than CSS that may hold some. */
  isFscss: boolean
  /**
   * Where it stands in the page. A linked sheet gets absolute URLs. An attribute's text is one rule, and its result
   * that rule's declarations.
   */
  holder?: 'style' | 'link' | 'attribute'
  /** Decides its random picks, unless the option `seed` does. */
  seed?: number
}

export interface CompileMessage {
  level: 'warning' | 'log' | 'info'
  text: string
  file: string | undefined
  line: number | undefined
  column: number | undefined
}

/** `css` is empty if there is an `error`. */
export interface Outcome {
  css: string
  markup?: Record<string, string>
  messages: CompileMessage[]
  error?: unknown
}

export interface CompileOptions extends BrowserOptions {
  /** The text of files that are not to be fetched, by their URL as seen from the page. */
  files?: Record<string, string>
}

export interface CompileResult {
  css: string
  /** The HTML of each plot, by its selector. */
  markup: Record<string, string>
  warnings: CompileMessage[]
  /** What `exec(_log, …)` and `exec(_info, …)` said. */
  messages: CompileMessage[]
}

/** Compiles a sheet, which can use the definitions of those in `prelude`. It never rejects. */
export type Compile = (sheet: Sheet, prelude: Sheet[]) => Promise<Outcome>

export type CreateCompile = (settings: Settings, downloads: Downloads) => Compile

export type Report = (level: 'warn' | 'log' | 'info', text: string) => void

/** Names the `data-` attribute of a full script that is loaded only for its compile, and the event that carries it. */
export const HANDOVER = 'fscssHandover'
