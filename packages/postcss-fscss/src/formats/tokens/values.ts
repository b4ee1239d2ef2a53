import { parseQuantity } from '../../common/numbers'
import type { ThemeData } from '../themes/data'
import { familyList, familyName } from '../themes/fonts'
import { colorToCss, formatNumber } from './color'
import { withAlpha } from './color-changes'
import type { Members } from './model'
import { isLength, memberType } from './types'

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

interface Kind {
  type: string
  /** The keys that tell it when no `$type` does. */
  keys: string[]
  /** Those that it may have besides. A typography's are all kept as its parts. */
  others: string | undefined
  print(value: Members): ThemeData
}

const KINDS: Kind[] = [
  { type: 'color', keys: ['colorSpace'], others: 'components alpha hex', print: colorToCss },
  { type: 'color', keys: ['r', 'g', 'b'], others: 'a', print: value => channels('rgb', value) },
  { type: 'color', keys: ['h', 's', 'l'], others: 'a', print: value => channels('hsl', value) },
  { type: 'dimension', keys: ['value', 'unit'], others: '', print: measure },
  { type: 'duration', keys: ['value', 'unit'], others: '', print: measure },
  { type: 'strokeStyle', keys: ['dashArray'], others: 'lineCap', print: () => 'dashed' },
  { type: 'border', keys: ['width', 'style', 'color'], others: 'alpha', print: border },
  { type: 'transition', keys: ['duration', 'timingFunction'], others: 'delay', print: transition },
  {
    type: 'shadow',
    keys: ['offsetX', 'offsetY'],
    others: 'x y blur spread color alpha inset type',
    print: shadow
  },
  { type: 'shadow', keys: ['x', 'y', 'blur', 'color'], others: 'spread alpha inset type', print: shadow },
  { type: 'gradient', keys: ['color', 'position'], others: 'alpha', print: gradientStop },
  { type: 'typography', keys: ['fontFamily', 'fontSize'], others: undefined, print: typography }
]

/** No text is set so loosely, so a larger number is in pixels, as Figma has it. */
const LARGEST_RATIO = 5

/** A token's value as CSS text. An object that CSS has no one value for becomes a map of its members. */
export function toCss(value: ThemeData, type: string | undefined): ThemeData {
  if (typeof value === 'number') return textToCss(formatNumber(value), type)
  if (typeof value === 'string') return textToCss(value, type)
  if (Array.isArray(value)) return listToCss(value, type)
  if (!(value instanceof Map)) return value
  const kind = kindOf(value, type)
  return kind ? kind.print(value) : membersToCss(value)
}

/** The type of a value, which its keys may tell. */
export function typeOfValue(value: ThemeData, type: string | undefined): string | undefined {
  const first = Array.isArray(value) ? value[0] : value
  return (first instanceof Map ? kindOf(first, type)?.type : undefined) ?? type
}

/** What a value has that its CSS leaves out. */
export function unknownKeysIn(value: ThemeData, type: string | undefined): string[] {
  if (Array.isArray(value)) return value.flatMap(item => unknownKeysIn(item, type))
  if (!(value instanceof Map)) return []
  const kind = kindOf(value, type)
  const isKnown = (key: string, member: ThemeData): boolean =>
    kind?.others === undefined ||
    kind.keys.includes(key) ||
    kind.others.split(' ').includes(key) ||
    (key === 'blendMode' && /^normal$/i.test(String(member)))
  return [...value].flatMap(([key, member]) =>
    isKnown(key, member) ? unknownKeysIn(member, memberType(key)) : [`$value.${key}`]
  )
}

function kindOf(value: Members, type: string | undefined): Kind | undefined {
  const fitting = KINDS.filter(kind => kind.keys.every(key => value.has(key)))
  const isOfType = (kind: Kind): boolean => kind.type === type
  // Three letters say too little without a type.
  return (
    fitting.find(isOfType) ?? KINDS.find(isOfType) ?? fitting.find(({ keys }) => keys.join('').length > 3)
  )
}

export function membersToCss(value: Members): Members {
  return new Map(Array.from(value, ([key, member]) => [key, toCss(member, memberType(key))]))
}

