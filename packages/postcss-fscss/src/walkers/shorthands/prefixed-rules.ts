// `g(.nav, "a { … }", "b { … }")`
import { AtRule, type ChildNode, Rule } from 'postcss'
import type { Context } from '../../engine/context'
import { asBound, parseFragment } from '../../engine/fragments'
import type { Walker } from '../../engine/language'
import { walk } from '../../engine/walk'
import { unquote, unwrap } from '../../syntax/quotes'
import { isQuote, splitCommas } from '../../syntax/scanner'
import { bracketText } from '../../syntax/statements'
import { bindCodeList } from '../define/parameters'

function ruleFor(selector: string, nodes: ChildNode[], { source }: ChildNode): Rule {
  return Object.assign(new Rule(), { selector, nodes, source })
}

/** Makes new nodes around the old children, since a parsed text is shared. */
function withPrefixes(node: ChildNode, prefixes: string[]): ChildNode {
  if (node.type === 'decl') return node.prop[0] === '$' ? node : ruleFor(prefixes.join(', '), [node], node)
  if (node.type === 'rule') {
    const join = (prefix: string, own: string): string =>
      own[0] === '&' ? prefix + own.slice(1) : `${prefix} ${own}`
    const selectors = prefixes.flatMap(prefix =>
      splitCommas(node.selector || '&').map(own => join(prefix, own))
    )
    return ruleFor(selectors.join(', '), node.nodes, node)
  }
  if (node.type === 'comment' || !node.nodes || node.raws.fscss || node.name.endsWith('keyframes'))
    return node
  const { name, params, source } = node
  return Object.assign(new AtRule(), {
    name,
    params,
    source,
    nodes: node.nodes.map(child => withPrefixes(child, prefixes))
  })
}

function runPrefixed(node: AtRule, context: Context): boolean {
  const items = bindCodeList(bracketText(node), context)
  const firstText = items.findIndex((item, index) => index > 0 && isQuote(item[0]))
  if (firstText < 0)
    throw context.error('`g()` takes a selector and then quoted rules, as in `g(.nav, "a { color: red }")`.')
  const prefixes = splitCommas(items.slice(0, firstText).map(unquote).join())

  const nodes = items.slice(firstText).flatMap(text => parseFragment(unwrap(text), context))
  asBound(context, () =>
    walk(
      nodes.map(child => withPrefixes(child, prefixes)),
      context
    )
  )
  return true
}

export const prefixedRules: Walker = { statements: { 'prefixed-rules': runPrefixed } }
