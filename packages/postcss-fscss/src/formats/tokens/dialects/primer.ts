// GitHub's Primer keeps a token's values for its other themes inside the token.
import type { ThemeData } from '../../themes/data'
import type { Members } from '../model'

export const OVERRIDES = 'org.primer.overrides'

/** The `$value` or `alpha` that one of the chosen contexts gives. `dark-dimmed` falls back on `dark`. */
export function overrideFor(overrides: Members, contexts: readonly string[]): Members | undefined {
  const names = contexts.map(name => name.toLowerCase())
  const name = [...names, ...names.map(name => name.split('-')[0] ?? '')].find(name => overrides.has(name))
  const override = name === undefined ? undefined : overrides.get(name)
  if (override === undefined) return undefined
  const isPartial = override instanceof Map && (override.has('$value') || override.has('alpha'))
  return isPartial ? override : new Map<string, ThemeData>([['$value', override]])
}
