import type { Settings } from '../../options'

/**
 * Sass's `theme()` reads the option's theme, but a Sass function cannot tell a watcher so. Where we meet a Sass sheet
 * or its output, we do.
 */
export function themeFilesOfSass(sheet: string | undefined, settings: Settings): string[] {
  if (settings.theme === undefined || !/\.s[ac]ss$/i.test(sheet ?? '')) return []
  const { loadThemes }: typeof import('./load-themes') = require('./load-themes')
  return [...loadThemes(settings, undefined).dependencies]
}
