// The part of Vite's plugin API that we use, so that the package's types need no Vite installed.
import type { SourceMap } from '../source-map'

export interface ResolvedConfig {
  command: 'build' | 'serve'
  cacheDir: string
  css?: { devSourcemap?: boolean }
  build: { sourcemap: unknown; watch: unknown }
  logger: { info(text: string): void }
  plugins: readonly { name: string }[]
}

export interface PluginContext {
  addWatchFile(file: string): void
  warn(text: string): void
  resolve(specifier: string, importer?: string): Promise<{ id: string; external?: unknown } | null>
}

export interface Transformed {
  code: string
  map: SourceMap | null
}

interface HotContext<Module> {
  environment: { moduleGraph: { getModulesByFile(file: string): Set<Module> | undefined } }
}

type HotUpdate = <Module extends { id: string | null }>(
  this: HotContext<Module>,
  update: { file: string; modules: Module[] }
) => Module[]

interface Hook<Handler> {
  order?: 'pre' | 'post'
  filter?: { id: RegExp }
  handler: Handler
}

export interface VitePlugin {
  name: string
  enforce: 'pre'
  configResolved(config: ResolvedConfig): void
  transformIndexHtml: Hook<(html: string) => string>
  resolveId: Hook<(this: PluginContext, specifier: string, importer?: string) => Promise<string | null>>
  hotUpdate: Hook<HotUpdate>
  load: Hook<(this: PluginContext, id: string) => string | null>
  transform: Hook<(this: PluginContext, code: string, id: string) => Promise<Transformed | null> | null>
}
