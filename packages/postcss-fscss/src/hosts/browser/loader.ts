import type { Root } from 'postcss'
import type { Loader, Source } from '../../engine/loader'
import { decode, normalizeNewlines } from '../../formats/decode'
import { knownLibrary, libraryUrl } from '../../loading/libraries'
import { absoluteUrl } from '../../loading/urls'
import type { Settings } from '../../options'
import { parse } from '../../syntax/parse'
import type { Download, Downloads } from './downloads'

export function createBrowserLoader(settings: Settings, downloads: Downloads, pageUrl: string): Loader {
  // Each URL is fetched once, so its text cannot change.
  const trees = new Map<string, Root>()
  const open = (specifier: string, base: string): Download | Promise<void> => {
    if (specifier.trim() === '') throw new Error('The path is empty.')
    if (!URL.canParse(specifier, base)) throw new Error(`"${specifier}" is not a URL, as seen from ${base}.`)
    return downloads.get(new URL(specifier, base).href)
  }

  return {
    dependencies: new Set(),
    folders: new Set(),
    isKnownLibrary: name => knownLibrary(name, settings) !== undefined,
    list(pattern) {
      throw new Error(`A browser cannot list the files that "${pattern}" matches. Name each one.`)
    },
    parse({ id, text }) {
      const root = trees.get(id) ?? parse(text, { from: id, map: false })
      trees.set(id, root)
      return root
    },
    rebaseUrl: (url, { kind, id }) => (kind === 'library' ? undefined : absoluteUrl(url, id)),
    load({ kind, specifier, importer }) {
      if (kind === 'path')
        return toSource(open(specifier, importer.kind === 'library' ? pageUrl : importer.id))
      const known = knownLibrary(specifier, settings) ?? libraryUrl(specifier, settings)
      return typeof known === 'string' ? toSource(open(known, pageUrl)) : known
    },
    read(specifier, importer) {
      const file = open(specifier, importer.kind === 'library' ? pageUrl : importer.id)
      return 'id' in file ? { kind: 'remote', ...file } : file
    }
  }
}

function toSource(file: Download | Promise<void>): Source | Promise<void> {
  return 'id' in file ? { kind: 'remote', id: file.id, text: normalizeNewlines(decode(file.bytes)) } : file
}
