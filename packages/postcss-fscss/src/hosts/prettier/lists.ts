// Lists of parameters, arguments, items and map entries. An item is text to the compiler, so it stays as written.
import type { Doc } from 'prettier'
import { builders } from 'prettier/doc'
import { isBracket, isSpace, opensLineComment, skipLine, skipToken } from '../../syntax/scanner'
import { shifted, untouched } from './lines'

const { breakParent, fill, group, hardline, ifBreak, indent, join, line, softline } = builders

interface Comment {
  text: string
  isOnOwnLine: boolean
}

interface Item {
  text: string
  before: Comment[]
  after: Comment[]
  followsEmptyLine: boolean
}

/** In `data`, such as a variable's map, a bracket is parsed. In `text`, such as an argument, it may not be. */
export type ListKind = 'data' | 'text'

const DEEPEST = 50
const KEY = /^((?:"[^"\n]*"|'[^'\n]*'|\$?[\p{L}\p{N}_.-]+)) *:(?!\/\/)(\s*)/u

/** The last item is what follows the last comma, and may be empty. */
function readItems(inner: string): Item[] {
  let item: Item = { text: '', before: [], after: [], followsEmptyLine: false }
  const items = [item]
  let start = -1
  let breaks = 0
  for (let index = 0, end; index < inner.length; index = end) {
    const isLineComment = inner[index] === '/' && opensLineComment(inner, index)
    end = isLineComment ? skipLine(inner, index) : skipToken(inner, index)
    if (isSpace(inner.charCodeAt(index))) {
      if (inner[index] === '\n') breaks++
      continue
    }
    item.followsEmptyLine ||= breaks > 1 && start < 0 && item.before.length === 0
    if (inner[index] === ',') {
      items.push((item = { text: '', before: [], after: [], followsEmptyLine: false }))
      start = -1
    } else if (isLineComment || inner.startsWith('/*', index)) {
      const comment = { text: inner.slice(index, end).trimEnd(), isOnOwnLine: breaks > 0 }
      const endsLine =
        breaks === 0 && item.before.length === 0 && /^[ \t]*\n/.test(inner.slice(end, end + 80))
      const list = start >= 0 ? item.after : endsLine ? items.at(-2)?.after : undefined
      ;(list ?? item.before).push(comment)
    } else {
      if (start < 0) start = index
      // Comments between an item's words are part of its text.
      item.after = []
      item.text = inner.slice(start, end)
    }
    breaks = 0
  }
  return items
}

function printItem(text: string, kind: ListKind, depth: number): Doc {
  const [head = '', key, space] = KEY.exec(text) ?? []
  // In an argument, `a:hover` is a selector, and `a : b` is no named argument.
  const hasKey = key !== undefined && (kind === 'data' || (space !== '' && head.startsWith(`${key}:`)))
  const value = hasKey ? text.slice(head.length) : text
  const printed = isMap(value, kind) && depth < DEEPEST ? printList(value, kind, depth + 1) : shifted(value)
  return hasKey ? [key, value ? ': ' : ':', printed] : printed
}

export function isMap(text: string, kind: ListKind): boolean {
  if (!isBracket(text, '(')) return false
  const [first, second] = readItems(text.slice(1, -1))
  const space = KEY.exec(first?.text ?? '')?.[2]
  return kind === 'data' ? second !== undefined || space !== undefined : Boolean(space)
}

function printComments(comments: Comment[], isLast: boolean): Doc[] {
  return comments.flatMap(({ text, isOnOwnLine }, index) => {
    const needsLine = isOnOwnLine || text.startsWith('//')
    const separator =
      isLast && index === comments.length - 1 ? (needsLine ? breakParent : '') : needsLine ? hardline : ' '
    return [untouched(text), separator]
  })
}

function printTrailing(comments: Comment[]): Doc[] {
  return comments.map(({ text, isOnOwnLine }, index) => [
    isOnOwnLine || comments[index - 1]?.text.startsWith('//') ? hardline : ' ',
    untouched(text),
    breakParent
  ])
}

/** On one line if it fits, unless its author broke the line after the opening bracket. */
export function printList(bracket: string, kind: ListKind, depth = 0): Doc {
  const [opener, closer] = [bracket.charAt(0), bracket.charAt(bracket.length - 1)]
  const items = readItems(bracket.slice(1, -1))
  const rest = items.at(-1)?.text === '' ? items.pop() : undefined
  const [first] = items
  const hasComments =
    Boolean(rest?.before.length) || items.some(item => item.before.length + item.after.length > 0)
  if (!first && !hasComments) return opener + closer
  const shouldBreak = /^.[ \t]*\n/.test(bracket)
  if (first && items.length === 1 && !rest && !hasComments && !shouldBreak && isMap(first.text, kind))
    return [opener, printItem(first.text, kind, depth), closer]

  // A last comma is what makes `(a,)` a list, and `(a, ,)` two items.
  const lastComma = !rest ? '' : items.length === 1 || items.at(-1)?.text === '' ? ',' : ifBreak(',')
  const printed: Doc[] = items.map((item, index) => [
    item.followsEmptyLine && index > 0 ? hardline : '',
    printComments(item.before, false),
    printItem(item.text, kind, depth),
    index < items.length - 1 ? ',' : lastComma,
    printTrailing(item.after)
  ])
  if (rest?.before.length) printed.push(printComments(rest.before, true))
  const isNumbers =
    opener === '[' && !hasComments && items.every(item => /^[-+]?[\d.]+[\w%]*$/.test(item.text))
  const body = isNumbers ? fill(join(line, printed)) : join(line, printed)
  return group([opener, indent([softline, body]), softline, closer], { shouldBreak })
}
