// Finds the leftovers among at-rules, selectors and property names.
import type { AtRule, Declaration, Rule } from 'postcss'
import { didYouMean } from '../../common/nearest'
import { isForeignAtRule } from '../../syntax/at-rule-names'
import { holdsSuffix } from '../nesting/suffixes'
import { codeOf, type Find, headOf, type Knowledge } from './find'
import { SASS_STATEMENTS } from './sass'
import { findInValue, findUnexpanded, mayHoldLeftover } from './values'

/** Their parameters are class names, paths or names of their own. */
const HAS_OWN_SYNTAX =
  /^(?:apply|variant|custom-variant|source|plugin|config|theme|utility|value|custom-selector|scope|page|namespace|charset|function|mixin)$/i

export function findInAtRule(node: AtRule, knowledge: Knowledge): Find | undefined {
  const { name, params } = node
  const text = headOf(node)
  const advice = params.startsWith('--') ? undefined : SASS_STATEMENTS.get(name)
  const hint = name === 'include' ? didYouMean(params.replace(/[\s(][^]*/, ''), knowledge.defines()) : ''
  if (advice) return { text, name: `@${name}`, advice: `is no CSS, and no plugin took it. ${advice}${hint}` }
  if (!isForeignAtRule(name)) {
    const found = findUnexpanded(text, codeOf(text), knowledge)
    if (found || !params.startsWith('(')) return found
    // Prettier puts a space before the bracket of a call, and its name in lower case.
    const hint = didYouMean(name, knowledge.defines()) || ' Check that it is declared or imported.'
    return { text, name: `@${name}`, advice: `is no CSS, and calls no define.${hint}` }
  }
  if (HAS_OWN_SYNTAX.test(name)) return undefined
  if (name === 'import' && /^_+\s*,\s*_/.test(codeOf(params)))
    return {
      text,
      advice: 'names several files, as only Sass allows. Write one `@import` for each, with its extension.'
    }
  if (/^(?:media|supports|container)$/.test(name)) {
    if (/^["']/.test(params))
      return { text, advice: 'holds a string, so it never applies. Leave the quotes out.' }
    if (name === 'media' && /[\s:(]null\b/.test(params))
      return { text, advice: 'holds a value that is `null`.' }
  }
  return findInValue(params, { property: undefined, knowledge })
}

const MAY_HOLD_LEFTOVER = /[@$%(]|&[^\s:.,]|:(?:\s|$)|[>+~]$|\s\d/

function isKeyframe({ parent }: Rule): boolean {
  return parent !== undefined && 'name' in parent && /keyframes$/i.test(String(parent.name))
}

export function findInRule(node: Rule, knowledge: Knowledge): Find | undefined {
  const { selector } = node
  if (!MAY_HOLD_LEFTOVER.test(selector)) return undefined
  const code = codeOf(selector)
  const find = (advice: string, name?: string): Find => ({ text: selector, name, advice })
  if (/(?:^|[\s,>+~a-z])%[a-z_-]/i.test(code))
    return find(`is a Sass placeholder. ${SASS_STATEMENTS.get('extend')}`, '%placeholder')
  const [, property] = /^([\w-]+):(?:\s|$)/.exec(code) ?? []
  if (property)
    return find(
      `starts Sass's nested properties, or lacks a \`;\`. Write each \`${property}-…\` property in full.`
    )
  if (/^[^([]*:\s/.test(code))
    return find('has a space after a colon, which no selector may have. Remove it.')
  if (holdsSuffix(selector))
    return find('has no rule around it whose selector it could lengthen. Write the name in full.', '&-')
  if (/[>+~]$/.test(code))
    return find('ends in a combinator, as only Sass allows. Put it before each nested selector.')
  if (/\s\d/.test(code.replace(/[([][^]*[)\]]/, '')) && !isKeyframe(node))
    return find('is no selector, as a number stands alone in it.')
  const [, call] = /(?:^|[\s,>+~])([a-z][\w.-]*)\(/i.exec(code) ?? []
  if (call && call !== 'var')
    return find(
      knowledge.isDefine(call)
        ? `calls a define without its \`@\`. Write \`@${call}(…)\`.`
        : `is no selector, as \`${call}(…)\` is no statement or function of FSCSS.`,
      `${call}()`
    )
  return findUnexpanded(selector, code, knowledge)
}

export function findInDeclaration(
  { prop, value, source }: Declaration,
  knowledge: Knowledge
): Find | undefined {
  if (prop.charCodeAt(1) === 42 && prop[0] === '-')
    return { text: prop, advice: `is no property. For every vendor's prefix, write \`-*-${prop.slice(2)}\`.` }
  const label = knowledge.recasedLabels.size > 0 && knowledge.recasedLabels.get(prop)
  if (label)
    return { text: prop, advice: `is no property. Write the label \`${label}\` in its own letter case.` }
  if (!mayHoldLeftover(value, knowledge)) return undefined
  return findInValue(value, { property: prop, knowledge, source: source?.input.css })
}
