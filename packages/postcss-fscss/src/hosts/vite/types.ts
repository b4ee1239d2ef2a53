// The part of Vite's plugin API that we use, so that the package's types need no Vite installed.
import type { SourceMap } from '../source-map'

export interface ResolvedConfig {
  command: 'build' | 'serve'
  cacheDir: string
  css?: { devSourcemap?: boolean }
  build: { sourcemap: unknown; watch: unknown }
  logger: { info(text: string): void; warn(text: string): void }
  plugins: readonly { name: string }[]
  createResolver(options: object): (specifier: string, importer: string) => Promise<string | undefined>
}

export interface PluginContext {
  environment?: { getTopLevelConfig(): object }
  addWatchFile(file: string): void
  warn(text: string): void
  resolve(specifier: string, importer?: string): Promise<{ id: string; external?: unknown } | null>
}

export interface Transformed {
  code: string
  map: SourceMap | null
}

export interface DevServer {
  config: object
  ws: { send(message: { type: 'full-reload' }): void }
  watcher: {
    add(files: string[]): unknown
    on(event: 'all', listener: (event: string, file: string) => void): unknown
    emit(event: 'change', file: string): unknown
  }
}

type HotUpdate = <Module extends { id: string | null }>(update: {
  file: string
  timestamp: number
  modules: Module[]
  read: () => string | Promise<string>
  server: {
    moduleGraph: { invalidateModule(module: Module, seen: Set<Module>, time: number, isHmr: boolean): void }
  }
}) => void

interface Hook<Handler> {
  order?: 'pre' | 'post'
  filter?: { id: RegExp }
  handler: Handler
}

export interface VitePlugin {
  name: string
  enforce: 'pre'
  configResolved(config: ResolvedConfig): void
  configureServer(server: DevServer): void
  transformIndexHtml: Hook<(html: string) => string>
  resolveId: Hook<(this: PluginContext, specifier: string, importer?: string) => Promise<string | null>>
  handleHotUpdate: Hook<HotUpdate>
  load: Hook<
    (this: PluginContext, id: string, request?: { ssr?: boolean }) => Promise<Transformed | string | null>
  >
  transform: Hook<(this: PluginContext, code: string, id: string) => Promise<Transformed | null>>
}
