// What is being written at an offset. Only the text before it counts, as the rest may be missing.
import type { AtRule, ChildNode, Rule } from 'postcss'
import {
  opensBareUrl,
  skipComment,
  skipLine,
  skipNameBack,
  skipString,
  stripComments,
  UNCLOSED
} from '../../../postcss-fscss/src/syntax/scanner'
import { kindOf } from '../../../postcss-fscss/src/syntax/statements'
import { endOf, headerEndOf, nodeAt, parentOf, startOf } from './nodes'
import type { Sheet } from './sheet'

export interface OpenBracket {
  /** What stands before it, such as `theme`, `@card` or `@ui.card`. */
  callee: string
  /** The arguments so far. The last is the one that is being written. */
  items: string[]
}

export interface Cursor {
  offset: number
  /** The statement that is being written, unless none has been begun. */
  node: ChildNode | undefined
  block: Rule | AtRule | undefined
  /** The statement's text up to the offset. */
  before: string
  /** Innermost last. */
  brackets: OpenBracket[]
  /** The text so far of the string that it is in. */
  string: string | undefined
  isInComment: boolean
}

function calleeBefore(text: string, open: number): string {
  let start = skipNameBack(text, open)
  if (text[start - 1] === '.') start = skipNameBack(text, start - 1)
  const isCall = text[start - 1] === '@' || /@include\s+$/.test(text.slice(Math.max(0, start - 20), start))
  return isCall ? `@${text.slice(start, open)}` : text.slice(start, open).replace(/^-/, '')
}

function readOpenings(text: string, holdsCode: boolean): Pick<Cursor, 'brackets' | 'string' | 'isInComment'> {
  const open: { at: number; commas: number[] }[] = []
  let string: string | undefined
  let isInComment = false
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index)
    const innermost = open.at(-1)
    let next = index + 1
    if (character === '\\') next++
    else if ('([{'.includes(character)) open.push({ at: index, commas: [index] })
    else if (')]}'.includes(character)) open.pop()
    else if (character === ',') innermost?.commas.push(index)
    else if ((character === '"' || character === "'") && !holdsCode) {
      next = skipString(text, index)
      if (next === UNCLOSED) string = text.slice(index + 1)
    } else if (character === '/' && !(innermost && opensBareUrl(text, innermost.at))) {
      if (text[next] === '*') next = skipComment(text, index)
      else if (text[next] === '/')
        next = skipLine(text, index) < text.length ? skipLine(text, index) : UNCLOSED
      isInComment = next === UNCLOSED
    }
    if (next === UNCLOSED) break
    index = next - 1
  }
  const brackets = open.slice(-10).map(({ at, commas }) => ({
    callee: text[at] === '(' ? calleeBefore(text, at) : '',
    items: commas.map((comma, item) =>
      stripComments(text.slice(comma + 1, commas[item + 1]), true).trimStart()
    )
  }))
  return { brackets, string, isInComment }
}

/** Whether what follows the statement's text still belongs to it. */
function goesOn(node: ChildNode, text: string, offset: number): boolean {
  const end = endOf(node)
  if (node.type === 'comment') return offset < end || (offset === end && node.raws.inline === true)
  if (offset < end) return true
  if (text[end - 1] === ';' || ('nodes' in node && node.nodes)) return false
  const kind = kindOf(node)
  if (kind === 'words') return !text.slice(end, offset).includes('\n')
  if (kind === 'use' || kind === 'forward') return text[offset] === ';'
  return kind === undefined || kind === 'mistake' || (offset === end && !')]'.includes(text.charAt(end - 1)))
}

function locate({ root, text }: Sheet, offset: number): Pick<Cursor, 'node' | 'block'> {
  let holder = nodeAt(root, offset)
  const isPast = (node: ChildNode): boolean => offset === endOf(node) && text[offset - 1] === '}'
  while (holder && !('nodes' in holder && holder.nodes && offset > headerEndOf(holder) && !isPast(holder)))
    holder = parentOf(holder)
  const block = holder && 'nodes' in holder ? holder : undefined
  if (block && !block.nodes?.length && !text.slice(headerEndOf(block) - 1, offset).includes('{'))
    return { node: block, block: parentOf(block) }
  const previous = (block ?? root).nodes?.findLast(node => startOf(node) < offset)
  // The parser ends a `@forward` before a `show` that has no names yet.
  const isClause = previous && /^(?:show|hide)\s/.test(text.slice(startOf(previous), offset))
  const owner = isClause ? previous.prev() : undefined
  if (owner && kindOf(owner) === 'forward') return { node: owner, block }
  return { node: previous && goesOn(previous, text, offset) ? previous : undefined, block }
}

export function cursorAt(sheet: Sheet, offset: number): Cursor {
  const { node, block } = locate(sheet, offset)
  const before = node ? sheet.text.slice(startOf(node), offset) : ''
  const holdsCode = /^(?:str|re|store|pattern|g)\(|\binline\(/.test(before)
  return { offset, node, block, before, ...readOpenings(before, holdsCode) }
}
