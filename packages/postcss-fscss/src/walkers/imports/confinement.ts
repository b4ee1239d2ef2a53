// Bundlers and Tailwind read or run the local files that CSS names, so a remote module must name none.
import type { AtRule, ChildNode, Declaration } from 'postcss'
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import type { Origin } from '../../engine/loader'
import { excerpt } from '../../engine/text'
import { isStatement } from '../../syntax/css-nodes'
import { unescapeCss, percentEncode } from '../../syntax/escapes'
import { readStatement, kindOf } from '../../syntax/statements'
import { mayHoldUrl, findUrls } from '../../syntax/urls'
import { harmlessComment, hidesAPath, STRING, withSpacesForComments } from './disguises'
import { evaluateTraced, isGiven, offerUrls } from './provenance'

/** Even with no `from`, `@value` replaces words within a URL. */
const NAMES_A_FILE =
  /^@(?:plugin|config|reference|source|value)(?![\w-])|^@(?:import|media|tailwind)\b[^]*\bsource\s*\(|^:import\s*\(/i
const COMPOSES = /^compose(?:s|-with)$/i
/** An adapter's output may meet the PostCSS plugin, which would run these as the project's own text. */
const BUILDS_TEXT = /(?<![\w-])(?:rpt|data|inline|copy|mx)\(|@(?:random|arr|ext|fun|obj|event|use)\b/i

/** To Vite, `about:/../.env` and `#/../.env` are paths. */
const NAMES_NO_FILE = /^(?:data:[^,.]*(?:\.[^,./]+)*,|#[\w-]*$|about:\w+$)/
const IS_WEB = /^https?:\/\//
const ESCAPED_FUNCTION = /(?:[\w-]|\\[\da-f]{1,6}\s?|\\[^\s(])+(?=\()/gi

function refuse(what: string, origin: Origin, context: Context): Error {
  return context.error(
    `${excerpt(what)} could reach a local file, so the remote module ${origin.id} cannot use it.`
  )
}

function confineUrl(url: string, isImport: boolean, origin: Origin, context: Context): string {
  // Bundlers inline an imported `data:` URL, and follow the paths in it.
  const isSafe = (each: string): boolean => IS_WEB.test(each) || (!isImport && NAMES_NO_FILE.test(each))
  if (isSafe(url)) return url
  const plain = unescapeCss(url)
  const absolute = URL.canParse(plain, origin.id) ? new URL(plain, origin.id).href : ''
  if (!isSafe(absolute) || (plain[0] === '#' && !isImport)) throw refuse(url, origin, context)
  return absolute.replace(/["'()\\\s]/g, percentEncode)
}

function checked(text: string, origin: Origin, context: Context): string {
  if (hidesAPath(text)) throw refuse(text, origin, context)
  return text
}

export function confineUrls(text: string, isImport: boolean, origin: Origin, context: Context): string {
  if (!isImport && !text.includes('(') && !text.includes('/*')) return text
  context.budget.spendSteps(text.length >> 3)
  let confined = text.includes('\\')
    ? text.replace(ESCAPED_FUNCTION, name => (mayHoldUrl(`${unescapeCss(name)}(`) ? unescapeCss(name) : name))
    : text
  // A URL may follow any sign, as in Tailwind's `bg-[url(…)]`, where `_` is a space.
  const spaced = confined.replace(/[^a-z\d\s"'()\\-](?=(?:url|image-set)\()/gi, ' ')
  for (const { start, end, isQuoted } of findUrls(spaced, isImport).reverse()) {
    const written = confined.slice(start, end)
    if (isGiven(written, context)) continue
    const url = confineUrl(written, isImport, origin, context)
    // Some parsers would take these for the start of a string or a comment.
    const encoded = isQuoted ? url : url.replace(/(?<!\\)["']|(?<=\/)\*/g, percentEncode)
    confined = confined.slice(0, start) + encoded + confined.slice(end)
  }
  return withSpacesForComments(confined)
}

function confineDeclaration(node: Declaration, origin: Origin, context: Context): void {
  const composed =
    COMPOSES.test(unescapeCss(node.prop)) && /\bfrom\b(?!\s+global\s*(?:,|$))/i.test(node.value)
  if (composed || BUILDS_TEXT.test(node.value.replace(STRING, '')))
    throw refuse(`${node.prop}: ${node.value}`, origin, context)
  node.value = checked(confineUrls(node.value, false, origin, context), origin, context)
}

function confineAtRule(node: AtRule, origin: Origin, context: Context): void {
  const header = unescapeCss(`@${node.name}${node.params.startsWith('\\') ? '' : ' '}${node.params}`)
  const isImport = /^@import(?![\w-])/i.test(header)
  const isPlainImport = isStatement(node, 'import') && /^(?:["']|url\()/i.test(node.params)
  if (
    NAMES_A_FILE.test(header) ||
    (isImport ? !isPlainImport : readStatement(header, 0)?.block === 'required')
  )
    throw refuse(header, origin, context)
  if (!/^namespace$/i.test(node.name)) node.params = confineUrls(node.params, isImport, origin, context)
  checked(node.params, origin, context)
  if (node.raws.afterName?.includes('/*')) node.raws.afterName = ' '
}

/** Whatever way it was put together, a remote module's output comes through here. */
function confineNode(node: ChildNode, context: Context): void {
  const origin = context.call.remote
  if (!origin) return
  if (node.type === 'decl') confineDeclaration(node, origin, context)
  else if (node.type === 'atrule') confineAtRule(node, origin, context)
  else if (node.type === 'comment') node.text = harmlessComment(node.text)
  else if (NAMES_A_FILE.test(unescapeCss(node.selector)) || hidesAPath(node.selector))
    throw refuse(node.selector, origin, context)
}

/** A remote value may also stand in the project's own statement. */
function confineValue(text: string, origin: Origin, context: Context): string {
  const { node, call } = context
  if (node && !call.remote) {
    const isPath =
      node.type === 'atrule'
        ? NAMES_A_FILE.test(`@${node.name} ${text}`) &&
          (node.name !== 'value' || /\bfrom\b/.test(`${node.params} ${text}`))
        : node.type === 'decl' && COMPOSES.test(node.prop) && /\bfrom\b/.test(text)
    if (isPath) throw refuse(text, origin, context)
  }
  const isImport = node !== undefined && isStatement(node, 'import') && !kindOf(node) && /^["']/.test(text)
  if (node?.type === 'atrule' && node.name === 'namespace') return text
  const confined = confineUrls(text, isImport, origin, context)
  // In the module itself, a string may hold code that has yet to run.
  return call.remote ? confined : checked(confined, origin, context)
}

export const confinement: Walker = {
  bind: offerUrls,
  trace: (expression, isLiteral) => context =>
    evaluateTraced(expression, isLiteral, (text, origin) => confineValue(text, origin, context), context),
  inspect: confineNode
}
