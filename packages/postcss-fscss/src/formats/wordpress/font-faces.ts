import { quote } from '../file-error'
import { toCssString } from '../../syntax/quotes'
import { familyName } from '../themes/fonts'
import { at, textAt, type Theme, type Value, type Warn } from './json'
import { kebabCase } from './kebab-case'
import { presetEntries } from './presets'
import { declaration, resolveUrl, type AssetUrl, type CssRule } from './rules'

const DISPLAYS = ['auto', 'block', 'fallback', 'swap', 'optional']
const DESCRIPTORS = [
  'font-style',
  'font-weight',
  'font-stretch',
  'font-variant',
  'font-feature-settings',
  'font-variation-settings',
  'unicode-range',
  'size-adjust',
  'ascent-override',
  'descent-override',
  'line-gap-override'
]

/** By extension, in the order that browsers should try them. */
const FORMATS = new Map([
  ['woff2', 'woff2'],
  ['woff', 'woff'],
  ['ttf', 'truetype'],
  ['eot', 'embedded-opentype'],
  ['otf', 'opentype']
])

export function fontFaces(theme: Theme, warn: Warn, assetUrl: AssetUrl): CssRule[] {
  return presetEntries(at(theme, ['settings', 'typography', 'fontFamilies'])).flatMap(preset => {
    const [first = ''] = (textAt(preset, 'fontFamily') ?? '').split(',')
    const family = first.trim().replace(/^["']|["']$/g, '')
    const faces = preset.get('fontFace')
    if (family === '' || !Array.isArray(faces)) return []
    return faces.flatMap(face => (face instanceof Map ? fontFace(family, face, warn, assetUrl) : []))
  })
}

function fontFace(family: string, face: Theme, warn: Warn, assetUrl: AssetUrl): CssRule[] {
  const src = sources(face.get('src'), warn, assetUrl)
  if (src === '') {
    warn(`A fontFace of ${quote(family)} has no usable src, so it is left out.`, 'info')
    return []
  }
  const descriptors = new Map([
    ['font-family', familyName(family)],
    ['font-style', 'normal'],
    ['font-weight', '400'],
    ['font-display', 'fallback']
  ])
  for (const [key, value] of face) {
    const name = kebabCase(key)
    const text = name === 'src' ? src : descriptorText(value)
    const isKept =
      name === 'font-display' ? DISPLAYS.includes(text) : name === 'src' || DESCRIPTORS.includes(name)
    if (isKept && text !== '') descriptors.set(name, text)
  }
  return [
    {
      selector: '@font-face',
      declarations: Array.from(descriptors, ([name, text]) => declaration(name, text, warn))
    }
  ]
}

/** Variation settings may be an object of axes. */
function descriptorText(value: Value): string {
  if (!(value instanceof Map)) return textAt(value) ?? ''
  return Array.from(
    value,
    ([axis, amount]) => `${toCssString(axis.replace(/["']/g, ''))} ${textAt(amount) ?? 0}`
  ).join(', ')
}

function sources(src: Value, warn: Warn, assetUrl: AssetUrl): string {
  const inline: string[] = []
  const byExtension = new Map<string, string>()
  for (const url of Array.isArray(src) ? src : [src]) {
    if (typeof url !== 'string' || url === '') continue
    const extension = url.slice(url.lastIndexOf('.') + 1).toLowerCase()
    if (url.trim().startsWith('data:')) inline.push(`url(${toCssString(url.trim(), "'")})`)
    else if (FORMATS.has(extension)) byExtension.set(extension, url)
    else
      warn(
        `WordPress drops the font source ${quote(url)}: it must end in .${[...FORMATS.keys()].join(', .')}.`,
        'info'
      )
  }
  const files = [...FORMATS].flatMap(([extension, format]) => {
    const url = byExtension.get(extension)
    return url === undefined ? [] : `url(${toCssString(resolveUrl(url, assetUrl), "'")}) format('${format}')`
  })
  return [...inline, ...files].join(', ')
}
