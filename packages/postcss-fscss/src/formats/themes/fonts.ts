// The names of fonts, which tools write with no quotes.
import { toCssString } from '../../syntax/quotes'
import type { Path, ThemeData } from './data'

const WORD = String.raw`-?[a-z_\u0080-\uffff][\w\u0080-\uffff-]*`
const ONE_WORD = new RegExp(`^${WORD}$`, 'i')
const ONLY_WORDS = new RegExp(`^${WORD}(?: +${WORD})*$`, 'i')
const GENERIC = /^(?:(?:ui-)?(?:sans-serif|serif|monospace)|system-ui|ui-rounded|cursive|fantasy|emoji)$/i
const FAMILY_KEY = /^(?:fonts?|typefaces?)$|famil(?:y|ies)$|font[-_]?stacks?$/i
const OTHER_KEY = /size|weight|height|spacing|style|feature|variation|settings|url|src|file|path/i
/** Quotes, functions, and the size in a `font` shorthand show that a text is CSS already. */
const IS_CSS =
  /["'(){};!\\/]|(?:^|\s)[\d.]+(?:px|r?em|pt|%|v[wh])(?:\s|$)|^[^a-z\u0080-\uffff]*$|^#|^[\d.]+[a-z]+$/i

/** One font family's name, quoted unless it is a single identifier, as generic families must be. */
export function familyName(name: string): string {
  return ONE_WORD.test(name) ? name : toCssString(name)
}

/** A comma list of names, with quotes only on those that CSS would refuse, such as `Exo 2`. */
export function familyList(text: string): string {
  return text.replace(/"[^"]*"|'[^']*'|\([^()]*\)|[^,\s"'](?:[^,"'(]*[^,\s"'(])?\(?/g, name =>
    ONLY_WORDS.test(name) || IS_CSS.test(name) ? name : toCssString(name)
  )
}

/** Plain data has no types, so fonts are told by a key such as `fonts`, or by a generic family at the end. */
export function withFontsQuoted(value: ThemeData, path: Path): ThemeData {
  const last = Array.isArray(value) ? value.at(-1) : value
  if (typeof last !== 'string') return value
  const isFonts =
    GENERIC.test(last.slice(last.lastIndexOf(',') + 1).trim()) ||
    (path.slice(-2).some(key => FAMILY_KEY.test(key)) && !OTHER_KEY.test(path.at(-1) ?? ''))
  const quoted = (item: ThemeData): ThemeData =>
    typeof item === 'string' && !/[(){};/]/.test(item) ? familyList(item) : item
  return !isFonts ? value : Array.isArray(value) ? value.map(quoted) : quoted(value)
}

export function withAllFontsQuoted(group: Map<string, ThemeData>, outer: Path = []): Map<string, ThemeData> {
  const quoted = new Map<string, ThemeData>()
  for (const [key, value] of group) {
    const path = [...outer.slice(-1), key]
    quoted.set(key, value instanceof Map ? withAllFontsQuoted(value, path) : withFontsQuoted(value, path))
  }
  return quoted
}
