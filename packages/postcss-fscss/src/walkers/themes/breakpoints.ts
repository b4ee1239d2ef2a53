// `@bp()` and its kin, and `px-rem()`.
import { didYouMean } from '../../common/nearest'
import { formatNumber, parseQuantity } from '../../common/numbers'
import type { Context } from '../../engine/context'
import { evaluateData } from '../../engine/evaluate'
import type { Invocation, Walker } from '../../engine/language'
import { modulesInScope } from '../../engine/members'
import { emitAtRule } from '../../engine/output'
import { excerpt } from '../../engine/text'
import { type MapValue, readEntry, type Value } from '../../engine/value'
import { staysInPlace } from '../../syntax/containment'
import { splitList } from '../../syntax/scanner'
import { namespacesOf } from '../imports/namespaces'
import { findVariable, VARIABLES } from '../variables/table'
import { readArguments } from './arguments'
import { signed, themeFunction } from './built-ins'
import { findTheme, hasThemes } from './loading'
import { mapOf, requireMap, toWord } from './maps'

const DEFAULT_WIDTHS = mapOf([
  ['small', '480px'],
  ['msmall', '640px'],
  ['medium', '768px'],
  ['large', '1024px'],
  ['xlarge', '1200px'],
  ['full', '1600px']
])
const LENGTH_UNIT = /^[\d.]+(?:px|r?(?:em|ex|ch|cap|ic|lh)|[sld]?v(?:[whib]|min|max)|cm|mm|q|in|pt|pc|)$/i
const DEFAULT_FONT_SIZE = 16
/** Small enough to leave no gap between two ranges, large enough for every browser to see. */
const GAP_IN_PX = 0.02

function findSetting(name: string, context: Context): Value | undefined {
  const used = [...modulesInScope(context)].flatMap(module => [...namespacesOf(module).values()])
  const values = [
    findVariable(name, context),
    ...used.map(module => VARIABLES.in(module.offered).get(name)?.value)
  ]
  return values.find(value => value !== undefined && value !== 'null')
}

function withUnit(length: string): string {
  const quantity = parseQuantity(length)
  return quantity?.unit === '' && quantity.number !== 0 ? `${length}px` : length
}

function findBreakpoints(context: Context): MapValue {
  const themed = findTheme(context)?.entries.get('breakpoints')
  const given = findSetting('breakpoints', context) ?? (themed && readEntry(themed))
  return given === undefined ? DEFAULT_WIDTHS : requireMap(given, '`breakpoints`', context)
}

function toLength(text: string): string | undefined {
  if (parseQuantity(text)) return withUnit(text)
  return /^(?:calc|min|max|clamp)\(/.test(text) && staysInPlace(text) ? text : undefined
}

function widthOf(name: string, context: Context): string {
  const length = toLength(name)
  // A name such as `2xl` looks like a length.
  if (length !== undefined && /(?:px|em|\))$/.test(name)) return length
  const { entries } = findBreakpoints(context)
  const entry = entries.get(name)
  if (entry === undefined) {
    if (length !== undefined && LENGTH_UNIT.test(length)) return length
    const hint = didYouMean(name, entries.keys()) || ` There are ${[...entries.keys()].join(', ')}.`
    throw context.error(`Unknown breakpoint \`${name}\`.${hint}`, name)
  }
  const text = toWord(readEntry(entry), context)
  const width = toLength(text)
  if (width !== undefined) return width
  throw context.error(
    `The breakpoint \`${name}\` must be a length, such as \`768px\`, but it is ${excerpt(text)}.`,
    name
  )
}

function nextWidth(width: string, context: Context): string | undefined {
  const { entries } = findBreakpoints(context)
  context.budget.spendSteps(entries.size * 4)
  return Array.from(entries.keys(), name => widthOf(name, context))
    .filter(other => inPixels(other) > inPixels(width))
    .sort((a, b) => inPixels(a) - inPixels(b))[0]
}

function inPixels(length: string): number {
  const { number = NaN, unit = '' } = parseQuantity(length) ?? {}
  return /^r?em$/i.test(unit) ? number * DEFAULT_FONT_SIZE : number
}

function below(length: string): string {
  const quantity = parseQuantity(length)
  if (!quantity || !/^(?:px|r?em|)$/i.test(quantity.unit))
    return `(max-width: calc(${length} - ${GAP_IN_PX}px))`
  const gap = /em$/i.test(quantity.unit) ? GAP_IN_PX / DEFAULT_FONT_SIZE : GAP_IN_PX
  return `(max-width: ${formatNumber(quantity.number - gap)}${quantity.unit || 'px'})`
}

function runBreakpoint({ name, argumentText, content }: Invocation, context: Context): void {
  const widths = splitList(argumentText).map(written =>
    widthOf(toWord(evaluateData(written, context), context), context)
  )
  const [from = '', to] = widths
  if (widths.length !== (name === 'bp-between' ? 2 : 1) || !content) {
    throw context.error(
      `This is written \`@${name}(${name === 'bp-between' ? 'small, large' : 'medium'}) { … }\`.`
    )
  }
  if (to !== undefined && /(?:px|em)$/.test(from) && /(?:px|em)$/.test(to) && inPixels(from) > inPixels(to))
    throw context.error(`No width lies from ${from} up to ${to}. Put the smaller breakpoint first.`)
  const end = name === 'bp-only' ? nextWidth(from, context) : to
  const query =
    name === 'bp-down' ? below(from) : `(min-width: ${from})${end === undefined ? '' : ` and ${below(end)}`}`
  emitAtRule('media', query, content, context)
}

function pxToRem(text: string, context: Context): string {
  const [size = '', base = findSetting('root-font-size', context) ?? String(DEFAULT_FONT_SIZE)] =
    readArguments('px-rem()', ['size', 'base'], text, context)
  const pixels = (value: Value, role: string): number => {
    const written = toWord(value, context)
    const quantity = parseQuantity(written)
    if (quantity && /^(?:px)?$/i.test(quantity.unit)) return quantity.number
    if (quantity?.unit === '%' && role === 'root font size')
      return (quantity.number * DEFAULT_FONT_SIZE) / 100
    if (quantity && /^r?em$/i.test(quantity.unit) && role === 'root font size') return inPixels(written)
    throw context.error(`\`px-rem()\` needs its ${role} in pixels, but got ${excerpt(written)}.`, 'px-rem(')
  }
  const rems = pixels(size, 'size') / pixels(base, 'root font size')
  if (!Number.isFinite(rems))
    throw context.error('`px-rem()` cannot divide by a root font size of zero.', 'px-rem(')
  return `${formatNumber(rems)}rem`
}

const NAMES = ['bp', 'bp-down', 'bp-between', 'bp-only']

export const breakpoints: Walker = {
  callNames: NAMES,
  call(invocation, context) {
    if (!NAMES.includes(invocation.name)) return false
    runBreakpoint(invocation, context)
    return true
  },
  functions: signed('px-rem', {
    ...themeFunction(pxToRem),
    isActive: ({ quoting, place, context }) => !quoting && (place !== 'custom-value' || hasThemes(context))
  })
}
