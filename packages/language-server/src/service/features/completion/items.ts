// What the kinds of completion share.
import { type CompletionItem, CompletionItemKind, InsertTextFormat } from 'vscode-languageserver-types'
import { skipName } from '../../../../../postcss-fscss/src/syntax/scanner'
import { printValue } from '../../../common/print-value'
import type { ValueTree } from '../../../compiler/jobs'
import { type Callee, signatureOf } from '../../callees'
import type { Analysis, Project } from '../../compiles'
import type { Cursor } from '../../cursor'
import { markdown } from '../../descriptions'
import type { Sheet } from '../../sheet'

export interface Request {
  project: Project
  sheet: Sheet
  cursor: Cursor
  analysis: Analysis
  /** The character whose typing made the editor ask, unless the user did. */
  trigger: string | undefined
}

/** An item that has no range yet. `insertText` defaults to the label. */
export type Choice = Omit<CompletionItem, 'textEdit'>

/** Gives nothing where it has no say, so that the next source is asked. */
export type Source = (
  request: Request
) => CompletionItem[] | undefined | Promise<CompletionItem[] | undefined>

/** Each takes the place of `typed`, which ends at the cursor. They keep their order, ahead of what CSS offers. */
export function replacing({ sheet, cursor }: Request, typed: string, choices: Choice[]): CompletionItem[] {
  // An edit may not reach over a line, as it would in a string that was left open above.
  if (typed.includes('\n')) return []
  const range = sheet.rangeOf({ start: cursor.offset - typed.length, end: cursor.offset })
  return choices.map(({ insertText, ...choice }, index) => ({
    sortText: `${String(index).padStart(5, '0')}`,
    ...choice,
    textEdit: { range, newText: insertText ?? choice.label }
  }))
}

export function valueChoice(label: string, value: ValueTree | undefined, kind: CompletionItemKind): Choice {
  if (value === undefined) return { label, kind }
  const detail = printValue(value, 80)
  // Editors draw a swatch for a colour that is an item's documentation.
  const isColor = /^(?:#[\da-f]{3,8}|(?:rgb|hsl)a?\([^()]*\))$/i.test(detail)
  return isColor
    ? { label, kind: CompletionItemKind.Color, detail, documentation: detail }
    : { label, kind, detail }
}

/** With a tab stop for each parameter that has no default, unless the brackets are there already. */
export function callChoice({ sheet, cursor }: Request, callee: Callee, label = callee.name): Choice {
  const { parameters, about } = callee
  const choice = { label, kind: CompletionItemKind.Function, detail: signatureOf(callee) }
  const described = about ? { ...choice, documentation: markdown(about) } : choice
  if (sheet.text[skipName(sheet.text, cursor.offset)] === '(') return described
  const firstOptional = parameters.findIndex(parameter => !/^[\p{L}\p{N}_-]+$/u.test(parameter))
  const required = firstOptional < 0 ? parameters : parameters.slice(0, firstOptional)
  const stops = required.map((parameter, index) => `\${${index + 1}:${parameter}}`).join(', ')
  const insertText = `${label}(${stops || (parameters.length > 0 ? '$1' : '')})`
  return { ...described, insertText, insertTextFormat: InsertTextFormat.Snippet }
}

/** The name that is being written at the end of the text. */
export function lastName(text: string): string {
  return /(?<![\p{L}\p{N}\p{M}_-])[\p{L}\p{N}\p{M}_-]*$/u.exec(text.slice(-200))?.[0] ?? ''
}
