import { opensBareUrl } from './scanner'

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }
const TOKEN =
  /\\[^\r\n\f]|"(?:[^"\\\r\n\f]|\\[^])*"|'(?:[^'\\\r\n\f]|\\[^])*'|\/\*[^]*?\*\/|\/\*|[\\"'()[\]{};]/g
const BARE_URL = /\((?:[^"'()\\]|\\[^\r\n\f])*\)/y

/** Whether text from outside can stand in a value without ending it or leaving something open, as a browser reads it. */
export function staysInPlace(text: string): boolean {
  const open: string[] = []
  for (let index = 0, match; (TOKEN.lastIndex = index), (match = TOKEN.exec(text));) {
    const [token] = match
    index = match.index + token.length
    // An escape can spell `url`, whose bracket ends by other rules.
    if (
      token === '(' &&
      /\\(?:[\da-f]{1,6}\s?|[url])[a-z]{0,2}$/i.test(text.slice(Math.max(0, match.index - 10), match.index))
    )
      return false
    if (token === '(' && opensBareUrl(text, match.index)) {
      BARE_URL.lastIndex = match.index
      if (!BARE_URL.test(text)) return false
      index = BARE_URL.lastIndex
    } else if (token === '(' || token === '[' || (token === '{' && open.length > 0)) {
      open.push(CLOSERS[token] ?? '')
    } else if (
      token === ';' ? open.length === 0 : token === '/*' || (token.length === 1 && open.pop() !== token)
    ) {
      return false
    }
  }
  return open.length === 0
}
