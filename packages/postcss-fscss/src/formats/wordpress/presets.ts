import type { Path } from '../themes/data'
import { fluidFontSize, type FluidSettings } from './fluid'
import { at, mapAt, textAt, type Theme, type Value } from './json'
import { kebabCase } from './kebab-case'
import { blockSelector } from './selectors'
import { spacingScale } from './spacing-scale'

export interface PresetKind {
  /** As in `--wp--preset--NAME--slug`. */
  name: string
  path: Path
  valueKey: string
  /** The property that each `.has-slug-SUFFIX` class sets, by suffix. */
  classes?: Record<string, string>
}

export const PRESET_KINDS: PresetKind[] = [
  { name: 'aspect-ratio', path: ['dimensions', 'aspectRatios'], valueKey: 'ratio' },
  {
    name: 'color',
    path: ['color', 'palette'],
    valueKey: 'color',
    classes: { color: 'color', 'background-color': 'background-color', 'border-color': 'border-color' }
  },
  {
    name: 'gradient',
    path: ['color', 'gradients'],
    valueKey: 'gradient',
    classes: { 'gradient-background': 'background' }
  },
  {
    name: 'font-size',
    path: ['typography', 'fontSizes'],
    valueKey: 'size',
    classes: { 'font-size': 'font-size' }
  },
  {
    name: 'font-family',
    path: ['typography', 'fontFamilies'],
    valueKey: 'fontFamily',
    classes: { 'font-family': 'font-family' }
  },
  { name: 'spacing', path: ['spacing', 'spacingSizes'], valueKey: 'size' },
  { name: 'shadow', path: ['shadow', 'presets'], valueKey: 'shadow' },
  { name: 'border-radius', path: ['border', 'radiusSizes'], valueKey: 'size' },
  { name: 'dimension', path: ['dimensions', 'dimensionSizes'], valueKey: 'size' },
  {
    name: 'text-shadow',
    path: ['typography', 'textShadowPresets'],
    valueKey: 'textShadow',
    classes: { 'text-shadow': 'text-shadow' }
  }
]

/** The theme's `settings`, or one block's. */
export interface Scope {
  settings: Theme
  /** The block's selector; the theme's own settings have none. */
  block?: string
  blockName?: string
}

export function scopesOf(theme: Theme): Scope[] {
  const scopes: Scope[] = [{ settings: mapAt(theme, 'settings') }]
  for (const [name, settings] of mapAt(theme, 'settings', 'blocks')) {
    const block = blockSelector(name)
    if (block && settings instanceof Map) scopes.push({ settings, block, blockName: name })
  }
  return scopes
}

export function fluidSettings(theme: Theme, settings?: Theme): FluidSettings {
  return {
    fluid: at(settings, ['typography', 'fluid']) ?? at(theme, ['settings', 'typography', 'fluid']),
    wideSize: textAt(theme, 'settings', 'layout', 'wideSize')
  }
}

/** The entries of a preset list. The site editor's exports group them by origin. */
export function presetEntries(list: Value): Theme[] {
  const entries =
    list instanceof Map ? [...list.values()].flatMap(item => item) : Array.isArray(list) ? list : []
  return entries.filter(entry => entry instanceof Map)
}

/** The values of one kind of preset, by kebab-cased slug. */
export function presetValues(theme: Theme, { settings }: Scope, kind: PresetKind): Map<string, string> {
  const list = at(settings, kind.path)
  const scale = kind.name === 'spacing' ? spacingScale(scaleOf(theme, settings)) : new Map<string, string>()
  const values = new Map(scale)
  for (const entry of presetEntries(list)) {
    const slug = kebabCase(textAt(entry, 'slug') ?? '')
    const value = textAt(entry, kind.valueKey)
    if (slug === '' || value === undefined) continue
    const isFontSize = kind.name === 'font-size'
    values.set(
      slug,
      isFontSize ? fluidFontSize(value, entry.get('fluid'), fluidSettings(theme, settings)) : value
    )
  }
  if (scale.size === 0) return values
  return new Map([...values].sort(([a], [b]) => (parseFloat(a) || 0) - (parseFloat(b) || 0)))
}

/** In version 2, explicit sizes take the place of the scale; in version 3 the two are merged. */
export function scaleOf(theme: Theme, settings: Theme): Theme {
  const isReplaced =
    textAt(theme, 'version') === '2' && (at(settings, ['spacing', 'spacingSizes']) ?? null) !== null
  return isReplaced ? new Map() : mapAt(settings, 'spacing', 'spacingScale')
}

/** The leaves of `settings.custom`, by the part of their name that follows `--wp--custom--`. */
export function customValues({ settings }: Scope): Map<string, string> {
  const values = new Map<string, string>()
  function visit(value: Value, path: Path): void {
    if (value instanceof Map || Array.isArray(value)) {
      for (const [key, item] of value.entries()) visit(item, [...path, kebabCase(String(key))])
    } else if (path.length > 0 && (typeof value === 'string' || typeof value === 'number')) {
      values.set(path.join('--'), String(value))
    }
  }
  visit(settings.get('custom'), [])
  return values
}
