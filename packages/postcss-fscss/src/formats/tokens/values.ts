import { familyName } from '../themes/css-text'
import type { ThemeData } from '../themes/data'
import { colorToCss, formatNumber } from './color'
import type { Members } from './groups'

const WEIGHTS = new Map(
  Object.entries({
    100: ['thin', 'hairline'],
    200: ['extralight', 'ultralight'],
    300: ['light'],
    400: ['normal', 'regular', 'book'],
    500: ['medium'],
    600: ['semibold', 'demibold'],
    700: ['bold'],
    800: ['extrabold', 'ultrabold'],
    900: ['black', 'heavy'],
    950: ['extrablack', 'ultrablack']
  }).flatMap(([weight, names]) => names.map((name): [string, string] => [name, weight]))
)

/** Each kind of object, with the keys that tell it when no `$type` does. */
const OBJECTS: { type: string; keys: string[]; print(value: Members): ThemeData }[] = [
  { type: 'color', keys: ['colorSpace'], print: colorToCss },
  { type: 'dimension', keys: ['value', 'unit'], print: measure },
  { type: 'duration', keys: ['value', 'unit'], print: measure },
  { type: 'strokeStyle', keys: ['dashArray'], print: () => 'dashed' },
  { type: 'border', keys: ['width', 'style', 'color'], print: border },
  { type: 'transition', keys: ['duration', 'timingFunction'], print: transition },
  { type: 'shadow', keys: ['offsetX', 'offsetY'], print: shadow },
  { type: 'gradient', keys: ['color', 'position'], print: gradientStop },
  { type: 'typography', keys: ['fontFamily', 'fontSize'], print: typography }
]

/** A token's value as CSS text. An object that CSS has no one value for becomes a map of its members. */
export function toCss(value: ThemeData, type: string | undefined): ThemeData {
  if (typeof value === 'number') return formatNumber(value)
  if (typeof value === 'string') return textToCss(value, type)
  if (Array.isArray(value)) return listToCss(value, type)
  if (!(value instanceof Map)) return value
  const kind = kindOf(value, type)
  return kind ? kind.print(value) : membersToCss(value)
}

export function typographyParts(value: ThemeData, type: string | undefined): Members | undefined {
  return value instanceof Map && kindOf(value, type)?.type === 'typography' ? membersToCss(value) : undefined
}

function kindOf(value: Members, type: string | undefined): (typeof OBJECTS)[number] | undefined {
  return (
    OBJECTS.find(kind => kind.type === type) ?? OBJECTS.find(kind => kind.keys.every(key => value.has(key)))
  )
}

function membersToCss(value: Members): Members {
  // Members such as `fontFamily` and `fontWeight` are named after their types.
  return new Map(Array.from(value, ([key, member]) => [key, toCss(member, key)]))
}

function textToCss(text: string, type: string | undefined): string {
  if (type === 'fontWeight') return WEIGHTS.get(text.toLowerCase().replace(/[\s_-]/g, '')) ?? text
  const isBareName = type === 'fontFamily' && !/^\s*["']|[,(]/.test(text)
  return isBareName ? familyName(text.trim()) : text
}

function listToCss(items: ThemeData[], type: string | undefined): ThemeData {
  if (type === 'cubicBezier') {
    if (items.length !== 4 || !items.every(item => typeof item === 'number')) {
      throw new Error('a cubicBezier is a list of four numbers.')
    }
    return `cubic-bezier(${items.map(formatNumber).join(', ')})`
  }
  if (type === 'shadow' && items.length === 0) return 'none'
  const printed = items.map(item => toCss(item, type))
  return printed.every(item => typeof item === 'string') ? printed.join(', ') : printed
}

function optional(value: Members, key: string, type?: string): string | undefined {
  const member = value.get(key) ?? ''
  if (member === '') return undefined
  const css = toCss(member, type)
  if (typeof css !== 'string') throw new Error(`its \`${key}\` is not one CSS value.`)
  return css
}

function required(value: Members, key: string, type?: string): string {
  const css = optional(value, key, type)
  if (css === undefined) throw new Error(`it needs \`${key}\`.`)
  return css
}

/** Design tools leave the unit off pixel lengths, which CSS allows only for 0. */
function length(css: string | undefined): string | undefined {
  return css !== undefined && /^-?[\d.]+$/.test(css) && Number(css) !== 0 ? `${css}px` : css
}

function words(...parts: (string | undefined)[]): string {
  return parts.filter(part => part !== undefined).join(' ')
}

function measure(value: Members): string {
  const amount = required(value, 'value')
  if (Number.isNaN(Number(amount))) throw new Error('its `value` must be a number.')
  if (!value.has('unit')) throw new Error('it needs `unit`.')
  return amount + (optional(value, 'unit') ?? '')
}

function border(value: Members): string {
  const style = optional(value, 'style', 'strokeStyle') ?? 'solid'
  return words(length(required(value, 'width', 'dimension')), style, optional(value, 'color', 'color'))
}

function transition(value: Members): string {
  return words(
    required(value, 'duration', 'duration'),
    optional(value, 'timingFunction', 'cubicBezier'),
    optional(value, 'delay', 'duration')
  )
}

function shadow(value: Members): string {
  // `x`, `y` and `innerShadow` are what Tokens Studio writes.
  const offset = (key: string, short: string): string =>
    optional(value, short) ?? required(value, key, 'dimension')
  return words(
    value.get('inset') === true || value.get('type') === 'innerShadow' ? 'inset' : undefined,
    length(offset('offsetX', 'x')),
    length(offset('offsetY', 'y')),
    length(optional(value, 'blur', 'dimension') ?? '0'),
    length(optional(value, 'spread', 'dimension')),
    optional(value, 'color', 'color')
  )
}

function gradientStop(value: Members): string {
  const position = value.get('position')
  return words(
    required(value, 'color', 'color'),
    typeof position === 'number'
      ? `${formatNumber(Math.min(1, Math.max(0, position)) * 100)}%`
      : optional(value, 'position')
  )
}

/** The `font` shorthand, which cannot do without a size and a family. */
function typography(value: Members): ThemeData {
  const family = optional(value, 'fontFamily', 'fontFamily')
  const size = length(optional(value, 'fontSize', 'dimension'))
  if (family === undefined || size === undefined) return membersToCss(value)
  const lineHeight = optional(value, 'lineHeight')
  return words(
    optional(value, 'fontStyle'),
    optional(value, 'fontWeight', 'fontWeight'),
    lineHeight === undefined ? size : `${size}/${lineHeight}`,
    family
  )
}
