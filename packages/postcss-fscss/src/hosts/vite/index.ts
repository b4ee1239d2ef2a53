import { isFile, readText } from '../../loading/node/files'
import type { Resolve } from '../../loading/node/host-paths'
import { checkOptions, type Options } from '../../options'
import { setupFor } from '../config/index'
import { isSassSheet, themeFilesOfSass } from '../sass/watch'
import { asksForMarkup } from '../markup-module'
import { type Build, compileSheet } from './compile'
import { Components } from './components'
import {
  fileOf,
  forwardToCss,
  isComponent,
  isFscssBlock,
  isFscssFile,
  isOurs,
  needsCssEnding,
  withCssEnding,
  withCssLinks
} from './ids'
import { compileMarkup } from './markup'
import { sheetOf } from './sheet'
import { withTailwindStamp } from './stamp'
import type { PluginContext, ResolvedConfig, Transformed, VitePlugin } from './types'
import { Watcher } from './watcher'

/** As Vite finds the file of an `@import`. A plugin's `this.resolve` would have packages bundled as scripts. */
const AS_CSS = {
  extensions: ['.css'],
  mainFields: ['style'],
  conditions: ['style', 'development|production'],
  tryIndex: false,
  preferRelative: true
}

/** Makes Vite compile FSCSS in `.css` and `.fscss` files and in `<style>` blocks. */
function fscss(options: Options = {}): VitePlugin {
  checkOptions(options)
  let config: ResolvedConfig
  let resolve: Resolve
  // Nuxt runs two dev servers with one list of plugins.
  const watchers = new WeakMap<object, Watcher>()
  const components = new Components()

  /** Runs one compile of the module `id`, and has what it read watched. */
  async function inBuild<Output>(
    id: string,
    host: PluginContext | undefined,
    step: (build: Build) => Promise<Output>
  ): Promise<Output> {
    const watcher = watchers.get(host?.environment?.getTopLevelConfig() ?? config)
    const inputs = new Set<string>()
    const watch = (files: string[], folders: string[]): void => {
      for (const input of [...files, ...folders]) inputs.add(input)
      for (const folder of folders) watcher?.addFolder(folder)
    }
    // Astro and Svelte update a component's CSS only when its own file changes.
    let needsWatcher = isComponent(id, '.astro') || isComponent(id, '.svelte')
    try {
      const output = await step({
        config,
        options,
        resolve,
        watch,
        warn: text => (host ?? config.logger).warn(text)
      })
      watcher?.hasCompiled(id)
      return output
    } catch (error) {
      // The dev server keeps no list of files for a module that has failed.
      needsWatcher = true
      throw error
    } finally {
      if (watcher && needsWatcher) watcher.follow(id, inputs)
      else for (const input of inputs) host?.addWatchFile(input)
    }
  }
  const compileComponent = (code: string, id: string, host?: PluginContext): Promise<Transformed | null> =>
    inBuild(id, host, build => components.compile(code, fileOf(id), build))

  return {
    name: 'postcss-fscss',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved
      resolve = config.createResolver(AS_CSS)
    },
    configureServer(server) {
      watchers.set(server.config, new Watcher(server))
    },
    transformIndexHtml: { order: 'pre', handler: withCssLinks },
    resolveId: {
      order: 'pre',
      filter: { id: /\.fscss/ },
      async handler(specifier, importer) {
        if (!needsCssEnding(specifier)) return null
        const found = await this.resolve(specifier, importer)
        return found && !found.external && needsCssEnding(found.id) ? withCssEnding(found.id) : null
      }
    },
    load: {
      filter: { id: /\.(?:fscss|astro)/ },
      async handler(id, request) {
        // Astro's dev server also compiles what it has merely loaded, past every transform.
        if (request?.ssr && isComponent(id, '.astro') && isFile(fileOf(id)))
          return compileComponent(readText(fileOf(id)), id, this)
        if (!isFscssFile(id) || id.includes('\0')) return null
        if (needsCssEnding(id)) return forwardToCss(id)
        // A build cannot load text that is not UTF-8. The dev server must do its own loading, to check access.
        if (config.command === 'serve' || !(isOurs(id) || asksForMarkup(id))) return null
        this.addWatchFile(fileOf(id))
        return readText(fileOf(id))
      }
    },
    handleHotUpdate: {
      order: 'pre',
      handler(update) {
        const { file, modules, read, server, timestamp } = update
        // Vue finds an edited block by the end of its id, which we have changed.
        for (const module of modules)
          if (isFscssBlock(module.id ?? ''))
            server.moduleGraph.invalidateModule(module, new Set(), timestamp, true)
        // Astro reads an edited component through this function, and does not load it again.
        if (isComponent(file, '.astro')) {
          update.read = async () => {
            const code = await read()
            return (await compileComponent(code, file))?.code ?? code
          }
        }
      }
    },
    // The order puts us before Tailwind, which would garble FSCSS, wherever we stand in the list.
    transform: {
      order: 'pre',
      filter: { id: /\.(?:p?css|postcss|fscss|svelte|s[ac]ss)/ },
      async handler(code, id) {
        if (isComponent(id, '.svelte')) return compileComponent(code, id, this)
        if (isSassSheet(id))
          for (const file of themeFilesOfSass(id, setupFor(fileOf(id), options).settings))
            this.addWatchFile(file)
        if (asksForMarkup(id) && (isFscssFile(id) || isOurs(id)))
          return inBuild(id, this, build => compileMarkup(code, id, build))
        if (!isOurs(id)) return null
        const sheet = sheetOf(code, id)
        if (components.holdsFscss(sheet.file)) return withTailwindStamp({ code, map: null }, id, config)
        const { css, map } = await inBuild(id, this, build => compileSheet(sheet, build))
        if (css === sheet.source && !isFscssFile(id)) return null
        return withTailwindStamp({ code: css, map }, id, config)
      }
    }
  }
}

export = fscss
