// Quick tests for FSCSS in places that mostly hold plain CSS. No other tool reads a page's styles, so a call or
// a variable there can only be ours.
import { isForeignAtRule } from '../../syntax/at-rule-names'

/** Escapes, strings, bare URLs and comments. */
export const INERT =
  /\\(?:[\da-f]{1,6}\s?|[^])|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^"')]*\)|\/\*[^]*?\*\//gi

export function hasCallOrVariable(css: string): boolean {
  const uses = css.replace(INERT, '').matchAll(/\$[\w/]|(?<![\w-])@([\w-]+)[(.]/g)
  return [...uses].some(([, name]) => name === undefined || !isForeignAtRule(name))
}

export function hasMarks(declarations: string): boolean {
  return /\$[a-z_/]|@[\w-]+\(|@(?:arr|fun|obj|event|ext)\b|(?<![\w-])(?:num|count|length|rpt|copy)\(/i.test(
    declarations
  )
}

/** For a `style` attribute: FSCSS is what the browser cannot read, or what it takes without reading. */
export function mayHoldFscss(element: Element): boolean {
  const text = element.getAttribute('style') ?? ''
  if (hasMarks(text)) return true
  const declarations = text.replace(INERT, inert => inert.replaceAll(';', ' ')).split(';')
  return declarations.some(declaration => declaration.trim() !== '' && !CSS.supports(`(${declaration})`))
}
