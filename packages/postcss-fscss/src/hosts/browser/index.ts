import { Compiler } from './compiler'
import { logger } from './console'
import type { BrowserOptions, CompileOptions, CompileResult } from './contract'
import { Page } from './page'
import { pageUrl } from './page-url'

export type { BrowserOptions, CompileOptions, CompileResult }

export interface ExecRequest {
  /** `content` is FSCSS for the first three, and the address of a sheet for the others. Default `'text'`. */
  type?: 'text' | 'auto' | 'text/fscss' | 'URL' | 'fromUrl' | 'link'
  content: string
  /** Gets the `<style>` element that holds the CSS. */
  onSuccess?(style: HTMLStyleElement): void
  onError?(error: unknown): void
}

const TEXT_TYPES = /^(?:text|auto|text\/fscss)$/i
const URL_TYPES = /^(?:url|fromUrl|link)$/i

let pageOptions: BrowserOptions = {}
let page: Page | undefined

/** Compiles FSCSS on its own, without the page's definitions. A mistake rejects with a `CssSyntaxError`. */
export async function process(text: string, options: BrowserOptions = pageOptions): Promise<string> {
  if (typeof text !== 'string') throw new TypeError('xfscss.process() takes FSCSS as a string.')
  const sheet = { text, url: `${pageUrl()}#input`, isFscss: true }
  return new Compiler(options).compile(sheet, [], logger())
}

/** The same as `process()`, with the markup of plots and the warnings in the result. */
export async function compile(
  text: string,
  { files = {}, ...options }: CompileOptions = pageOptions
): Promise<CompileResult> {
  if (typeof text !== 'string') throw new TypeError('xfscss.compile() takes FSCSS as a string.')
  const compiler = new Compiler(options)
  for (const [url, content] of Object.entries(files))
    compiler.downloads.provide(new URL(url, pageUrl()).href, content)
  const sheet = { text, url: `${pageUrl()}#input`, isFscss: true }
  const { css, markup = {}, messages, error } = await compiler.examine(sheet, [])
  if (error) throw error
  const warnings = messages.filter(({ level }) => level === 'warning')
  return { css, markup, warnings, messages: messages.filter(({ level }) => level !== 'warning') }
}

/** Compiles the whole page afresh, and from then on whatever is added to it or changed. */
export async function run(options: BrowserOptions = pageOptions): Promise<void> {
  const compiler = new Compiler(options)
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
  if (!(TEXT_TYPES.test(type) || URL_TYPES.test(type)) || typeof content !== 'string') {
    throw new TypeError("xfscss.exec() takes a `type` of 'text' or 'URL', and a string as `content`.")
  }
  const element = TEXT_TYPES.test(type)
    ? Object.assign(document.createElement('style'), { textContent: content })
    : Object.assign(document.createElement('link'), { href: content })
  element.setAttribute('type', 'text/fscss')
  page ??= new Page(new Compiler(pageOptions))
  await page.update()
  document.documentElement.append(element)
  await page.update()
  const { output, error } = page.sheetOf(element)
  if (output) return onSuccess?.(output)
  element.remove()
  onError?.(error)
}

export default { process, compile, run, reboot, exec }
