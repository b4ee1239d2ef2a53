import path from 'node:path'
import fscss from '../../index'
import type { Resolve } from '../../loading/node/host-paths'
import type { Options } from '../../options'
import { setupFor } from '../config/index'
import { dependenciesOf, describeError, describeWarning, foldersOf, withoutTrace } from '../problems'
import { absoluteSources, type SourceMap } from '../source-map'
import { composesWarnings } from './composes'
import type { Sheet } from './sheet'
import type { ResolvedConfig } from './types'

export interface Build {
  config: ResolvedConfig
  options: Options
  resolve: Resolve
  watch(files: string[], folders: string[]): void
  warn(text: string): void
}

/** Compiles a sheet, and tells Vite of its files, warnings and errors. */
export async function compileSheet(
  { source, file, from }: Sheet,
  { config, options, resolve, watch, warn }: Build
): Promise<{ css: string; markup: Record<string, string>; map: SourceMap | null }> {
  const withRealName = (text: string): string => text.split(from).join(file)
  const wantsMap = Boolean(config.command === 'serve' ? config.css?.devSourcemap : config.build.sourcemap)
  const map = wantsMap && { inline: false, annotation: false, prev: false }

  const result = await fscss
    .compile(source, { ...options, from, to: from, map, resolve })
    .catch((error: unknown) => {
      watch(dependenciesOf(error), foldersOf(error))
      throw withoutTrace(withRealName(describeError(error)))
    })
  watch(result.dependencies, result.folders)
  for (const warning of result.warnings) warn(withRealName(describeWarning(warning)))
  for (const warning of await composesWarnings(result.css, file, options, resolve)) {
    if (setupFor(from, options).settings.strict) throw withoutTrace(warning)
    warn(warning)
  }
  for (const { text } of result.messages) config.logger.info(text)

  const found = absoluteSources(result.map, path.dirname(file))
  return {
    css: result.css,
    markup: result.markup,
    map: found ? { ...found, sources: found.sources.map(withRealName) } : null
  }
}
