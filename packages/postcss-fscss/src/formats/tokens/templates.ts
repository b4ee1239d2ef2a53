// The aliases inside a shadow or a border, which stay `var()` among a theme's variables.
import { at, type Path, type ThemeData } from '../themes/data'
import { ALIASES, WHOLE_ALIAS } from './model'
import { memberType } from './types'
import { toCss } from './values'

/** A token whose variable may stand for `css`, as long as that is its value. */
export interface Reference {
  path: Path
  css: string
}

/** A token's CSS in pieces. */
export type Template = (string | Reference)[]

/** The others decide how the value is written, and are no piece of it. */
const PIECES = new Set(['color', 'width', 'style', 'x', 'y', 'offsetX', 'offsetY', 'blur', 'spread'])

/** Words and aliases alone, with nothing to work out. */
const ONLY_WORDS = /^(?:[\s,]*(?:\{[^{}]+\}|-?[\w#.][\w#.%-]*|[a-z]+\([^(){}]*\))(?![^\s,]))+\s*$/i

function isAlias(written: ThemeData): boolean {
  return typeof written === 'string'
    ? WHOLE_ALIAS.test(written)
    : written instanceof Map && written.has('$ref')
}

/** `refer` gives the target of an alias. The value is printed with a mark in place of each. */
export function templateOf(
  written: ThemeData,
  value: ThemeData,
  type: string,
  refer: (alias: ThemeData) => Reference | undefined
): Template | undefined {
  const references: Reference[] = []
  const markOf = (reference: Reference): string => `\0${references.push(reference) - 1}\0`
  const mark = (source: ThemeData, resolved: ThemeData, ownType: string): ThemeData => {
    if (isAlias(source)) {
      const reference = refer(source)
      return reference && reference.css === toCss(resolved, ownType) ? markOf(reference) : resolved
    }
    if (typeof source === 'string' && source.length < 1000 && ONLY_WORDS.test(source) && ownType === type) {
      return source.replace(ALIASES, alias => {
        const reference = refer(alias)
        return reference ? markOf(reference) : alias
      })
    }
    if (Array.isArray(source) && Array.isArray(resolved))
      return resolved.map((item, index) => mark(source[index] ?? null, item, ownType))
    if (!(source instanceof Map && resolved instanceof Map) || ownType !== type) return resolved
    const isPiece = (key: string): boolean => PIECES.has(key) && !(key === 'color' && source.has('alpha'))
    return new Map(
      Array.from(resolved, ([key, item]) => [
        key,
        isPiece(key) ? mark(at(source, [key]) ?? null, item, memberType(key)) : item
      ])
    )
  }
  const marked = toCss(mark(written, value, type), type)
  if (references.length === 0 || typeof marked !== 'string') return undefined
  return marked
    .split('\0')
    .map((piece, index) => (index % 2 === 0 ? piece : (references[Number(piece)] ?? '')))
}
