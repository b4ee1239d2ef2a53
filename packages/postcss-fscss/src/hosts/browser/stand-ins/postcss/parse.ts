// Reads plain CSS into the nodes that PostCSS's parser gives. Its errors have no place, so the core reports its own.
import {
  type AtRule,
  type ChildNode,
  CssSyntaxError,
  type Declaration,
  Input,
  Root,
  type Rule
} from 'postcss'
import {
  createAtRule,
  createComment,
  createDeclaration,
  createRule,
  trimmedEnd
} from '../../../../syntax/css-nodes'
import { sliceLocator } from '../../../../syntax/locator'
import { skipComment, skipSpace, skipSpaceBack } from '../../../../syntax/scanner'
import { INERT } from '../../signs'

const AT_NAME = /^@[^\s"#'()/;[\\\]{}]+/
/** What stands before a property's name, such as the `*` of a hack, then the name, and what leads to the value. */
const PROPERTY = /^([:\s]*[*_]?)(?!@)((?:\([^()]*\)|[^\s:(])+)[^\w:]*:\s*/

function fail(): never {
  throw new CssSyntaxError('Unknown word')
}

/** A copy of the same length in which only brackets, colons and the like still stand out. Comments are spaces. */
function shapeOf(text: string): string {
  const shape = text.replace(INERT, found => (found[0] === '/' ? ' ' : '#').repeat(found.length))
  return /["']|\/\*/.test(shape) ? fail() : shape
}

/** The index of the first of `characters` outside brackets, or else the end. */
function findOutside(shape: string, characters: string, start: number): number {
  const closers: string[] = []
  for (let index = start; index < shape.length; index++) {
    const character = shape.charAt(index)
    if (closers.length === 0 && characters.includes(character)) return index
    const closer = ')]}'['([{'.indexOf(character)]
    if (closer) closers.push(closer)
    else if (character === closers.at(-1)) closers.pop()
  }
  return closers.length > 0 ? fail() : shape.length
}

/** A field as plugins see it, without the comments that only stand between words, and as it was written. */
function field(raw: string): { raw: string; value: string } {
  const value = raw.replace(INERT, (found, at: number) => {
    const isBetweenWords = /[\s,]/.test(raw[at - 1] ?? ' ') || /\s/.test(raw[at + found.length] ?? ' ')
    return found[0] === '/' && isBetweenWords ? '' : found
  })
  return { raw, value }
}

function readRule(text: string, shape: string): Rule {
  const end = trimmedEnd(shape, 0, shape.length)
  const rule = createRule(text, 0, end)
  rule.raws.between = text.slice(end)
  rule.selector = (rule.raws.selector = field(rule.selector)).value
  return rule
}

function readAtRule(text: string, shape: string): AtRule {
  const nameEnd = (AT_NAME.exec(text) ?? fail())[0].length
  const end = trimmedEnd(shape, nameEnd, shape.length)
  const start = Math.min(skipSpace(shape, nameEnd), end)
  const atRule = createAtRule(text, 1, nameEnd, end)
  const params = field(text.slice(start, end))
  atRule.params = params.value
  atRule.raws = { before: '', afterName: text.slice(nameEnd, start), between: text.slice(end), params }
  return atRule
}

function readDeclaration(text: string, shape: string): Declaration {
  const [head, hack = '', name = ''] = PROPERTY.exec(shape) ?? fail()
  const isCustom = text.startsWith('--')
  const bang = shape.search(/!\s*important\s*$/i)
  const end = bang < 0 ? text.length : Math.max(head.length, skipSpaceBack(text, bang))
  // With no value, the space after the colon counts as the value.
  const start = head.length < end ? head.length : head.lastIndexOf(':') + 1
  const words = shape.slice(start).replace(/(?<![\w-])progid:/g, '')
  if (!isCustom && findOutside(words, ':', 0) < words.length) fail()
  const nameEnd = hack.length + name.length
  const declaration = createDeclaration(text, hack.length, nameEnd, nameEnd)
  const value = field(text.slice(start, end))
  if (!isCustom) value.value = field(value.raw.trimEnd()).value
  declaration.value = value.value
  declaration.raws = { before: text.slice(0, hack.length), between: text.slice(nameEnd, start), value }
  if (bang >= 0) {
    declaration.important = true
    declaration.raws.important = text.slice(end)
  }
  return declaration
}

export function parse(css: string, options?: { from?: string }): Root {
  const input = new Input(css, options)
  const [text, shape, locator] = [input.css, shapeOf(input.css), sliceLocator(input, 0)]
  const root = new Root()
  const outer: (Root | Rule | AtRule)[] = []
  let block: Root | Rule | AtRule = root
  let gapStart = 0
  root.source = locator.start(0)
  for (let start = 0; (start = skipSpace(text, start)) < text.length;) {
    if (text[start] === ';') {
      start++
      continue
    }
    const gap = text.slice(gapStart, start)
    if (text[start] === '}') {
      block.raws.after = gap
      start++
      if (block.source) block.source.end = locator.end(start)
      block = outer.pop() ?? fail()
      gapStart = start
      continue
    }
    let node: ChildNode
    let end: number
    if (text.startsWith('/*', start)) {
      end = skipComment(text, start)
      node = createComment(text.slice(start + 2, end - 2))
    } else {
      const isCustom = /^--[^;{}]*:/.test(shape.slice(start, findOutside(shape, ';{}', start)))
      const stop = findOutside(shape, isCustom ? ';}' : ';{}', start)
      const read = text[start] === '@' ? readAtRule : text[stop] === '{' ? readRule : readDeclaration
      const isOpenEnded = !/[;{]/.test(text.charAt(stop))
      end = isOpenEnded && !isCustom ? skipSpaceBack(shape, stop) : stop
      node = read(text.slice(start, end), shape.slice(start, end))
      if (!isOpenEnded) end++
      block.raws.semicolon = text[stop] === ';'
    }
    node.raws.before = gap + (node.raws.before ?? '')
    node.parent = block
    node.source = { ...locator.start(start), end: locator.end(end) }
    block.nodes?.push(node)
    if (shape[end - 1] === '{' && (node.type === 'rule' || node.type === 'atrule')) {
      outer.push(block)
      block = node
      block.nodes = []
    }
    start = gapStart = end
  }
  root.raws.after = text.slice(gapStart)
  return outer.length > 0 ? fail() : root
}
