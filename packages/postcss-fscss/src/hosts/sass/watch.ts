import type { Settings } from '../../options'
import { dependenciesOf } from '../problems'

/** By a path, or by Vite's id of a file or a style block. */
export function isSassSheet(id: string | undefined): boolean {
  return /\.s[ac]ss(?:\?|$)/i.test(id ?? '')
}

/**
 * Sass's `theme()` reads the option's theme, but a Sass function cannot tell a watcher so. Where we meet a Sass sheet
 * or its output, we do.
 */
export function themeFilesOfSass(sheet: string | undefined, settings: Settings): string[] {
  if (settings.theme === undefined || !isSassSheet(sheet)) return []
  const { readTheme }: typeof import('../read-theme') = require('../read-theme')
  try {
    return readTheme(settings).dependencies
  } catch (error) {
    // Whatever reads the theme reports the mistake.
    return dependenciesOf(error)
  }
}
