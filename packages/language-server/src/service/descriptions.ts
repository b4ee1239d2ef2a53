// Signatures, values and doc comments as Markdown.
import type { MarkupContent } from 'vscode-languageserver-types'
import type { Parameter } from '../../../postcss-fscss/src/walkers/define/table'
import { type DocComment, parseDocComment } from '../../../postcss-fscss/src/hosts/reference/doc-comment'
import type { Member } from '../compiler/jobs'
import type { Analysis } from './compiles'
import { itemsFrom } from './lists'
import type { Workspace } from './workspace'

export function markdown(...parts: (string | undefined)[]): MarkupContent {
  return { kind: 'markdown', value: parts.filter(Boolean).join('\n\n') }
}

/** The fence is longer than any in the text, which therefore cannot end it. */
export function code(language: string, text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return `${fence}${language}\n${text}\n${fence}`
}

/** The text that a member was declared in, also where that is a library's. */
export function textOf(workspace: Workspace, { model, sheet, compiledText }: Analysis, file: string): string {
  if (file === sheet.file) return compiledText
  return model.modules.get(file)?.text ?? workspace.sheet(file)?.text ?? ''
}

/** The `///` lines above what starts at `offset`. */
export function docAbove(text: string, offset: number | undefined): DocComment {
  const lines: string[] = []
  let end = offset ? text.lastIndexOf('\n', offset - 1) : -1
  if (text.slice(end + 1, offset).trim() !== '') end = -1
  while (end > 0) {
    const start = text.lastIndexOf('\n', end - 1)
    const line = text.slice(start + 1, end).trim()
    if (line.startsWith('////') || (line !== '' && !line.startsWith('//'))) break
    if (line.startsWith('///')) lines.push(line.slice(3))
    else if (lines.length > 0) break
    end = start
  }
  // An image becomes a link, as the editor would request it.
  return parseDocComment(lines.reverse().map(line => line.replace(/!+\[(?=[^\]]+\])|!+\[(?=\][([])/g, '[')))
}

export function printDoc({ description, params, props, examples, notes }: DocComment): string {
  const fields = [...params, ...props].map(
    ({ name, type, description: about }) => `- \`${name}\`${type && ` (${type})`}: ${about.trim()}`
  )
  return markdown(
    description.replace(/^ /gm, '').trim(),
    fields.join('\n'),
    ...notes.map(({ tag, text }) => `*@${tag}* ${text}`),
    ...examples.map(example => code(example.language, example.code))
  ).value
}

function printParameter({ name, fallback, isRest }: Parameter): string {
  return `${isRest ? '...' : ''}${name}${fallback === undefined ? '' : `: ${fallback}`}`
}

/** Each as in a signature, such as `pad: 20px`. `text` is that of the member's file. */
export function parametersOf({ parameters, offset }: Member, text: string): string[] {
  if (parameters || offset === undefined) return parameters?.map(printParameter) ?? []
  const open = /^@\w+\s+[^\s({]+\s*\(/.exec(text.slice(offset, offset + 200))?.[0].length
  return open ? itemsFrom(text, offset + open).map(item => item.text) : []
}

/** The name in `pad: 20px` or `...rest`. */
export function parameterName(parameter: string): string {
  return parameter.replace(/^\.\.\.|\s*[:=][^]*/g, '')
}
