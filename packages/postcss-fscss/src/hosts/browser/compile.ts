// Runs the core on one sheet.
import { Input, type Root } from 'postcss'
import type { Note } from '../../engine/compilation'
import { expand } from '../../engine/expand'
import type { Origin } from '../../engine/loader'
import type { Formats } from '../../formats/index'
import type { Settings } from '../../options'
import { errorAt } from '../../syntax/locator'
import { parse, parseFscss } from '../../syntax/parse'
import { print } from '../../syntax/stringify'
import { language } from '../../walkers/chain'
import type { Compile, CompileMessage, Outcome, Sheet } from './contract'
import type { Downloads } from './downloads'
import { createBrowserLoader } from './loader'
import { pageUrl } from './page-url'
import { makeUrlsAbsolute } from './rebase'
import { type Closed, closeBlocks, UNCLOSED_BLOCK } from './unclosed-blocks'

interface Tree extends Closed {
  origin: Origin
}

export function createCompile(settings: Settings, downloads: Downloads, formats: Formats): Compile {
  const environment = { settings, formats, loader: createBrowserLoader(settings, downloads, pageUrl()) }
  // A compile changes the tree of its own sheet, but only reads those of the prelude.
  const preludeTrees = new WeakMap<Sheet, Tree>()

  function preludeTree(sheet: Sheet): Tree {
    const tree = preludeTrees.get(sheet) ?? read(sheet, settings)
    preludeTrees.set(sheet, tree)
    return tree
  }

  async function compile(sheet: Sheet, prelude: Sheet[]): Promise<Outcome> {
    const { root, origin, text, unclosed } = read(sheet, settings)
    const options = { language, isFscss: sheet.isFscss, prelude: prelude.map(preludeTree) }
    const { notes, markup = [], error } = await expand(root, environment, origin, options)
    if (error) return { css: '', messages: notes.map(toMessage), error }
    // A slip in plain CSS is the browser's to forgive.
    if (unclosed && !sheet.isFscss && print(root) === text) return { css: sheet.text, messages: [] }
    const all: Note[] = unclosed
      ? [{ level: 'warning', text: UNCLOSED_BLOCK, node: unclosed }, ...notes]
      : notes
    if (settings.strict) refuseWarnings(all)
    return { css: cssOf(root, sheet), markup: Object.fromEntries(markup), messages: all.map(toMessage) }
  }

  return (sheet, prelude) => compile(sheet, prelude).catch(error => ({ css: '', messages: [], error }))
}

function read({ text, url, isFscss, holder, seed }: Sheet, settings: Settings): Tree {
  const options = { from: url, map: false }
  const parseText = (css: string): Root =>
    isFscss ? parseFscss(new Input(css, options)) : parse(css, options)
  const isForgiven = holder === 'style' || holder === 'link'
  return {
    ...(isForgiven ? closeBlocks(text, parseText) : { text, root: parseText(text) }),
    origin: { kind: 'remote', id: url, seed: settings.seed === undefined ? seed : undefined }
  }
}

function toMessage({ level, text, node }: Note): CompileMessage {
  const { input, start } = node?.source ?? {}
  return { level, text, file: input?.file, line: start?.line, column: start?.column }
}

function refuseWarnings(notes: Note[]): void {
  const first = notes.find(({ level }) => level === 'warning')
  if (first) throw errorAt(first.node?.source, `${first.text}\n\`strict\` makes an error of this warning.`)
}

function cssOf(root: Root, sheet: Sheet): string {
  if (sheet.holder === 'link') makeUrlsAbsolute(root, sheet.url)
  const css = print(root)
  return sheet.holder === 'attribute' && css !== sheet.text ? declarationsOf(root) : css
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
