// Files that look like a theme, and whose keys would make variables that mean nothing.
import { fileName } from '../file-error'
import { memberOf } from './data'
import type { ThemeSource } from './sources'

function isTailwindConfig({ exported, file }: ThemeSource): boolean {
  if (/^tailwind\.config\./i.test(fileName(file?.id ?? ''))) return true
  const theme = memberOf(exported, 'theme')
  const hasList = ['content', 'purge', 'plugins', 'presets'].some(key =>
    Array.isArray(memberOf(exported, key))
  )
  return typeof theme === 'object' && (hasList || typeof memberOf(theme, 'extend') === 'object')
}

/** The `version` of a WordPress theme.json. */
export function wordPressVersion(exported: unknown): string | undefined {
  const version = String(memberOf(exported, 'version'))
  const hasParts = ['settings', 'styles'].some(key => typeof memberOf(exported, key) === 'object')
  return hasParts && /^[123]$/.test(version) ? version : undefined
}

export function refuseForeign(source: ThemeSource): void {
  if (isTailwindConfig(source)) {
    throw new Error(
      "This is a Tailwind config, and no theme. Export its values from a file of their own and load that in both, or read them with Tailwind's `theme(colors.red.500)`."
    )
  }
  if (wordPressVersion(source.exported) === '1') {
    throw new Error(
      'This is a WordPress theme.json of `version` 1, and only 2 and 3 are read. Update it as WordPress\'s "Migrating theme.json to newer versions" describes.'
    )
  }
}
