// Vite knows a stylesheet by the end of its id, so a query makes one of `x.fscss`, as it does of a Vue block.
// The id still names the real file, which keeps Vite's watching and its limits on what it serves in force.
import { asksForMarkup } from '../markup-module'

const FSCSS_FILE = /^[^?]*\.fscss(?:\?|$)/
const FSCSS_BLOCK = /[?&]lang(?:\.module)?\.fscss(?:&|$)/
const CSS_MODULE = /\.module\.fscss(?:[?&]|$)/
const STYLESHEET = /\.(?:p|post)?css(?:\?|$)/
const COMPONENT_PART = /[?&](?:astro|svelte)\b/
const NOT_STYLES = /[?&](?:raw|url|worker|sharedworker|commonjs-proxy)\b/

export function fileOf(id: string): string {
  return id.replace(/\?.*/s, '')
}

export function isFscssFile(id: string): boolean {
  return FSCSS_FILE.test(id)
}

export function isFscssBlock(id: string): boolean {
  return FSCSS_BLOCK.test(id)
}

export function needsCssEnding(id: string): boolean {
  if (asksForMarkup(id)) return false
  return (FSCSS_FILE.test(id) || FSCSS_BLOCK.test(id)) && !STYLESHEET.test(id) && !/[?&]raw\b/.test(id)
}

export function withCssEnding(id: string): string {
  // Tailwind looks for `&lang.css`, and Vite for a final `.module.css`.
  const ending = /\.module\.fscss(?:[?&]|$)/.test(id) ? '&lang.css&lang.module.css' : '&lang.css'
  return id + (id.includes('?') ? '' : '?fscss') + ending
}

/** Whether the module's code is a stylesheet that may hold FSCSS. */
export function isOurs(id: string): boolean {
  if (!STYLESHEET.test(id) || NOT_STYLES.test(id)) return false
  return isFscssFile(id) || FSCSS_BLOCK.test(id) || !id.includes('/node_modules/')
}

/** Whether the module's code is the source of a component, in a file with that extension. */
export function isComponent(id: string, extension: '.astro' | '.svelte'): boolean {
  return (
    fileOf(id).endsWith(extension) && !COMPONENT_PART.test(id) && !NOT_STYLES.test(id) && !id.includes('\0')
  )
}

/** Vite would copy a linked `.fscss` file as it is, like an image. */
export function withCssLinks(html: string): string {
  return html.replace(/<link\b[^>]*\brel\s*=\s*["']?stylesheet\b[^>]*>/gi, link =>
    link.replace(
      /(?<=\shref\s*=\s*(?:["']|(?=[^"'])))(?!\w+:|\/\/)[^"'>=]+\.fscss(?=["'\s>])/i,
      withCssEnding
    )
  )
}

export function blockExtension(id: string): string {
  return /(?<=[?&]lang)(?:\.module)?\.(?:fs)?css/.exec(id)?.[0] ?? '.css'
}

/** A script that stands for the stylesheet, for an import whose specifier did not show that it is FSCSS. */
export function forwardToCss(id: string): string {
  const target = JSON.stringify(withCssEnding(id))
  return CSS_MODULE.test(id)
    ? `export * from ${target}\nexport { default } from ${target}`
    : `import ${target}`
}
