// What the core and a host that has Sass give each other.
import type { ChildNode, Source } from 'postcss'
import type { ThemeData } from '../formats/themes/data'
import type { Note } from './compilation'

/** A sheet's themes, for code outside FSCSS. Strings are CSS text, and keep their quotes. */
export interface ThemeReader {
  variable(name: string): ThemeData | undefined
  /** What one of the language's functions gives for these words. */
  call(name: string, words: readonly string[]): ThemeData
}

export interface SassRequest {
  file: string
  theme: ThemeReader
  /** Where bundlers are to look from, for a declaration that holds a relative `url()`. */
  urlSource: Source | undefined
  /** `source` is the place in the Sass, if that is known. */
  note(level: Note['level'], text: string, source: Source | undefined): void
}

export interface CompiledSass {
  /** The name that the nodes go by when no source map leads them to the Sass. */
  id: string
  nodes: ChildNode[]
  bytes: number
}
