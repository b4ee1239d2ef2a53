import type { Compiler } from './compiler'
import { logError, logger } from './console'
import type { Sheet } from './contract'
import { pageUrl } from './page-url'
import { hasMarks, mayHoldFscss } from './signs'

interface Compiled {
  source: string
  css: string
  prelude: Sheet[]
  compiler: Compiler
  seed: number
}

/** `fscss: { … }`. A custom property may have such a value, and any other name with no colon starts a rule. */
const WRAPPED = /^\s*(?:(?!--)[\w-]+\s*:\s*|fscss\s*)?\{([^]*)\}[\s;]*$/i

const compiled = new WeakMap<Element, Compiled>()

/** `prelude` must be the same array for as long as its sheets are the same. */
export async function updateAttribute(element: Element, compiler: Compiler, prelude: Sheet[]): Promise<void> {
  const text = element.getAttribute('style') ?? ''
  const last = compiled.get(element)
  const isOurs = last?.css === text
  if (isOurs ? last.compiler === compiler && last.prelude === prelude : !mayHoldFscss(element)) return
  const source = isOurs ? last.source : text
  const declarations = WRAPPED.exec(source)?.[1] ?? source
  const seed = last?.seed ?? Math.random()
  const sheet: Sheet = {
    text: `*{${declarations}\n}`,
    url: `${pageUrl()}#style-attribute`,
    isFscss: true,
    holder: 'attribute',
    seed
  }
  const css = await compiler.compile(sheet, prelude, logger(element)).then(
    result => (result === sheet.text ? declarations : result),
    (error: unknown) => {
      // A browser forgives a slip in plain CSS, and so do we.
      if (declarations !== source || hasMarks(source)) logError(error, element)
      return text
    }
  )
  if (element.getAttribute('style') !== text) return
  compiled.set(element, { source, css, prelude, compiler, seed })
  if (css !== text) element.setAttribute('style', css)
}
