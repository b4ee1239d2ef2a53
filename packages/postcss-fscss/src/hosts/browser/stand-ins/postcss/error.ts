const LINES_AROUND = 2
/** Of a minified sheet's one line, a frame shows only this much on each side of the mistake. */
const COLUMNS_AROUND = 80

export class CssSyntaxError extends Error {
  override readonly name = 'CssSyntaxError'

  constructor(
    readonly reason: string,
    readonly line?: number,
    readonly column?: number,
    readonly source?: string,
    readonly file?: string
  ) {
    super(`${file ?? '<css input>'}${line ? `:${line}:${column}` : ''}: ${reason}`)
  }

  showSourceCode(): string {
    const { source, line = 1, column = 1 } = this
    if (!source) return ''
    const top = Math.max(0, line - 1 - LINES_AROUND)
    const left = Math.max(0, column - 1 - COLUMNS_AROUND)
    const rows = source.split(/\r?\n/).slice(top, line + LINES_AROUND)
    const width = String(top + rows.length).length
    const print = (mark: string, number: number | '', text: string): string =>
      `${mark} ${String(number).padStart(width)} | ${text}`
    const printed = rows.map((row, index) => {
      const text = row.slice(left, column + COLUMNS_AROUND)
      if (top + index + 1 !== line) return print(' ', top + index + 1, text)
      const indent = row.slice(left, column - 1).replace(/[^\t]/g, ' ')
      return `${print('>', line, text)}\n${print(' ', '', indent)}^`
    })
    return printed.join('\n')
  }

  override toString(): string {
    return `${this.name}: ${this.message}\n\n${this.showSourceCode()}\n`
  }
}
