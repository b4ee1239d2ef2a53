// A minus sign before something that is worked out, as in `-$gap`.
import { skipBracket } from './scanner'

const NUMBER_START = /^([+-]?)\.?\d/
const GIVES_NUMBER =
  /^(?:var|env|attr|anchor|anchor-size|calc|min|max|clamp|round|mod|rem|abs|sign|pow|sqrt|hypot|log|exp|a?sin|a?cos|a?tan2?|--[\w-]+)\(/i

/** Whether the dash at `index` starts a word, and so joins no two parts of a name. */
export function isSign(text: string, index: number): boolean {
  return text[index] === '-' && (index === 0 || /[\s(,/*:[]/.test(text.charAt(index - 1)))
}

/** The value with a minus sign before its first word. A name just gets the dash, as `-webkit` does. */
export function negate(text: string): string {
  if (text === 'null' || text === '') return text
  const sign = NUMBER_START.exec(text)?.[1]
  if (sign !== undefined) return (sign === '-' ? '' : '-') + text.slice(sign.length)
  const open = GIVES_NUMBER.exec(text)?.[0].length
  const end = open ? skipBracket(text, open - 1, false) : 0
  return end > 0 ? `calc(-1 * ${text.slice(0, end)})${text.slice(end)}` : `-${text}`
}
