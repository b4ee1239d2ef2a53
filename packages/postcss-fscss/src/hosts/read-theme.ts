// Loads a theme outside a compile, for the hosts that hand its values to another tool.
import fs from 'node:fs'
import { messageOf } from '../common/unknown'
import type { Origin } from '../engine/loader'
import { formats } from '../formats/index'
import type { Theme } from '../formats/themes/build'
import type { Path } from '../formats/themes/data'
import type { KeyPlace, Searched } from '../formats/themes/places'
import type { ThemeHost } from '../formats/themes/sources'
import { isFile } from '../loading/node/files'
import type { Glob } from '../loading/node/glob'
import type { Settings } from '../options'
import { createNodeEnvironment, type NodeEnvironment } from './node-environment'

export interface LoadedTheme extends Theme {
  /** Every local file that was read, as absolute paths. */
  dependencies: string[]
  /** A new file that matches one of these changes the theme. */
  globs: readonly Glob[]
}

export interface ReadThemeOptions {
  /** The file that the paths in `settings.theme` start from. With none, they start from the working directory. */
  from?: string
  /** `false` makes an error of a JavaScript or TypeScript theme. */
  runsScripts?: boolean
}

function hostOf(environment: NodeEnvironment, { from, runsScripts = true }: ReadThemeOptions): ThemeHost {
  const { loader, runScript } = environment
  const start: Origin =
    from === undefined ? { kind: 'library', id: 'the option `theme`' } : { kind: 'file', id: from }
  const atOnce = <Result>(name: string, ask: () => Result | Promise<void>): Result => {
    let answer = ask()
    if (answer instanceof Promise && environment.waitInPlace()) answer = ask()
    if (!(answer instanceof Promise)) return answer
    throw new Error(
      `${name} cannot be waited for here. A theme with top-level \`await\` must give plain data.`
    )
  }
  return {
    read: (specifier, importer = start) => atOnce(specifier, () => loader.read(specifier, importer)),
    list: (pattern, importer = start) => loader.list(pattern, importer),
    run({ kind, id }) {
      if (kind === 'file' && runsScripts && runScript) return atOnce(id, () => runScript(id))
      throw new Error(`${id} is not run: a JavaScript theme must be a local file of a trusted project.`)
    }
  }
}

/**
 * The theme that `settings.theme` and `settings.modes` give, in any format. It is shared with compiles, so it must
 * not be changed. An error names the file and line, and has the `dependencies` that were read before it.
 */
export function readTheme(settings: Settings, options: ReadThemeOptions = {}): LoadedTheme {
  const environment = createNodeEnvironment(settings, options.from)
  const { dependencies, globs } = environment.loader
  const { sourcesOfOption, themeOf } = formats.themes()
  const host = hostOf(environment, options)
  try {
    const request = { limits: settings.limits, modes: settings.modes ?? {}, host }
    const theme = themeOf(sourcesOfOption(settings, host), request)
    return { ...theme, dependencies: [...dependencies], globs }
  } catch (error) {
    throw Object.assign(new Error(messageOf(error), { cause: error }), { dependencies: [...dependencies] })
  }
}

/** Where the key at `path` is written: in the last file that sets it, or in one that a script imports. */
export function placeInTheme(
  { layers, dependencies = [] }: Pick<Theme, 'layers'> & { dependencies?: readonly string[] },
  path: Path
): KeyPlace | undefined {
  const { isScript, placeOfKey } = formats.themes()
  const hasScript = layers.some(({ file }) => file && isScript(file.id))
  const imported = (hasScript ? dependencies : [])
    .filter(
      id => /\.(?:[cm]?[jt]s|json5?)$/i.test(id) && isFile(id) && !layers.some(({ file }) => file?.id === id)
    )
    .map((id): Searched => ({ file: { id, bytes: fs.readFileSync(id) }, at: [], isPart: true }))
  return placeOfKey(
    [...imported, ...layers],
    path.filter(key => key !== '$root')
  )
}
