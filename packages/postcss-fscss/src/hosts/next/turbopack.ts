import { isRecord } from '../../common/unknown'
import type { Options } from '../../options'

export interface LoaderUse {
  loader: string
  options: Options
}

export interface TurbopackConfig {
  rules?: Record<string, unknown>
}

export function withTurbopackRules(config: TurbopackConfig | undefined, use: LoaderUse): TurbopackConfig {
  // Next sets this variable before it reads the config.
  if (process.env.TURBOPACK) checkIsJson(use.options, 'options')
  const loaders = [{ ...use, options: JSON.parse(JSON.stringify(use.options)) }]
  const isModule = { path: '*.module.fscss' }
  // A renamed file meets the rules again, as `x.fscss.css`.
  const isCompiled = { any: [{ path: '*.fscss.css' }, { path: '*.fscss.module.css' }] }
  const ours = {
    '*.css': [{ condition: { all: [{ not: 'foreign' }, { not: isCompiled }] }, loaders }],
    '*.fscss': [
      { condition: isModule, loaders, as: '*.module.css' },
      { condition: { not: isModule }, loaders, as: '*.css' }
    ]
  }
  const rules = { ...config?.rules }
  for (const [glob, added] of Object.entries(ours)) rules[glob] = [rules[glob] ?? [], added].flat()
  return { ...config, rules }
}

/** Turbopack runs loaders in other processes, where a function would be missing without a word. */
function checkIsJson(value: unknown, name: string): void {
  if (typeof value === 'function') {
    throw new Error(
      `postcss-fscss: \`${name}\` is a function, and Turbopack can only pass JSON to a loader. ` +
        'Move a theme to a file and give its path, or run Next.js with `--webpack`.'
    )
  }
  if (!isRecord(value) && !Array.isArray(value)) return
  for (const [key, item] of Object.entries(value)) checkIsJson(item, `${name}.${key}`)
}
