// The arguments of a Sass call as text. `String(value)` will not do: in sass-embedded it is not CSS.
import type { Value } from 'sass'
import { formatNumber } from '../../common/numbers'
import { toCssString } from '../../syntax/quotes'
import { namesOf } from './colors'
import type { Sass } from './implementation'

export function toCss(value: Value, sass: Sass): string {
  if (value instanceof sass.SassString) return value.hasQuotes ? toCssString(value.text) : value.text
  if (value instanceof sass.SassNumber && value.denominatorUnits.isEmpty())
    return formatNumber(value.value) + value.numeratorUnits.join('*')
  if (value instanceof sass.SassColor) return namesOf(value).at(0) ?? ''
  if (value instanceof sass.SassBoolean) return String(value.value)
  if (value === sass.sassNull) return 'null'
  if (value instanceof sass.SassList) {
    const separator = value.separator === ',' ? ', ' : (value.separator ?? ' ')
    return value.asList.map(item => toCss(item, sass)).join(separator)
  }
  throw new Error(`Expected a name or a number, but got ${String(value)}.`)
}

/** What a key or slug may have been written as. */
export function spellingsOf(value: Value, sass: Sass): string[] {
  if (value instanceof sass.SassColor) return namesOf(value)
  return [value instanceof sass.SassString ? value.text : toCss(value, sass)]
}
