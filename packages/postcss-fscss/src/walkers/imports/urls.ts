// A relative URL in a module has to lead to the same file from the entry sheet.
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import { isQuoted } from '../../syntax/quotes'
import { opensBareUrl, skipToken, splitList } from '../../syntax/scanner'
import { findUrls, mayHoldUrl } from '../../syntax/urls'
import { fillParameters } from '../define/parameters'

/** As in `mxs(mask, background, "url(a.svg)")`. */
const QUOTES_CODE = /^(?:mxs?|\$[mp])$/i
const REFERENCE =
  /@(?:(?:use|random)\s*\(|(?:arr|fun|obj|ext|event)\.)|\$[\w-]+!|@?(?<![\w.-])(?:[\w-]+\.)?(?:num|rpt|theme|option|setting|get|map-get|(?<=@[\w.-]*)[\w-]+)\(/

const BARE_URL_OR_QUOTE = /\\[^]|["']|(?<![\w-])url\(|\/\*/gi

/**
 * Text of the same length in which a CSS parser finds the same URLs. FSCSS's punctuation would run into a
 * function's name, and the bracket of a reference would end a bare URL.
 */
function asCss(text: string): string {
  const blank = (code: string): string => code.replace(/[`{}[\];|]/g, ' ')
  let css = ''
  for (let match; (BARE_URL_OR_QUOTE.lastIndex = css.length), (match = BARE_URL_OR_QUOTE.exec(text));) {
    const [found] = match
    const open = found.endsWith('(') ? match.index + 3 : match.index
    const isBare = found.endsWith('(') && opensBareUrl(text, open)
    const end = found.endsWith('(') && !isBare ? open + 1 : skipToken(text, open)
    css += blank(text.slice(css.length, open))
    css += isBare ? `(${text.slice(open + 1, end - 1).replace(/\S/g, '_')})` : text.slice(open, end)
  }
  return css + blank(text.slice(css.length))
}

/** `quote` is the one that stands around the URL, if any. */
function rebaseUrl(written: string, quote: string, context: Context): string {
  // One that starts with an argument or a variable is relative to whoever gave that.
  if (written.search(REFERENCE) === 0) return written
  const url = quote
    ? fillParameters(quote + written + quote, context).slice(1, -1)
    : fillParameters(`url(${written})`, context).slice(4, -1)
  const unknown = url.search(REFERENCE)
  const known = unknown < 0 ? url : url.slice(0, unknown)
  const rebased = context.environment.loader.rebaseUrl(known, context.call.module.origin, unknown >= 0)
  return rebased === undefined ? written : rebased + url.slice(known.length)
}

function rebaseAll(text: string, isImport: boolean, context: Context): string {
  return findUrls(asCss(text), isImport).reduceRight(
    (rebased, { start, end, isQuoted }) =>
      rebased.slice(0, start) +
      rebaseUrl(text.slice(start, end), isQuoted ? text.charAt(end) : '', context) +
      rebased.slice(end),
    text
  )
}

/** Tailwind's own paths. All but those of `@source` name a package unless they start with a dot. */
const TOOL_PATH = /(?<=^\s*(?:not\s+)?|\bsource\(\s*)(["'])([^"'$@\\][^"'\\]*)\1/g

function rebaseToolPaths(text: string, name: string, context: Context): string {
  const { environment, call } = context
  return text.replace(TOOL_PATH, (all: string, quote: string, path: string, at: number) => {
    const isSource = name === 'source' || /\(\s*$/.test(text.slice(0, at))
    const isRelative = isSource || (name !== 'import' && /^\.\.?\//.test(path))
    return isRelative
      ? quote + (environment.loader.rebasePath?.(path, call.module.origin) ?? path) + quote
      : all
  })
}

/** How each URL in the text starts, up to its first reference. */
export function urlStarts(text: string, isImport: boolean): string[] {
  return findUrls(asCss(text), isImport).map(
    ({ start, end }) => text.slice(start, end).split(REFERENCE, 1)[0] ?? ''
  )
}

function rebase(text: string, context: Context): string {
  const { node, call } = context
  if (call.module === context.entry || call.isBound || call.module.origin.kind === 'library') return text
  const name = node?.type === 'atrule' ? node.name : ''
  const isImport = name.toLowerCase() === 'import'
  if (/^(?:source|plugin|config|reference|tailwind)$/.test(name)) return rebaseToolPaths(text, name, context)
  if (!isImport && !mayHoldUrl(text)) return text
  const rebased = rebaseAll(isImport ? rebaseToolPaths(text, 'import', context) : text, isImport, context)
  if (!QUOTES_CODE.test(name)) return rebased
  return splitList(rebased)
    .map(item =>
      isQuoted(item) ? item.charAt(0) + rebaseAll(item.slice(1, -1), false, context) + item.charAt(0) : item
    )
    .join()
}

export const urls: Walker = {
  bind: rebase,
  // A module's own source map does not describe the output.
  comment: ({ text }, { call, entry }) => call.module !== entry && text.startsWith('# sourceMappingURL=')
}
