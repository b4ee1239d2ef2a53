import { type Compiler, pageUrl, type Shared } from './compiler'
import { logError, logNote } from './console'
import { hasMarks, mayHoldFscss } from './signs'

interface Compiled {
  source: string
  css: string
  prelude: Shared[]
  compiler: Compiler
}

const compiled = new WeakMap<Element, Compiled>()

/** `prelude` must be the same array for as long as its sheets are the same. */
export async function updateAttribute(
  element: Element,
  compiler: Compiler,
  prelude: Shared[]
): Promise<void> {
  const text = element.getAttribute('style') ?? ''
  const last = compiled.get(element)
  const isOurs = last?.css === text
  if (isOurs ? last.compiler === compiler && last.prelude === prelude : !mayHoldFscss(element)) return
  const source = isOurs ? last.source : text
  const css = await compileDeclarations(source, element, compiler, prelude).catch((error: unknown) => {
    // A browser forgives a slip in plain CSS, and so do we.
    if (hasMarks(source)) logError(error, element)
    return text
  })
  if (element.getAttribute('style') !== text) return
  compiled.set(element, { source, css, prelude, compiler })
  if (css !== text) element.setAttribute('style', css)
}

async function compileDeclarations(
  source: string,
  element: Element,
  compiler: Compiler,
  prelude: Shared[]
): Promise<string> {
  const sheet = { text: `*{${source}\n}`, url: `${pageUrl()}#style-attribute`, isFscss: true }
  const root = await compiler.compile(sheet, prelude, note => logNote(note, element))
  if (root.toString() === sheet.text) return source
  const declarations: string[] = []
  root.walk(node => {
    if (node.type === 'decl') declarations.push(node.toString())
    else if (node.type !== 'comment' && node !== root.first) {
      throw node.error('A style attribute can hold only declarations, and this gives a rule.')
    }
  })
  return declarations.join('; ')
}
