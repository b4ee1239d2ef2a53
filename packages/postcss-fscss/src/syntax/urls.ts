// Finds the URLs in a value that is CSS.
import type { Node } from 'postcss-value-parser'
import { parseValue } from './css-values'

/** Where a URL stands, without its quotes. */
export interface UrlPlace {
  start: number
  end: number
  isQuoted: boolean
}

const MAY_HOLD_URL = /(?:url|image-set)\(/i
const TAKES_URLS = /^(?:url|(?:-webkit-)?image-set)$/i

export function mayHoldUrl(text: string): boolean {
  return text.includes('(') && MAY_HOLD_URL.test(text)
}

function placeOf({ type, sourceIndex, sourceEndIndex }: Node): UrlPlace {
  const quote = type === 'string' ? 1 : 0
  return { start: sourceIndex + quote, end: sourceEndIndex - quote, isQuoted: quote > 0 }
}

/** `isImport` says that the text is an `@import`'s, which may start with a URL that is only a string. */
export function findUrls(text: string, isImport = false): UrlPlace[] {
  if (!isImport && !mayHoldUrl(text)) return []
  // The parser knows a bare URL only after `url` in lower case.
  const value = parseValue(text.replace(/url\(/gi, 'url('))
  const first = value.nodes.find(({ type }) => type !== 'space' && type !== 'comment')
  const found: Node[] = isImport && first?.type === 'string' ? [first] : []
  value.walk(node => {
    if (node.type !== 'function' || !TAKES_URLS.test(node.value)) return
    const isUrl = node.value === 'url'
    for (const child of node.nodes)
      if (child.type === 'string' || (isUrl && child.type === 'word')) found.push(child)
  })
  return found
    .map(placeOf)
    .filter(({ start, end }) => end > start)
    .sort((a, b) => a.start - b.start)
}

/** `change` gets each URL as it is written, and returns what is to stand there, or nothing to leave it. */
export function replaceUrls(
  text: string,
  isImport: boolean,
  change: (url: string) => string | undefined
): string {
  let replaced = ''
  let from = 0
  for (const { start, end } of findUrls(text, isImport)) {
    const url = text.slice(start, end)
    replaced += text.slice(from, start) + (change(url) ?? url)
    from = end
  }
  return replaced + text.slice(from)
}
