import { quote } from '../file-error'
import { didYouMean } from '../../common/nearest'
import { mapAt, type Theme } from './json'
import { kebabCase } from './kebab-case'
import { scaleOf, scopesOf } from './presets'
import { CORE_SCALE, spacingScale } from './spacing-scale'
import { variablesOf } from './variables'

const PRESETS = ['color', 'gradient', 'font-size', 'font-family', 'spacing', 'shadow']
const CUSTOM = [
  'margin',
  'padding',
  'gap',
  'border-radius',
  'border-width',
  'box-shadow',
  'letter-spacing',
  'line-height',
  'transition'
]

/** The start of the variable that each function gives. */
export const GETTER_PREFIXES = new Map([
  ...PRESETS.map((kind): [string, string] => [`get-${kind}`, `--wp--preset--${kind}--`]),
  ...CUSTOM.map((kind): [string, string] => [`get-${kind}`, `--wp--custom--${kind}--`]),
  ['rgba-color', '--wp--preset--color--']
])

/** Every function that `getter` answers. */
export const GETTER_NAMES: readonly string[] = [...GETTER_PREFIXES.keys(), 'get-layout-size']

/** The slugs that every WordPress site declares, whatever its theme. */
const CORE_SLUGS = {
  color: `black cyan-bluish-gray white pale-pink vivid-red luminous-vivid-orange luminous-vivid-amber
    light-green-cyan vivid-green-cyan pale-cyan-blue vivid-cyan-blue vivid-purple`,
  gradient: `vivid-cyan-blue-to-vivid-purple light-green-cyan-to-vivid-green-cyan
    luminous-vivid-amber-to-luminous-vivid-orange luminous-vivid-orange-to-vivid-red
    very-light-gray-to-cyan-bluish-gray cool-to-warm-spectrum blush-light-purple blush-bordeaux luminous-dusk
    pale-ocean electric-grass midnight`,
  'font-size': 'small medium large x-large',
  spacing: '20 30 40 50 60 70 80',
  shadow: 'natural deep sharp outlined crisp'
}

const declaredNames = new WeakMap<Theme, Map<string, string>>()

/** The value of `get-color(slug)` and its kin, and of `rgba-color(slug, alpha)`. Arguments have no quotes. */
export function getter(theme: Theme, name: string, args: (string | undefined)[]): string {
  const most = name === 'rgba-color' ? 2 : 1
  if (args.slice(most).some(argument => argument !== undefined)) {
    throw new Error(`${name}() takes ${most === 1 ? 'one argument, a slug' : 'a slug and an alpha'}.`)
  }
  const slug = args[0] || (name === 'get-transition' ? 'normal' : undefined)
  if (name === 'get-layout-size') return layoutSize(slug ?? 'content')
  const prefix = GETTER_PREFIXES.get(name)
  if (!prefix) throw new Error(`${name}() is not a WordPress function.${didYouMean(name, GETTER_NAMES)}`)
  if (slug === undefined) throw new Error(`${name}() needs a slug.`)

  const names = declaredVariables(theme)
  // A `custom` value that lies deeper is named as in its variable: `card--top`.
  const variable = [kebabCase(slug), slug.split('--').map(kebabCase).join('--')]
    .map(ending => prefix + ending)
    .find(candidate => names.has(candidate))
  if (!variable) {
    const slugs = [...names.keys()]
      .filter(known => known.startsWith(prefix))
      .map(known => known.slice(prefix.length))
    const listed =
      slugs.length > 0 ? ` It has ${slugs.slice(0, 20).join(', ')}${slugs.length > 20 ? ' …' : '.'}` : ''
    const hint = didYouMean(kebabCase(slug), slugs) || listed
    throw new Error(
      `${name}(): the theme has no slug ${quote(slug)}, so nothing declares ${prefix}${kebabCase(slug)}.${hint}`
    )
  }
  return name === 'rgba-color' ? `rgb(from var(${variable}) r g b / ${args[1] || '50%'})` : `var(${variable})`
}

function layoutSize(size: string): string {
  const which = /^(content|wide)(?:-size)?$/.exec(kebabCase(size))?.[1]
  if (!which) throw new Error(`get-layout-size() takes \`content\` or \`wide\`, not ${quote(size)}.`)
  return `var(--wp--style--global--${which}-size)`
}

/** With their values, which are empty for those that only a live site knows. */
export function declaredVariables(theme: Theme): ReadonlyMap<string, string> {
  const known = declaredNames.get(theme)
  if (known) return known
  const names = new Map<string, string>()
  const add = (name: string, value = ''): unknown => names.has(name) || names.set(name, value)
  for (const scope of scopesOf(theme)) for (const [name, value] of variablesOf(theme, scope)) add(name, value)
  // A live site completes a partial scale from core's.
  const scale = new Map([...CORE_SCALE, ...scaleOf(theme, mapAt(theme, 'settings'))])
  for (const slug of spacingScale(scale).keys()) add(`--wp--preset--spacing--${slug}`)
  for (const [kind, slugs] of Object.entries(CORE_SLUGS)) {
    for (const slug of slugs.split(/\s+/)) add(`--wp--preset--${kind}--${slug}`)
  }
  declaredNames.set(theme, names)
  return names
}
