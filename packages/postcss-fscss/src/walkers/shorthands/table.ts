// The property shorthands, as data.
import type { Property } from '../../engine/language'
import { parseValue, splitNodes, splitValue } from '../../syntax/css-values'

/** Gives nothing where the declaration is real CSS. */
export type Shorthand = (value: string) => Property[] | undefined

/** `name=property,property`: each property gets the value. */
const ALIASES = `
  inset-x=left,right inset-y=top,bottom gap-x=column-gap gap-y=row-gap
  w=width h=height min-w=min-width max-w=max-width min-h=min-height max-h=max-height
  fs=font-size fw=font-weight ff=font-family lh=line-height ls=letter-spacing
  ta=text-align td=text-decoration tt=text-transform ws=white-space tsh=text-shadow
  ov=overflow ovx=overflow-x ovy=overflow-y z=z-index op=opacity cur=cursor pe=pointer-events us=user-select pos=position
  jc=justify-content ai=align-items ac=align-content ji=justify-items js=justify-self as=align-self pi=place-items
  fdir=flex-direction fwrap=flex-wrap grow=flex-grow shrink=flex-shrink basis=flex-basis
  trans=transition anim=animation tf=transform fil=filter shadow=box-shadow aspect=aspect-ratio
  obj-fit=object-fit obj-pos=object-position place-x=justify-content,justify-items place-y=align-content,align-items
  m=margin p=padding bw=border-width bs=border-style bc=border-color rounded=border-radius radius=border-radius
  bg=background bg-pos=background-position bg-x=background-position-x bg-y=background-position-y`

const SIDES = {
  t: ['top'],
  b: ['bottom'],
  l: ['left'],
  r: ['right'],
  x: ['left', 'right'],
  y: ['top', 'bottom']
}
const CORNERS = { tl: 'top-left', tr: 'top-right', bl: 'bottom-left', br: 'bottom-right' }

export function cornersOf(side: string): string[] {
  return Object.values(CORNERS)
    .filter(corner => corner.includes(side))
    .map(corner => `border-${corner}-radius`)
}

/** `property: value; …` in which `%v` stands for the value. */
function template(text: string): Shorthand {
  const declarations = text.split('; ').map(declaration => declaration.split(': '))
  return value => declarations.map(([name = '', pattern = '']) => [name, pattern.split('%v').join(value)])
}

function safeArea(properties: (side: string) => string, sides: string[]): Shorthand {
  return value =>
    sides.map(side => [
      properties(side),
      `max(${value === '0' ? '0px' : value}, env(safe-area-inset-${side}))`
    ])
}

function size(prefix: string): Shorthand {
  return value => {
    const [width = value, height = width] = splitValue(value, ' ')
    return [
      [`${prefix}width`, width],
      [`${prefix}height`, height]
    ]
  }
}

function tracks(property: string): Shorthand {
  return value => [
    ['display', 'grid'],
    [property, /^\d+$/.test(value) ? `repeat(${value}, 1fr)` : value]
  ]
}

const CENTER = new Map([
  ['x', template('display: flex; justify-content: center')],
  ['y', template('display: flex; align-items: center')]
])

function ratioFit(value: string): Property[] | undefined {
  const [call, surplus] = /^ratio-fit\(/i.test(value) ? parseValue(value).nodes : []
  if (call?.type !== 'function' || surplus) return undefined
  const [width = '', ...divisors] = splitNodes(call.nodes, '/', value)
  const height = divisors.join(' / ') || '1'
  return [
    ['position', 'absolute'],
    ['inset', '0'],
    ['margin', 'auto'],
    ['aspect-ratio', `${width} / ${height}`],
    ['width', `min(100%, 100cqh * ${width} / ${height})`],
    ['height', `min(100%, 100cqw * ${height} / ${width})`]
  ]
}

const HELPERS: Record<string, Shorthand> = {
  size: size(''),
  'min-size': size('min-'),
  'max-size': size('max-'),
  'origin-x': template('transform-origin: %v center'),
  'origin-y': template('transform-origin: center %v'),
  'object-x': template('object-position: %v center'),
  'object-y': template('object-position: center %v'),
  'bg-size-x': template('background-size: %v auto'),
  'bg-size-y': template('background-size: auto %v'),
  'safe-x': safeArea(side => `padding-${side}`, SIDES.x),
  'safe-y': safeArea(side => `padding-${side}`, SIDES.y),
  'inset-safe': safeArea(side => side, ['top', 'right', 'bottom', 'left']),
  center: value => (CENTER.get(value.toLowerCase()) ?? template('display: grid; place-items: center'))(value),
  stack: template('display: flex; flex-direction: column; gap: %v'),
  hstack: template('display: flex; flex-direction: row; gap: %v'),
  fill: value =>
    /^(?:absolute|fixed|true)$/i.test(value)
      ? [
          ['position', /^true$/i.test(value) ? 'absolute' : value],
          ['inset', '0']
        ]
      : undefined,
  'abs-center': template('position: absolute; inset: 0; margin: auto'),
  truncate: template('overflow: hidden; text-overflow: ellipsis; white-space: nowrap'),
  'line-clamp': value =>
    /^(?:\d+|(?:var|calc)\([^]*\))$/.test(value)
      ? template(
          'display: -webkit-box; -webkit-line-clamp: %v; -webkit-box-orient: vertical; line-clamp: %v; overflow: hidden'
        )(value)
      : undefined,
  cols: tracks('grid-template-columns'),
  rows: tracks('grid-template-rows'),
  'auto-fit': template('display: grid; grid-template-columns: repeat(auto-fit, minmax(%v, 1fr))'),
  glass: template('backdrop-filter: blur(%v); -webkit-backdrop-filter: blur(%v)'),
  ring: template('box-shadow: 0 0 0 %v'),
  inset: ratioFit
}

function buildTable(): Map<string, Shorthand> {
  const table = new Map(Object.entries(HELPERS))
  const alias = (name: string, properties: string[]): unknown =>
    table.set(name, value => properties.map(property => [property, value]))
  for (const entry of ALIASES.trim().split(/\s+/)) {
    const [name = '', properties = ''] = entry.split('=')
    alias(name, properties.split(','))
  }
  for (const [letter, sides] of Object.entries(SIDES)) {
    const each = (before: string, after = ''): string[] => sides.map(side => `${before}-${side}${after}`)
    const [side = '', isAxis] = sides
    for (const box of ['margin', 'padding']) {
      alias(box.charAt(0) + letter, each(box))
      if (isAxis) alias(`${box}-${letter}`, each(box))
      if (isAxis) alias(`scroll-${box.charAt(0)}${letter}`, each(`scroll-${box}`))
    }
    alias(`border-${letter}`, each('border'))
    for (const part of ['width', 'style', 'color'])
      alias(`b${part.charAt(0)}-${letter}`, each('border', `-${part}`))
    if (!isAxis) for (const name of [`rounded-${letter}`, `radius-${side}`]) alias(name, cornersOf(side))
  }
  for (const [letters, corner] of Object.entries(CORNERS)) {
    for (const name of ['rounded', 'radius']) alias(`${name}-${letters}`, [`border-${corner}-radius`])
  }
  for (const part of ['color', 'image', 'repeat', 'attachment', 'clip', 'origin', 'size'])
    alias(`bg-${part}`, [`background-${part}`])
  return table
}

export const SHORTHANDS: ReadonlyMap<string, Shorthand> = buildTable()
