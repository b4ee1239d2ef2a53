// Finds the leftovers in a value, or in an at-rule's parameters.
import type { FunctionNode, Node } from 'postcss-value-parser'
import { isForeignAtRule } from '../../syntax/at-rule-names'
import { parseValue } from '../../syntax/css-values'
import { codeOf, type Find, type Knowledge } from './find'
import { adviceOnFunction } from './sass'

const UNITS = 'px|r?em|%|deg|turn|m?s|fr|[sld]?v(?:w|h|min|max)|cq(?:[whib]|min|max)|ch|pt|[cm]m|r?lh|dppx'
const PARTED_UNIT = new RegExp(
  String.raw`(?:(?<![\w#.-])-?[\d.]*\d|(?:\bvar\([\w-]+)?\))\s+!?(?:${UNITS})(?![\w(-])(?!\s+[\d.(])|(?<![\w-])null(?:${UNITS})(?![\w-])`
)
/** As Prettier leaves `var(--@use(a))` and `fade-@use(a)`. */
const PARTED_NAME = /(?<![\w-])(?:--|(?:[a-z]|--\w)[\w-]*-) [\w-]+/i
/** These take names of the author's, which may be spelt like a unit. */
const TAKES_NAMES =
  /^(?:counter-|grid-(?:row|column|area)|font(?:-family)?$|src$|(?:additive-)?symbols$|content$|list-style)/i

const FREQUENT_FUNCTIONS =
  'var|calc|rgba?|hsla?|oklch|min|max|clamp|repeat|minmax|translate[XYZ]?|scale[XY]?|rotate|blur|linear-gradient|cubic-bezier|color-mix'

/** A value that does not match this holds nothing to find, which spares nearly all from being parsed. */
const MAY_HOLD_LEFTOVER = new RegExp(
  String.raw`[@$*+!{<>=:/]|null|-\s|\.\.\.|\s(?:${UNITS})(?![\w-])|\((?<!(?:^|[ (,])(?:${FREQUENT_FUNCTIONS})\()`
)

/** CSS works out arithmetic in most functions that we do not know, so only these are looked into for it. */
const TAKES_NO_ARITHMETIC =
  /^(?:(?:translate|scale|rotate|skew)(?:[xyz]|3d)?|rgba?|hsla?|blur|repeat|minmax|[\w-]*gradient|inset|drop-shadow)$/i
/** Old Internet Explorer's, Tailwind's, and those that hold any text. */
const HOLDS_OTHER_SYNTAX = /^(?:url|expression|theme|selector|source|style|supports|attr|type|--.*)$/i
const TAKES_NO_SLASH =
  /^(?:(?:min-|max-)?(?:width|height)|(?:margin|padding|inset)(?:-[a-z-]+)?|top|right|bottom|left|(?:row-|column-)?gap|font-size|line-height|opacity|z-index|border-width)$/i

/** A define may have the name of one, and then the call without `@` is CSS's. */
const CSS_FUNCTION = new RegExp(
  `^(?:${FREQUENT_FUNCTIONS}|${`hwb (?:ok)?l(?:ab|ch) color light-dark contrast-color round mod rem abs sign pow sqrt hypot log exp a?sin a?cos a?tan2? random
  env attr if image image-set cross-fade element paint [\\w-]*gradient counters? symbols format local tech path shape ray circle ellipse polygon inset rect xywh
  matrix(?:3d)? perspective (?:translate|scale|rotate|skew)(?:[XYZ]|3d)? brightness contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia
  fit-content steps linear scroll view anchor anchor-size calc-size progress layer alpha`
    .split(/\s+/)
    .join('|')})$`
)

const OPERAND = String.raw`(?:[+-]?[\d.]*\d(?:[a-z]+|%)?|_+|#[\da-f]+)`
const SUM = new RegExp(String.raw`(?<![\w#.-])${OPERAND}(?:\s*\*\s*|\s+[+%-]\s+|(?<!\de)\+)${OPERAND}`, 'i')
const QUOTIENT = new RegExp(String.raw`${OPERAND}\s*\/\s*${OPERAND}`, 'i')

