import path from 'node:path'
import type { Settings } from '../../options'
import { parseLibraryName } from '../libraries'
import { completions, isWebUrl } from '../urls'
import { isFile, realPath, statOf } from './files'
import { findPackage, importedPaths, packagePaths, splitPackagePath } from './packages'
import { similarFile } from './similar'

function firstFile(paths: string[], wanted: 'sheet' | 'data', tried: Set<string>): string | undefined {
  for (const file of wanted === 'sheet' ? paths.flatMap(completions) : paths) {
    if (!tried.has(file) && isFile(file)) return realPath(file)
    tried.add(file)
  }
  return undefined
}

/** Turns what an import says into the real path of a file. */
export class Finder {
  constructor(
    private readonly settings: Settings,
    private readonly cwd: string,
    private readonly dependencies: Set<string>
  ) {}

  /** The specifier with its longest matching alias replaced. An alias matches whole path segments. */
  applyAlias(specifier: string): string {
    const [match] = Object.entries(this.settings.alias ?? {})
      .map(([prefix, target]) => ({ prefix: prefix.replace(/\/$/, ''), target }))
      .filter(({ prefix }) => specifier === prefix || specifier.startsWith(`${prefix}/`))
      .sort((a, b) => b.prefix.length - a.prefix.length)
    if (!match) return specifier
    const replaced = match.target.replace(/\/$/, '') + specifier.slice(match.prefix.length)
    if (isWebUrl(replaced)) return replaced
    // A target such as `src/design` is a folder of the project if there is one, and otherwise a package.
    const local = path.resolve(this.cwd, replaced)
    const inPackage = splitPackagePath(replaced)
    const isPackage = inPackage && !completions(local).some(isFile) && this.package(inPackage.name, this.cwd)
    return isPackage ? replaced : local
  }

  /** The file for a quoted path. `written` is the path before any alias, for the error. */
  file(specifier: string, folder: string, wanted: 'sheet' | 'data', written = specifier): string {
    const tried = new Set<string>()
    const local = firstFile(this.projectPaths(specifier, folder), wanted, tried)
    if (local) return local

    const inPackage = splitPackagePath(specifier)
    const found = inPackage && this.package(inPackage.name, folder)
    const packaged = found && firstFile(packagePaths(found, inPackage.subpath, wanted), wanted, tried)
    if (packaged) return packaged
    const absent = inPackage && !found ? `\n  the npm package ${inPackage.name}, which is not installed` : ''
    throw this.notFound(`"${written}"`, [...tried], absent)
  }

  /** A glob and the folder that it starts from: a package's, if the project has no folder of the first name. */
  glob(pattern: string, folder: string): [pattern: string, start: string] {
    const inPackage = splitPackagePath(pattern)
    const isLocal =
      !inPackage?.subpath || /[*{]/.test(inPackage.name) || statOf(path.join(folder, inPackage.name))
    const found = isLocal ? undefined : this.package(inPackage.name, folder)
    return found && inPackage ? [inPackage.subpath, found.folder] : [pattern, folder]
  }

  /** What a path that starts with `#` stands for in package.json. Any other stays. */
  applyImports(specifier: string, folder: string): string {
    return (specifier[0] === '#' && importedPaths(specifier, folder, this.dependencies)[0]) || specifier
  }

  /** The `.css` file that a path names in an installed package. */
  packagedCss(specifier: string, folder: string): string | undefined {
    const inPackage = splitPackagePath(specifier)
    const found = inPackage && findPackage(inPackage.name, [folder], new Set())
    const paths = found ? packagePaths(found, inPackage.subpath, 'sheet') : []
    return paths.flatMap(file => [file, `${file}.css`]).find(file => file.endsWith('.css') && isFile(file))
  }

  /** The sheet for a quoted path, if the project itself has one. */
  projectFile(specifier: string, folder: string): string | undefined {
    return firstFile(this.projectPaths(specifier, folder), 'sheet', new Set())
  }

  /** The entry of the installed package that a bare name means, if it has an `fscss` field. */
  library(specifier: string, folder: string): string | undefined {
    const { folder: libraryFolder, name } = parseLibraryName(specifier)
    const found = libraryFolder === undefined ? this.package(name, folder) : undefined
    const entry = found?.manifest.fscss
    if (!found || typeof entry !== 'string') return undefined
    const candidates = completions(path.join(found.folder, entry))
    const file = candidates.find(isFile)
    if (file) return realPath(file)
    throw this.notFound(`"${entry}", which the package ${name} names in its \`fscss\` field`, candidates)
  }

  private projectPaths(specifier: string, folder: string): string[] {
    const folders = [folder, this.cwd, ...(this.settings.includePaths ?? [])]
    const slash = /(?:^|\/)\.{0,2}$/.test(specifier) ? path.sep : ''
    return folders.map(each => path.resolve(this.cwd, each, specifier) + slash)
  }

  private package(name: string, folder: string): ReturnType<typeof findPackage> {
    return findPackage(name, [folder, this.settings.configFolder ?? this.cwd, this.cwd], this.dependencies)
  }

  private notFound(what: string, tried: string[], more = ''): Error {
    // A watcher has to run again when one of them is created.
    for (const file of tried) this.dependencies.add(file)
    const similar = tried.map(similarFile).find(Boolean)
    const hint = similar ? ` Did you mean ${similar}?` : ''
    return new Error(`Cannot find ${what}.${hint} Tried:${tried.map(file => `\n  ${file}`).join('')}${more}`)
  }
}
