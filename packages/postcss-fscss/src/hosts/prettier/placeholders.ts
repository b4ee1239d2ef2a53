// Stands plain CSS in for the pieces of FSCSS, and puts them back into what Prettier printed.
import type { Doc } from 'prettier'
import { builders, printer } from 'prettier/doc'
import type { Layout } from './lines'

/** Characters for private use have no case and are one column wide. */
function unusedCharacters(text: string): [string, string] {
  const used = new Set(text.match(/[\ue000-\uf8ff]/g))
  const unused: string[] = []
  for (let code = 0xe000; unused.length < 2; code++) {
    if (!used.has(String.fromCharCode(code))) unused.push(String.fromCharCode(code))
  }
  return [unused[0] ?? '', unused[1] ?? '']
}

/** Prettier keeps everything in order, so placeholders need no numbers. They must be asked for in order too. */
export class Placeholders {
  private readonly pieces: Doc[] = []
  private readonly letter: string
  private readonly mark: string

  constructor(
    text: string,
    private readonly layout: Layout
  ) {
    ;[this.letter, this.mark] = unusedCharacters(text)
  }

  /** As wide as the text, so that lines break where they would with the text itself. */
  word(text: string): string {
    return this.hold(text, this.letter.repeat(text.length))
  }

  statement(piece: Doc): string {
    return this.hold(piece, `@${this.mark};`)
  }

  comment(piece: Doc): string {
    return this.hold(piece, `/*${this.mark}*/`)
  }

  /** A block's header with its opening brace. Prettier keeps an `@else` on the line of the brace before it. */
  opener(piece: Doc, isElse = false): string {
    return this.hold(piece, `${isElse ? '@else ' : ''}${this.mark} {`)
  }

  /** For a block that ends in something other than a brace. */
  closer(piece: Doc): string {
    return this.hold(piece, `} /*${this.mark}${this.mark}*/`)
  }

  fill(css: string): string {
    const { letter, mark } = this
    const placeholder = new RegExp(
      `${letter}+|@${mark};|/\\*${mark}\\*/|(?:@else )?${mark}\\s*\\{|\\}\\s*/\\*${mark}${mark}\\*/`,
      'g'
    )
    let count = 0
    const filled = css.replace(placeholder, (_, offset: number) => {
      const piece = this.pieces[count++] ?? ''
      return typeof piece === 'string'
        ? piece
        : this.print(piece, css.slice(css.lastIndexOf('\n', offset) + 1, offset))
    })
    if (count !== this.pieces.length || filled.includes(mark)) throw new Error('A placeholder was lost')
    return filled
  }

  private hold(piece: Doc, placeholder: string): string {
    this.pieces.push(piece)
    return placeholder
  }

  private print(piece: Doc, lineStart: string): string {
    const { useTabs, tabWidth } = this.layout
    const margin = /^[ \t]*/.exec(lineStart)?.[0] ?? ''
    const width = useTabs ? margin.length * tabWidth : margin.length
    // Prettier would count a tab in a text as no column at all.
    const taken = '.'.repeat(width) + lineStart.slice(margin.length)
    const placed = builders.addAlignmentToDoc([taken, piece], width, tabWidth)
    return printer.printDocToString(placed, this.layout).formatted.slice(taken.length)
  }
}
