// Style Dictionary's form, which Tokens Studio shares: `value`, `type` and `comment`, with no `$`.
import { toCssString } from '../../../syntax/quotes'
import type { ThemeData } from '../../themes/data'
import type { Members } from '../model'

/** Keys beside a token's value that only describe it, with or without a `$`. */
export const DESCRIPTIVE_KEYS = new Set(
  `value type description comment extensions deprecated deprecated_comment deprecatedComment replacement name id uuid
  key title category group tags themeable private attributes docs documentation meta metadata path original filePath
  isSource scopes hiddenFromPublishing codeSyntax libraryName collectionName schema`.split(/\s+/)
)

/** In a file of this form. A group may hold a token that is named `value`. */
export function hasValue(node: Members): boolean {
  const value = node.get('value')
  return value !== undefined && !(value instanceof Map && (value.has('$value') || isValueToken(value)))
}

function isValueToken(node: Members): boolean {
  return !node.has('unit') && hasValue(node)
}

/** Whether a token of this form is one beyond doubt, and so also among tokens that have `$value`. */
export function hasValueAndType(node: Members): boolean {
  return hasValue(node) && typeof (node.get('type') ?? node.get('$type')) === 'string'
}

/** Whether most of a file's values are tokens. `value` is also an ordinary key, as in `{ value, min, max }`. */
export function isValueForm(root: Members): boolean {
  let tokens = 0
  let others = 0
  const count = (node: ThemeData, key: string): void => {
    if (key.startsWith('$')) return
    if (!(node instanceof Map)) others += DESCRIPTIVE_KEYS.has(key) ? 0 : 1
    else if (!hasValue(node)) node.forEach(count)
    else if (hasValueAndType(node) || [...node].every(belongsToToken)) tokens++
    else others++
  }
  root.forEach((node, key) => key === 'modules' || count(node, key))
  return tokens > 0 && tokens >= others
}

function belongsToToken([key, member]: [string, ThemeData]): boolean {
  return (
    DESCRIPTIVE_KEYS.has(key) ||
    /^\$|^(?:alpha|modify)$|[a-z]Value$/.test(key) ||
    (member instanceof Map && hasValue(member))
  )
}

/** A size with no unit that makes little sense in pixels. Tokens Studio has other names for its types. */
export function looksLikeRem(value: ThemeData, type: ThemeData | undefined): boolean {
  const size = typeof value === 'number' || typeof value === 'string' ? Number(value) : NaN
  return type === 'fontSize' ? size > 0 && size < 6 : type === 'dimension' && size % 0.5 > 0
}

/** The CSS that Style Dictionary makes of the types whose values are plain text. */
export function quoteByType(css: ThemeData, type: string | undefined): ThemeData {
  if (typeof css !== 'string' || /^["']|^[a-z-]+\(/i.test(css)) return css
  if (type === 'asset') return `url(${toCssString(css)})`
  if (type !== 'content') return css
  // An icon font's glyph is written as its escape.
  return /^\\[\da-f]{1,6}$/i.test(css) ? `"${css}"` : toCssString(css)
}
