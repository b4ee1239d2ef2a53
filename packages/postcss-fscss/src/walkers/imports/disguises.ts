// Text that names no file to a browser, but does to a tool that reads CSS more loosely.
import { unescapeCss } from '../../syntax/escapes'

export const STRING = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/g
const STRING_OR_COMMENT = new RegExp(`${STRING.source}|/\\*[^]*?\\*/`, 'g')

/** Vite looks for these within strings too. No escape hides them, as Tailwind's minifier takes escapes out. */
const URL_IN_TEXT =
  /(?<![a-z\d-])url\((?!\s*(?:["']|%2[27]|&quot;)?(?:(?:#|%23)[\w-]*(?:["']|%2[27]|&quot;)?\s*\)|https?:\/\/|data:[\w/+;=-]*,))|image-set\(/i
/** PostCSS reads the map that any text names, and parsers differ on where a string ends. */
const STATEMENT_IN_TEXT = /sourceMappingURL=|@(?:plugin|config|reference|source)\s*["']/i

/** Tailwind joins what these give to the text that follows, which could then spell `url(`. */
const JOINS_TEXT = /(?:theme|--value|--modifier)\((?:[^()]|\([^()]*\))*\)[\w-]*\(/i

/** Vite takes any other word of an `image-set()` for a path. */
const IMAGE =
  /\s*(?:"[^"()]*"|'[^'()]*'|(?:url|var|[\w-]+-gradient)\([^()]*\))(?:\s+(?:\d*\.?\d+[a-z]+|type\([^(),]*\)))*\s*/
    .source
const ODD_IMAGE_SET = new RegExp(
  `(?<=[\\w-])(?<!-webkit-)image-set\\(|image-set\\((?!${IMAGE}(?:,${IMAGE})*\\))`,
  'i'
)

/** For text whose URLs are confined. */
export function hidesAPath(text: string): boolean {
  return (
    STATEMENT_IN_TEXT.test(unescapeCss(text)) ||
    (text.match(STRING) ?? []).some(string => URL_IN_TEXT.test(unescapeCss(string))) ||
    JOINS_TEXT.test(text) ||
    ODD_IMAGE_SET.test(text.replaceAll('_', ' '))
  )
}

/** Tailwind drops a comment, and so joins the words around it. For text with no quote or `/*` in a bare URL. */
export function withSpacesForComments(text: string): string {
  return text.includes('/*') ? text.replace(STRING_OR_COMMENT, part => (part[0] === '/' ? ' ' : part)) : text
}

/** To Tailwind, a final backslash keeps a comment open. */
export function harmlessComment(text: string): string {
  return text.replace(/(?<=sourceMappingURL)=|\\$/g, ' ')
}
