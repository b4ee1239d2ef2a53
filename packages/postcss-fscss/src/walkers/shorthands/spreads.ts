// One text after several names: `%2(a, b[: 0;])`, `mx(a, b, ": 0;")` and `mxs(a, b, "0")`.
import type { AtRule } from 'postcss'
import type { Context } from '../../engine/context'
import { bind, evaluateText, itemsOf } from '../../engine/evaluate'
import { runBoundText } from '../../engine/fragments'
import type { Expression, Reference, Site, Walker } from '../../engine/language'
import { readBracket } from '../../engine/template'
import { textOf } from '../../engine/text'
import { unquote, unwrap } from '../../syntax/quotes'
import {
  findTopLevel,
  isQuote,
  skipToken,
  splitCommas,
  splitList,
  stripComments,
  trimList
} from '../../syntax/scanner'
import { bracketText } from '../../syntax/statements'
import { bindCodeList } from '../define/parameters'
import { inOtherCases } from '../functions/letter-case'

interface Spread {
  names: string
  suffix: string
}

function splitBracketed(written: string): Spread | undefined {
  const text = trimList(written)
  for (let open = findTopLevel(text, '['); open >= 0; open = findTopLevel(text, '[', skipToken(text, open))) {
    if (skipToken(text, open) === text.length)
      return { names: text.slice(0, open), suffix: text.slice(open + 1, -1) }
  }
  return undefined
}

function splitQuoted(text: string): Spread | undefined {
  const names = splitList(text)
  const last = names.pop()
  return last !== undefined && isQuote(last[0]) ? { names: names.join(), suffix: unwrap(last) } : undefined
}

function split(keyword: string, text: string, context: Context): Spread {
  if (keyword === 'mxs' || keyword === '$p') {
    const names = splitList(text)
    const value = unwrap(names.pop() ?? '')
    if (names.length > 0) return { names: names.join(), suffix: `: ${value}` }
    throw context.error(
      `\`${keyword}()\` takes properties and then their value, as in \`${keyword}(top, left, "0")\`.`
    )
  }
  const spread = keyword[0] === '%' ? splitBracketed(text) : splitQuoted(text)
  if (spread) return spread
  const usage = keyword[0] === '%' ? '(width, height [: 2px;])' : '(top, left, ": 0;")'
  throw context.error(
    `\`${keyword}()\` takes names and then the text for each, as in \`${keyword}${usage}\`.`
  )
}

function runSpread(node: AtRule, context: Context): boolean {
  const { names, suffix } = split(
    node.name.toLowerCase(),
    node.name[0] === '%' ? bind(bracketText(node), context) : bindCodeList(bracketText(node), context).join(),
    context
  )
  for (const name of splitList(names).flatMap(written => itemsOf(evaluateText(written, 'value', context)))) {
    if (name !== '') runBoundText(unquote(name) + suffix, context)
  }
  return true
}

function fillSlots(slots: number | undefined, { names, suffix }: Spread, site: Site): Expression {
  const namesOf = site.compile(stripComments(names))
  const suffixOf = site.compile(suffix)
  return context => {
    const items = splitCommas(textOf(namesOf, context))
    const count = Math.max(slots ?? 0, items.length)
    const text = textOf(suffixOf, context)
    context.budget.checkItems(count)
    context.budget.expectBytes(count * text.length)
    return items.map(item => item + text).join('') + text.repeat(count - items.length)
  }
}

const KEYWORD = /(?:%(\d+|i)|\$m)\(/y
const MX_SLOTS = 6

const spreadInValue: Reference = (site, start) => {
  KEYWORD.lastIndex = start
  const [head, slots] = KEYWORD.exec(site.text) ?? []
  if (!head || site.quoting || (!site.isFscss && site.place === 'custom-value')) return undefined
  const bracket = readBracket(site, start + head.length - 1)
  const spread = bracket && (slots ? splitBracketed(bracket.inner) : splitQuoted(bracket.inner))
  return (
    spread && {
      start,
      end: bracket.end,
      part: fillSlots(slots === 'i' ? undefined : Number(slots ?? MX_SLOTS), spread, site)
    }
  )
}

function compileMx(inner: string, site: Site): Expression | undefined {
  const spread = splitQuoted(inner)
  return spread && fillSlots(MX_SLOTS, spread, site)
}

export const spreads: Walker = {
  statements: { spread: runSpread },
  references: { '%': spreadInValue, $: spreadInValue },
  functions: {
    mx: { compile: compileMx },
    ...inOtherCases('mx', { isActive: site => site.isFscss && !site.quoting, compile: compileMx })
  }
}
