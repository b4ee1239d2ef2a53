import { readText } from '../../loading/node/files'
import { checkOptions, type Options } from '../../options'
import {
  fileOf,
  forwardToCss,
  isFscssBlock,
  isFscssFile,
  isOurs,
  needsCssEnding,
  withCssEnding,
  withCssLinks
} from './ids'
import { transform } from './transform'
import type { ResolvedConfig, VitePlugin } from './types'

/** Makes Vite compile FSCSS in `.css` and `.fscss` files and in `<style>` blocks. */
function fscss(options: Options = {}): VitePlugin {
  checkOptions(options)
  let config: ResolvedConfig

  return {
    name: 'postcss-fscss',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved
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
      filter: { id: /\.fscss/ },
      handler(id) {
        if (!isFscssFile(id) || id.includes('\0')) return null
        if (needsCssEnding(id)) return forwardToCss(id)
        // A build cannot load text that is not UTF-8. The dev server must do its own loading, to check access.
        if (config.command === 'serve' || !isOurs(id)) return null
        this.addWatchFile(fileOf(id))
        return readText(fileOf(id))
      }
    },
    // Vue finds an edited block by the end of its id, which we have changed.
    hotUpdate: {
      order: 'post',
      handler({ file, modules }) {
        const ofFile = [...(this.environment.moduleGraph.getModulesByFile(file) ?? [])]
        return [...new Set([...modules, ...ofFile.filter(({ id }) => isFscssBlock(id ?? ''))])]
      }
    },
    // The order puts us before Tailwind, which would garble FSCSS, wherever we stand in the list.
    transform: {
      order: 'pre',
      filter: { id: /\.css/ },
      handler(code, id) {
        return isOurs(id) ? transform(code, id, { host: this, config, options }) : null
      }
    }
  }
}

export = fscss
