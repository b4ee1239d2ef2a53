// `@import "theme.json"` and `@use "config.js"` in Sass.
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Importer } from 'sass'
import { Finder } from '../../loading/node/finder'
import { configModule, themeModule, WATCHED_MODULE } from './modules'
import { folderOf, pathOf } from './path-importers'
import { type Project, themeLoader, type Themes } from './themes'

const DATA_FILE = /\.(?:json5?|[cm]?js|tokens)$/i

/** Watchers want `file:` URLs and pass over their queries, so a query says what a file is loaded as. */
const WATCHED = '?watched'
const AS_THEME = '?theme'
const AS_CONFIG = '?config'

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

export function themeImporter(themes: Themes, project: Project): Importer<'sync'> {
  return {
    canonicalize(url, context) {
      if (url.startsWith('file:') && url.endsWith(WATCHED)) return new URL(url)
      const written = DATA_FILE.test(url) ? pathOf(url) : undefined
      const file = written && findFile(written, context.containingUrl, project)
      if (!file) return null
      const { isThemePath } = themeLoader()
      const role = isThemePath(written) ? AS_THEME : AS_CONFIG
      return new URL(isThemePath(written) === isThemePath(file) ? '' : role, pathToFileURL(file))
    },
    load(url) {
      const sheet = (contents: string): ReturnType<Importer<'sync'>['load']> => ({
        contents,
        syntax: 'scss',
        sourceMapUrl: url
      })
      if (url.search === WATCHED) return sheet(WATCHED_MODULE)
      const file = fileURLToPath(url)
      const { isThemePath, variableNameOf } = themeLoader()
      const isTheme = url.search ? url.search === AS_THEME : isThemePath(file)
      const { dependencies } = isTheme ? themes.load([file]) : themes.load([], file)
      const others = [...dependencies].filter(other => other !== file)
      const watched = (each: string): URL => new URL(WATCHED, pathToFileURL(each))
      const { href } = pathToFileURL(file)
      if (isTheme) return sheet(themeModule(href, [file, ...others].map(watched)))
      const name = variableNameOf(file)
      if (!/^-?[\p{L}_]/u.test(name)) throw new Error(`No Sass variable can be named after ${file}.`)
      return sheet(configModule(name, href, others.map(watched)))
    }
  }
}
