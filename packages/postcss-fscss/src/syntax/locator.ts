import { CssSyntaxError, type Input, type Position, type Source } from 'postcss'

/** Tells where the text that is being parsed came from. */
export interface Locator {
  /** The source of a node that starts at this index, with no end yet. */
  start(index: number): Source
  /** The position of a node's last character, given the index after it. */
  end(index: number): Position | undefined
}

function positionAt(input: Input, offset: number): Position {
  const { line = 1, col: column = 1 } = input.fromOffset(offset) ?? {}
  return { column, line, offset }
}

/** For all of an input. The parser asks in order, so counting lines on the way is enough. */
export class FileLocator implements Locator {
  private line = 1
  private lineStart = 0
  private lineEnd: number

  constructor(private readonly input: Input) {
    this.lineEnd = this.findLineEnd()
  }

  start(index: number): Source {
    return { input: this.input, start: this.position(index) }
  }

  end(index: number): Position {
    const position = this.position(index - 1)
    position.offset++
    return position
  }

  position(offset: number): Position {
    if (offset < this.lineStart) return positionAt(this.input, offset)
    while (offset > this.lineEnd) {
      this.line++
      this.lineStart = this.lineEnd + 1
      this.lineEnd = this.findLineEnd()
    }
    return { column: offset - this.lineStart + 1, line: this.line, offset }
  }

  private findLineEnd(): number {
    const index = this.input.css.indexOf('\n', this.lineStart)
    return index < 0 ? Infinity : index
  }
}

/** For text that stands in `input` from `offset` on. */
export function sliceLocator(input: Input, offset: number): Locator {
  return {
    start: index => ({ input, start: positionAt(input, offset + index) }),
    end: index => ({ ...positionAt(input, offset + index - 1), offset: offset + index })
  }
}

/** For text that stands nowhere as such: all of it counts as `source`. */
export function fixedLocator(source: Source): Locator {
  return { start: () => ({ ...source }), end: () => source.end }
}

/** Where `text` stands within `source`, if it does. */
export function offsetWithin(source: Source, text: string): number | undefined {
  const { start, end, input } = source
  if (start?.offset === undefined || end?.offset === undefined) return undefined
  const index = input.css.slice(start.offset, end.offset).indexOf(text)
  return index < 0 ? undefined : start.offset + index
}

export function errorAt(source: Source | undefined, message: string): CssSyntaxError {
  if (!source?.start) return new CssSyntaxError(message)
  return source.input.error(message, source.start.line, source.start.column)
}
