// Upstream keeps a body in backticks as text, so a published library may hold a slip in a define that nobody calls.
import { type AtRule, CssSyntaxError } from 'postcss'
import { createAtRule } from './css-nodes'

const BODY_END = /`\s*;?\s*\}|@define\s/g

/** The index of the backtick that ends the body, if it is clear which one does. */
export function findBodyEnd(text: string, start: number): number | undefined {
  BODY_END.lastIndex = start
  const match = BODY_END.exec(text)
  return match?.[0][0] === '`' ? match.index : undefined
}

/** A statement that prints as the body's text, and fails with the syntax error when it is run. */
export function createMistake(text: string, start: number, end: number, error: unknown): AtRule | undefined {
  if (!(error instanceof CssSyntaxError)) return undefined
  const node = createAtRule(text, start, start, end)
  const { reason, line, column } = error
  Object.assign(node.raws, { fscss: 'mistake', sigil: '', reason, line, column })
  return node
}
