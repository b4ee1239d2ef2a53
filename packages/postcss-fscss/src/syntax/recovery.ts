// For editors: reads any text to its end, and lists the mistakes that would each stop a build.
import { type AtRule, type ChildNode, CssSyntaxError, type Input, Root, type Rule } from 'postcss'
import { createMistake } from './broken-body'
import { createDeclaration } from './css-nodes'
import { errorAt, FileLocator } from './locator'
import { markReadAsFscss } from './parse'
import { Parser } from './parser'
import { closesBody } from './run'
import { skipBlank, skipLine, skipSpace, skipString, UNCLOSED } from './scanner'

/** Finding that a bracket is unclosed takes a look at all the text after it, so their number is bounded. */
const MOST_ERRORS = 100
/** Deeper blocks keep what follows them, as moving it out takes time for each level. */
const DEEPEST_MENDED = 50

export interface Recovered {
  /** What did not parse is in it as statements of the kind `mistake`. */
  root: Root
  errors: CssSyntaxError[]
}

function lineStartAt(text: string, index: number): number {
  return index === 0 ? 0 : text.lastIndexOf('\n', index - 1) + 1
}

function indentAt(text: string, index: number): number {
  const start = lineStartAt(text, index)
  return skipSpace(text, start) - start
}

/** The end of the string that opens at `index`, if that is on the same line. */
function skipShortString(text: string, index: number): number | undefined {
  const end = skipString(text, index)
  return end === UNCLOSED || /(?<!\\)\n/.test(text.slice(index, end)) ? undefined : end
}

/**
 * Where a broken statement most likely ends: at a `;` or a brace, or with the last line that is indented under it.
 * A quote with no partner on its line pairs with a later one, and the parser then blames something far below.
 */
function findEnd(text: string, start: number, bodyQuote?: string): { end: number; openQuote?: number } {
  const indent = indentAt(text, start)
  for (let index = start; index < text.length; index++) {
    const character = text.charAt(index)
    if (character === ';' || character === '{') return { end: index + 1 }
    if (index > start && (character === '}' || closesBody(text, index, bodyQuote))) return { end: index }
    if (character === '\n') {
      const next = skipSpace(text, index)
      if (indentAt(text, next) <= indent && text[next] !== ')' && text[next] !== ']') return { end: index }
      index = next - 1
    } else if (character === '"' || character === "'") {
      const end = skipShortString(text, index)
      if (end !== undefined) index = end - 1
      else return { end: endOfOpenString(text, index), openQuote: index }
    }
  }
  return { end: text.length }
}

/** A `}` that ends the line of a one-line rule still closes it. */
function endOfOpenString(text: string, quote: number): number {
  const line = text.slice(quote, skipLine(text, quote))
  return quote + (/\}\s*$/.exec(line)?.index ?? line.length)
}

class RecoveringParser extends Parser {
  readonly errors: CssSyntaxError[] = []

  protected override recover(error: unknown): void {
    if (!(error instanceof CssSyntaxError)) throw error
    const { text, index: start } = this
    // The parser adds a statement before it finds that its block is missing.
    if (this.block.children.at(-1)?.source?.start?.offset === start) this.block.children.pop()

    if (this.errors.length >= MOST_ERRORS || text.startsWith('/*', start)) this.skipTo(text.length, error)
    else if (text[start] === '}') this.strayBrace(error)
    else if (closesBody(text, start, this.block.bodyQuote)) this.strayBodyQuote(error)
    else if (!this.missedSemicolon(error)) this.brokenStatement(error)
  }

  protected override closeAtEnd(): void {
    if (this.errors.length < MOST_ERRORS) this.errors.push(this.unclosedBlock())
    this.closeByIndent()
  }

  private strayBrace(error: CssSyntaxError): void {
    this.errors.push(error)
    if (this.block.ownQuote) this.close(this.index + 1)
    else this.gapStart = ++this.index
  }

  private strayBodyQuote(error: CssSyntaxError): void {
    this.errors.push(error)
    if (!this.block.ownQuote) return this.closeByIndent()
    const next = skipBlank(this.text, this.index + 1)
    if (next < this.text.length && indentAt(this.text, next) > indentAt(this.text, this.block.start))
      this.gapStart = ++this.index
    else this.close(this.index + 1)
  }

  /** The declaration before the missing `;` is sound, and later statements may need the variable that it sets. */
  private missedSemicolon(error: CssSyntaxError): boolean {
    const { text, index: start } = this
    const colon = text.indexOf(':', start)
    const end = error.input?.offset ?? start
    if (error.reason !== 'Missed semicolon' || colon < 0 || end <= colon) return false
    // With no value yet, the parser takes the next line for it.
    const isEmpty = text.slice(colon + 1, skipLine(text, colon)).trim() === ''
    if (isEmpty) {
      this.skipTo(skipLine(text, colon), errorAt(this.locator.start(colon), 'Missing value'))
    } else {
      const node = createDeclaration(text, start, colon, end)
      this.errors.push(error)
      this.add(node, start)
      this.finishNode(node, end, false)
    }
    return true
  }

  private brokenStatement(error: CssSyntaxError): void {
    const { end, openQuote } = findEnd(this.text, this.index, this.block.bodyQuote)
    const blamed = openQuote === undefined ? error : errorAt(this.locator.start(openQuote), 'Unclosed string')
    const node = this.skipTo(end, blamed)
    if (!node || openQuote !== undefined || this.text[end - 1] !== '{') return
    const first = skipSpace(this.text, end)
    if (this.text[first] === '`') this.open(node, first + 1, '`')
    else this.open(node, end)
  }

  private skipTo(end: number, error: CssSyntaxError): AtRule | undefined {
    const { text, index: start } = this
    const node = createMistake(text, start, end, error)
    if (!node) return undefined
    this.errors.push(error)
    this.add(node, start)
    this.finishNode(node, end, false)
    return node
  }

  /** Ends a block whose `}` is missing before the first line that is not indented under it. */
  private closeByIndent(): void {
    const { text } = this
    const { node, children } = this.block
    const indent = indentAt(text, node.source?.start?.offset ?? 0)
    const isOutside = ({ source, raws }: ChildNode): boolean =>
      raws.before?.includes('\n') === true && indentAt(text, source?.start?.offset ?? 0) <= indent
    const first = this.outer.length > DEEPEST_MENDED ? -1 : children.findIndex(isOutside)
    const moved = first < 0 ? [] : children.splice(first)
    const { index } = this
    this.close(index)
    this.index = this.gapStart = index
    if (node.type !== 'root') this.moveOut(moved, node)
  }

  private moveOut(moved: ChildNode[], from: Rule | AtRule): void {
    const next = moved[0]?.source?.start?.offset
    if (next === undefined || !from.source) return
    from.source.end = this.locator.end(lineStartAt(this.text, next) - 1)
    for (const node of moved) {
      node.parent = this.block.node
      this.block.children.push(node)
    }
  }
}

export function parseRecovering(input: Input): Recovered {
  const locator = new FileLocator(input)
  const root = new Root()
  root.source = locator.start(0)
  const parser = new RecoveringParser(input.css, locator, root)
  parser.parse()
  root.source.end = locator.position(input.css.length)
  return { root: markReadAsFscss(root), errors: parser.errors }
}
