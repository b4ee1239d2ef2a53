// A relative URL in a module has to lead to the same file from the entry sheet.
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import { isQuote, opensBareUrl, skipSpace, skipSpaceBack, skipToken } from '../../syntax/scanner'
import { fillParameters } from '../define/parameters'

const TOKEN = /\\[^]|\/\*|["')]|(?<![\w-])[\w-]*\(/g
const MAY_HOLD_URL = /(?:url|image-set)\(/i
const TAKES_URLS = /^(?:url|(?:-webkit-)?image-set)\($/i
/** As in `mxs(mask, background, "url(a.svg)")`. */
const QUOTES_CODE = /^(?:mxs?|\$[mp])$/
const REFERENCE = /@(?:use\(|random\(|(?:arr|fun|obj|ext|event)\.)|\$[\w-]+!|\b(?:num|rpt)\(/

/** `written` is a string with its quotes, or a bare `url(…)`. Its URL runs from `start` to `end`. */
function rebaseUrl(written: string, start: number, end: number, context: Context): string {
  const { loader } = context.environment
  const { origin } = context.call.module
  // One that starts with an argument or a variable is relative to whoever gave that.
  if (written.slice(start, end).search(REFERENCE) === 0) return written
  const filled = fillParameters(written, context)
  const url = filled.slice(start, end - written.length)
  const unknown = url.search(REFERENCE)
  const known = unknown < 0 ? url : url.slice(0, unknown)
  const rebased = loader.rebaseUrl(known, origin, unknown >= 0)
  return rebased === undefined
    ? written
    : filled.slice(0, start) + rebased + filled.slice(start + known.length)
}

function rebase(text: string, context: Context, isUnquoted = false): string {
  const { node, call } = context
  const isImport = node?.type === 'atrule' && node.name.toLowerCase() === 'import'
  if (call.module.origin.kind === 'library' || !(isImport || (text.includes('(') && MAY_HOLD_URL.test(text))))
    return text
  const quotesCode = !isUnquoted && node?.type === 'atrule' && QUOTES_CODE.test(node.name)
  const openers: string[] = []
  let rebased = ''
  let from = 0
  for (let index = 0, match; (TOKEN.lastIndex = index), (match = TOKEN.exec(text));) {
    const [found] = match
    const at = match.index
    let url: [start: number, end: number] | undefined
    index = at + found.length
    if (found === '/*') {
      index = skipToken(text, at)
    } else if (isQuote(found)) {
      index = skipToken(text, at)
      if (TAKES_URLS.test(openers.at(-1) ?? '') || (isImport && at === 0)) url = [at + 1, index - 1]
      else if (quotesCode) {
        rebased += text.slice(from, at + 1) + rebase(text.slice(at + 1, index - 1), context, true)
        from = index - 1
      }
    } else if (found === ')') {
      openers.pop()
    } else if (TAKES_URLS.test(found) && opensBareUrl(text, index - 1)) {
      const start = skipSpace(text, index)
      index = skipToken(text, index - 1)
      url = [start, skipSpaceBack(text, index - 1)]
    } else if (found[0] !== '\\') {
      openers.push(found)
    }
    if (!url || url[1] <= url[0]) continue
    rebased += text.slice(from, at) + rebaseUrl(text.slice(at, index), url[0] - at, url[1] - at, context)
    from = index
  }
  return rebased + text.slice(from)
}

export const urls: Walker = {
  moduleText: rebase,
  // A module's own source map does not describe the output.
  comment: ({ text }, { call, entry }) => call.module !== entry && text.startsWith('# sourceMappingURL=')
}
