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
  /** Reports a warning at the call. */
  warn(message: string): void
}
