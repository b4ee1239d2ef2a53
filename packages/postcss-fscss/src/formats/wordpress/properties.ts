import { quote } from '../file-error'
import { staysInPlace } from '../../syntax/containment'
import { toCssString } from '../../syntax/quotes'
import { describePath, type Path } from '../themes/data'
import { fluidFontSize } from './fluid'
import { at, textAt, type Theme, type Value, type Warn } from './json'
import { kebabCase } from './kebab-case'
import { fluidSettings } from './presets'
import { declaration, expandVar, resolveUrl, type AssetUrl, type CssDeclaration } from './rules'

export interface StyleContext {
  theme: Theme
  warn: Warn
  assetUrl: AssetUrl
}

type Property = [name: string, path: Path]

const SIDES = ['top', 'right', 'bottom', 'left']
const CORNERS = ['topLeft', 'topRight', 'bottomLeft', 'bottomRight']

/** Properties that are the kebab-cased key, after `prefix`. */
function named(parent: Path, keys: string[], prefix = ''): Property[] {
  return keys.map(key => [prefix + kebabCase(key), [...parent, key]])
}

/** In the order that WordPress writes them. */
const PROPERTIES: Property[] = [
  ...named(['dimensions'], ['aspectRatio']),
  ['background', ['color', 'gradient']],
  ['background-color', ['color', 'background']],
  ...named(
    ['background'],
    ['backgroundImage', 'backgroundPosition', 'backgroundRepeat', 'backgroundSize', 'backgroundAttachment']
  ),
  ['border-radius', ['border', 'radius']],
  ...CORNERS.map((corner): Property => [`border-${kebabCase(corner)}-radius`, ['border', 'radius', corner]]),
  ...named(['border'], ['color', 'width', 'style'], 'border-'),
  ...SIDES.flatMap(side => named(['border', side], ['color', 'width', 'style'], `border-${side}-`)),
  ['color', ['color', 'text']],
  ...named(['typography'], ['textAlign']),
  ['column-count', ['typography', 'textColumns']],
  ...named(
    ['typography'],
    ['fontFamily', 'fontSize', 'fontStyle', 'fontWeight', 'letterSpacing', 'lineHeight']
  ),
  ...named(['spacing'], ['margin']),
  ...named(['spacing', 'margin'], SIDES, 'margin-'),
  ...named(['dimensions'], ['minHeight', 'minWidth']),
  ...named(['outline'], ['color', 'offset', 'style', 'width'], 'outline-'),
  ...named(['spacing'], ['padding']),
  ...named(['spacing', 'padding'], SIDES, 'padding-'),
  ...named(['typography'], ['textDecoration', 'textShadow', 'textTransform', 'textIndent']),
  ['filter', ['filter', 'duotone']],
  ['box-shadow', ['shadow']],
  ...named(['dimensions'], ['height', 'width']),
  ...named(['typography'], ['writingMode'])
]

/** The declarations of one node of `styles`. */
export function declarationsOf(node: Theme, context: StyleContext): CssDeclaration[] {
  const declarations: CssDeclaration[] = []
  for (const [property, path] of PROPERTIES) {
    const value = styleValue(node, path, context)
    const text = property === 'background-image' ? backgroundImage(value, node, context) : textAt(value)
    if (text === undefined) continue
    const result = declaration(property, text, context.warn)
    if (result.value === '' || isBroken(result.value, node, path, context)) continue
    if (property === 'font-size')
      result.value = fluidFontSize(result.value, undefined, fluidSettings(context.theme))
    if (property === 'aspect-ratio') declarations.push({ property: 'min-height', value: 'unset' })
    declarations.push(result)
  }
  return declarations
}

function pathTo(wanted: Theme, node: Value): string[] | undefined {
  if (node === wanted) return []
  for (const [key, child] of node instanceof Map ? node : []) {
    const rest = pathTo(wanted, child)
    if (rest) return [key, ...rest]
  }
  return undefined
}

/** One slip in a theme that WordPress accepts must not stop the build. */
export function isBroken(value: string, node: Theme, path: Path, { theme, warn }: StyleContext): boolean {
  if (staysInPlace(value)) return false
  const place = describePath([...(pathTo(node, theme) ?? []), ...path])
  warn(
    `The value of ${place}, ${quote(value)}, would end its declaration, so it is left out. Check its brackets and quotes.`
  )
  return true
}

/** The value at `path`, after following a `{ "ref": … }`. */
export function styleValue(node: Theme, path: Path, { theme, warn }: StyleContext): Value {
  const value = at(node, path)
  const ref = textAt(value, 'ref')
  if (ref === undefined) return value
  const target = at(theme, ref.split('.'))
  if (textAt(target, 'ref') !== undefined) {
    warn(
      `The ref ${quote(ref)} points to another ref, which WordPress does not follow. Point it to the value.`
    )
    return undefined
  }
  return typeof target === 'string' || textAt(target, 'url') ? target : undefined
}

function backgroundImage(image: Value, node: Theme, context: StyleContext): string {
  const url = textAt(image, 'url')
  const layers = [
    textAt(styleValue(node, ['background', 'gradient'], context)),
    url ? `url(${toCssString(resolveUrl(url, context.assetUrl), "'")})` : textAt(image)
  ]
  return layers.flatMap(layer => (layer ? expandVar(layer, context.warn) : [])).join(', ')
}
