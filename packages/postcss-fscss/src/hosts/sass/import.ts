// Compiles the file of an `@import "./legacy.scss"`.
import path from 'node:path'
import { parse } from 'postcss'
import type { CompileResult, FileImporter } from 'sass'
import type { Environment } from '../../engine/environment'
import type { CompiledSass, SassRequest } from '../../engine/sass'
import { bridge } from './bridge'
import { withCompiler } from './compiler'
import { findSass, type Sass } from './implementation'
import { collect, type Message, report, toError } from './messages'
import { folderOf, pathOf } from './path-importers'
import { filesOf, framesOf, Places } from './places'
import { findLinks, hasUrlOfPartial, rebaseLinks } from './urls'

/** What each file loaded when it last compiled. Sass does not tell after a failure, and a watcher has to know. */
const lastLoaded = new Map<string, string[]>()

/** Comes last and finds nothing, but notes the files whose creation would mend the load. */
function noteMissing(missing: string[]): FileImporter<'sync'> {
  return {
    findFileUrl(url, { containingUrl }) {
      const { dir, base, ext } = path.parse(path.resolve(folderOf(containingUrl), pathOf(url) ?? ''))
      const names = ext
        ? [base, `_${base}`]
        : [`${base}.scss`, `_${base}.scss`, `${base}.sass`, `_${base}.sass`]
      missing.push(...names.map(name => path.join(dir, name)))
      return null
    }
  }
}

class SassImport {
  private readonly sass: Sass
  private readonly places = new Places()

  constructor(
    private readonly request: SassRequest,
    private readonly environment: Environment,
    from: string | undefined
  ) {
    const folders = [from && path.dirname(from), environment.settings.configFolder]
    this.sass = findSass(folders.filter(folder => folder !== undefined))
  }

  compile(withMap: boolean): CompiledSass {
    const { file, urlSource } = this.request
    const messages: Message[] = []
    const { css, loadedUrls, sourceMap } = this.run(withMap, messages)
    const loaded = [...new Set([file, ...filesOf(loadedUrls)])]
    const id = `${file}.css`
    const root = parse(css, { from: id, map: { prev: false } })
    const links = findLinks(root, css)
    if (!withMap && hasUrlOfPartial(links, file, loaded)) return this.compile(true)

    lastLoaded.set(file, loaded)
    this.watch(loaded)
    report(messages, loaded, this.places, this.request)
    root.each(
      node => void (node.type === 'comment' && node.text.startsWith('# sourceMappingURL=') && node.remove())
    )
    if (sourceMap) this.places.lead(root, sourceMap, urlSource)
    rebaseLinks(links, file, this.environment.loader, urlSource)
    return { id, nodes: root.nodes, bytes: css.length }
  }

  private run(sourceMap: boolean, messages: Message[]): CompileResult {
    const { file, theme } = this.request
    const { settings } = this.environment
    const { importers, functions } = bridge({ setup: () => ({ settings, dependencies: [] }), sheet: theme })
    const missing: string[] = []
    try {
      return withCompiler(this.sass, compiler =>
        compiler.compile(file, {
          importers: [...importers, noteMissing(missing)],
          functions,
          sourceMap,
          charset: false,
          quietDeps: true,
          alertColor: false,
          logger: collect(messages)
        })
      )
    } catch (error) {
      if (!(error instanceof this.sass.Exception)) throw error
      const known = [file, ...filesOf([error.span.url]), ...(lastLoaded.get(file) ?? [])]
      const frames = framesOf(error.sassStack, known)
      this.watch([...known, ...frames.map(frame => frame.file), ...missing])
      throw toError(error, frames, this.places)
    }
  }

  private watch(files: readonly string[]): void {
    for (const file of files) this.environment.loader.dependencies.add(file)
  }
}

/** `from` is the entry sheet. A source map costs Sass about a third more, so it is made only when it is needed. */
export function compileSass(
  request: SassRequest,
  environment: Environment,
  from: string | undefined
): CompiledSass {
  return new SassImport(request, environment, from).compile(environment.wantsMap ?? false)
}
