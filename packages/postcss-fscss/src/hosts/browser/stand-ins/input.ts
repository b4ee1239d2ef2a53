import CssSyntaxError from 'postcss/lib/css-syntax-error'

/** PostCSS's `Input`, less the reading of source maps and file paths, which is most of it. */
class Input {
  readonly css: string
  readonly file: string | undefined
  readonly from: string | undefined
  private lineStarts: number[] | undefined

  constructor(css: string, options?: { from?: string }) {
    this.css = String(css).replace(/^\uFEFF/, '')
    this.file = this.from = options?.from
  }

  /** The place is a line and a column, or an offset. */
  error(message: string, place: number | { offset: number }, column?: unknown): CssSyntaxError {
    const { line, col } =
      typeof place === 'number' && typeof column === 'number'
        ? { line: place, col: column }
        : this.fromOffset(typeof place === 'number' ? place : place.offset)
    return new CssSyntaxError(message, line, col, this.css, this.file)
  }

  fromOffset(offset: number): { line: number; col: number } {
    const starts = (this.lineStarts ??= [
      0,
      ...Array.from(this.css.matchAll(/\n/g), ({ index }) => index + 1)
    ])
    let line = 1
    for (let step = 2 ** 24; step >= 1; step /= 2)
      if ((starts[line + step - 1] ?? Infinity) <= offset) line += step
    return { line, col: offset - (starts[line - 1] ?? 0) + 1 }
  }
}

export = Input
