// Selectors that are CSS, read by postcss-selector-parser.
import type { Root } from 'postcss-selector-parser'
import { list } from 'postcss'

/** Gives nothing for text that is no selector. */
export function parseSelectors(text: string): Root | undefined {
  const parser: typeof import('postcss-selector-parser') = require('postcss-selector-parser')
  const processor = parser()
  try {
    return processor.astSync(text)
  } catch {
    return undefined
  }
}

export function splitSelectors(text: string): string[] {
  if (!text.includes(',')) return [text.trim()]
  const selectors = parseSelectors(text)?.nodes.map(selector => String(selector).trim()) ?? list.comma(text)
  return selectors.filter(Boolean)
}

/** One selector of a nested rule, written out for one selector of its parent. */
export function nestSelector(parent: string, nested: string): string {
  const root = nested.includes('&') ? parseSelectors(nested) : undefined
  let isRelative = true
  root?.walkNesting(node => {
    isRelative = false
    Object.assign(node, { value: parent })
  })
  return isRelative ? `${parent} ${nested}`.trimStart() : String(root)
}

/** A form in which two spellings of one selector are the same. */
export function normalizeSelector(text: string): string {
  const root = parseSelectors(text)
  root?.walk(node => {
    node.spaces = { before: '', after: '' }
    if (node.type === 'combinator') Object.assign(node, { raws: undefined })
  })
  return String(root ?? text).trim()
}
