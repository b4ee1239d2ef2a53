import type { AtRule, ChildNode, CssSyntaxError, Root, Rule } from 'postcss'
import {
  createAtRule,
  createComment,
  createDeclaration,
  createRule,
  readWithPostcss,
  trimmedEnd
} from './css-nodes'
import { createMistake, findBodyEnd } from './broken-body'
import { errorAt, type Locator } from './locator'
import { closesBody, forgottenSemicolon, isOneWord, type Run, scanRun, startsStringValue } from './run'
import { isQuote, isSpace, skipBlank, skipComment, skipLine, skipName, skipSpace, UNCLOSED } from './scanner'
import { readStatement, startsWithReference, type StatementShape } from './statements'

interface OpenBlock {
  node: Root | Rule | AtRule
  children: ChildNode[]
  start: number
  /** The quote that wraps this define's body. */
  ownQuote?: string | undefined
  /** The quote that would end a body here. A backtick does so at any depth, as it means nothing in CSS. */
  bodyQuote?: string | undefined
}

const AT_NAME = /@[^\t\n\f\r "#'()/;[\\\]{}]*/y
const OPENERS: Record<string, string> = {
  '"': 'string',
  "'": 'string',
  '/': 'comment',
  '|': 'side block. End it with `|`.'
}

/** Reads FSCSS into PostCSS nodes. It keeps a stack of its own, so no depth of nesting overflows it. */
export class Parser {
  protected index = 0
  /** Where the spaces and stray semicolons before the next node start. */
  protected gapStart = 0
  private endsInSemicolon = false
  protected block: OpenBlock
  protected readonly outer: OpenBlock[] = []

  constructor(
    protected readonly text: string,
    protected readonly locator: Locator,
    root: Root,
    /** For the text of `inline()`, whose braces need not pair up. */
    private readonly dropsStrayBraces = false
  ) {
    this.block = { node: root, children: root.nodes, start: 0 }
  }

  parse(): void {
    const { text } = this
    while ((this.index = skipSpace(text, this.index)) < text.length) {
      try {
        const character = text[this.index]
        if (character === '}') this.closeBrace()
        else if (character === ';') this.straySemicolon()
        else if (character === '/' && '*/'.includes(text[this.index + 1] ?? ' ')) this.comment()
        else if (closesBody(text, this.index, this.block.bodyQuote)) this.closeQuotedBody()
        else this.statement()
      } catch (error) {
        this.recover(error)
      }
    }
    while (this.outer.length > 0) this.closeAtEnd()
    this.finishBlock()
  }

  protected closeAtEnd(): void {
    if (!this.dropsStrayBraces) throw this.unclosedBlock()
    this.close(this.text.length)
  }

  /** A build goes on only after a mistake in a body in backticks. */
  protected recover(error: unknown): void {
    const level = [...this.outer, this.block].findLastIndex(({ ownQuote }) => ownQuote === '`')
    const define = this.outer[level] ?? this.block
    const end = level < 0 ? undefined : findBodyEnd(this.text, define.start)
    const mistake =
      end === undefined || end < this.index ? undefined : createMistake(this.text, define.start, end, error)
    if (end === undefined || !mistake) throw error
    this.outer.length = level
    this.block = define
    define.children.length = 0
    this.add(mistake, (this.gapStart = define.start))
    this.finishNode(mistake, end, false)
    this.closeQuotedBody()
  }

  private statement(): void {
    const { text, index: start } = this
    const shape = readStatement(text, start)
    if (shape && shape.kind !== 'words') return this.fscssStatement(shape)
    const isVariable = text[start] === '$'
    const isCustomProperty = text[start] === '-' && text[start + 1] === '-'
    const run = scanRun(text, start, { bodyQuote: this.block.bodyQuote, isCustomProperty, isVariable })
    if (run.isUnclosed) throw this.unclosed(run.end)
    if (text[start] === '@' && !shape && !startsWithReference(text, start)) this.atRule(run)
    else if (text[run.end] === '{') this.rule(run)
    else if (!this.declaration(run)) this.words(run)
  }

  private atRule(run: Run): void {
    const { text, index: start } = this
    AT_NAME.lastIndex = start
    AT_NAME.test(text)
    const nameEnd = Math.min(AT_NAME.lastIndex, run.end)
    if (nameEnd === start + 1) throw this.error('At-rule without name', start)
    const ending = text[run.end]
    const stock =
      run.hasComment && readWithPostcss(text.slice(start, run.end) + (ending === '{' ? '{}' : ';'))
    const node = stock && stock.type === 'atrule' ? stock : createAtRule(text, start + 1, nameEnd, run.end)
    this.add(node, start)
    if (ending === '{') return this.open(node, run.end + 1)
    if (ending === ';') return this.finishNode(node, run.end + 1, true)
    if (ending !== undefined || node.params === '') {
      const end = trimmedEnd(text, nameEnd, run.end)
      if (end > nameEnd && node.source) node.source.end = this.locator.end(end)
      this.index = this.gapStart = run.end
    } else {
      // At the end of the file, what follows the parameters belongs to the root.
      this.finishNode(node, run.end - (node.raws.between ?? '').length, false)
      node.raws.between = ''
    }
  }

  private rule(run: Run): void {
    const { text, index: start } = this
    if (
      text[start] === '$' &&
      run.firstColon === skipName(text, start + 1) &&
      isSpace(text.charCodeAt(run.firstColon + 1))
    ) {
      throw this.error('Missed semicolon', forgottenSemicolon(text, run.firstColon, run.end))
    }
    const stock = run.hasComment && readWithPostcss(`${text.slice(start, run.end)}{}`)
    const node = stock && stock.type === 'rule' ? stock : createRule(text, start, run.end)
    this.add(node, start)
    this.open(node, run.end + 1)
  }

  private declaration(run: Run): boolean {
    const { text, index: start } = this
    if (run.firstColon < 0) return false
    const first = text.charAt(start)
    const isCustomProperty = first === '-' && text[start + 1] === '-'
    const isVariable = first === '$' && skipBlank(text, skipName(text, start + 1)) === run.firstColon
    const hasSemicolon = text[run.end] === ';'
    const hasPlainName = isOneWord(text, start, run.firstColon)
    const hasMoreColons = run.lastColon > run.firstColon && !isCustomProperty
    const end = hasSemicolon || isCustomProperty ? run.end : trimmedEnd(text, start, run.end)

    if (isVariable) {
      if (
        hasMoreColons &&
        /[\r\n]|\s\$\S*$/.test(text.slice(skipSpace(text, run.firstColon + 1), run.lastColon))
      ) {
        throw this.error('Missed semicolon', forgottenSemicolon(text, run.firstColon, run.lastColon))
      }
    } else if (
      run.hasComment ||
      run.strayBracket >= 0 ||
      hasMoreColons ||
      !hasPlainName ||
      first === '*' ||
      first === '_'
    ) {
      if (this.unusualDeclaration(run, end)) return true
      if (!hasPlainName) return false
      if (run.strayBracket >= 0) throw this.error('Unexpected )', run.strayBracket)
      // A define's body may be a selector such as `a:hover, a:focus`.
      if (hasMoreColons && !hasSemicolon && this.block.node.raws.fscss === 'define') return false
      if (hasMoreColons)
        throw this.error('Missed semicolon', forgottenSemicolon(text, run.firstColon, run.lastColon))
    }
    const node = createDeclaration(text, start, run.firstColon, end)
    this.add(node, start)
    this.finishNode(node, hasSemicolon ? end + 1 : trimmedEnd(text, start, end), hasSemicolon)
    if (!hasSemicolon) this.index = this.gapStart = end
    return true
  }

  private unusualDeclaration(run: Run, end: number): boolean {
    const { text, index: start } = this
    const hasSemicolon = text[run.end] === ';'
    const node = readWithPostcss(text.slice(start, hasSemicolon ? end + 1 : end))
    if (node?.type !== 'decl' || /[@$%(]/.test(node.raws.between ?? '')) return false
    // PostCSS takes the colon of `: teal` for space, and the word for a name.
    if (!node.raws.between?.includes(':'))
      throw this.error('A declaration needs a name before its colon.', start)
    const hack = node.raws.before ?? ''
    const { start: first, end: last } = node.source ?? {}
    this.add(node, start, start + (first?.offset ?? 0))
    node.raws.before += hack
    this.finishNode(node, start + (last?.offset ?? 0), hasSemicolon)
    if (!hasSemicolon && text.startsWith('--', start)) this.index = this.gapStart = end
    return true
  }

  private words(run: Run): void {
    const end = trimmedEnd(this.text, this.index, run.end)
    this.fscssStatement({ kind: 'words', nameEnd: this.index, end })
  }

  private fscssStatement({ kind, nameEnd, end, block }: StatementShape): void {
    const { text, index: start } = this
    if (end === UNCLOSED) throw this.unclosed(nameEnd + Math.max(0, text.slice(nameEnd).search(/[(["'|]/)))
    const hasSigil = text[start] === '@' && kind !== 'words'
    const node = createAtRule(text, hasSigil ? start + 1 : start, nameEnd, end)
    if (kind === 'words') node.name = 'words'
    node.raws.fscss = kind
    node.raws.sigil = hasSigil ? '@' : ''
    this.add(node, start)

    let brace = block ? skipBlank(text, end) : end
    if ((kind === 'define' && text[brace] === '$') || (kind === 'event' && text[brace] === ':'))
      brace = skipBlank(text, brace + 1)
    if (block && text[brace] === '{') {
      node.raws.between = text.slice(end, brace)
      if (kind === 'define') this.openDefine(node, brace)
      else this.open(node, brace + 1)
    } else if (block === 'required') {
      const need = end === nameEnd ? 'a name, as in `@define card() { … }`' : 'a body in `{ }`'
      throw this.error(`\`${text.slice(start, end)}\` needs ${need}.`, start)
    } else {
      this.finishStatement(node, end)
    }
  }

  private openDefine(node: AtRule, brace: number): void {
    const { text } = this
    const first = skipBlank(text, brace + 1)
    const quote = text[first]
    if (!isQuote(quote) || (quote !== '`' && startsStringValue(text, first)))
      return this.open(node, brace + 1)
    node.raws.open = text.slice(brace, first + 1)
    this.open(node, first + 1, quote)
  }

  private comment(): void {
    const { text, index: start } = this
    const isInline = text[start + 1] === '/'
    const end = isInline ? skipLine(text, start) : skipComment(text, start)
    if (end === UNCLOSED) throw this.unclosed(start)
    const node = createComment(text.slice(start + 2, isInline ? end : end - 2))
    if (isInline) node.raws.inline = true
    const { endsInSemicolon } = this
    this.add(node, start)
    this.finishNode(node, end, endsInSemicolon)
  }

  private straySemicolon(): void {
    const previous = this.block.children.at(-1)
    this.index++
    if (previous?.type !== 'rule' || previous.raws.ownSemicolon) return
    previous.raws.ownSemicolon = this.text.slice(this.gapStart, this.index)
    this.finishNode(previous, this.index, this.endsInSemicolon)
  }

  protected add(node: ChildNode, start: number, sourceStart = start): void {
    node.raws.before = this.text.slice(this.gapStart, start)
    node.parent = this.block.node
    node.source = this.locator.start(sourceStart)
    this.block.children.push(node)
    this.endsInSemicolon = false
  }

  protected finishNode(node: ChildNode, end: number, endsInSemicolon: boolean): void {
    if (node.source) node.source.end = this.locator.end(end)
    this.endsInSemicolon = endsInSemicolon
    this.index = this.gapStart = end
  }

  /** An FSCSS statement owns the optional semicolons after it, so that they go when it goes. */
  private finishStatement(node: ChildNode, end: number): void {
    let last = end
    for (let next = skipSpace(this.text, end); this.text[next] === ';'; next = skipSpace(this.text, last))
      last = next + 1
    if (last > end) node.raws.end = this.text.slice(end, last)
    this.finishNode(node, last, false)
  }

  protected open(node: Rule | AtRule, contentStart: number, ownQuote?: string): void {
    const inherited = this.block.bodyQuote === '`' ? '`' : undefined
    this.outer.push(this.block)
    node.nodes ??= []
    this.block = {
      node,
      children: node.nodes,
      start: contentStart,
      ownQuote,
      bodyQuote: ownQuote ?? inherited
    }
    this.index = this.gapStart = contentStart
  }

  private closeBrace(): void {
    if (this.block.ownQuote)
      throw this.error(`Unexpected }. Close the define's body with ${this.block.ownQuote} first.`, this.index)
    if (this.outer.length > 0) return this.close(this.index + 1)
    if (!this.dropsStrayBraces) throw this.error('Unexpected }', this.index)
    this.gapStart = ++this.index
  }

  protected closeQuotedBody(): void {
    const { text } = this
    if (!this.block.ownQuote) throw this.unclosedBlock()
    let brace = skipBlank(text, this.index + 1)
    if (text[brace] === ';') brace = skipBlank(text, brace + 1)
    if (text[brace] !== '}')
      throw this.error(`Expected } after the ${this.block.ownQuote} that ends the define's body.`, this.index)
    this.block.node.raws.close = text.slice(this.index, brace + 1)
    this.close(brace + 1)
  }

  protected close(end: number): void {
    const { node } = this.block
    this.finishBlock()
    this.block = this.outer.pop() ?? this.block
    if (node.type === 'root') return
    if (node.raws.fscss) this.finishStatement(node, end)
    else this.finishNode(node, end, false)
  }

  private finishBlock(): void {
    const { node, children } = this.block
    if (children.length > 0) node.raws.semicolon = this.endsInSemicolon
    node.raws.after = this.text.slice(this.gapStart, this.index)
  }

  protected unclosedBlock(): CssSyntaxError {
    const { node, ownQuote } = this.block
    return errorAt(
      node.source,
      ownQuote ? `Unclosed block. End the define's body with ${ownQuote}}.` : 'Unclosed block'
    )
  }

  private unclosed(opener: number): CssSyntaxError {
    return this.error(`Unclosed ${OPENERS[this.text.charAt(opener)] ?? 'bracket'}`, opener)
  }

  private error(message: string, index: number): CssSyntaxError {
    return errorAt(this.locator.start(index), message)
  }
}
