// Builds the nodes of ordinary CSS, with the fields that PostCSS's own parser gives them.
import { AtRule, type ChildNode, Comment, Declaration, parse, Rule } from 'postcss'
import { skipSpace, skipSpaceBack } from './scanner'

/** The index after the last character that is not a space, but never before `start`. */
export function trimmedEnd(text: string, start: number, end: number): number {
  const trimmed = skipSpaceBack(text, end)
  return trimmed < start ? start : trimmed
}

/** A field with its comments, which PostCSS keeps apart. */
export function asWritten(text: string, raw: { value: string; raw: string } | undefined): string {
  return raw?.value === text ? raw.raw : text
}

/** Whether it is an at-rule of that name with no block. */
export function isStatement(node: ChildNode, name: string): boolean {
  return node.type === 'atrule' && !node.nodes && node.name.toLowerCase() === name
}

export function createComment(content: string): Comment {
  const comment = new Comment()
  const text = content.trim()
  const left = text === '' ? content : content.slice(0, content.length - content.trimStart().length)
  comment.text = text
  comment.raws = { before: '', left, right: content.slice(left.length + text.length) }
  return comment
}

export function createRule(text: string, start: number, end: number): Rule {
  const rule = new Rule()
  const selectorEnd = trimmedEnd(text, start, end)
  rule.selector = text.slice(start, selectorEnd)
  rule.raws = { before: '', between: text.slice(selectorEnd, end) }
  return rule
}

export function createAtRule(text: string, nameStart: number, nameEnd: number, end: number): AtRule {
  const atRule = new AtRule()
  const paramsEnd = trimmedEnd(text, nameEnd, end)
  const paramsStart = Math.min(skipSpace(text, nameEnd), paramsEnd)
  atRule.name = text.slice(nameStart, nameEnd)
  atRule.params = text.slice(paramsStart, paramsEnd)
  atRule.raws = {
    before: '',
    between: text.slice(paramsEnd, end),
    afterName: text.slice(nameEnd, paramsStart)
  }
  return atRule
}

export const IMPORTANT = /!\s*important$/i

export function createDeclaration(text: string, start: number, colon: number, end: number): Declaration {
  const declaration = new Declaration()
  const propEnd = trimmedEnd(text, start, colon)
  const trimmed = trimmedEnd(text, colon + 1, end)
  const endsInT = (text.charCodeAt(trimmed - 1) | 32) === 116
  const bang = endsInT ? text.slice(colon + 1, trimmed).search(IMPORTANT) : -1
  const isImportant = bang >= 0 && text[colon + bang] !== '\\'
  const firstWord = skipSpace(text, colon + 1)
  const valueEnd = isImportant ? Math.max(firstWord, skipSpaceBack(text, colon + 1 + bang)) : end
  // With no value, the space after the colon counts as the value.
  const valueStart = firstWord < valueEnd ? firstWord : colon + 1

  declaration.prop = text.slice(start, propEnd)
  declaration.raws = { before: '', between: text.slice(propEnd, valueStart) }
  declaration.value = text.slice(valueStart, valueEnd)
  if (isImportant) {
    declaration.important = true
    const written = text.slice(valueEnd, end)
    if (written !== ' !important') declaration.raws.important = written
  }
  const wordsEnd = trimmedEnd(text, valueStart, valueEnd)
  if (wordsEnd < valueEnd && !declaration.prop.startsWith('--')) {
    declaration.raws.value = { raw: declaration.value, value: text.slice(valueStart, wordsEnd) }
    declaration.value = declaration.raws.value.value
  }
  return declaration
}

/**
 * Has PostCSS read one statement. Where it puts comments and browser hacks is intricate and is its own to
 * decide, and such statements are rare enough that the detour costs little.
 */
export function readWithPostcss(statement: string): ChildNode | undefined {
  // PostCSS would take a byte order mark, as joined files have in the middle, for the start of a file.
  if (/^[\ufeff\ufffe]/.test(statement)) return undefined
  try {
    return parse(statement, { map: false }).nodes[0]
  } catch {
    // It is FSCSS or a mistake, and the caller knows better what to make of either.
    return undefined
  }
}
