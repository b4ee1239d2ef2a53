import type { Root } from 'postcss'
import type { Loader, Origin, Source } from '../../engine/loader'
import { isSyntaxError, messageOf } from '../../common/unknown'
import { decode, normalizeNewlines } from '../../formats/decode'
import { knownLibrary, libraryUrl } from '../../loading/libraries'
import { absoluteUrl } from '../../loading/urls'
import type { Settings } from '../../options'
import { parse } from '../../syntax/parse'
import type { Download, Downloads } from './downloads'
import { closeBlocks, UNCLOSED_BLOCK } from './unclosed-blocks'

export function createBrowserLoader(settings: Settings, downloads: Downloads, pageUrl: string): Loader {
  // Each URL is fetched once, so its text cannot change.
  const sources = new Map<string, Source>()
  const trees = new Map<string, Root>()

  const open = (specifier: string, base: string): Download | Promise<void> => {
    if (specifier.trim() === '') throw new Error('The path is empty.')
    if (!URL.canParse(specifier, base)) throw new Error(`"${specifier}" is not a URL, as seen from ${base}.`)
    return downloads.get(new URL(specifier, base).href)
  }

  /** A file that is not beside its importer is tried beside the page. */
  const find = (specifier: string, importer: Origin): Download | Promise<void> => {
    try {
      return open(specifier, importer.kind === 'library' ? pageUrl : importer.id)
    } catch (error) {
      try {
        return open(specifier, pageUrl)
      } catch (second) {
        const causes = new Set([error, second].map(messageOf))
        throw new Error([...causes].join(' '), { cause: second })
      }
    }
  }

  const toSource = (file: Download | Promise<void>): Source | Promise<void> => {
    if (!('id' in file)) return file
    const source = sources.get(file.id) ?? readSource(file, trees)
    sources.set(file.id, source)
    return source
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
      if (kind === 'path') return toSource(find(specifier, importer))
      const known = knownLibrary(specifier, settings) ?? libraryUrl(specifier, settings)
      return typeof known === 'string' ? toSource(open(known, pageUrl)) : known
    },
    read(specifier, importer) {
      const file = find(specifier, importer)
      return 'id' in file ? { kind: 'remote', ...file } : file
    }
  }
}

/** Puts the sheet's tree into `trees`. A mistake is left for `parse()` to throw, where the core expects it. */
function readSource({ id, bytes }: Download, trees: Map<string, Root>): Source {
  const source: Source = { kind: 'remote', id, text: normalizeNewlines(decode(bytes)) }
  try {
    const { root, text, unclosed } = closeBlocks(source.text, css => parse(css, { from: id, map: false }))
    trees.set(id, root)
    const { line, column } = unclosed?.source?.start ?? {}
    return { ...source, text, warnings: unclosed ? [`${id}:${line}:${column}: ${UNCLOSED_BLOCK}`] : [] }
  } catch (error) {
    if (isSyntaxError(error)) return source
    throw error
  }
}
