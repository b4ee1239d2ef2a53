import type { Root } from 'postcss'
import { expand } from '../../expand'
import type { Origin } from '../../modules/loader'
import { largestFile } from '../../modules/size-limit'
import { checkOptions, type Options } from '../../options'
import type { Environment, Note } from '../../state/context'
import { parse } from '../../syntax/parse'
import { Downloads } from './downloads'
import { createBrowserLoader } from './loader'

const NODE_OPTIONS = ['includePaths', 'alias', 'remote', 'cacheDir'] satisfies (keyof Options)[]

export type BrowserOptions = Omit<Options, (typeof NODE_OPTIONS)[number]>

export interface Sheet {
  text: string
  /** Names the sheet in messages. Relative paths start from here. */
  url: string
  /** Whether the text is known to be FSCSS, rather than CSS that may hold some. */
  isFscss: boolean
}

/** A sheet whose definitions later sheets can use. */
export interface Shared {
  root: Root
  origin: Origin
}

/** Compiles sheets with one set of options, and fetches what they import once. */
export class Compiler {
  readonly downloads: Downloads
  private readonly environment: Environment

  constructor(options: BrowserOptions) {
    const { libraryBase } = options
    const isUrl = typeof libraryBase === 'string' && URL.canParse(libraryBase, pageUrl())
    const settings = checkOptions(
      isUrl ? { ...options, libraryBase: new URL(libraryBase, pageUrl()).href } : options
    )
    const misplaced = NODE_OPTIONS.find(name => settings[name] !== undefined)
    if (misplaced) throw new Error(`The option \`${misplaced}\` has no meaning in a browser.`)
    this.downloads = new Downloads(largestFile(settings.limits))
    this.environment = { settings, loader: createBrowserLoader(settings, this.downloads, pageUrl()) }
  }

  async compile(sheet: Sheet, prelude: Shared[], report: (note: Note) => void): Promise<Root> {
    const { root, origin } = read(sheet)
    const { notes, error } = await expand(root, this.environment, origin, { isFscss: sheet.isFscss, prelude })
    notes.forEach(report)
    if (error) throw error
    return root
  }
}

export function read({ text, url }: Sheet): Shared {
  return { root: parse(text, { from: url, map: false }), origin: { kind: 'remote', id: url } }
}

/** The base of the page's relative URLs. A worker has no document. */
export function pageUrl(): string {
  return (globalThis.document?.baseURI ?? globalThis.location?.href ?? 'about:blank').replace(/#.*/s, '')
}