/** Sass's punctuation, which no declaration of CSS has. */
const SASS_SIGNS: [RegExp, string][] = [
  [/var\(--[\w-]+\)(?=:)/, 'comes from a `$name:` argument, which is Sass. Give the value alone.'],
  [/(?<![^\s(,])[^\s(,]+\.\.\.(?=\s*\))/, 'spreads a list as Sass does. A comma list needs no `...`.'],
  [/!(?:default|global|optional)\b/, 'is no CSS. It belongs after the value of a `$variable`.'],
  [/(?<!\S)\S+\s+(?:[=!]=|[<>]=?)\s+\S+/, 'is not worked out. Compare in `@if … { … }`.']
]

const ARITHMETIC = 'is not worked out. Put the arithmetic in `num(…)` or `calc(…)`.'

export interface ValueSite {
  /** The property, or nothing in an at-rule. */
  property: string | undefined
  /** The text of the file that wrote it. */
  source?: string
  knowledge: Knowledge
}

function sourceOf(node: Node, text: string): string {
  return text.slice(node.sourceIndex, node.sourceEndIndex)
}

function findCall(node: FunctionNode, text: string, { knowledge }: ValueSite): Find | undefined {
  const name = node.value.replace(/^[^a-z@]+/i, '')
  const parts = node.nodes.filter(({ type }) => type === 'div').map(({ value }) => value)
  // The branches of CSS's own `if()` have colons.
  const count = parts.includes(':') ? 0 : parts.filter(part => part === ',').length + 1
  const sass = adviceOnFunction(name, count, node.nodes[0]?.value ?? '')
  const find = (advice: string): Find => ({ text: sourceOf(node, text), name: `${name}()`, advice })
  if (knowledge.isDefine(name) && !CSS_FUNCTION.test(name))
    return find(`calls a define without its \`@\`. Write \`@${name}(…)\`.`)
  if (sass) return find(`is Sass, which no browser reads. ${sass}`)
  if (/^[a-z][\w-]*\.[\w-]+$/i.test(name))
    return find(`is no CSS function. A module's define is called as \`@${name}(…)\`.`)
  return undefined
}

/** A dotted path that starts so is Tailwind's, even if our theme has it too. */
const TAILWIND_KEY =
  /^(?:colors|spacing|screens|container|opacity|(?:min|max)?(?:width|height)|[a-z]+[A-Z]\w*)$/

function findDottedPath(node: FunctionNode, text: string, { knowledge }: ValueSite): Find | undefined {
  const path = node.nodes[0]?.value.split('.') ?? []
  if (path.length < 2 || TAILWIND_KEY.test(path[0] ?? '') || !knowledge.isThemePath(path)) return undefined
  const advice = `is left to Tailwind, whose paths have dots. To read your theme, write \`theme(${path.join(', ')})\`.`
  return { text: sourceOf(node, text), name: 'theme()', advice }
}

/** The arithmetic among these nodes, where a function or a string counts as one operand. */
function findArithmetic(nodes: readonly Node[], text: string, takesSlash: boolean): Find | undefined {
  const start = nodes[0]?.sourceIndex ?? 0
  let flat = text.slice(start, nodes.at(-1)?.sourceEndIndex ?? 0)
  for (const node of nodes) {
    if (node.type !== 'function' && node.type !== 'string' && node.type !== 'comment') continue
    // The parser takes the `2*` of `2*var(--a)` for a part of the name.
    const from = node.sourceIndex - start + (node.type === 'function' ? node.value.search(/[\w-]*$/) : 0)
    const to = node.sourceEndIndex - start
    flat = flat.slice(0, from) + (node.type === 'comment' ? ' ' : '_').repeat(to - from) + flat.slice(to)
  }
  const match = SUM.exec(flat) ?? (takesSlash ? null : QUOTIENT.exec(flat))
  const at = start + (match?.index ?? 0)
  return match ? { text: text.slice(at, at + match[0].length), advice: ARITHMETIC } : undefined
}

function findInNodes(
  nodes: readonly Node[],
  text: string,
  site: ValueSite,
  mayCalculate: boolean,
  takesSlash: boolean,
  depth = 0
): Find | undefined {
  let found: Find | undefined
  for (const node of nodes) {
    if (node.type === 'function' && node.value === 'theme') found ??= findDottedPath(node, text, site)
    if (found || node.type !== 'function' || HOLDS_OTHER_SYNTAX.test(node.value) || depth > 50) continue
    const isBracket = /^-?$/.test(node.value)
    const isPlain = isBracket || TAKES_NO_ARITHMETIC.test(node.value)
    found =
      findCall(node, text, site) ??
      findInNodes(
        node.nodes,
        text,
        site,
        mayCalculate || !isPlain,
        !isBracket || site.property === undefined,
        depth + 1
      )
    const standsAlone =
      isBracket && !mayCalculate && site.property !== undefined && !site.property.startsWith('-ms-')
    if (standsAlone)
      found ??= {
        text: sourceOf(node, text),
        advice: 'stands in brackets, which CSS has only within `calc()`. Write `num(…)` or `calc(…)`.'
      }
  }
  return found ?? (mayCalculate ? undefined : findArithmetic(nodes, text, takesSlash))
}

/** Finds what did not expand. This holds for any text, a selector too. */
export function findUnexpanded(text: string, code: string, knowledge: Knowledge): Find | undefined {
  const interpolation = /#\{\s*\$[\w-]+[^{}]*\}?/.exec(text) ?? /#\{[^{}]*\}?/.exec(code)
  if (interpolation) {
    const found = text.slice(interpolation.index, interpolation.index + interpolation[0].length)
    return {
      text: found,
      name: '#{}',
      advice: 'is Sass. Write the variable alone, and `$name!` in a string or before more text.'
    }
  }
  const [bracketed, bracketedName] = /\$\(\s*([\w-]+)\s*\)/.exec(code) ?? []
  if (bracketed)
    return {
      text: bracketed,
      name: '$()',
      advice: `is another tool's. Write \`$${bracketedName}\`, or \`$${bracketedName}!\` before more text.`
    }
  for (const [url] of text.includes('$') ? text.matchAll(/\burl\([^)]*\)/gi) : []) {
    const name = Array.from(url.matchAll(/\$([\w-]+)/g), ([, found = '']) => found).find(knowledge.isVariable)
    if (name) return { text: url, advice: `holds \`$${name}\` as text. In a URL, write \`$${name}!\`.` }
  }
  const [reference, name = ''] = /(?<![\w[:])@([\w-]+)(?:\(|\.[\w-]+)/.exec(code) ?? []
  const isOurs =
    /^(?:arr|fun|obj|event|ext|random|use|match)$/.test(name) ||
    (reference?.endsWith('(') && !isForeignAtRule(name))
  if (reference && isOurs)
    return {
      text: reference,
      name: `@${name}`,
      advice: 'did not expand. Check its name, and that it is declared or imported.'
    }
  return undefined
}

function findLostLabel(code: string, { lostLabels }: Knowledge): Find | undefined {
  const words = lostLabels.length > 0 ? code.split(/[\s,()/]+/) : []
  const label = lostLabels.find(each => words.includes(each))
  return label === undefined
    ? undefined
    : { text: label, advice: 'is a label whose `str()` stands in a comment. Take it out of the comment.' }
}

function findSassSign(text: string, code: string): Find | undefined {
  // CSS's own `if()` has colons and compares, and old Internet Explorer's `expression()` holds JavaScript.
  if (/\b(?:if|expression)\(/i.test(code)) return undefined
  for (const [sign, advice] of SASS_SIGNS) {
    const match = sign.exec(code)
    if (match) return { text: text.slice(match.index, match.index + match[0].length), advice }
  }
  return undefined
}

function isAsWritten(text: string, { source }: ValueSite): boolean {
  return source?.includes(text) ?? true
}

export function mayHoldLeftover(text: string, { lostLabels }: Knowledge): boolean {
  return lostLabels.length > 0 || MAY_HOLD_LEFTOVER.test(text)
}

export function findInValue(text: string, site: ValueSite): Find | undefined {
  const { property, knowledge } = site
  if (!mayHoldLeftover(text, knowledge)) return undefined
  const code = codeOf(text)
  const found = findUnexpanded(text, code, knowledge) ?? findLostLabel(code, knowledge)
  if (found || /progid:/i.test(code) || property?.toLowerCase() === 'unicode-range') return found
  // A custom property may hold any text, which can be a part of a sum, say.
  const isCustom = property?.startsWith('--') === true
  const [parted, dangling] = TAKES_NAMES.test(property ?? '')
    ? []
    : [PARTED_UNIT.exec(code), PARTED_NAME.exec(code)]
  const isMeant = isCustom && (parted || dangling) && isAsWritten(text, site)
  if (parted && !isMeant) {
    const advice = parted[0].startsWith('null')
      ? 'comes from a value that is `null`.'
      : 'has a space before its unit. Join them, as in `num(…)px` or `$n!px`.'
    return { text: text.slice(parted.index, parted.index + parted[0].length), advice }
  }
  if (dangling && !isMeant)
    return { text: dangling[0], advice: 'has a space within a name. Join its parts, as in `a-@use(b)`.' }
  const [atWord] = isCustom || property === undefined ? [] : (/(?<![\w@])@[a-z][\w.-]*/i.exec(code) ?? [])
  if (atWord)
    return {
      text: atWord,
      name: atWord,
      advice: 'is no CSS. A variable is written `$name`, and a call `@name()`.'
    }
  const mayCalculate =
    isCustom || /^(?:(?:additive-)?symbols|syntax|result|initial-value)$/i.test(property ?? '')
  const { nodes } = parseValue(text)
  return (
    findInNodes(nodes, text, site, mayCalculate, !TAKES_NO_SLASH.test(property ?? '')) ??
    (property === undefined || mayCalculate ? undefined : findSassSign(text, code))
  )
}
