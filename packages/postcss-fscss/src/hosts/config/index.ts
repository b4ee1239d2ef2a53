// The options that hold for one sheet: those given directly, over those of its `fscss.config.*`.
import path from 'node:path'
import { realPath } from '../../loading/node/files'
import { type Options, type Settings, withDefaults } from '../../options'
import { findConfig } from './find'
import { isExcluded } from './globs'

export interface Setup {
  /** An object that comes from the config is the same object for as long as the config is unchanged. */
  settings: Settings
  /** The config, and the local files that it imports. */
  dependencies: readonly string[]
  /** Whether `include` or `exclude` says to leave the sheet alone. */
  isExcluded: boolean
  /** The config that was not read, because it is a script and scripts may not run. */
  skippedConfig?: string
}

/**
 * `sheet` need not exist, and with none the search starts in the working directory. `given` has passed
 * `checkOptions`. A broken config throws a `CssSyntaxError` that has its `dependencies`.
 */
export function setupFor(sheet: string | undefined, given: Options, { runsScripts = true } = {}): Setup {
  const file = given.config === undefined ? findConfig(sheet) : given.config && path.resolve(given.config)
  const setup = (settings: Settings, dependencies: readonly string[]): Setup => ({
    settings,
    dependencies,
    isExcluded: sheet !== undefined && isExcluded(sheet, settings)
  })
  if (!file) return setup(withDefaults(given), [])
  if (!runsScripts && !/\.json5?$/i.test(realPath(file)))
    return { ...setup(withDefaults(given), [file]), skippedConfig: file }

  // A bundle of its own, so every entry of the process shares what it has read.
  const { readConfig }: typeof import('./read') = require('./read')
  const { options, dependencies } = readConfig(file)
  const direct = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))
  return setup(
    {
      ...withDefaults({ ...options, ...direct }),
      configFolder: path.dirname(file),
      isThemeFromConfig: !('theme' in direct)
    },
    dependencies
  )
}
