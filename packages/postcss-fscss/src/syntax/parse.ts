import { type ChildNode, CssSyntaxError, Input, parse as parseCss, type ProcessOptions, Root } from 'postcss'
import { FileLocator, type Locator } from './locator'
import { Parser } from './parser'

// A registered symbol, since the syntax entry and the plugin are separate bundles.
const READ_AS_FSCSS = Symbol.for('postcss-fscss.parsed')

const OWN_SYNTAX = /@define\s|@arr[\s(]|@import\s*\(|@event\s|@fun\(|@obj\s/
const VARIABLE = /(?:^|[\s;{}])\$[\w-]+\s*:/

export function isFscssPath(path: string | undefined): boolean {
  return path !== undefined && /\.fscss(?:[?#].*)?$/i.test(path)
}

/** Whether a syntax error in this text is ours to report, though PostCSS's own parser may accept it. */
export function claimsFscss(text: string, path: string | undefined): boolean {
  return isFscssPath(path) || holdsOwnSyntax(text) || VARIABLE.test(text)
}

/** Whether the text seems to hold a statement that no other plugin has. */
export function holdsOwnSyntax(text: string): boolean {
  return OWN_SYNTAX.test(text)
}

export function markReadAsFscss(root: Root): Root {
  return Object.defineProperty(root, READ_AS_FSCSS, { value: true })
}

export function wasReadAsFscss(root: Root): boolean {
  return Reflect.has(root, READ_AS_FSCSS)
}

function parsePlain(
  css: Parameters<typeof parse>[0],
  options: Parameters<typeof parse>[1],
  ownError: unknown
): Root {
  try {
    return parseCss(css, options)
  } catch (error) {
    // PostCSS gives a few of its errors no place.
    throw error instanceof CssSyntaxError && !error.line ? ownError : error
  }
}

/** Each FSCSS statement becomes an at-rule node. */
export function parseFscss(input: Input): Root {
  const locator = new FileLocator(input)
  const root = new Root()
  root.source = locator.start(0)
  new Parser(input.css, locator, root).parse()
  root.source.end = locator.position(input.css.length)
  return markReadAsFscss(root)
}

/** Parses FSCSS or CSS. */
export function parse(
  css: string | { toString(): string },
  options?: Pick<ProcessOptions, 'from' | 'map'>
): Root {
  const input = new Input(css.toString(), options)
  try {
    return parseFscss(input)
  } catch (error) {
    if (claimsFscss(input.css, input.file)) throw error
    // What PostCSS tolerates in a plain sheet must not fail here.
    return parsePlain(css, options, error)
  }
}

/** Parses a part of a sheet, such as the text of a store. */
export function parseNodes(text: string, locator: Locator, dropsStrayBraces = false): ChildNode[] {
  const root = new Root()
  new Parser(text, locator, root, dropsStrayBraces).parse()
  return root.nodes
}
