// `inline("…")` keeps what is in its blocks and throws their headers away.
import type { AtRule, Rule } from 'postcss'
import type { Block } from '../engine/block'
import type { Context } from '../engine/context'
import { expandText } from '../engine/evaluate'
import { asBound, runFragment } from '../engine/fragments'
import type { Place, Walker } from '../engine/language'
import { Scope } from '../engine/scope'
import { scoped } from '../engine/slot'
import { walk } from '../engine/walk'
import { unwrap } from '../syntax/quotes'
import { findTopLevel, isQuote, skipBlank, skipToken, trimList } from '../syntax/scanner'
import { bracketText } from '../syntax/statements'
import { collect } from './define/value'

/** The output block in which an `inline()` is running. */
export const unwrapping = scoped<Block | undefined>(() => undefined)

/** Whether blocks lose their header and braces here. */
export function isUnwrapping(context: Context): boolean {
  return unwrapping.of(context) === context.block
}

function quotedText(inner: string): string | undefined {
  const text = trimList(inner.slice(skipBlank(inner, 0)))
  return isQuote(text[0]) ? unwrap(text) : undefined
}

const OPENER = /["']|\/\*|(?<![\w.-])[@$%]?[\w.-]*\(|\(/g

/** The parser sees no blocks within a bracket, as in `polygon({} x { … })`, so they get an `inline()` of their own. */
function reachIntoBrackets(text: string): string {
  let reached = ''
  let from = 0
  for (let index = 0, match; (OPENER.lastIndex = index), (match = OPENER.exec(text));) {
    const [found] = match
    const open = found.endsWith('(') ? OPENER.lastIndex - 1 : match.index
    index = skipToken(text, open)
    const inner = text.slice(open + 1, index - 1)
    if (!/^[\w-]*\($/.test(found) || /^(?:inline|url|str|re|store|pattern|g|rpt)\($/i.test(found)) continue
    if (!inner.includes('{') || inner.includes('`')) continue
    reached +=
      text.slice(from, open + 1) +
      (findTopLevel(inner, '{') < 0 ? reachIntoBrackets(inner) : `inline(\`${inner}\`)`)
    from = index - 1
  }
  return reached + text.slice(from)
}

function runInline(text: string, context: Context): void {
  unwrapping.with(context.block, context, () =>
    runFragment(reachIntoBrackets(text), context, { dropsStrayBraces: true })
  )
}

function unwrapBlock(node: Rule | AtRule, header: string, place: Place, context: Context): boolean {
  const { nodes } = node
  if (!nodes || !isUnwrapping(context)) return false
  // Evaluating the header starts its loops.
  expandText(header, place, context)
  context.withScope(new Scope(context.scope), () => walk(nodes, context))
  return true
}

export const inline: Walker = {
  statements: {
    inline(node, context) {
      const text = quotedText(bracketText(node))
      if (text === undefined)
        throw context.error('`inline()` takes a quoted text, as in `inline("x { top: @arr.n[]px; }")`.')
      runInline(text, context)
      return true
    }
  },
  rule: (node, context) => unwrapBlock(node, node.selector, 'selector', context),
  atRule: (node, context) => unwrapBlock(node, node.params, 'params', context),
  functions: {
    inline: {
      // Tailwind has an `@source inline("…")` of its own.
      isActive: ({ quoting, isFscss, place, context: { node } }) =>
        !quoting &&
        (place === 'params'
          ? isFscss && !(node?.type === 'atrule' && node.name === 'source')
          : isFscss || place !== 'custom-value'),
      compile(inner, site, _, end) {
        const text = quotedText(inner)
        if (text === undefined) return undefined
        // Each turn of a loop ends in a comma, and CSS allows none at the end of a list.
        const endsList =
          site.text[skipBlank(site.text, end)] === ')' ||
          (skipBlank(site.text, end) === site.text.length && site.floor === 0)
        return (context: Context) => {
          const value = asBound(context, () => collect(context, () => runInline(text, context)))
          return endsList && typeof value === 'string' && value.endsWith(',') ? value.slice(0, -1) : value
        }
      }
    }
  }
}
