import path from 'node:path'
import fscss from '../../index'
import type { Options } from '../../options'
import { dependenciesOf, describeError, describeWarning, withoutTrace } from '../problems'
import { COMPOSES, IMPORT, warningsOfSkippedFiles } from '../skipped-files'
import { absoluteSources } from '../source-map'
import { isFscssFile } from './ids'
import { sheetOf } from './sheet'
import { withTailwindStamp } from './stamp'
import type { PluginContext, ResolvedConfig, Transformed } from './types'

interface Build {
  host: PluginContext
  config: ResolvedConfig
  options: Options
}

/** Gives nothing for CSS that holds no FSCSS. */
export async function transform(
  code: string,
  id: string,
  { host, config, options }: Build
): Promise<Transformed | null> {
  const { source, file, from } = sheetOf(code, id)
  const withRealName = (text: string): string => text.split(from).join(file)
  const wantsMap = Boolean(config.command === 'serve' ? config.css?.devSourcemap : config.build.sourcemap)
  const map = wantsMap && { inline: false, annotation: false, prev: false }

  const result = await fscss.compile(source, { ...options, from, to: from, map }).catch((error: unknown) => {
    for (const dependency of dependenciesOf(error)) host.addWatchFile(dependency)
    throw withoutTrace(withRealName(describeError(error)))
  })
  for (const dependency of result.dependencies) host.addWatchFile(dependency)
  for (const warning of result.warnings) host.warn(withRealName(describeWarning(warning)))
  for (const warning of warningsOfSkippedFiles(result.css, file, [IMPORT, COMPOSES]))
    host.warn(`${file}: ${warning}`)
  for (const { text } of result.messages) config.logger.info(text)
  if (result.css === source && !isFscssFile(id)) return null

  const found = absoluteSources(result.map, path.dirname(file))
  const named = found ? { ...found, sources: found.sources.map(withRealName) } : null
  return withTailwindStamp({ code: result.css, map: named }, id, config)
}
