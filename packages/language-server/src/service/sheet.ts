import { Input, type Root } from 'postcss'
import { TextDocument } from 'vscode-languageserver-textdocument'
import type { Location, Position, Range } from 'vscode-languageserver-types'
import { normalizeNewlines } from '../../../postcss-fscss/src/formats/decode'
import { parseRecovering } from '../../../postcss-fscss/src/syntax/recovery'
import { nodeAt, type Span, touches } from './nodes'
import { type Occurrence, occurrencesIn, occurrencesOfSheet } from './occurrences'

/** One version of a file's text, and what can be told from that alone. */
export class Sheet {
  /** As the compiler reads it: with `\n` line endings, and a space for a BOM. Lines and columns are the same. */
  readonly text: string
  private readonly lines: TextDocument
  private tree: Root | undefined
  private imports: string[] | undefined
  private found: Occurrence[] | undefined

  constructor(
    readonly uri: string,
    /** The compiler's name for it. */
    readonly file: string,
    readonly written: string
  ) {
    this.text = normalizeNewlines(written).replace(/^[\ufeff\ufffe]/, ' ')
    this.lines = TextDocument.create(uri, 'fscss', 0, this.text)
  }

  get root(): Root {
    return (this.tree ??= parseRecovering(new Input(this.text, { map: false })).root)
  }

  get occurrences(): Occurrence[] {
    return (this.found ??= occurrencesOfSheet(this.root, this.text))
  }

  /** Found without parsing, as every sheet of a workspace is asked. */
  get importLines(): string[] {
    return (this.imports ??=
      this.text.match(/@(?:import\s*\(\s*\([^()]*\)|import|use\s|forward)[^\n;]*/g) ?? [])
  }

  get newline(): string {
    return /\r\n?|\n/.exec(this.written)?.[0] ?? '\n'
  }

  occurrenceAt(offset: number): Occurrence | undefined {
    const node = nodeAt(this.root, offset)
    const near = node ? occurrencesIn(node, this.text) : []
    return (
      near.find(each => touches(each, offset)) ??
      near.find(each => each.lead <= offset && offset < each.start)
    )
  }

  offsetAt(position: Position): number {
    return this.lines.offsetAt(position)
  }

  positionAt(offset: number): Position {
    return this.lines.positionAt(offset)
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) }
  }

  locationOf(span: Span): Location {
    return { uri: this.uri, range: this.rangeOf(span) }
  }
}
