import { isQuote, skipString } from './scanner'

/** What a piece of text stands in: a string, part of a bare `url()`, or all of one. */
export type Quoting = '"' | "'" | 'url' | 'whole-url'

export function isQuoted(text: string): boolean {
  return isQuote(text[0]) && skipString(text, 0) === text.length
}

/** Takes the backslash from each escaped `quote`, and leaves every other escape as it is. */
export function unescapeQuote(text: string, quote: string): string {
  if (!text.includes('\\')) return text
  return text.replace(/\\([^])/g, (escape: string, character: string) =>
    character === quote ? quote : escape
  )
}

/** The text of one string. Anything else comes back as it is. */
export function unquote(text: string): string {
  return isQuoted(text) ? unwrap(text) : text
}

/** Takes off the quotes around FSCSS code, which may hold strings in the very same quotes. */
export function unwrap(text: string): string {
  const quote = text.charAt(0)
  return isQuote(quote) && text.length > 1 && text.endsWith(quote)
    ? unescapeQuote(text.slice(1, -1), quote)
    : text
}

const ESCAPE_OR_SPECIAL = /\\[^]|\r\n|[\\"'()\s<]/g

/** Makes a value safe to stand inside a string or `url()`. */
export function putInside(value: string, quoting: Quoting): string {
  const isUrl = quoting === 'url' || quoting === 'whole-url'
  const text = unquote(quoting === 'whole-url' ? value.replace(/^url\(\s*([^]*?)\s*\)$/i, '$1') : value)
  const escaped = text.replace(ESCAPE_OR_SPECIAL, (match: string) => {
    if (match.length === 2 && match[0] === '\\') return match
    if (/[\r\n\f]/.test(match)) return '\\a '
    if (match === '<') return '\\3c '
    return isUrl || match === quoting || match === '\\' ? `\\${match}` : match
  })
  // A data URI reads better in its quotes, and other tools cope better with it.
  return quoting === 'whole-url' && escaped !== text && isQuoted(value)
    ? value.replaceAll('<', '\\3c ')
    : escaped
}

/** A CSS string that means exactly `text`. It holds no `<`, as CSS gets inlined in pages. */
export function toCssString(text: string, mark: '"' | "'" = '"'): string {
  const escaped = text
    .replaceAll('\\', '\\\\')
    .replaceAll(mark, `\\${mark}`)
    .replace(/[\n\r\f<]/g, character => `\\${character.charCodeAt(0).toString(16)} `)
  return mark + escaped + mark
}
