// `@import "theme.json"` and `@use "config.js"` in Sass.
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Importer } from 'sass'
import { Finder } from '../../loading/node/finder'
import { listFiles } from '../../loading/node/glob'
import { configModule, themeModule, WATCHED_MODULE } from './modules'
import { folderOf, pathOf } from './path-importers'
import { type Project, themeLoader, type Themes } from './themes'

const DATA_FILE = /\.(?:json5?|[cm]?[jt]s)$/i

/** Watchers want `file:` URLs and pass over their queries, so a query says what a file is loaded as. */
const WATCHED = '?watched'
const AS_THEME = '?theme'
const AS_CONFIG = '?config'
const GLOB = 'glob'

function findFile(written: string, from: URL | null, project: Project): string | undefined {
  const finder = new Finder(project.setup().settings, process.cwd(), new Set())
  try {
    const file = finder.file(finder.applyAlias(written), folderOf(from), 'data')
    // `highlight.js` is a package's name, and its script is no theme.
    const isPackage =
      /^~?(?:@[^/]+\/)?[^/]+$/.test(written) &&
      file.includes(path.join(path.sep, written.replace('~', ''), path.sep))
    return isPackage ? undefined : file
  } catch {
    // Another importer may know it. If none does, Sass says so.
    return undefined
  }
}

/** A glob is one theme. It goes by its first file, so that a watcher is given none that does not exist. */
function findGlob(written: string, from: URL | null, project: Project): URL | null {
  const aliased = new Finder(project.setup().settings, process.cwd(), new Set()).applyAlias(written)
  const { folder, pattern, files } = listFiles(aliased, folderOf(from))
  const query = new URLSearchParams({ [GLOB]: path.join(folder, pattern) })
  return files[0] ? new URL(`?${query}`, pathToFileURL(files[0])) : null
}

function moduleOf(url: URL, themes: Themes): string {
  if (url.search === WATCHED) return WATCHED_MODULE
  const { isThemePath, variableNameOf } = themeLoader()
  const file = fileURLToPath(url)
  const given = url.searchParams.get(GLOB) ?? file
  const isTheme = url.search ? url.search !== AS_CONFIG : isThemePath(file)
  const { dependencies } = isTheme ? themes.load([given]) : themes.load([], file)
  const others = [...dependencies].filter(other => other !== file)
  const watched = (each: string): URL => new URL(WATCHED, pathToFileURL(each))
  const { href } = pathToFileURL(given)
  if (isTheme) return themeModule(href, [file, ...others].map(watched))
  const name = variableNameOf(file)
  if (!/^-?[\p{L}_]/u.test(name)) throw new Error(`No Sass variable can be named after ${file}.`)
  return configModule(name, href, others.map(watched))
}

export function themeImporter(themes: Themes, project: Project): Importer<'sync'> {
  return {
    canonicalize(url, context) {
      if (url.startsWith('file:') && url.endsWith(WATCHED)) return new URL(url)
      const written = DATA_FILE.test(url) ? pathOf(url) : undefined
      if (!written) return null
      const { isThemeGlob, isThemePath } = themeLoader()
      if (isThemeGlob(written)) return findGlob(written, context.containingUrl, project)
      const file = findFile(written, context.containingUrl, project)
      if (!file) return null
      const role = isThemePath(written) ? AS_THEME : AS_CONFIG
      return new URL(isThemePath(written) === isThemePath(file) ? '' : role, pathToFileURL(file))
    },
    load: url => ({ contents: moduleOf(url, themes), syntax: 'scss', sourceMapUrl: url })
  }
}
