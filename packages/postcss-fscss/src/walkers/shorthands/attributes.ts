// `$(type: text)` for `[type='text']`, and `$(--red)` for `red`.
import type { Context } from '../../engine/context'
import type { Reference, Walker } from '../../engine/language'
import { readBracket } from '../../engine/template'
import { textOf } from '../../engine/text'
import { isQuoted, putInside } from '../../syntax/quotes'
import { skipName, skipSpace } from '../../syntax/scanner'

function toAttribute(text: string): string {
  if (text.startsWith('--')) return text.slice(2)
  const nameEnd = skipName(text, 0)
  const colon = skipSpace(text, nameEnd)
  if (text[colon] !== ':') return `[${text}]`
  const value = text.slice(colon + 1).trim()
  return `[${text.slice(0, nameEnd)}=${isQuoted(value) ? value : `'${putInside(value, "'")}'`}]`
}

const attribute: Reference = (site, start) => {
  if (site.quoting || site.text[start + 1] !== '(') return undefined
  const bracket = readBracket(site, start + 1)
  if (!bracket) return undefined
  // Within a name or outside a selector, `$(name)` in a plain sheet is postcss-simple-vars' interpolation.
  const isGlued = /[-_.#]/.test(site.text.charAt(start - 1))
  const isOurs =
    (site.place === 'selector' && !isGlued) || (site.place === 'value' && bracket.inner.startsWith('--'))
  if (!site.isFscss && !isOurs) return undefined
  // So it is in an FSCSS sheet, where an attribute would make no sense.
  const mayBeSelector =
    site.place === 'selector' || site.place === 'params' || /[a-z&\])]/i.test(site.text.charAt(start - 1))
  if (/^\s*\w[\w-]*\s*$/.test(bracket.inner) && (isGlued || !mayBeSelector)) return undefined
  if (/^\s*@[\w-]+(?![\w.(-])/.test(bracket.inner)) {
    throw site.context.error(
      'Of the at-rules, only `@keyframes` has a `$(…)` form, and it starts a statement.',
      '$('
    )
  }
  const inner = site.compile(bracket.inner)
  return { start, end: bracket.end, part: (context: Context) => toAttribute(textOf(inner, context).trim()) }
}

export const attributes: Walker = { references: { $: attribute } }
