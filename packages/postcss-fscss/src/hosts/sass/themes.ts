// The themes that Sass reads, kept for as long as their files are unchanged.
import path from 'node:path'
import type { ThemeReader } from '../../engine/sass'
import { namesIn } from '../../loading/node/files'
import { Snapshot } from '../../loading/node/snapshot'
import type { Settings, ThemeOption } from '../../options'
import type { Setup } from '../config/index'
import type { Loaded, Read } from './load-themes'

export interface Project {
  setup(): Pick<Setup, 'settings' | 'dependencies'>
  /** The theme of the FSCSS sheet that imports the Sass, which takes the place of the option's. */
  sheet?: ThemeReader
}

/** Few Sass files read a theme, and this loads a compiler of its own. */
export function themeLoader(): typeof import('./load-themes') {
  return require('./load-themes')
}

/** Gives a function that says whether the files are still the same, and no glob can have found another. */
function watchFiles({ dependencies, folders }: Loaded): () => boolean {
  const snapshots = Array.from(dependencies, file => new Snapshot(file))
  const inner = [...dependencies]
    .map(path.dirname)
    .filter(folder => [...folders].some(top => folder.startsWith(top)))
  const listed = [...new Set([...folders, ...inner])]
  const list = (): string => listed.map(namesIn).join('\0')
  const names = list()
  return () => snapshots.every(snapshot => snapshot.isCurrent()) && list() === names
}

export class Themes {
  private readonly known = new Map<string, { loaded: Loaded; isCurrent(): boolean }>()

  constructor(private readonly project: Project) {}

  /** With the theme files that Sass has imported, lowest first, and then a config file. */
  read(files: readonly string[], config?: string): Read {
    const { sheet } = this.project
    if (sheet && files.length === 0 && !config) return { reader: sheet, warnings: [] }
    const loaded = this.load(files, config)
    if ('error' in loaded) throw loaded.error
    return loaded
  }

  load(files: readonly string[], config?: string): Loaded {
    const key = JSON.stringify([files, config])
    const known = this.known.get(key)
    if (known?.isCurrent()) return known.loaded
    const { settings, dependencies } = this.project.setup()
    const below = this.baseLayers(settings)
    const layers = [...below, ...files.filter((file, index) => index === files.lastIndexOf(file))]
    const theme = layers.length > 0 ? layers : undefined
    const isWhole = !this.project.sheet && files.length === 0
    const loaded = themeLoader().loadThemes({ ...settings, theme }, config, isWhole)
    for (const file of dependencies) loaded.dependencies.add(file)
    if ('error' in loaded) this.known.delete(key)
    else this.known.set(key, { loaded, isCurrent: watchFiles(loaded) })
    return loaded
  }

  private baseLayers({ theme = [] }: Settings): ThemeOption[] {
    const { sheet } = this.project
    if (!sheet) return [theme].flat()
    const data = sheet.variable('theme')
    return data instanceof Map ? [data] : []
  }
}
