// `alias`, `includePaths` and packages, for the Sass files that a Sass file loads. Sass completes each path.
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { FileImporter } from 'sass'
import { Finder } from '../../loading/node/finder'
import { exportedPaths, findPackage, splitPackagePath } from '../../loading/node/packages'
import type { Project } from './themes'

/** The path that a load names, unless it is another importer's kind of URL. */
export function pathOf(url: string): string | undefined {
  if (url.startsWith('file:')) return fileURLToPath(url)
  if (/^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(url.replace(/^pkg:/, ''))) return undefined
  try {
    return decodeURIComponent(url.replace(/^pkg:/, '~'))
  } catch {
    return url
  }
}

export function folderOf(url: URL | null): string {
  return url?.protocol === 'file:' ? path.dirname(fileURLToPath(url)) : process.cwd()
}

function importerOf(find: (written: string, from: () => string) => string | undefined): FileImporter<'sync'> {
  return {
    findFileUrl(url, context) {
      const written = pathOf(url)
      const file = written && find(written, () => folderOf(context.containingUrl))
      return file ? pathToFileURL(file) : null
    }
  }
}

export function pathImporters(project: Project): FileImporter<'sync'>[] {
  const { settings } = project.setup()
  const finder = new Finder(settings, process.cwd(), new Set())
  const aliased = (written: string): string | undefined => {
    const target = finder.applyAlias(written)
    return target === written ? undefined : target
  }

  const inPackage = (isExported: boolean): FileImporter<'sync'> =>
    importerOf((written, from) => {
      // A bundler has its own rules for a bare name, and the user's `loadPaths` come after us.
      const wanted = aliased(written) ?? (project.sheet || written.startsWith('~') ? written : '')
      const { name, subpath = '' } = splitPackagePath(wanted) ?? {}
      const found = name && findPackage(name, [from(), settings.configFolder ?? '', ''], new Set())
      if (!found) return undefined
      const { sass, style } = found.manifest
      const entries = isExported
        ? exportedPaths(found, subpath, ['sass', 'style']).filter(entry => !/\.[cm]?js$/.test(entry))
        : [subpath || sass, style, 'index']
      const entry = entries.find(each => typeof each === 'string')
      return entry === undefined ? undefined : path.join(found.folder, entry)
    })

  const folders = [...(project.sheet ? [''] : []), ...(settings.includePaths ?? [])]
  return [
    importerOf(written => {
      const target = aliased(written)
      return target && path.isAbsolute(target) ? target : undefined
    }),
    ...folders.map(folder => importerOf(written => path.resolve(folder, written))),
    inPackage(true),
    inPackage(false)
  ]
}
