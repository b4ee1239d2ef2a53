// `@bp()` and its kin, and `px-rem()`.
import { didYouMean } from '../nearest'
import type { Context } from '../state/context'
import type { Invocation } from '../state/language'
import { modulesInScope } from '../state/lookup'
import { readEntry, type Value } from '../state/value'
import { splitList } from '../syntax/scanner'
import { evaluateData } from '../values/evaluate'
import { formatNumber, parseQuantity } from '../values/numbers'
import { excerpt } from '../values/text'
import { findVariable } from '../values/variable-table'
import { emitAtRule } from '../walkers/output'
import { readArguments } from './arguments'
import { requireMap, toPath } from './maps'

const DEFAULT_WIDTHS = {
  small: '480px',
  msmall: '640px',
  medium: '768px',
  large: '1024px',
  xlarge: '1200px',
  full: '1600px'
}
const DEFAULT_FONT_SIZE = 16
/** Small enough to leave no gap between two ranges, large enough for every browser to see. */
const GAP_IN_PX = 0.02

function findSetting(name: string, context: Context): Value | undefined {
  const used = [...modulesInScope(context)].flatMap(module => [...module.namespaces.values()])
  return (
    findVariable(name, context) ??
    used.map(module => module.offered.variables.get(name)?.value).find(value => value !== undefined)
  )
}

function withUnit(length: string): string {
  const quantity = parseQuantity(length)
  return quantity?.unit === '' && quantity.number !== 0 ? `${length}px` : length
}

function breakpoints(context: Context): Map<string, string> {
  const themed = context.theme?.entries.get('breakpoints')
  const given = findSetting('breakpoints', context) ?? (themed && readEntry(themed))
  if (given === undefined) return new Map(Object.entries(DEFAULT_WIDTHS))
  const { entries } = requireMap(given, '`breakpoints`', context)
  return new Map(
    Array.from(entries, ([name, entry]) => [name, withUnit(toPath([readEntry(entry)], context).join())])
  )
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

export function runBreakpoint({ name, argumentText, content }: Invocation, context: Context): void {
  const known = breakpoints(context)
  const widths = splitList(argumentText).map(written => {
    const text = toPath([evaluateData(written, context)], context).join()
    const width =
      known.get(text) ??
      (parseQuantity(text) || /^(?:calc|min|max|clamp)\(/.test(text) ? withUnit(text) : undefined)
    if (width !== undefined) return width
    throw context.error(
      `Unknown breakpoint \`${text}\`.${didYouMean(text, known.keys()) || ` There are ${[...known.keys()].join(', ')}.`}`,
      text
    )
  })
  const [from = '', to] = widths
  if (widths.length !== (name === 'bp-between' ? 2 : 1) || !content) {
    throw context.error(
      `This is written \`@${name}(${name === 'bp-between' ? 'small, large' : 'medium'}) { … }\`.`
    )
  }
  const wider = [...known.values()]
    .filter(width => inPixels(width) > inPixels(from))
    .sort((a, b) => inPixels(a) - inPixels(b))
  const end = name === 'bp-only' ? wider[0] : to
  const query =
    name === 'bp-down' ? below(from) : `(min-width: ${from})${end === undefined ? '' : ` and ${below(end)}`}`
  emitAtRule('media', query, content, context)
}

export function pxToRem(text: string, context: Context): string {
  const [size = '', base = findSetting('root-font-size', context) ?? String(DEFAULT_FONT_SIZE)] =
    readArguments('px-rem()', ['size', 'base'], text, context)
  const pixels = (value: Value, role: string): number => {
    const written = toPath([value], context).join()
    const quantity = parseQuantity(written)
    if (quantity && /^(?:px)?$/i.test(quantity.unit)) return quantity.number
    if (quantity?.unit === '%' && role === 'root font size')
      return (quantity.number * DEFAULT_FONT_SIZE) / 100
    throw context.error(`\`px-rem()\` needs its ${role} in pixels, but got ${excerpt(written)}.`, 'px-rem(')
  }
  const rems = pixels(size, 'size') / pixels(base, 'root font size')
  if (!Number.isFinite(rems))
    throw context.error('`px-rem()` cannot divide by a root font size of zero.', 'px-rem(')
  return `${formatNumber(rems)}rem`
}
