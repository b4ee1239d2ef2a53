import type { Settings } from '../options'
import { normalizeNewlines } from '../formats/decode'
import type { Library } from '../engine/library'
import type { Source } from '../engine/loader'
import { spacingUtils } from './spacing-utils'

const DEFAULT_LIBRARY_BASE = 'https://cdn.jsdelivr.net/gh/fscss-ttr/FSCSS@main/xf/styles/'
const ST_CORE_VERSIONS = /^st-core@(?:v2|2|1\.0\.0)$/
/** The slash of an npm scope, and any slash in the folder, is not the one that starts the extension. */
const BARE_NAME = /^(?:([^:]+):)?((?:@[^/:]+\/)?[^/:]+)(?:\/([^/:]+))?$/

/** The parts of `folder:name/extension`. */
export interface LibraryName {
  folder: string | undefined
  name: string
  extension: string
}

export function parseLibraryName(specifier: string): LibraryName {
  const [, folder, name, extension = 'fscss'] = BARE_NAME.exec(specifier) ?? []
  if (name === undefined || /(?:^|[/:\\])\.\.?(?:$|[/:\\])/.test(specifier)) {
    throw new Error(
      `\`${specifier}\` is not a library name, which is \`name\`, \`name/ext\` or \`dir:name\`. ` +
        `To import a file, quote its path: "${specifier}".`
    )
  }
  return { folder, name, extension }
}

/** A library that needs no search: its source, or the path or URL that the option `libraries` gives it. */
export function knownLibrary(specifier: string, { libraries = {} }: Settings): Source | string | undefined {
  const mapped = (key: string): Source | string | undefined => {
    const entry = Object.hasOwn(libraries, key) ? libraries[key] : undefined
    return typeof entry === 'object' ? librarySource(key, entry) : entry
  }
  const exact = mapped(specifier)
  if (exact !== undefined) return exact
  const { folder, name } = parseLibraryName(specifier)
  if (folder !== undefined) return mapped(`${folder}:${name}`)
  const unversioned = ST_CORE_VERSIONS.test(name) ? 'st-core' : name
  return mapped(name) ?? mapped(unversioned) ?? bundledLibrary(unversioned)
}

/** Where a library is looked for when it is found nowhere else. */
export function libraryUrl(specifier: string, { libraryBase = DEFAULT_LIBRARY_BASE }: Settings): string {
  const { folder, name, extension } = parseLibraryName(specifier)
  const file = `${folder === undefined ? '' : `${folder}/`}${name}.${extension}`
  return libraryBase.replace(/\/?$/, '/') + file.replace(/[%?#\\\s]/g, encodeURIComponent)
}

function bundledLibrary(name: string): Source | undefined {
  if (name === 'spacing-utils') return librarySource(name, spacingUtils())
  if (name !== 'st-core') return undefined
  const stCore: Library = require('st-core')
  return librarySource(name, stCore)
}

function librarySource(name: string, { source = '', mixins }: Library): Source {
  const text = normalizeNewlines(source.replace(/^\uFEFF/, ''))
  return { kind: 'library', id: `fscss://${name}/index.fscss`, text, mixins }
}
