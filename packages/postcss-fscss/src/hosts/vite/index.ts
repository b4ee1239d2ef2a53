import fs from 'node:fs'
import path from 'node:path'
import fscss from '../../index'
import { decode } from '../../modules/decode'
import { checkOptions, type Options } from '../../options'
import { dependenciesOf, describeError, describeWarning, withoutTrace } from '../problems'
import { absoluteSources } from '../source-map'
import { fileOf, isFscssFile, isOurs, MENTIONS_CSS, needsCssEnding, withCssEnding, withCssLinks } from './ids'
import { stampImport } from './stamp'
import type { PluginContext, ResolvedConfig, Transformed, VitePlugin } from './types'

/** Makes Vite compile FSCSS in `.css` and `.fscss` files and in `<style>` blocks. */
function fscssForVite(options: Options = {}): VitePlugin {
  checkOptions(options)
  let config: ResolvedConfig

  async function compile(host: PluginContext, code: string, id: string): Promise<Transformed | null> {
    const from = fileOf(id)
    const wantsMap = Boolean(config.command === 'serve' ? config.css?.devSourcemap : config.build.sourcemap)
    const map = wantsMap && { inline: false, annotation: false, prev: false }
    const source = sourceOf(code, id)
    const result = await fscss
      .compile(source, { ...options, from, to: from, map })
      .catch((error: unknown) => {
        for (const file of dependenciesOf(error)) host.addWatchFile(file)
        throw withoutTrace(describeError(error))
      })
    for (const file of result.dependencies) host.addWatchFile(file)
    for (const warning of result.warnings) host.warn(describeWarning(warning))
    for (const { text } of result.messages) config.logger.info(text)
    if (result.css === source && !isFscssFile(id)) return null

    const output = { code: result.css, map: absoluteSources(result.map, path.dirname(from)) ?? null }
    const runsAgain = config.command === 'serve' || Boolean(config.build.watch)
    if (runsAgain && config.plugins.some(({ name }) => name.startsWith('@tailwindcss/vite'))) {
      output.code = `${stampImport(config.cacheDir, id, result.css)}\n${output.code}`
      if (output.map) output.map.mappings = `;${output.map.mappings}`
    }
    return output
  }

  return {
    name: 'postcss-fscss',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved
    },
    transformIndexHtml: { order: 'pre', handler: withCssLinks },
    resolveId: {
      order: 'pre',
      filter: { id: /\.fscss/ },
      async handler(specifier, importer) {
        if (!needsCssEnding(specifier)) return null
        const found = await this.resolve(specifier, importer)
        return found && needsCssEnding(found.id) ? withCssEnding(found.id) : (found?.id ?? null)
      }
    },
    // The order puts us before Tailwind, which would garble FSCSS, wherever we stand in the list.
    transform: {
      order: 'pre',
      filter: { id: MENTIONS_CSS },
      handler(code, id) {
        return isOurs(id) ? compile(this, code, id) : null
      }
    }
  }
}

/** The text to compile, such that its line numbers are those of the file. */
function sourceOf(code: string, id: string): string {
  const file = fileOf(id)
  const isBlock = !/\.(?:fs)?css$/.test(file)
  const isMisread = isFscssFile(id) && /[\0\uFFFD]/.test(code)
  if ((!isBlock && !isMisread) || id.includes('\0') || !fs.existsSync(file)) return code
  const text = decode(fs.readFileSync(file))
  if (!isBlock) return text
  const above = text.slice(0, Math.max(0, text.indexOf(code))).split('\n')
  return '\n'.repeat(above.length - 1) + ' '.repeat(above.at(-1)?.length ?? 0) + code
}

export = fscssForVite
