// What passes between the page's runtime and a compiler, which may be that of another script: only text.
import type { NodeOption, Options } from '../../options'

export type BrowserOptions = Omit<Options, NodeOption>

export interface Sheet {
  text: string
  /** Names the sheet in messages. Relative paths start from here. */
  url: string
  /** Whether the text is known to be FSCSS, rather than CSS that may hold some. */
  isFscss: boolean
  /** A linked sheet gets absolute URLs. An attribute's text is one rule, and its result that rule's declarations. */
  holder?: 'link' | 'attribute'
}

export type Report = (level: 'warn' | 'log' | 'info', text: string) => void

/** Gives the CSS of a sheet, which can use the definitions of those in `prelude`. */
export type Compile = (sheet: Sheet, prelude: Sheet[], report: Report) => Promise<string>
