import { createCompiler, pageUrl } from './compiler'
import { logger } from './console'
import type { BrowserOptions } from './contract'
import { Page } from './page'

export type { BrowserOptions }

export interface ExecRequest {
  /** Whether `content` is FSCSS, the default, or the address of a sheet. */
  type?: 'text' | 'URL'
  content: string
  /** Gets the `<style>` element that holds the CSS. */
  onSuccess?(style: HTMLStyleElement): void
  onError?(error: unknown): void
}

let pageOptions: BrowserOptions = {}
let page: Page | undefined

/** Compiles FSCSS on its own, without the page's definitions. A mistake rejects with a `CssSyntaxError`. */
export async function process(text: string, options: BrowserOptions = pageOptions): Promise<string> {
  if (typeof text !== 'string') throw new TypeError('xfscss.process() takes FSCSS as a string.')
  const sheet = { text, url: `${pageUrl()}#input`, isFscss: true }
  return createCompiler(options).compile(sheet, [], logger())
}

/** Compiles the whole page afresh, and from then on whatever is added to it or changed. */
export async function run(options: BrowserOptions = pageOptions): Promise<void> {
  const compiler = createCompiler(options)
  pageOptions = options
  page ??= new Page(compiler)
  page.compiler = compiler
  await page.update()
}

/** The same as `run()`, with the options that it had last. */
export function reboot(): Promise<void> {
  return run()
}

/** Adds a sheet after all the others. One that fails is taken out again. */
export async function exec({ type = 'text', content, onSuccess, onError }: ExecRequest): Promise<void> {
  if (!/^(?:text|url)$/i.test(type) || typeof content !== 'string') {
    throw new TypeError("xfscss.exec() takes a `type` of 'text' or 'URL', and a string as `content`.")
  }
  const element = /text/i.test(type)
    ? Object.assign(document.createElement('style'), { textContent: content })
    : Object.assign(document.createElement('link'), { href: content })
  element.setAttribute('type', 'text/fscss')
  page ??= new Page(createCompiler(pageOptions))
  await page.update()
  document.documentElement.append(element)
  await page.update()
  const { output, error } = page.sheetOf(element)
  if (output) return onSuccess?.(output)
  element.remove()
  onError?.(error)
}

export default { process, run, reboot, exec }
