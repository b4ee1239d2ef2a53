// What the compiler sees of the world in an editor: unsaved text, broken files, and no more code than is trusted.
import { type CssSyntaxError, Input } from 'postcss'
import type { Environment } from '../../../postcss-fscss/src/engine/environment'
import type { Loader, Origin, Source } from '../../../postcss-fscss/src/engine/loader'
import { isExcluded } from '../../../postcss-fscss/src/hosts/config/globs'
import { createNodeEnvironment } from '../../../postcss-fscss/src/hosts/node-environment'
import { claimsFscss, parse } from '../../../postcss-fscss/src/syntax/parse'
import { parseRecovering, type Recovered } from '../../../postcss-fscss/src/syntax/recovery'
import type { Surroundings } from './jobs'
import { notRun, type ProjectSetup } from './setup'

export interface LoadLog {
  /** A path or library name in `importer` led to `found`. */
  linked(importer: Origin, specifier: string, found: Origin & { text?: string }): void
  /** `stopsBuild` is false for a mistake in a body in backticks, which counts only once that is called. */
  syntaxErrors(errors: CssSyntaxError[], stopsBuild: boolean): void
}

export function parseSheet(file: string, text: string): Recovered {
  const recovered = parseRecovering(new Input(text, { from: file, map: false }))
  if (recovered.errors.length === 0 || claimsFscss(text, file)) return recovered
  try {
    // What PostCSS tolerates in a plain sheet is no mistake.
    return { root: parse(text, { from: file, map: false }), errors: [] }
  } catch {
    return recovered
  }
}

function adaptLoader(loader: Loader, unsaved: ReadonlyMap<string, string>, log: LoadLog): void {
  const [load, read, parseStrictly] = [
    loader.load.bind(loader),
    loader.read.bind(loader),
    loader.parse.bind(loader)
  ]
  const peek = loader.peek?.bind(loader)
  const current = (source: Source): Source => ({ ...source, text: unsaved.get(source.id) ?? source.text })

  loader.load = request => {
    const source = load(request)
    if (!('id' in source)) return source
    log.linked(request.importer, request.specifier, source)
    return current(source)
  }
  loader.peek = (specifier, importer) => {
    const source = peek?.(specifier, importer)
    if (source) log.linked(importer, specifier, source)
    return source && current(source)
  }
  loader.read = (specifier, importer) => {
    const file = read(specifier, importer)
    if (!('id' in file)) return file
    log.linked(importer, specifier, file)
    const text = unsaved.get(file.id)
    return text === undefined ? file : { ...file, bytes: Buffer.from(text) }
  }
  loader.parse = source => {
    try {
      const root = parseStrictly(source)
      if (unsaved.has(source.id) && source.text.includes('`'))
        log.syntaxErrors(parseSheet(source.id, source.text).errors, false)
      return root
    } catch {
      const { root, errors } = parseSheet(source.id, source.text)
      log.syntaxErrors(errors, true)
      return root
    }
  }
}

export function createEnvironment(
  setup: ProjectSetup,
  surroundings: Surroundings,
  log: LoadLog
): Environment {
  const full = createNodeEnvironment(setup.settings, surroundings.entry)
  full.neighbours = setup.neighbours
  full.isExcluded = file => isExcluded(file, setup.settings)
  adaptLoader(full.loader, surroundings.unsaved, log)
  for (const file of setup.dependencies) full.loader.dependencies.add(file)
  if (surroundings.isTrusted) return full

  // Named one by one, so that an ability which the compiler gains is withheld until it is known to run no code.
  const { settings, loader, formats, matchSafely, neighbours, hasLocalFiles } = full
  const refuse = (file: string): never => {
    throw new Error(notRun(file))
  }
  return {
    settings,
    loader,
    formats,
    matchSafely,
    neighbours,
    hasLocalFiles,
    isExcluded: full.isExcluded,
    runScript: refuse
  }
}
