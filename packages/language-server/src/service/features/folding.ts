import type { Comment } from 'postcss'
import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver-types'
import { descendants, endOf, headerEndOf, startOf } from '../nodes'
import type { Sheet } from '../sheet'

/** The brackets of a statement, such as those of a map and of the maps in it. */
function bracketsOf(text: string, start: number, end: number): [open: number, close: number][] {
  const pairs: [number, number][] = []
  const open: number[] = []
  const tokens = text
    .slice(start, end)
    .matchAll(/"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(?<=\s)\/\/.*|[()[\]]/g)
  for (const { 0: token, index } of tokens) {
    if (token === '(' || token === '[') open.push(start + index)
    const opener = token === ')' || token === ']' ? open.pop() : undefined
    if (opener !== undefined) pairs.push([opener, start + index])
  }
  return pairs
}

export function foldingRanges(sheet: Sheet): FoldingRange[] {
  const { text } = sheet
  const lineOf = (offset: number): number => sheet.positionAt(offset).line
  const byLine = new Map<number, FoldingRange>()
  const add = (startLine: number, endLine: number, kind?: FoldingRangeKind): void => {
    if (endLine > (byLine.get(startLine)?.endLine ?? startLine))
      byLine.set(startLine, { startLine, endLine, ...(kind && { kind }) })
  }
  const regions: number[] = []
  /** The `//` comments on consecutive lines so far. */
  let run = { first: 0, last: -2 }
  const addComment = (node: Comment): void => {
    const line = lineOf(startOf(node))
    const marker = /^#(end)?region\b/.exec(node.text)
    if (marker?.[1]) add(regions.pop() ?? line, line, FoldingRangeKind.Region)
    else if (marker) regions.push(line)
    else if (!node.raws.inline) add(line, lineOf(endOf(node)), FoldingRangeKind.Comment)
    else if (startOf(node) === 0 || node.raws.before?.includes('\n')) {
      run = { first: run.last === line - 1 ? run.first : line, last: line }
      add(run.first, line, FoldingRangeKind.Comment)
    }
  }
  for (const node of descendants(sheet.root)) {
    if (node.type === 'comment') {
      addComment(node)
      continue
    }
    // The closing line stays in sight.
    const [start, end] = [startOf(node), headerEndOf(node)]
    if ('nodes' in node && node.nodes) add(lineOf(end), lineOf(endOf(node) - 1) - 1)
    if (lineOf(start) === lineOf(end)) continue
    for (const [open, close] of bracketsOf(text, start, end)) add(lineOf(open), lineOf(close) - 1)
  }
  return [...byLine.values()].sort((a, b) => a.startLine - b.startLine)
}
