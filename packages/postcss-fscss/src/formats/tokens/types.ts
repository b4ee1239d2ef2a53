// The names that tools give to types, and what follows from a type.

/** Tokens Studio's names for the standard's types. */
const STUDIO_TYPES = new Map(
  Object.entries({
    boxShadow: 'shadow',
    fontFamilies: 'fontFamily',
    fontWeights: 'fontWeight',
    fontSizes: 'dimension',
    lineHeights: 'lineHeight',
    spacing: 'dimension',
    sizing: 'dimension',
    borderRadius: 'dimension',
    borderWidth: 'dimension',
    paragraphSpacing: 'dimension',
    paragraphIndent: 'dimension'
  })
)

const LENGTHS = new Set(['dimension', 'fontSize', 'letterSpacing'])
const NUMBERS = new Set([
  ...LENGTHS,
  'number',
  'opacity',
  'lineHeight',
  'fontWeight',
  'duration',
  'size',
  'time'
])
const TEXTS = new Set(['string', 'text', 'content', 'asset', 'fontFamily'])

/** The types of the members of a shadow, a border, a typography or a change of colour. */
const MEMBER_TYPES = new Map(
  Object.entries({
    dimension: ['x', 'y', 'offsetX', 'offsetY', 'blur', 'spread', 'width', 'fontSize', 'paragraphSpacing'],
    number: ['alpha', 'value', 'lineHeight'],
    duration: ['duration', 'delay']
  }).flatMap(([type, keys]) => keys.map((key): [string, string] => [key, type]))
)

export function isStudioType(type: string): boolean {
  return STUDIO_TYPES.has(type)
}

const OTHERS = 'color shadow border typography transition gradient strokeStyle cubicBezier'.split(' ')

function simplify(type: string): string {
  return type.toLowerCase().replace(/[\s_-]/g, '')
}

const BY_SIMPLE_NAME = new Map(
  [...STUDIO_TYPES, ...[...NUMBERS, ...TEXTS, ...OTHERS].map(type => [type, type])].map(
    ([name = '', type]) => [simplify(name), type]
  )
)

/** Tools differ in letter case and dashes: `COLOR`, `cubic-bezier`. */
export function standardType(type: string): string {
  return BY_SIMPLE_NAME.get(simplify(type)) ?? type
}

/** Any other member, such as `color` or `fontFamily`, is named after its type. */
export function memberType(key: string): string {
  return MEMBER_TYPES.get(key) ?? standardType(key)
}

export function isLength(type: string | undefined): boolean {
  return LENGTHS.has(type ?? '')
}

export function isNumeric(type: string | undefined): boolean {
  return NUMBERS.has(type ?? '')
}

export function isText(type: string | undefined): boolean {
  return TEXTS.has(type ?? '')
}
