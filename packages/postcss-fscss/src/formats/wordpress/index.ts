import { at, textAt, type Theme } from './json'
import { MOST_STEPS } from './spacing-scale'

export { declaredVariables, getter, GETTER_NAMES, GETTER_PREFIXES } from './getters'
export type { Theme, Warn } from './json'
export type { CssDeclaration, CssRule } from './rules'
export { styles } from './styles'
export { variables } from './variables'

/** Whether this is a WordPress theme.json. The version may be text, as it is in a `$theme` map. */
export function isWordPress(theme: Theme): boolean {
  const version = textAt(theme, 'version')
  return (version === '2' || version === '3') && (theme.has('settings') || theme.has('styles'))
}

/** The work that an object causes beyond its own text: a scale makes sizes, and a ref copies its target. */
export function hiddenSize(node: Theme, theme: Theme): number {
  const steps = Number(textAt(node, 'spacingScale', 'steps'))
  const target = at(theme, textAt(node, 'ref')?.split('.') ?? [])
  const copied = textAt(target) ?? textAt(target, 'url') ?? ''
  return (steps > 0 ? Math.min(steps, MOST_STEPS) * 32 : 0) + (copied.length >> 2)
}
