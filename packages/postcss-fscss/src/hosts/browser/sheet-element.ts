import { decode } from '../../formats/decode'
import { isSyntaxError } from '../../common/unknown'
import { claimsFscss, parse } from '../../syntax/parse'
import type { Compiler } from './compiler'
import { logError, logger } from './console'
import type { Sheet } from './contract'
import { pageUrl } from './page-url'
import { hasCallOrVariable } from './signs'

const FSCSS_TYPE = '[type*="fscss" i]'

export const SHEET_ELEMENTS = `style:not([type], [data-fscss]), style[type=""], style[type="text/css"], :is(style, link[href])${FSCSS_TYPE}`

let count = 0

/** A `<style>` or `<link>` of the page, and what was last made of it. */
export class SheetElement {
  /** Set while the sheet holds FSCSS that compiles. */
  shared: Sheet | undefined
  error: unknown
  /** The browser ignores an element of an FSCSS type, so its CSS goes into this one, beside it. */
  output: HTMLStyleElement | undefined
  private readonly number = ++count
  private readonly seed = Math.random()
  /** For an ordinary `<style>`, whose text we replace. */
  private replaced: { source: string; css: string } | undefined
  private compiled: { compiler: Compiler; inputs: unknown[] } | undefined

  constructor(private readonly element: Element) {}

  /** Starts to fetch a linked sheet, so that all of them load together. */
  preload(compiler: Compiler): void {
    if (this.element instanceof HTMLLinkElement) compiler.downloads.wait(this.element.href).catch(() => {})
  }

  async update(compiler: Compiler, prelude: Sheet[]): Promise<void> {
    const written = this.written()
    const inputs = [written, ...prelude]
    const last = this.compiled?.compiler === compiler ? this.compiled.inputs : []
    if (last.length !== inputs.length || inputs.some((input, index) => input !== last[index])) {
      this.compiled = { compiler, inputs }
      this.shared = this.error = undefined
      await this.compile(written, compiler, prelude).catch((error: unknown) => {
        // A browser forgives mistakes in plain CSS, and they are none of our business.
        if (!this.isFscss && !this.replaced && isCssMistake(error, written)) return
        this.error = error
        logError(error, this.element)
      })
    }
    this.placeOutput()
  }

  private get isFscss(): boolean {
    return this.element.matches(FSCSS_TYPE)
  }

  /** The URL of a link, or the text of a style as its author left it. */
  private written(): string {
    const { element, replaced } = this
    if (element instanceof HTMLLinkElement) return element.href
    const text = element.textContent ?? ''
    if (!replaced || !text.startsWith(replaced.css)) return text
    return replaced.source + text.slice(replaced.css.length)
  }

  private async compile(written: string, compiler: Compiler, prelude: Sheet[]): Promise<void> {
    const { element, isFscss, seed } = this
    const file = element instanceof HTMLLinkElement ? await compiler.downloads.wait(written) : undefined
    const sheet: Sheet = file
      ? { text: decode(file.bytes), url: file.id, isFscss, holder: 'link', seed }
      : {
          text: written,
          url: `${pageUrl()}#style-${this.number}`,
          isFscss: isFscss || hasCallOrVariable(written),
          holder: 'style',
          seed
        }
    const css = await compiler.compile(sheet, prelude, logger(element))
    // An edit during the compile has asked for another one.
    if (this.written() !== written) return void (this.compiled = undefined)
    if (isFscss || css !== written) this.shared = sheet
    if (isFscss) {
      this.output ??= createOutput(element)
      if (this.output.textContent !== css) this.output.textContent = css
    } else {
      // The comment tells our text from an edit, even where FSCSS gave no CSS.
      this.replaced = css === written ? undefined : { source: written, css: `${css}\n/* fscss */` }
      const text = this.replaced?.css ?? css
      if (element.textContent !== text) element.textContent = text
    }
  }

  private placeOutput(): void {
    const { element, output } = this
    if (!output) return
    const media = element.getAttribute('media') ?? ''
    if (output.media !== media) output.media = media
    if (element.nextElementSibling !== output) element.after(output)
  }
}

function createOutput(element: Element): HTMLStyleElement {
  const output = document.createElement('style')
  output.dataset.fscss = ''
  if (element instanceof HTMLElement) output.nonce = element.nonce
  return output
}

function isCssMistake(error: unknown, text: string): boolean {
  if (!isSyntaxError(error) || claimsFscss(text, undefined) || hasCallOrVariable(text)) return false
  try {
    parse(text, { map: false })
    return false
  } catch {
    return true
  }
}
