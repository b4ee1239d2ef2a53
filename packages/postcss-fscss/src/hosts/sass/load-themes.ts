// Loads themes for Sass by compiling a sheet that holds nothing else, so that both languages follow the same rules.
import path from 'node:path'
import type { Context } from '../../engine/context'
import { expand } from '../../engine/expand'
import { Language } from '../../engine/language'
import type { ThemeReader } from '../../engine/sass'
import type { ThemeData } from '../../formats/themes/data'
import type { Settings } from '../../options'
import { parse } from '../../syntax/parse'
import { toCssString } from '../../syntax/quotes'
import { chain } from '../../walkers/chain'
import { loadedTheme } from '../../walkers/themes/loading'
import { themeReader } from '../../walkers/themes/reader'
import { readingOf } from '../../walkers/themes/token-details'
import { createNodeEnvironment } from '../node-environment'

export { isThemeGlob } from '../../formats/themes/files'
export { isThemePath, variableNameOf } from '../../walkers/themes/loading'

export interface Read {
  reader: ThemeReader
  warnings: readonly string[]
}

/** A new file in one of `folders` may match a glob. */
export type Loaded = { dependencies: Set<string>; folders: Set<string> } & (Read | { error: Error })

const CANNOT_WAIT =
  'Sass cannot wait for this theme. A script with top-level `await` must end within 10 s, and export no functions.'

function hasModifiers(context: Context): boolean {
  const theme = loadedTheme(context)
  return Boolean(theme && readingOf(theme, context)?.modifiers.length)
}

/** A compile has a budget, and a watcher asks the same things for days. */
function remembering(reader: ThemeReader): ThemeReader {
  const variables = new Map<string, ThemeData | undefined>()
  const calls = new Map<string, ThemeData>()
  return {
    variable(name) {
      if (!variables.has(name)) variables.set(name, reader.variable(name))
      return variables.get(name)
    },
    call(name, words) {
      const key = JSON.stringify([name, words])
      const answer = calls.get(key) ?? reader.call(name, words)
      calls.set(key, answer)
      return answer
    }
  }
}

/**
 * `config` is the path of a file that becomes a variable. `isWhole` says that the option `modes` is about this theme
 * even if it has no modifiers, as no other file is still to come.
 */
export function loadThemes(settings: Settings, config: string | undefined, isWhole: boolean): Loaded {
  const from = path.resolve(config ? path.dirname(config) : '', 'sass.fscss')
  const environment = createNodeEnvironment(settings, from)
  const { dependencies, folders } = environment.loader
  let finished: Context | undefined
  const language = new Language([{ finish: context => void (finished = context) }, ...chain])
  const source = config ? `@import ${toCssString(`./${path.basename(config)}`)};` : ''
  const outcome = expand(
    parse(source, { from }),
    environment,
    { kind: 'file', id: from },
    { language, isFscss: true, waitInPlace: environment.waitInPlace }
  )
  if (outcome instanceof Promise) return { dependencies, folders, error: new Error(CANNOT_WAIT) }
  if (!finished || (outcome.error && (isWhole || hasModifiers(finished))))
    return { dependencies, folders, error: new Error(outcome.error?.reason) }
  const warnings = outcome.notes.filter(({ level }) => level === 'warning').map(({ text }) => text)
  return { dependencies, folders, warnings, reader: remembering(themeReader(finished)) }
}
