import { type Compiler, pageUrl } from './compiler'
import { logError, logger } from './console'
import type { Sheet } from './contract'
import { hasMarks, mayHoldFscss } from './signs'

interface Compiled {
  source: string
  css: string
  prelude: Sheet[]
  compiler: Compiler
}

const compiled = new WeakMap<Element, Compiled>()

/** `prelude` must be the same array for as long as its sheets are the same. */
export async function updateAttribute(element: Element, compiler: Compiler, prelude: Sheet[]): Promise<void> {
  const text = element.getAttribute('style') ?? ''
  const last = compiled.get(element)
  const isOurs = last?.css === text
  if (isOurs ? last.compiler === compiler && last.prelude === prelude : !mayHoldFscss(element)) return
  const source = isOurs ? last.source : text
  const sheet: Sheet = {
    text: `*{${source}\n}`,
    url: `${pageUrl()}#style-attribute`,
    isFscss: true,
    holder: 'attribute'
  }
  const css = await compiler.compile(sheet, prelude, logger(element)).then(
    result => (result === sheet.text ? source : result),
    (error: unknown) => {
      // A browser forgives a slip in plain CSS, and so do we.
      if (hasMarks(source)) logError(error, element)
      return text
    }
  )
  if (element.getAttribute('style') !== text) return
  compiled.set(element, { source, css, prelude, compiler })
  if (css !== text) element.setAttribute('style', css)
}
