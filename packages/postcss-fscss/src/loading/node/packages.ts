import path from 'node:path'
import { decode } from '../../formats/decode'
import { isRecord, messageOf } from '../../common/unknown'
import { ancestors, isFile, readFile, realPath, statOf } from './files'

const PACKAGE_PATH = /^~?((?:@[^/\\]+\/)?[^./\\@~][^/\\]*)(?:\/(.*))?$/
const SCRIPT = /\.[cm]?[jt]sx?$/

export interface Package {
  name: string
  folder: string
  manifest: Record<string, unknown>
}

/** `@scope/name/a/b` as its package and the path inside it. webpack's leading `~` is allowed. */
export function splitPackagePath(specifier: string): { name: string; subpath: string } | undefined {
  const [, name, subpath = ''] = PACKAGE_PATH.exec(specifier) ?? []
  return name === undefined || path.isAbsolute(specifier) ? undefined : { name, subpath }
}

/** Looks as Node does, from each folder's real path: that is where pnpm puts a package's own dependencies. */
export function findPackage(name: string, starts: string[], dependencies: Set<string>): Package | undefined {
  for (const parent of new Set(starts.flatMap(start => ancestors(realPath(start))))) {
    const folder = path.join(parent, 'node_modules', name)
    if (statOf(folder)?.isDirectory()) return { name, folder, manifest: readManifest(folder, dependencies) }
  }
  return undefined
}

/** The paths that `subpath` may stand for in a package, before completions. */
export function packagePaths(found: Package, subpath: string, wanted: 'sheet' | 'data'): string[] {
  const { fscss, style, main } = found.manifest
  const exported = exportedPaths(
    found,
    subpath,
    wanted === 'sheet' ? ['fscss', 'style'] : ['require', 'import']
  )
  const roots = wanted === 'sheet' ? [fscss, ...exported, style, './'] : [...exported, main]
  // Few packages list their stylesheets in `exports`, so a path that it leaves out is still tried.
  return (subpath === '' ? roots : [...exported, subpath])
    .filter(entry => typeof entry === 'string')
    .filter(entry => wanted === 'data' || entry === subpath || !SCRIPT.test(entry))
    .map(entry => path.join(found.folder, entry))
}

export function exportedPaths({ name, manifest }: Package, subpath: string, conditions: string[]): string[] {
  if (!manifest.exports) return []
  const resolver: typeof import('resolve.exports') = require('resolve.exports')
  try {
    const entry = subpath === '' ? '.' : `./${subpath}`
    return resolver.exports({ ...manifest, name }, entry, { conditions, unsafe: true }) ?? []
  } catch {
    return []
  }
}

/** What `#name` stands for in the `imports` of the nearest package.json: absolute paths, or those of packages. */
export function importedPaths(specifier: string, start: string, dependencies: Set<string>): string[] {
  const folder = ancestors(start).find(each => isFile(path.join(each, 'package.json')))
  if (folder === undefined) return []
  const manifest = readManifest(folder, dependencies)
  const resolver: typeof import('resolve.exports') = require('resolve.exports')
  try {
    const options = { conditions: ['fscss', 'style'], unsafe: true }
    const targets = resolver.imports({ ...manifest, name: '.' }, specifier, options) ?? []
    return targets.map(target => (target.startsWith('.') ? path.join(folder, target) : target))
  } catch {
    return []
  }
}

function readManifest(folder: string, dependencies: Set<string>): Record<string, unknown> {
  const file = realPath(path.join(folder, 'package.json'))
  if (!isFile(file)) return {}
  dependencies.add(file)
  const text = decode(readFile(file, Infinity))
  try {
    const manifest: unknown = JSON.parse(text)
    return isRecord(manifest) ? manifest : {}
  } catch (error) {
    throw new Error(`${file} is not valid JSON: ${messageOf(error)}`, { cause: error })
  }
}
