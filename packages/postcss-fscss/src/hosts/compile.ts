import path from 'node:path'
import postcss, { type Message, type SourceMapOptions, type Warning } from 'postcss'
import { HostAnswers, type Resolve } from '../loading/node/host-paths'
import { checkOptions, type Options } from '../options'
import { parse } from '../syntax/parse'
import { type Setup, setupFor } from './config/index'
import { createPlugin } from './plugin'

export interface CompileOptions extends Options {
  /** The source's path, for imports and messages. With none, the source counts as a `.fscss` file in the working directory. */
  from?: string
  /** The output's path, which the source map's paths are relative to. */
  to?: string
  /** `true` gives a source map beside the CSS. An object is PostCSS's `map` option. */
  map?: boolean | SourceMapOptions
  /** A bundler's resolver, which is asked for the paths that the compiler does not find. */
  resolve?: Resolve
}

export interface CompileResult {
  css: string
  /** The source map as JSON, if one was asked for and is not inline. */
  map: string | undefined
  /** The HTML of each plot, by its selector. */
  markup: Record<string, string>
  warnings: Warning[]
  /** The absolute path of every local file that was read. */
  dependencies: string[]
  /** The folders of glob imports. A new file in one, at any depth, may change the CSS. */
  folders: string[]
  /** What `exec(_log, …)` and `exec(_info, …)` said, each with its `level` and `text`. */
  messages: Message[]
}

export async function compile(
  source: string,
  { from, to, map, resolve, ...options }: CompileOptions = {}
): Promise<CompileResult> {
  if (typeof source !== 'string')
    throw new TypeError('`compile()` takes the text of a stylesheet as its first argument.')
  const setup = setupFor(from, checkOptions(options))
  // Not even parsed, since it may be in another tool's syntax.
  if (setup.isExcluded)
    return {
      css: source,
      map: undefined,
      markup: {},
      warnings: [],
      dependencies: [...setup.dependencies],
      folders: [],
      messages: []
    }

  const hostPaths = resolve && new HostAnswers(resolve)
  const own = hostPaths ? { ...setup, settings: { ...setup.settings, hostPaths } } : setup
  // The compiler also asks whether the files that the sheet imports are excluded.
  const setupOf = (sheet?: string): Setup =>
    sheet === undefined || sheet === path.resolve(from?.replace(/\?[^/\\]*$/, '') ?? '')
      ? own
      : setupFor(sheet, options)
  for (;;) {
    const attempt = run(source, setupOf, { from, to, map })
    if (!hostPaths) return attempt
    await Promise.allSettled([attempt])
    if (!(await hostPaths.hasMissedFiles())) return attempt
  }
}

async function run(
  source: string,
  setupOf: (sheet?: string) => Setup,
  { from, to, map }: CompileOptions
): Promise<CompileResult> {
  const plugin = createPlugin(setupOf, from === undefined || undefined)
  const mapOptions = map === true ? { inline: false, annotation: false } : (map ?? false)
  const result = await postcss([plugin]).process(source, { from, to, map: mapOptions, parser: parse })
  return {
    css: result.css,
    map: result.map?.toString(),
    markup: Object.fromEntries(
      result.messages
        .filter(({ type }) => type === 'fscss-markup')
        .map(({ selector, html }) => [selector, html])
    ),
    warnings: result.warnings(),
    dependencies: result.messages.flatMap(({ type, file }) => (type === 'dependency' ? [String(file)] : [])),
    folders: [
      ...new Set(result.messages.flatMap(({ type, dir }) => (type === 'dir-dependency' ? [String(dir)] : [])))
    ],
    messages: result.messages.filter(({ type }) => type === 'fscss-log')
  }
}
