// Between CSS colours and Sass's. A colour keeps its space.
import type { Color } from 'culori' with { 'resolution-mode': 'import' }
import type { SassColor } from 'sass'
import type { Sass } from './implementation'

function culori(): typeof import('culori', { with: { 'resolution-mode': 'import' } }) {
  return require('culori')
}

/** culori also takes `add` for a hex colour. A name counts in lower case, so that `Red Hat Text` stays a font. */
const COLOR = /^(?:#[\da-f]+|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\))$/i

const RGB_SPACES = {
  rgb: 'srgb',
  lrgb: 'srgb-linear',
  p3: 'display-p3',
  a98: 'a98-rgb',
  prophoto: 'prophoto-rgb',
  rec2020: 'rec2020'
} as const

/** culori's channels go up to 1, and `none` is missing. */
function scaled(channel: number | undefined, scale = 1): number | null {
  return channel === undefined ? null : Number((channel * scale).toFixed(12))
}

function build(color: Color, isColorFunction: boolean, { SassColor }: Sass): SassColor | undefined {
  const { alpha = 1 } = color
  switch (color.mode) {
    case 'rgb':
    case 'lrgb':
    case 'p3':
    case 'a98':
    case 'prophoto':
    case 'rec2020': {
      const scale = isColorFunction ? 1 : 255
      const channels = {
        red: scaled(color.r, scale),
        green: scaled(color.g, scale),
        blue: scaled(color.b, scale),
        alpha
      }
      return isColorFunction
        ? new SassColor({ ...channels, space: RGB_SPACES[color.mode] })
        : new SassColor({ ...channels, space: 'rgb' })
    }
    case 'hsl':
      return new SassColor({
        space: 'hsl',
        hue: scaled(color.h),
        saturation: scaled(color.s, 100),
        lightness: scaled(color.l, 100),
        alpha
      })
    case 'hwb':
      return new SassColor({
        space: 'hwb',
        hue: scaled(color.h),
        whiteness: scaled(color.w, 100),
        blackness: scaled(color.b, 100),
        alpha
      })
    case 'lab':
    case 'oklab':
      return new SassColor({
        space: color.mode,
        lightness: scaled(color.l),
        a: scaled(color.a),
        b: scaled(color.b),
        alpha
      })
    case 'lch':
    case 'oklch':
      return new SassColor({
        space: color.mode,
        lightness: scaled(color.l),
        chroma: scaled(color.c),
        hue: scaled(color.h),
        alpha
      })
    case 'xyz50':
    case 'xyz65': {
      const space = color.mode === 'xyz50' ? 'xyz-d50' : 'xyz-d65'
      return new SassColor({ space, x: scaled(color.x), y: scaled(color.y), z: scaled(color.z), alpha })
    }
    default:
      return undefined
  }
}

/** Gives nothing for other text, and for a colour that only a browser can work out. */
export function toColor(text: string, sass: Sass): SassColor | undefined {
  const isName =
    /^[a-z]+$/.test(text) && (text === 'transparent' || Object.hasOwn(culori().colorsNamed, text))
  if ((!isName && !COLOR.test(text)) || /\/\s*none|\(\s*--/i.test(text)) return undefined
  const color = culori().parse(text.toLowerCase().replace(/\(\s+/, '('))
  return color && build(color, /^color\(/i.test(text), sass)
}

/** The names that CSS has for a colour, and then its hex form. */
export function namesOf(color: SassColor): string[] {
  const [red = 0, green = 0, blue = 0] = color.toSpace('rgb').channels.map(Math.round)
  const rgb = (red << 16) | (green << 8) | blue
  if (color.alpha === 0 && rgb === 0) return ['transparent']
  const names = Object.entries(culori().colorsNamed).filter(([, value]) => value === rgb && color.alpha === 1)
  const plain = { mode: 'rgb', r: red / 255, g: green / 255, b: blue / 255, alpha: color.alpha } as const
  return [
    ...names.map(([name]) => name),
    color.alpha === 1 ? culori().formatHex(plain) : culori().formatHex8(plain)
  ]
}
