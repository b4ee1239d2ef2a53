// A theme's data as Sass values. Its text is CSS, and Sass never gets to parse it.
import type { Node } from 'postcss-value-parser'
import type { SassMap, Value } from 'sass'
import { parseQuantity } from '../../common/numbers'
import type { ThemeData } from '../../formats/themes/data'
import { staysInPlace } from '../../syntax/containment'
import { parseValue, textOfNodes } from '../../syntax/css-values'
import { unescapeCss } from '../../syntax/escapes'
import { toCssString } from '../../syntax/quotes'
import { toColor } from './colors'
import type { Sass } from './implementation'

/** What stands under these keys is a word. As a colour, `cyan` would be printed `aqua`. */
const WORD_KEYS = new Set(['name', 'slug'])

function bare(text: string, sass: Sass): Value {
  return new sass.SassString(text, { quotes: false })
}

function split(nodes: readonly Node[], separates: (node: Node) => boolean): Node[][] {
  const groups: Node[][] = [[]]
  for (const node of nodes) {
    if (separates(node)) groups.push([])
    else groups.at(-1)?.push(node)
  }
  return groups
}

function fromItem(nodes: readonly Node[], whole: string, sass: Sass): Value {
  const [first] = nodes
  if (first?.type === 'string' && nodes.length === 1)
    return new sass.SassString(unescapeCss(first.value.replace(/\\\r?\n/g, '')), { quotes: true })
  const text = textOfNodes(nodes, whole)
  const quantity = parseQuantity(text)
  if (quantity && Number.isFinite(quantity.number))
    return new sass.SassNumber(quantity.number, quantity.unit || undefined)
  return toColor(text, sass) ?? bare(text, sass)
}

function listOf(items: Value[], separator: ',' | ' ', sass: Sass): Value {
  return items.length === 1 && items[0] ? items[0] : new sass.SassList(items, { separator })
}

function fromText(text: string, key: string | undefined, sass: Sass): Value {
  if (text === 'null') return sass.sassNull
  if (text === 'true' || text === 'false') return text === 'true' ? sass.sassTrue : sass.sassFalse
  // The quotes are a part of the text, so that not even `#{…}` can take them off.
  if (!staysInPlace(text)) return bare(toCssString(text), sass)
  if (WORD_KEYS.has(key ?? '') && !/^["']/.test(text)) return bare(text, sass)
  const groups = split(parseValue(text).nodes, ({ type, value }) => type === 'div' && value === ',')
  if (groups.some(group => group.length === 0)) return bare(text, sass)
  const items = groups.map(group => {
    const words = split(group, ({ type }) => type === 'space').map(nodes => fromItem(nodes, text, sass))
    return listOf(words, ' ', sass)
  })
  return listOf(items, ',', sass)
}

export function toSassMap(entries: [key: string, value: Value][], sass: Sass): SassMap {
  const toKey = (key: string): Value =>
    staysInPlace(key) ? new sass.SassString(key) : bare(toCssString(key), sass)
  // Sass has a copy of its own of the library that its maps are made of.
  const { contents } = new sass.SassMap()
  return new sass.SassMap(
    contents.withMutations(map => {
      for (const [key, value] of entries) map.set(toKey(key), value)
    })
  )
}

/** `key` is the one that the data stands under. */
export function toSass(data: ThemeData, sass: Sass, key?: string): Value {
  if (Array.isArray(data)) return new sass.SassList(data.map(item => toSass(item, sass)))
  if (data instanceof Map)
    return toSassMap(
      Array.from(data, ([name, item]) => [name, toSass(item, sass, name)]),
      sass
    )
  return typeof data === 'number' ? new sass.SassNumber(data) : fromText(String(data).trim(), key, sass)
}
