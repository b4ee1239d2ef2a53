// The themes that Sass reads, kept for as long as their files are unchanged.
import type { ThemeReader } from '../../engine/sass'
import { Snapshot } from '../../loading/node/snapshot'
import type { Setup } from '../config/index'
import type { Loaded } from './load-themes'

export interface Project {
  setup(): Pick<Setup, 'settings' | 'dependencies'>
  /** The theme of the FSCSS sheet that imports the Sass, which takes the place of the option's. */
  sheet?: ThemeReader
}

/** Few Sass files read a theme, and this loads a compiler of its own. */
export function themeLoader(): typeof import('./load-themes') {
  return require('./load-themes')
}

export class Themes {
  private readonly known = new Map<string, { loaded: Loaded; snapshots: Snapshot[] }>()

  constructor(private readonly project: Project) {}

  /** With the theme files that Sass has imported, lowest first, and then a config file. */
  reader(files: readonly string[], config?: string): ThemeReader {
    if (this.project.sheet && files.length === 0 && !config) return this.project.sheet
    const loaded = this.load(files, config)
    if ('error' in loaded) throw loaded.error
    return loaded.reader
  }

  load(files: readonly string[], config?: string): Loaded {
    const key = JSON.stringify([files, config])
    const known = this.known.get(key)
    if (known?.snapshots.every(snapshot => snapshot.isCurrent())) return known.loaded
    const { settings, dependencies } = this.project.setup()
    const { sheet } = this.project
    const base = sheet ? sheet.variable('theme') : settings.theme
    const below = base instanceof Map ? [base] : sheet ? [] : [settings.theme ?? []].flat()
    const layers = [...below, ...files.filter((file, index) => index === files.lastIndexOf(file))]
    const loaded = themeLoader().loadThemes(
      { ...settings, theme: layers.length > 0 ? layers : undefined },
      config
    )
    for (const file of dependencies) loaded.dependencies.add(file)
    this.known.delete(key)
    if (!('error' in loaded))
      this.known.set(key, { loaded, snapshots: Array.from(loaded.dependencies, file => new Snapshot(file)) })
    return loaded
  }
}
