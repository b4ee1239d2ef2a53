import { isRecord } from '../../modules/unknown'
import type { LoaderUse } from './turbopack'

export interface WebpackConfig {
  module: { rules: unknown[] }
  resolve: { plugins?: unknown[] }
}

interface Resolver {
  hooks: { result: { tap(name: string, listener: (found: { path: unknown; query?: string }) => void): void } }
}

/** Next knows a server component's styles by the end of their request, and silently drops any others. */
const endRequestsInCss = {
  apply(resolver: Resolver): void {
    resolver.hooks.result.tap('postcss-fscss', found => {
      if (typeof found.path === 'string' && found.path.endsWith('.fscss')) found.query ||= '?.css'
    })
  }
}

export function addToWebpack(config: WebpackConfig, use: LoaderUse): WebpackConfig {
  config.module.rules.forEach(widenRule)
  // A rule with `test: /\.css$/` would turn off Next's own CSS support.
  const realResource = { or: [/\.fscss$/, { and: [/\.css$/, { not: /[\\/]node_modules[\\/]/ }] }] }
  config.module.rules.push({ enforce: 'pre', realResource, use: [use] })
  config.resolve.plugins = [...(config.resolve.plugins ?? []), endRequestsInCss]
  return config
}

/** Makes a rule that is about `.css` files take `.fscss` files too. */
function widenRule(rule: unknown): void {
  if (!isRecord(rule)) return
  for (const key of ['test', 'issuer']) if (rule[key]) rule[key] = widenPattern(rule[key])
  if (Array.isArray(rule.oneOf)) rule.oneOf.forEach(widenRule)
}

function widenPattern(pattern: unknown): unknown {
  if (Array.isArray(pattern)) return pattern.map(widenPattern)
  if (isRecord(pattern) && pattern.not) return { ...pattern, not: widenPattern(pattern.not) }
  if (!(pattern instanceof RegExp) || !/\bcss\b/.test(pattern.source)) return pattern
  return new RegExp(pattern.source.replace(/\bcss\b/g, '(?:fs)?css'), pattern.flags)
}
