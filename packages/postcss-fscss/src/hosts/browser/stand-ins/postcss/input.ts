import { CssSyntaxError } from './error'

/** It reads no source maps and resolves no paths. */
export class Input {
  readonly css: string
  readonly file: string | undefined
  readonly from: string | undefined
  private lineStarts: number[] | undefined

  constructor(css: string, options?: { from?: string }) {
    this.css = css.replace(/^[\ufeff\ufffe]/, '')
    this.file = this.from = options?.from
  }

  error(message: string, line: number, column: number): CssSyntaxError {
    return new CssSyntaxError(message, line, column, this.css, this.file)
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
