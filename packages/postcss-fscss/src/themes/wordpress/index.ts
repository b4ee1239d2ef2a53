import { textAt, type Theme } from './json'

export { getter, GETTER_NAMES } from './getters'
export type { Theme, Warn } from './json'
export type { CssDeclaration, CssRule } from './rules'
export { styles } from './styles'
export { variables } from './variables'

/** Whether this is a WordPress theme.json. The version may be text, as it is in a `$theme` map. */
export function isWordPress(theme: Theme): boolean {
  const version = textAt(theme, 'version')
  return (version === '2' || version === '3') && (theme.has('settings') || theme.has('styles'))
}
