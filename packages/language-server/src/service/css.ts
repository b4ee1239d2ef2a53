// Plain CSS is the CSS service's to explain. It cannot read FSCSS, so it gets one statement at a time, as CSS.
import type { ChildNode } from 'postcss'
import { getCSSLanguageService, getDefaultCSSDataProvider } from 'vscode-css-languageservice'
import { TextDocument } from 'vscode-languageserver-textdocument'
import {
  type Color,
  type ColorPresentation,
  type CompletionItem,
  CompletionItemKind,
  type Hover,
  type Range
} from 'vscode-languageserver-types'
import { SHORTHANDS } from '../../../postcss-fscss/src/walkers/shorthands/table'
import { isForeignAtRule } from '../../../postcss-fscss/src/syntax/at-rule-names'
import { skipName } from '../../../postcss-fscss/src/syntax/scanner'
import type { Cursor } from './cursor'
import { blocksAround, headerEndOf, parentOf, startOf } from './nodes'
import type { Sheet } from './sheet'

const service = getCSSLanguageService()
/** The CSS parser recurses, so it is kept from long statements. */
const LONGEST_STATEMENT = 2000
const DESCRIPTOR_RULE = /^(?:font-face|page|property|counter-style|font-palette-values|view-transition)$/

function read(text: string): [TextDocument, object] {
  const document = TextDocument.create('untitled:statement.css', 'css', 0, text)
  return [document, service.parseStylesheet(document)]
}

/** Whether declarations can stand in the block. A define may be called in a rule. */
export function holdsDeclarations(block: ChildNode | undefined): boolean {
  return blocksAround(block).some(
    each => each.type === 'rule' || DESCRIPTOR_RULE.test(each.name) || !isForeignAtRule(each.name)
  )
}

function openingOf(block: ChildNode | undefined): string {
  if (block?.type === 'atrule' && DESCRIPTOR_RULE.test(block.name)) return `@${block.name}{`
  return holdsDeclarations(block) ? 'a{' : ''
}

/** A shorthand takes the values of its property, and a variable or an argument those of a colour. */
function asCssProperty(statement: string): string {
  return statement.replace(/^(\$?[\w-]+)(?=\s*:)/, name => {
    if (name[0] === '$') return 'color'
    const longhand = SHORTHANDS.get(name)?.('value')?.find(([, value]) => value === 'value')
    return longhand?.[0] ?? name
  })
}

/** `shift` is what an offset in the document lacks to be one in the sheet. */
function moveRange(range: Range, document: TextDocument, sheet: Sheet, shift: number): Range {
  return sheet.rangeOf({
    start: document.offsetAt(range.start) + shift,
    end: document.offsetAt(range.end) + shift
  })
}

/** `statement` stands in for the text before the cursor, and ends as that does. */
export function cssCompletions(sheet: Sheet, cursor: Cursor, statement = cursor.before): CompletionItem[] {
  if (statement.length > LONGEST_STATEMENT) return []
  const { offset, node } = cursor
  const isValue = /^\$[\w-]+\s*:/.test(statement)
  const head = (isValue ? 'a{' : openingOf(cursor.block)) + asCssProperty(statement)
  const wordEnd = skipName(sheet.text, offset)
  const colon = sheet.text[wordEnd] === ':' ? ': 0' : ''
  const isHeader =
    node !== undefined &&
    'nodes' in node &&
    node.nodes &&
    !/[\w-]\n/.test(sheet.text.slice(wordEnd - 1, wordEnd + 1))
  const [document, sheetTree] = read(
    `${head}${sheet.text.slice(offset, wordEnd)}${isHeader ? ' {}' : colon} }`
  )
  const settings = { triggerPropertyValueCompletion: false, completePropertyWithSemicolon: true }
  const { items } = service.doComplete(document, document.positionAt(head.length), sheetTree, settings)
  return items.map(({ textEdit, ...item }) => {
    if (!textEdit || !('range' in textEdit)) return item
    const range = moveRange(textEdit.range, document, sheet, offset - head.length)
    if (sheet.offsetAt(range.end) > wordEnd) range.end = sheet.positionAt(wordEnd)
    return { ...item, textEdit: { range, newText: textEdit.newText } }
  })
}

/** The CSS service offers at-rules only at the top level, and only for a sheet that it can read. */
export function atRuleCompletions(sheet: Sheet, { offset, before }: Cursor): CompletionItem[] {
  const range = sheet.rangeOf({ start: offset - before.length, end: offset })
  return getDefaultCSSDataProvider()
    .provideAtDirectives()
    .map(({ name, description }) => ({
      label: name,
      kind: CompletionItemKind.Keyword,
      documentation: description,
      textEdit: { range, newText: name }
    }))
}

export function cssHover(sheet: Sheet, node: ChildNode, offset: number): Hover | undefined {
  const statement = sheet.text.slice(startOf(node), headerEndOf(node))
  if (statement.length > LONGEST_STATEMENT || offset > headerEndOf(node)) return undefined
  const opening = node.type === 'decl' ? openingOf(parentOf(node)) : ''
  const shift = startOf(node) - opening.length
  const [document, sheetTree] = read(opening + statement + (node.type === 'decl' ? '}' : '{}'))
  const hover = service.doHover(document, document.positionAt(offset - shift), sheetTree)
  return hover?.range && { ...hover, range: moveRange(hover.range, document, sheet, shift) }
}

/** The colour that all of the text is. */
export function colorOf(text: string): Color | undefined {
  if (text.length > 100) return undefined
  const [document, sheetTree] = read(`a{color:${text}}`)
  const [found] = service.findDocumentColors(document, sheetTree)
  return found && document.getText(found.range) === text ? found.color : undefined
}

export function spellingsOf(color: Color, range: Range): ColorPresentation[] {
  return service.getColorPresentations(...read(''), color, range)
}
