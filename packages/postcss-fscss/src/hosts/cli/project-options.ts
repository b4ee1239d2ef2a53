import path from 'node:path'
import { createJiti } from 'jiti'
import { decode } from '../../formats/decode'
import { isFile, readFile } from '../../loading/node/files'
import { isRecord, messageOf } from '../../common/unknown'

const SCRIPTS = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts']
const CONFIGS = [
  'package.json',
  '.postcssrc',
  ...['json', ...SCRIPTS].flatMap(extension => [`.postcssrc.${extension}`, `postcss.config.${extension}`])
]

/**
 * The options that the PostCSS config in `folder` gives the plugin by name. postcss-load-config would not
 * do: it hands back plugins, with their options out of reach.
 */
export async function projectOptions(folder: string): Promise<Record<string, unknown>> {
  for (const file of CONFIGS.map(name => path.join(folder, name)).filter(isFile)) {
    const config = await readConfig(file).catch((error: unknown) => {
      throw new Error(`Cannot read the options in ${file}: ${messageOf(error)}`, { cause: error })
    })
    if (!isRecord(config)) continue
    const { plugins } = config
    const byName: unknown = Array.isArray(plugins)
      ? Object.fromEntries(plugins.filter(Array.isArray))
      : plugins
    const options = isRecord(byName) ? byName['postcss-fscss'] : undefined
    return isRecord(options) ? options : {}
  }
  return {}
}

async function readConfig(file: string): Promise<unknown> {
  if (SCRIPTS.includes(path.extname(file).slice(1))) {
    const config = await createJiti(file, { fsCache: false }).import(file, { default: true })
    const context = { cwd: path.dirname(file), env: process.env.NODE_ENV, options: {} }
    return typeof config === 'function' ? config(context) : config
  }
  const text = decode(readFile(file, Infinity))
  // A .postcssrc may be YAML, which only matters if it names the plugin.
  if (!text.includes('postcss-fscss')) return undefined
  const json: unknown = JSON.parse(text)
  return path.basename(file) === 'package.json' && isRecord(json) ? json.postcss : json
}
