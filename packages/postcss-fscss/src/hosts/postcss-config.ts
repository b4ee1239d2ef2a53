// Reads the plugins of a PostCSS config. postcss-load-config would not do: it leaves their options out of reach.
import path from 'node:path'
import { isRecord } from '../common/unknown'
import { readText, realPath } from '../loading/node/files'
import { GIVEN_OPTIONS } from '../options'
import { type FileLog, runScript } from './run-script'

const SCRIPTS = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts']

export const POSTCSS_CONFIGS = [
  'package.json',
  '.postcssrc',
  ...['json', ...SCRIPTS].flatMap(extension => [`.postcssrc.${extension}`, `postcss.config.${extension}`])
]

export function isScriptConfig(file: string): boolean {
  return SCRIPTS.includes(path.extname(file).slice(1))
}

export async function readPostcssConfig(file: string, dependencies: FileLog): Promise<unknown> {
  if (isScriptConfig(file)) {
    const config = await runScript(realPath(file), dependencies)
    const context = { cwd: path.dirname(file), env: process.env.NODE_ENV, options: {} }
    return typeof config === 'function' ? config(context) : config
  }
  const text = readText(file)
  // A .postcssrc may be YAML, which only matters if it names the plugin.
  if (!text.includes('postcss-fscss')) return undefined
  const json: unknown = JSON.parse(text)
  return path.basename(file) === 'package.json' && isRecord(json) ? json.postcss : json
}

function entryOf(plugin: unknown): [name: string, options: unknown] {
  if (Array.isArray(plugin)) return [String(plugin[0]), plugin[1]]
  if (!isRecord(plugin)) return [typeof plugin === 'string' ? plugin : '', undefined]
  return [String(plugin.postcssPlugin), Reflect.get(plugin, GIVEN_OPTIONS)]
}

/** The options of each plugin by its name, whether the config names the plugin or calls it. */
export function pluginsIn(config: unknown): Map<string, unknown> {
  const plugins = isRecord(config) ? config.plugins : undefined
  if (Array.isArray(plugins)) return new Map(plugins.filter(Boolean).map(entryOf))
  return new Map(Object.entries(isRecord(plugins) ? plugins : {}).filter(([, options]) => options !== false))
}