/** Figma's `150%` scales with the font, as CSS's `1.5` does and its `150%` does not. */
export function lineHeightToCss(text: string): string {
  const height = parseQuantity(text.trim())
  if (height?.unit === '%') return formatNumber(height.number / 100)
  if (height?.unit === '' && height.number > LARGEST_RATIO) return `${text.trim()}px`
  return /^auto$/i.test(text) ? 'normal' : text
}

/** Figma names a weight together with its style, as in `Semi Bold Italic`. */
function weightToCss(text: string): string {
  const [, name = '', style] =
    /^(.*?)(italic|oblique)?$/s.exec(text.toLowerCase().replace(/[\s_-]/g, '')) ?? []
  const weight = name === '' && style ? '400' : (WEIGHTS.get(name) ?? (/^\d+$/.test(name) ? name : undefined))
  return weight === undefined ? text : words(weight, style)
}

function textToCss(text: string, type: string | undefined): string {
  if (type === 'fontWeight') return weightToCss(text)
  if (type === 'lineHeight') return lineHeightToCss(text)
  if (type === 'fontFamily') {
    if (/^\s*["'][^,]*$|\(/.test(text)) return text
    return text.includes(',') ? familyList(text) : familyName(text.trim())
  }
  const spacing = type === 'letterSpacing' ? parseQuantity(text.trim()) : undefined
  if (spacing?.unit === '%') return `${formatNumber(spacing.number / 100)}em`
  return isLength(type) && !text.includes('(') ? text.replace(/\S+/g, length) : text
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
function length(css: string): string {
  return /^-?[\d.]+$/.test(css) && Number(css) !== 0 ? `${css}px` : css
}

function words(...parts: (string | undefined)[]): string {
  return parts.filter(part => part !== undefined).join(' ')
}

/** Style Dictionary's colour objects, in which a saturation or lightness of 1 or less is a fraction. */
function channels(space: 'rgb' | 'hsl', value: Members): string {
  const parts = [...space].map(key => {
    const text = required(value, key)
    const number = key === 's' || key === 'l' ? Number(text) : NaN
    return Number.isNaN(number) ? text : `${formatNumber(number <= 1 ? number * 100 : number)}%`
  })
  const alpha = optional(value, 'a')
  return `${space}(${words(...parts, alpha && `/ ${alpha}`)})`
}

function measure(value: Members): string {
  const amount = required(value, 'value')
  if (Number.isNaN(Number(amount))) throw new Error('its `value` must be a number.')
  if (!value.has('unit')) throw new Error('it needs `unit`.')
  return amount + (optional(value, 'unit') ?? '')
}

/** Primer gives a shadow's opacity beside its colour. */
function colorOf(value: Members): string | undefined {
  const alpha = value.get('alpha') ?? null
  return optional(
    alpha === null ? value : new Map([['color', withAlpha(value.get('color'), alpha)]]),
    'color',
    'color'
  )
}

function border(value: Members): string {
  const style = optional(value, 'style', 'strokeStyle') ?? 'solid'
  return words(required(value, 'width', 'dimension'), style, colorOf(value))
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
    optional(value, short, 'dimension') ?? required(value, key, 'dimension')
  return words(
    value.get('inset') === true || value.get('type') === 'innerShadow' ? 'inset' : undefined,
    offset('offsetX', 'x'),
    offset('offsetY', 'y'),
    optional(value, 'blur', 'dimension') ?? '0',
    optional(value, 'spread', 'dimension'),
    colorOf(value)
  )
}

function gradientStop(value: Members): string {
  const position = value.get('position')
  return words(
    colorOf(value) ?? required(value, 'color'),
    typeof position === 'number'
      ? `${formatNumber(Math.min(1, Math.max(0, position)) * 100)}%`
      : optional(value, 'position')
  )
}

/** The `font` shorthand, which cannot do without a size and a family. */
function typography(value: Members): ThemeData {
  const family = optional(value, 'fontFamily', 'fontFamily')
  const size = optional(value, 'fontSize', 'dimension')
  if (family === undefined || size === undefined) return membersToCss(value)
  const lineHeight = optional(value, 'lineHeight')
  return words(
    optional(value, 'fontStyle'),
    optional(value, 'fontWeight', 'fontWeight'),
    lineHeight === undefined ? size : `${size}/${lineHeight}`,
    family
  )
}
