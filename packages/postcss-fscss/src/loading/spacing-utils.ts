import type { Library } from '../engine/library'

/** A class name's part, with the properties that it sets. */
type Part = readonly [name: string, ...properties: string[]]

const SIDES = ['top', 'bottom', 'left', 'right']
const LOGICAL_SIDES = ['block', 'inline', 'block-start', 'block-end', 'inline-start', 'inline-end']
const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right']

export function spacingUtils(): Library {
  const radius = (corner: string): string => `border-${corner}-radius`
  return {
    source: [
      define('padding', 'padding', [...axes('padding'), ...sides('padding', SIDES)]),
      define('margin', 'margin', [
        ...sides('margin', SIDES),
        ...axes('margin'),
        ...sides('margin', LOGICAL_SIDES)
      ]),
      define('radius', 'border-radius', [
        ...SIDES.map((side): Part => [side, ...CORNERS.filter(corner => corner.includes(side)).map(radius)]),
        ...CORNERS.map((corner): Part => [corner, radius(corner)])
      ])
    ].join('\n')
  }
}

function sides(property: string, names: string[]): Part[] {
  return names.map(side => [side, `${property}-${side}`])
}

function axes(property: string): Part[] {
  return [
    ['x', `${property}-left`, `${property}-right`],
    ['y', `${property}-top`, `${property}-bottom`]
  ]
}

function define(prefix: string, property: string, parts: Part[]): string {
  const rules = (suffix: string, value: string): string => {
    const rule = (name: string, properties: string[]): string =>
      `.${name}-${suffix} { ${properties.map(each => `${each}: ${value};`).join(' ')} }\n`
    return rule(prefix, [property]) + parts.map(([part, ...rest]) => rule(`${prefix}-${part}`, rest)).join('')
  }
  const item = `@arr.${prefix}[]`
  return `@define ${prefix}-util() {\n@arr ${prefix}[count(200)]\n${rules('0', '0')}${rules(item, `${item}px`)}}\n`
}
