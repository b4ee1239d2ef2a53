import type { DataTable } from '../formats/data/table'

/** A library that code provides: FSCSS text, mixins written in JavaScript or TypeScript, or both. */
export interface Library {
  /** FSCSS, read as any other module is. Its defines can call the mixins. */
  source?: string
  /** Imported, aliased and called as defines are. */
  mixins?: Record<string, Mixin>
}

export interface Mixin {
  /**
   * The names that arguments bind to, by position or by name. One that starts with `...` takes all the
   * remaining positional arguments; those after it can only be given by name.
   */
  parameters: readonly string[]
  /**
   * Returns CSS: declarations and rules where the call is a statement, a value where it is in a value.
   * The result is never run as FSCSS. A thrown error is reported at the call.
   */
  render(call: MixinCall): string
}

export interface MixinCall {
  /** The evaluated arguments by parameter name. A missing or empty one is `undefined`. */
  args: Readonly<Record<string, string | undefined>>
  /** The evaluated arguments that the `...` parameter took, with comma lists spliced in. */
  rest: readonly string[]
  /** The items of the `@arr` of that name as the caller sees it, or `undefined` if there is none. */
  array(name: string): readonly string[] | undefined
  /** The known array whose name is closest to a misspelt one. */
  nearestArray(name: string): string | undefined
  /** The place, from 1, of the first empty item in that array's declaration, as in `[10, , 30]`. `array` leaves it out. */
  firstEmptyItem(name: string): number | undefined
  /**
   * Reads a CSV, TSV or JSON file as `data()` does, with its guards. Of several tables it takes the first that has
   * `columns`. `where` is the text of such an argument: `(town: Ely)`. Let its errors pass: a file that is still on
   * its way throws too, and the mixin is then called again.
   */
  readTable(path: string, options?: { columns?: readonly string[]; where?: string }): DataTable
  /** Offers the HTML that the CSS is for, as `markup[selector]` in the result. The mixin escapes what it holds. */
  offerMarkup(selector: string, html: string): void
  /** Reports a warning at the call. */
  warn(message: string): void
}
