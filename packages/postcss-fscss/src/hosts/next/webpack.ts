import { isRecord } from '../../common/unknown'
import { asksForMarkup } from '../markup-module'
import type { LoaderUse } from './turbopack'

export interface WebpackConfig {
  module: { rules: unknown[] }
  resolve: { plugins?: unknown[] }
  plugins: unknown[]
}

interface Hook<Argument> {
  tap(name: string, listener: (argument: Argument) => void): void
}

interface Resolver {
  hooks: { result: Hook<{ path: unknown; query?: string }> }
}

interface ModuleData {
  createData: { resource: string; loaders: { loader: string }[] }
}

interface Compiler {
  hooks: { normalModuleFactory: Hook<{ hooks: { afterResolve: Hook<ModuleData> } }> }
}

const OURS = /\.fscss$|^(?!.*[\\/]node_modules[\\/]).*\.css$/

/** Next knows a server component's styles by the end of their request, and silently drops any others. */
const endRequestsInCss = {
  apply(resolver: Resolver): void {
    resolver.hooks.result.tap('postcss-fscss', found => {
      if (typeof found.path === 'string' && found.path.endsWith('.fscss')) found.query ||= '?.css'
    })
  }
}

/** css-loader asks for the file of an `@import` or `composes` in a way that skips all rules. */
function compileImportedSheets(use: LoaderUse): (compiler: Compiler) => void {
  return compiler =>
    compiler.hooks.normalModuleFactory.tap('postcss-fscss', factory =>
      factory.hooks.afterResolve.tap('postcss-fscss', ({ createData: { resource, loaders } }) => {
        // Next's rules for styles take no notice of a query.
        if (asksForMarkup(resource) && OURS.test(resource.replace(/\?.*/s, '')))
          loaders.splice(0, Infinity, use)
        const isCss = loaders.some(({ loader }) => /[\\/]css-loader[\\/]/.test(loader))
        const isCompiled = loaders.some(({ loader }) => loader === use.loader)
        if (isCss && !isCompiled && OURS.test(resource.replace(/\?.*/s, ''))) loaders.push(use)
      })
    )
}

export function addToWebpack(config: WebpackConfig, use: LoaderUse): WebpackConfig {
  config.module.rules.forEach(widenRule)
  // A rule with `test: /\.css$/` would turn off Next's own CSS support.
  config.module.rules.push({ enforce: 'pre', realResource: OURS, use: [use] })
  config.resolve.plugins = [...(config.resolve.plugins ?? []), endRequestsInCss]
  config.plugins.push(compileImportedSheets(use))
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
