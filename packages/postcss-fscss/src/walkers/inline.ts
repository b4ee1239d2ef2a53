// `inline("…")` keeps what is in its blocks and throws their headers away. Fences are dropped here too.
import type { AtRule, Rule } from 'postcss'
import type { Context } from '../state/context'
import type { Place, Walker } from '../state/language'
import { unwrap } from '../syntax/quotes'
import { isQuote, skipBlank } from '../syntax/scanner'
import { bracketText } from '../syntax/statements'
import { expandText } from '../values/evaluate'
import { inScope } from '../values/variable-table'
import { collect } from './collect'
import { asBound, runFragment } from './fragments'
import { walk } from './walk'

function quotedText(inner: string): string | undefined {
  const text = inner.slice(skipBlank(inner, 0)).trimEnd().replace(/\s*,$/, '')
  return isQuote(text[0]) ? unwrap(text) : undefined
}

function runInline(text: string, context: Context): void {
  const { block } = context
  const { unwraps } = block
  block.unwraps = true
  runFragment(text, context, { dropsStrayBraces: true })
  block.unwraps = unwraps
}

function unwrapBlock(node: Rule | AtRule, header: string, place: Place, context: Context): boolean {
  const { nodes } = node
  if (!context.block.unwraps || !nodes) return false
  // Evaluating the header starts its loops.
  expandText(header, place, context)
  inScope(context, () => walk(nodes, context))
  return true
}

function isFence({ selector, nodes }: Rule): boolean {
  return (selector === '' || selector === 'empty') && nodes.every(node => node.type === 'comment')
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
  rule: (node, context) =>
    (isFence(node) && context.call.module.isFscss) || unwrapBlock(node, node.selector, 'selector', context),
  atRule: (node, context) => unwrapBlock(node, node.params, 'params', context),
  functions: {
    inline: {
      compile(inner) {
        const text = quotedText(inner)
        if (text === undefined) return undefined
        return (context: Context) => asBound(context, () => collect(context, () => runInline(text, context)))
      }
    }
  }
}
