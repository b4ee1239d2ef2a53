// `rgba(COLOUR, ALPHA)`, which CSS spells as a relative colour.
import type { ValueFunction, Walker } from '../../engine/language'
import { textOf } from '../../engine/text'
import { splitCommas, splitWords } from '../../syntax/scanner'

const COLOUR =
  /^(?:#[\da-f]{3,8}|(?!none$|null$)[a-z]+|(?:rgba?|hsla?|hwb|(?:ok)?(?:lab|lch)|color|color-mix|light-dark|contrast-color)\([^]*\))$/i

const withAlpha: ValueFunction = {
  isActive: site => site.isFscss && !site.quoting && site.place !== 'selector',
  argumentsStart: /\s*(?!var\(|from\s|calc\()[#a-zA-Z]/,
  compile(inner, site, name) {
    if (splitCommas(inner).length !== 2) return undefined
    const argumentsOf = site.compile(inner)
    return context => {
      const text = textOf(argumentsOf, context)
      const [colour = '', alpha, surplus] = splitCommas(text)
      const isOurs = alpha && !surplus && COLOUR.test(colour) && splitWords(colour).length === 1
      return isOurs ? `rgb(from ${colour} r g b / ${alpha})` : `${name}(${text})`
    }
  }
}

export const rgba: Walker = {
  functions: { rgb: withAlpha, rgba: withAlpha, RGB: withAlpha, RGBA: withAlpha }
}
