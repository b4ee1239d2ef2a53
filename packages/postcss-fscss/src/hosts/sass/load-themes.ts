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
import { themeReader } from '../../walkers/themes/reader'
import { createNodeEnvironment } from '../node-environment'

export { isThemePath, variableNameOf } from '../../walkers/themes/loading'

export type Loaded = { dependencies: Set<string> } & ({ reader: ThemeReader } | { error: Error })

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

/** `config` is the path of a file that becomes a variable. */
export function loadThemes(settings: Settings, config: string | undefined): Loaded {
  const from = path.resolve(config ? path.dirname(config) : '', 'sass.fscss')
  const environment = createNodeEnvironment(settings, from)
  const { dependencies } = environment.loader
  let finished: Context | undefined
  const language = new Language([...chain, { finish: context => void (finished = context) }])
  const source = config ? `@import ${toCssString(`./${path.basename(config)}`)};` : ''
  const outcome = expand(
    parse(source, { from }),
    environment,
    { kind: 'file', id: from },
    { language, isFscss: true, waitInPlace: environment.waitInPlace }
  )
  if (finished) return { dependencies, reader: remembering(themeReader(finished)) }
  const reason =
    outcome instanceof Promise
      ? 'Sass cannot wait for this theme. A script with top-level `await` must end within 10 s, and export no functions.'
      : outcome.error?.reason
  return { dependencies, error: new Error(reason) }
}
