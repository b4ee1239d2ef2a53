// A name that is put together, as `.gap-0.5` or `.w-1/2` may be, is escaped where a browser would refuse it.

import type { Context } from '../engine/context'
import type { Walker } from '../engine/language'
import { unquote, toCssString } from '../syntax/quotes'

const ESCAPE = String.raw`\\(?:[\da-fA-F]{1,6}\s?|[^])`
const STRING = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'`
/** These can be no part of a selector outside brackets and strings. Nor can a dot before a digit. */
const ODD = String.raw`\/(?!\*)|[%!?^=]|\.(?=\d)|[+~:](?=\d)`
const NAME = String.raw`(?:[\w\u0080-\uffff-]|${ESCAPE}|${ODD}|${STRING})+`
const SELECTOR_PART = new RegExp(
  String.raw`${ESCAPE}|${STRING}|\/\*[^]*?\*\/|:nth-[\w-]+\([^()]*?(?=\)|\sof\s)|\[(?:${STRING}|[^\]])*\]|([.#]|&(?=[\w-]))(${NAME})`,
  'g'
)
const NAME_PART = new RegExp(`${ESCAPE}|${STRING}|${ODD}`, 'g')

/** Rules out nearly every selector at once. */
const MAY_BE_INVALID = /[/%!?^="']|[.#]-?\d|[+~:]\d/
const KEYFRAME = /^(?:\s*(?:[a-z-]+\s+)?[+-]?[\d.]+%\s*,?|\s*(?:from|to)\s*,?)+$/i

function escapeAll(text: string): string {
  return text.replace(/\\[^]|[^\w\u0080-\uffff-]/g, found => (found.length > 1 ? found : `\\${found}`))
}

/** `written` tells the dot of `.card.$size`, which starts a class, from that of a decimal. */
function escapeName(sigil: string, name: string, written: string): string {
  const escaped = name.replace(NAME_PART, (found: string, at: number) => {
    if (found[0] === '\\') return found
    if (found.length > 1) return /[{}]/.test(found) ? found : escapeAll(unquote(found))
    const startsClass =
      found === '.' &&
      (/[^\d-]/.test(name.charAt(at - 1)) || written.includes(`${sigil}${name.slice(0, at)}.`))
    return startsClass ? '.' : `\\${found}`
  })
  const start = sigil === '&' ? /(?<=(?<!\\)\.)\d/g : /(?<=^-?|(?<!\\)\.)\d/g
  return sigil + escaped.replace(start, digit => `\\3${digit} `)
}

/** An attribute's value needs quotes unless it is a name. */
function quoteAttribute(text: string): string {
  return text.replace(/^(\[[^=\]"']+=\s*)([^\s"'\]]+)/, (all: string, start: string, value: string) =>
    /^(?:--|-?[a-z_\u0080-\uffff])[\w\u0080-\uffff-]*$|[\\$@]/i.test(value) ? all : start + toCssString(value)
  )
}

function escapeSelector(text: string, { call, node }: Context): string {
  if (!MAY_BE_INVALID.test(text) || !call.module.isFscss || KEYFRAME.test(text)) return text
  const written = node?.type === 'rule' ? node.selector : ''
  return text.replace(SELECTOR_PART, (all: string, sigil: string | undefined, name: string) => {
    if (sigil) return escapeName(sigil, name, written)
    return all[0] === '[' ? quoteAttribute(all) : all
  })
}

export function escapeCustomName(name: string): string {
  return name.replace(/\\[^]|[./%]/g, found => (found.length > 1 ? found : `\\${found}`))
}

const ODD_VARIABLE = new RegExp(String.raw`${STRING}|(?<=\bvar\(\s*)--[\w-]+[./%][\w./%-]*(?=\s*[,)])`, 'g')

export const escapes: Walker = {
  selector: escapeSelector,
  value: (text, _, { call }) =>
    text.includes('var(') && /--[\w-]+[./%]/.test(text) && call.module.isFscss
      ? text.replace(ODD_VARIABLE, found => (found[0] === '-' ? escapeCustomName(found) : found))
      : text
}
