// Colours that are made from another: Primer's `alpha`, and Tokens Studio's `rgba()` and modifiers.
import type { Color } from 'culori' with { 'resolution-mode': 'import' }
import { parseQuantity } from '../../common/numbers'
import { quote } from '../file-error'
import type { ThemeData } from '../themes/data'
import { colorToCss, formatNumber } from './color'
import type { Members } from './model'

type Culori = typeof import('culori', { with: { 'resolution-mode': 'import' } })
type Space = 'rgb' | 'p3' | 'hsl' | 'lch'

/** Tokens Studio's names, and culori's. */
const SPACES = new Map<string, Space>([
  ['srgb', 'rgb'],
  ['p3', 'p3'],
  ['hsl', 'hsl'],
  ['lch', 'lch']
])

/** `rgba(#112233, 0.4)`. A `var()` there may well hold three numbers. */
const COLOR_AND_ALPHA = /\brgba?\(\s*(#\w+|(?!var\b)[a-z]+(?:\([^()]*\))?)\s*,([^,()]+)\)/gi

const LONGEST_COLOR = 200

function culori(): Culori {
  return require('culori')
}

function textOf(color: ThemeData | undefined): string {
  if (color instanceof Map) return colorToCss(color)
  if (typeof color === 'string') return color.trim()
  throw new Error('only a colour can be given an opacity, mixed, lightened or darkened.')
}

function parse(color: ThemeData | undefined): Color {
  const text = textOf(color)
  const { parse } = culori()
  try {
    const parsed = text.length <= LONGEST_COLOR ? parse(text.toLowerCase()) : undefined
    if (parsed) return parsed
  } catch {
    // culori throws on some texts that are no colour.
  }
  throw new Error(`${quote(text)} is not a colour that can be worked with in a build.`)
}

/** As an 8-bit colour, unless sRGB cannot hold it. */
function print(color: Color): string {
  const { r, g, b } = culori().rgb(color)
  const fits = [r, g, b].every(part => Math.abs(part - 0.5) < 0.502)
  const components = fits
    ? [r, g, b].map(part => Math.round(Math.min(1, Math.max(0, part)) * 255) / 255)
    : wideComponents(color)
  const colorSpace = fits ? 'srgb' : color.mode === 'p3' ? 'display-p3' : 'lch'
  return colorToCss(new Map(Object.entries({ colorSpace, components, alpha: round(color.alpha ?? 1) })))
}

function wideComponents(color: Color): number[] {
  if (color.mode === 'p3') return [color.r, color.g, color.b].map(round)
  const { l, c, h = 0 } = culori().lch(color)
  return [l, c, h].map(round)
}

function round(number: number): number {
  return Number(number.toFixed(5))
}

function toFraction(amount: ThemeData | undefined, role: string): number {
  const quantity = parseQuantity(String(amount).trim())
  const fraction =
    quantity?.unit === '%' ? quantity.number / 100 : quantity?.unit === '' ? quantity.number : NaN
  if (fraction >= 0 && fraction <= 1) return fraction
  throw new Error(`${role} must be a number from 0 to 1, but is ${quote(String(amount))}.`)
}

/** The opacity replaces the colour's own. */
export function withAlpha(color: ThemeData | undefined, amount: ThemeData | undefined): ThemeData {
  const alpha = toFraction(amount, 'an opacity')
  if (color instanceof Map && color.has('colorSpace')) return new Map(color).set('alpha', alpha)
  const text = textOf(color)
  const isLive = /\bvar\(|^currentcolor$|^(?:color-mix|light-dark)\(|\(from\s/i.test(text)
  return isLive ? `rgb(from ${text} r g b / ${formatNumber(alpha)})` : print({ ...parse(text), alpha })
}

export function expandRgba(text: string, calculate: (text: string) => string): string {
  if (!/rgb/i.test(text)) return text
  return text.replace(COLOR_AND_ALPHA, (_, color: string, alpha: string) =>
    textOf(withAlpha(color, calculate(alpha)))
  )
}

/** `other` is the colour to mix with. */
export function changeColor(color: ThemeData, change: Members, other: ThemeData): ThemeData {
  const type = change.get('type')
  if (type === 'alpha') return withAlpha(color, change.get('value'))
  const amount = toFraction(change.get('value'), `the amount to ${String(type)} by`)
  const name = String(change.get('space') ?? 'lch')
  const space = SPACES.get(name.toLowerCase())
  if (!space) throw new Error(`${quote(name)} is not one of the spaces ${[...SPACES.keys()].join(', ')}.`)
  if (type === 'mix') return print(culori().interpolate([parse(color), parse(other)], space)(amount))
  return print(shade(culori().converter(space)(parse(color)), type === 'lighten' ? 1 : 0, amount))
}

/** Goes that share of the way to white (1) or black (0). */
function shade(color: Color, end: number, amount: number): Color {
  const move = (from: number, to = end): number => from + (to - from) * amount
  if (color.mode === 'hsl') return { ...color, l: move(color.l) }
  if (color.mode === 'lch') return { ...color, l: move(color.l, end * 100), c: move(color.c, 0) }
  return 'r' in color ? { ...color, r: move(color.r), g: move(color.g), b: move(color.b) } : color
}
