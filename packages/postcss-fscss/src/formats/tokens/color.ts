import { quote } from '../file-error'
import { didYouMean } from '../../common/nearest'
import type { ThemeData } from '../themes/data'

/** The spaces that have a CSS function of their own, with the unit of each component. */
const FUNCTIONS = new Map([
  ['hsl', ['', '%', '%']],
  ['hwb', ['', '%', '%']],
  ['lab', []],
  ['lch', []],
  ['oklab', []],
  ['oklch', []]
])
const SPACES = [
  'srgb',
  'srgb-linear',
  'display-p3',
  'a98-rgb',
  'prophoto-rgb',
  'rec2020',
  'xyz-d65',
  'xyz-d50'
]

export function formatNumber(value: number): string {
  return String(Number(value.toPrecision(12)))
}

export function colorToCss(color: Map<string, ThemeData>): string {
  const space = color.get('colorSpace')
  const components = color.get('components')
  const alpha = color.get('alpha') ?? 1
  if (typeof alpha !== 'number') throw new Error('`alpha` must be a number from 0 to 1.')
  const opacity = alpha === 1 ? '' : ` / ${formatNumber(alpha)}`
  const hex = /^#[\da-f]{6}$/i.exec(String(color.get('hex')))?.[0]
  const fallback = hex ? [1, 3, 5].map(start => parseInt(hex.slice(start, start + 2), 16)) : undefined
  const fromBytes = (bytes: number[]): string =>
    opacity
      ? `rgb(${bytes.join(' ')}${opacity})`
      : `#${bytes.map(byte => byte.toString(16).padStart(2, '0')).join('')}`

  const isKnown = typeof space === 'string' && (FUNCTIONS.has(space) || SPACES.includes(space))
  if (!isKnown || components === undefined) {
    if (fallback) return fromBytes(fallback)
    if (isKnown || typeof space !== 'string') throw new Error('a colour needs `colorSpace` and `components`.')
    throw new Error(
      `${quote(space)} is not a colour space.${didYouMean(space, [...SPACES, ...FUNCTIONS.keys()])}`
    )
  }
  if (!Array.isArray(components) || components.length !== 3 || !components.every(isComponent)) {
    throw new Error('`components` must be three numbers, any of which may be "none".')
  }
  const bytes = space === 'srgb' ? toBytes(components, fallback) : undefined
  if (bytes) return fromBytes(bytes)
  const units = FUNCTIONS.get(space)
  const text = components.map((part, index) =>
    part === 'none' ? part : formatNumber(part) + (units?.[index] ?? '')
  )
  return units ? `${space}(${text.join(' ')}${opacity})` : `color(${space} ${text.join(' ')}${opacity})`
}

function isComponent(value: ThemeData): value is number | 'none' {
  return typeof value === 'number' || value === 'none'
}

/** The 8-bit colour that the components stand for, if they are one but for their rounding. */
function toBytes(components: (number | 'none')[], fallback: number[] | undefined): number[] | undefined {
  const scaled = components.map(part => (part === 'none' || part < 0 || part > 1 ? NaN : part * 255))
  const isNear = (bytes: number[], tolerance: number): boolean =>
    bytes.every((byte, index) => Math.abs(byte - (scaled[index] ?? NaN)) <= tolerance * 255)
  if (fallback && isNear(fallback, 0.005)) return fallback
  const rounded = scaled.map(Math.round)
  return isNear(rounded, 0.0005) ? rounded : undefined
}
