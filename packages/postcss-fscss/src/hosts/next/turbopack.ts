import { isRecord } from '../../common/unknown'
import type { Options } from '../../options'
import { MARKUP_QUERY } from '../markup-module'
import type { Version } from './version'

export interface LoaderUse {
  loader: string
  options: Options
}

interface Settings {
  rules?: Record<string, unknown>
}

/** The part of Next's config that is about Turbopack. Before 15.3 it was `experimental.turbo`. */
export interface TurbopackConfig {
  turbopack?: Settings
  experimental?: { turbo?: Settings }
}

export function turbopackConfig(
  { turbopack, experimental }: TurbopackConfig,
  use: LoaderUse,
  version: Version | undefined
): TurbopackConfig {
  // Next sets this variable before it reads the config.
  const isRunning = Boolean(process.env.TURBOPACK)
  if (isRunning) checkIsJson(use.options, 'options')
  const loaders = [{ ...use, options: JSON.parse(JSON.stringify(use.options)) }]
  if (!version || version.major >= 16)
    return { turbopack: { ...turbopack, rules: withRules(turbopack?.rules, loaders, version) } }

  if (!isRunning) return {}
  if (version.major < 15) {
    throw new Error(
      `postcss-fscss: Turbopack in Next.js ${version.major} cannot take CSS from a loader. ` +
        'Run `next dev` without `--turbo`, or upgrade to Next.js 15.'
    )
  }
  const rules = withOlderRules(turbopack?.rules ?? experimental?.turbo?.rules, loaders)
  return version.minor >= 3
    ? { turbopack: { ...turbopack, rules } }
    : { experimental: { ...experimental, turbo: { ...experimental?.turbo, rules } } }
}

function withRules(
  given: Settings['rules'],
  loaders: LoaderUse[],
  version: Version | undefined
): Settings['rules'] {
  const isModule = { path: '*.module.fscss' }
  // A renamed file meets the rules again, as `x.fscss.css`.
  const isCompiled = { any: [{ path: '*.fscss.css' }, { path: '*.fscss.module.css' }] }
  // A rule can ask about the query from 16.2.
  const isMarkup = version?.major === 16 && version.minor < 2 ? [] : [{ query: MARKUP_QUERY }]
  const ours = {
    '*.css': [{ condition: { all: [{ not: 'foreign' }, { not: isCompiled }] }, loaders }],
    '*.fscss': [
      ...isMarkup.map(condition => ({ condition, loaders, as: '*.js' })),
      { condition: { all: [isModule, ...isMarkup.map(not => ({ not }))] }, loaders, as: '*.module.css' },
      { condition: { not: { any: [isModule, ...isMarkup] } }, loaders, as: '*.css' }
    ]
  }
  const rules = { ...given }
  for (const [glob, added] of Object.entries(ours)) rules[glob] = [rules[glob] ?? [], added].flat()
  return rules
}

/** Before 16, a glob has one rule, and the first rule that renames a file is the last to run. */
function withOlderRules(given: Settings['rules'], loaders: LoaderUse[]): Settings['rules'] {
  // The braces keep our globs apart from the user's.
  return {
    ...given,
    '*.{css}': { foreign: false, default: { loaders } },
    '*.module.{fscss}': { loaders, as: '*.module.css' },
    '*.{fscss}': { loaders, as: '*.css' }
  }
}

/** Turbopack runs loaders in other processes, where a function would be missing without a word. */
function checkIsJson(value: unknown, name: string): void {
  if (typeof value === 'function') {
    throw new Error(
      `postcss-fscss: \`${name}\` is a function, and Turbopack can only pass JSON to a loader. ` +
        'Move the options to `fscss.config.js`.'
    )
  }
  if (!isRecord(value) && !Array.isArray(value)) return
  for (const [key, item] of Object.entries(value)) checkIsJson(item, `${name}.${key}`)
}
