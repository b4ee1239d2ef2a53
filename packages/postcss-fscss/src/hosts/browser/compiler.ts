import { Input, type Root } from 'postcss'
import { expand } from '../../engine/expand'
import type { Origin } from '../../engine/loader'
import { formats } from '../../formats/index'
import { largestFile } from '../../loading/size-limit'
import { checkPortableOptions, NODE_OPTIONS } from '../../options'
import { errorAt } from '../../syntax/locator'
import { parse, parseFscss } from '../../syntax/parse'
import { print } from '../../syntax/stringify'
import { language } from '../../walkers/chain'
import type { BrowserOptions, Compile, Sheet } from './contract'
import { Downloads } from './downloads'
import { createBrowserLoader } from './loader'
import { makeUrlsAbsolute } from './rebase'

/** Compiles sheets with one set of options, and fetches what they import once. */
export interface Compiler {
  downloads: Downloads
  compile: Compile
}

interface Tree {
  root: Root
  origin: Origin
}

/** A compile changes the tree of its own sheet, but only reads those of the prelude. */
const preludeTrees = new WeakMap<Sheet, Tree>()

export function createCompiler(options: BrowserOptions): Compiler {
  const { libraryBase } = options
  const misplaced = NODE_OPTIONS.find(name => Object.hasOwn(options, name))
  if (misplaced) throw new Error(`The option \`${misplaced}\` has no meaning in a browser.`)
  const isUrl = typeof libraryBase === 'string' && URL.canParse(libraryBase, pageUrl())
  const settings = checkPortableOptions(
    isUrl ? { ...options, libraryBase: new URL(libraryBase, pageUrl()).href } : options
  )

  const downloads = new Downloads(largestFile(settings.limits))
  const environment = { settings, formats, loader: createBrowserLoader(settings, downloads, pageUrl()) }

  const compile: Compile = async (sheet, prelude, report) => {
    const { root, origin } = read(sheet)
    const { notes, error } = await expand(root, environment, origin, {
      language,
      isFscss: sheet.isFscss,
      prelude: prelude.map(preludeTree)
    })
    for (const { level, text, node } of notes) {
      const { input, start } = node?.source ?? {}
      if (level === 'warning') report('warn', `${input?.file}:${start?.line}:${start?.column}: ${text}`)
      else report(level, text)
    }
    if (error) throw error
    if (sheet.holder === 'link') makeUrlsAbsolute(root, sheet.url)
    const css = print(root)
    return sheet.holder === 'attribute' && css !== sheet.text ? declarationsOf(root) : css
  }
  return { downloads, compile }
}

function read({ text, url, isFscss }: Sheet): Tree {
  const options = { from: url, map: false }
  return {
    root: isFscss ? parseFscss(new Input(text, options)) : parse(text, options),
    origin: { kind: 'remote', id: url }
  }
}

function preludeTree(sheet: Sheet): Tree {
  const tree = preludeTrees.get(sheet) ?? read(sheet)
  preludeTrees.set(sheet, tree)
  return tree
}

function declarationsOf(root: Root): string {
  const declarations: string[] = []
  root.walk(node => {
    if (node.type === 'decl') declarations.push(print(node))
    else if (node.type !== 'comment' && node !== root.nodes[0]) {
      throw errorAt(node.source, 'A style attribute can hold only declarations, and this gives a rule.')
    }
  })
  return declarations.join('; ')
}

/** The base of the page's relative URLs. A worker has no document. */
export function pageUrl(): string {
  return (globalThis.document?.baseURI ?? globalThis.location?.href ?? 'about:blank').replace(/#.*/s, '')
}
