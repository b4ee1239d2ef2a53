// Arguments are text, so a slip in one could end the declaration or rule that it is put in.
import { staysInPlace } from '../syntax/containment'
import { findTopLevel } from '../syntax/scanner'
import type { Context } from './context'
import { excerpt } from './text'

const PUNCTUATION = /[;{}:"'()[\]\\]|\/\*/
const HEADER_PUNCTUATION = /[;{}"'()[\]\\]|\/\*|^@(?![\w-])/
const STRING = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/g
const PROPERTY_NAME = /^[*_]?(?:-\*-)?(?:[\w\u0080-\uffff-]|\\\S)+$/

export function checkProperty(name: string, context: Context): void {
  if (PROPERTY_NAME.test(name)) return
  const variable = /var\(--([^)]+)\)/.exec(name)?.[1]
  throw context.error(
    `The property's name comes out as ${excerpt(name)}.${variable ? ` Declare \`$${variable}\` above.` : ''}`
  )
}

function broken(role: string, text: string, context: Context): Error {
  return context.error(
    `The ${role} comes out as ${excerpt(text)}, which is not CSS. Look for a stray \`;\`, \`:\`, bracket or quote in what goes into it.`
  )
}

export function isSoundValue(value: string, isCustom: boolean): boolean {
  if (!PUNCTUATION.test(value)) return true
  if (isCustom)
    return staysInPlace(value.includes('{') && findTopLevel(value, ';') < 0 ? `(${value})` : value)
  return (
    staysInPlace(value) &&
    (!value.includes(':') || findTopLevel(value.replace(/[[\]]/g, ' '), ':') < 0 || /progid:/i.test(value))
  )
}

export function checkValue(value: string, isCustom: boolean, context: Context): void {
  if (!isSoundValue(value, isCustom)) throw broken('value', value, context)
}

export function checkHeader(header: string, context: Context): void {
  if (!HEADER_PUNCTUATION.test(header)) return
  if (!staysInPlace(header) || /^@(?![\w-])/.test(header)) throw broken("block's header", header, context)
  if (header[0] === '@') return
  // An apostrophe can pair with one in a later rule. Tools disagree on where the bracket of `.url(` ends.
  const stray = findTopLevel(header, '"\'')
  if ((stray >= 0 && /[{}]/.test(header.slice(stray))) || /url\(/i.test(header.replace(STRING, '')))
    throw broken('selector', header, context)
  if (stray >= 0) {
    context.warn(
      `The selector ${excerpt(header)} holds a string, so browsers will ignore its rule. Leave the quotes out.`
    )
  }
}

/** `#{…}` from Sass and `${…}` from JavaScript parse as the start of a block. */
export function checkInterpolation(selector: string, context: Context): void {
  const last = selector[selector.length - 1]
  if ((last !== '#' && last !== '$') || selector.endsWith(`\\${last}`) || !context.call.module.isFscss) return
  throw context.error(
    `FSCSS has no \`${last}{…}\`. Write \`@use(name)\` for a parameter, and \`$name\` or \`$name!px\` for a variable.`
  )
}
