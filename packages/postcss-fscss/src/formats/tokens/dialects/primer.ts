// GitHub's Primer keeps a token's values for its other themes inside the token.
import type { ThemeData } from '../../themes/data'
import type { Members } from '../model'

export const OVERRIDES = 'org.primer.overrides'

/**
 * The name that overrides go by: that of a resolver's context, else of the last palette among the files.
 * `dark.dimmed.json5` is the palette of `dark-dimmed`.
 */
export function primerTheme(contexts: readonly string[], fileNames: readonly string[]): string {
  const palettes = fileNames.map(name => name.replace(/(?:\.tokens)?\.json5?$/i, ''))
  const name = [...palettes, ...contexts].findLast(one => /^(?:light|dark)(?:[._-]|$)/i.test(one)) ?? 'light'
  return name.toLowerCase().replace(/[._]/g, '-')
}

/** The `$value` or `alpha` that the theme gives. `dark-dimmed` falls back on `dark`. */
export function overrideFor(overrides: Members, theme: string): Members | undefined {
  const override = overrides.get(theme) ?? overrides.get(theme.split('-')[0] ?? '')
  if (override === undefined) return undefined
  const isPartial = override instanceof Map && (override.has('$value') || override.has('alpha'))
  return isPartial ? override : new Map<string, ThemeData>([['$value', override]])
}
