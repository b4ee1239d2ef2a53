import { quote } from '../file-error'
import type { Warn } from './json'
import { kebabCase } from './kebab-case'

export interface CssDeclaration {
  property: string
  value: string
  important?: boolean
}

/** `selector` may be `@font-face`, `media` is a media query, and `css` is a theme's own custom CSS. */
export type CssRule = { selector: string; declarations: CssDeclaration[]; media?: string } | { css: string }

export type AssetUrl = (relative: string) => string

/** WordPress pastes values into its CSS, so themes get away with a closing `;` and with `!important`. */
export function declaration(property: string, text: string, warn: Warn): CssDeclaration {
  let value = expandVar(text, warn).trim()
  while (value.endsWith(';') && !value.endsWith('\\;')) value = value.slice(0, -1).trimEnd()
  const important = /!\s*important$/i.exec(value)
  return important
    ? { property, value: value.slice(0, important.index).trimEnd(), important: true }
    : { property, value }
}

/** No rule at all when there is nothing to declare. */
export function rule(selector: string, declarations: CssDeclaration[], media?: string): CssRule[] {
  if (declarations.length === 0) return []
  return [media === undefined ? { selector, declarations } : { selector, declarations, media }]
}

/** One rule for each selector that `selectorOf` gives to a property. */
export function rulesBySelector(
  declarations: CssDeclaration[],
  selectorOf: (property: string) => string,
  media?: string
): CssRule[] {
  const selectors = new Set(declarations.map(({ property }) => selectorOf(property)))
  return [...selectors].flatMap(selector =>
    rule(
      selector,
      declarations.filter(({ property }) => selectorOf(property) === selector),
      media
    )
  )
}

/** `var:preset|color|x` is `var(--wp--preset--color--x)`. */
export function expandVar(text: string, warn: Warn): string {
  if (!text.startsWith('var:')) return text
  const keys = text.slice(4).split('|')
  const name = `--wp--${keys.join('--')}`
  const declared = keys.map(key => key.split('--').map(kebabCase).join('--'))
  if (declared.some((key, index) => key !== keys[index])) {
    warn(
      `${quote(text)} gives ${name}, but WordPress declares --wp--${declared.join('--')}. Write ${quote(`var:${declared.join('|')}`)}.`
    )
  }
  return `var(${name})`
}

/** `file:./x` is a path from the theme's folder; any other URL stays. */
export function resolveUrl(url: string, assetUrl: AssetUrl): string {
  return url.startsWith('file:./') ? assetUrl(url.slice('file:'.length)) : url
}
