import { splitList } from '../css'
import { unescape, unquote } from './options'

const NAME = String.raw`(?:[\w\-\u0080-\uffff]|\\[\da-f]{1,6} ?|\\[^\da-f])+`
const SIMPLE = String.raw`([.#])(${NAME})|\[(data-[\w-]+)(?:=([\w-]+|"[^"]*"|'[^']*'))?\]`
const LAST_COMPOUND = new RegExp(
  String.raw`(?:^|[\s>+~])(div|section|article|aside|figure|main|[a-z]\w*-[\w-]*)?((?:${SIMPLE})*)$`,
  'i'
)
const LONGEST_SELECTOR = 500

/** Braces and backticks too, since markup is pasted into templates that would run them. */
export function escapeHtml(text: string): string {
  return text
    .replace(/[&<>"'{}`]/g, sign => NAMED[sign] ?? `&#${sign.charCodeAt(0)};`)
    .replace(/\p{Cc}+/gu, ' ')
}

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Parts are named by an attribute, as CSS Modules would rename a class in the sheet but not in the markup. */
export function part(name: string): string {
  return `[data-st="${name}"]`
}

export function element(name: string, content: string, attributes = '', tag = 'div'): string {
  return `<${tag} data-st="${name}"${attributes && ` ${attributes}`}>${content}</${tag}>`
}

/** The tags of an element that the last part of `selector` matches. */
export function tagsFor(selector: string): [open: string, close: string] {
  const isOne = selector.length <= LONGEST_SELECTOR && splitList(selector).length === 1
  const [, type, simples = ''] = (isOne && LAST_COMPOUND.exec(selector)) || []
  if (!type && !simples) {
    throw new Error(
      `A plot writes its own element, so it needs one selector that ends in a class, an id or a data attribute, but got "${selector}"`
    )
  }
  const attributes = new Map<string, string>()
  for (const [, sign, name = '', data = '', value = ''] of simples.matchAll(new RegExp(SIMPLE, 'gi'))) {
    if (sign === '.') attributes.set('class', `${attributes.get('class') ?? ''} ${unescape(name)}`.trim())
    else if (sign === '#') attributes.set('id', unescape(name))
    else attributes.set(data, unquote(value))
  }
  const written = Array.from(attributes, ([name, value]) => ` ${name}="${escapeHtml(value)}"`)
  return [`<${type ?? 'div'}${written.join('')}>`, `</${type ?? 'div'}>`]
}
