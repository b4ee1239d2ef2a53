// One compile for an editor: it goes on after a mistake, and keeps what the features need.
import type { Root } from 'postcss'
import { isSyntaxError } from '../../../postcss-fscss/src/common/unknown'
import type { Context } from '../../../postcss-fscss/src/engine/context'
import type { Inspector } from '../../../postcss-fscss/src/engine/environment'
import { expand } from '../../../postcss-fscss/src/engine/expand'
import { dependenciesOf } from '../../../postcss-fscss/src/hosts/problems'
import { normalizeNewlines } from '../../../postcss-fscss/src/formats/decode'
import { readText } from '../../../postcss-fscss/src/loading/node/files'
import type { Settings } from '../../../postcss-fscss/src/options'
import { language } from '../../../postcss-fscss/src/walkers/chain'
import { createEnvironment, parseSheet } from './environment'
import type { Problem, Surroundings } from './jobs'
import { problemOf, Problems } from './problems'
import { type ProjectSetup, setupOf } from './setup'

export interface Run {
  /** Nothing if the compile had to stop. */
  output?: Root
  /** At the end of the sheet. A plain CSS file has none. */
  context?: Context
  settings?: Settings
  problems: Problem[]
  dependencies: Set<string>
  /** By the importer, what each of its paths led to. */
  links: Map<string, Map<string, string>>
  /** Those of the modules that have no file. */
  texts: Map<string, string>
}

export type Watcher = Partial<Pick<Inspector, 'start' | 'expanded'>>

export async function compile(surroundings: Surroundings, watcher: Watcher = {}): Promise<Run> {
  const run: Run = { problems: [], dependencies: new Set(), links: new Map(), texts: new Map() }
  let setup: ProjectSetup
  try {
    setup = await setupOf(surroundings)
  } catch (error) {
    if (!isSyntaxError(error)) throw error
    const chain = `\n  in the config, used at ${surroundings.entry}:1:1`
    const problems = [problemOf(error, surroundings.entry, chain)]
    return { ...run, problems, dependencies: new Set(dependenciesOf(error)) }
  }
  if (setup.isExcluded) return { ...run, dependencies: new Set(setup.dependencies) }
  await expandEntry(run, setup, surroundings, watcher)
  return run
}

async function expandEntry(
  run: Run,
  setup: ProjectSetup,
  surroundings: Surroundings,
  watcher: Watcher
): Promise<void> {
  const { entry, unsaved } = surroundings
  const { root, errors } = parseSheet(entry, unsaved.get(entry) ?? normalizeNewlines(readText(entry)))
  const startProblems = (): Problems => {
    const fresh = new Problems(entry, setup)
    fresh.addSyntaxErrors(errors)
    return fresh
  }
  let problems = startProblems()
  const environment = createEnvironment(setup, surroundings, {
    linked(importer, specifier, { id, kind, text }) {
      run.links.set(importer.id, (run.links.get(importer.id) ?? new Map<string, string>()).set(specifier, id))
      if (kind !== 'file' && text !== undefined) run.texts.set(id, text)
    },
    syntaxErrors: (found, stopsBuild) => problems.addSyntaxErrors(found, stopsBuild ? run.context : undefined)
  })
  environment.inspector = {
    start(context) {
      run.context = context
      problems = startProblems()
      watcher.start?.(context)
    },
    mistake(error, node) {
      // Only the option `theme` is loaded outside any statement.
      if (!node) problems.loseTheme()
      if (run.context) problems.addMistake(error, node, run.context)
    },
    expanded: watcher.expanded ?? (() => undefined)
  }
  const isFscss = !/\.p?css$/i.test(entry)
  const { error, notes } = await expand(root, environment, { kind: 'file', id: entry }, { language, isFscss })
  if (error) problems.addFailure(error)
  else run.output = root
  for (const note of notes) problems.addNote(note)
  Object.assign(run, {
    settings: setup.settings,
    problems: problems.all,
    dependencies: environment.loader.dependencies
  })
}
