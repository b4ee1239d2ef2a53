// `postcss-fscss/prettier`
import type { Doc, Parser, ParserOptions, Printer, SupportLanguage } from 'prettier'
import { builders } from 'prettier/doc'
import { parsers as cssParsers, printers as cssPrinters } from 'prettier/plugins/postcss'
import { isRecord } from '../../common/unknown'
import { formatSheet, isFscss } from './format'
import { KEPT_LINE } from './lines'

/** The whole tree of an FSCSS sheet. Any other node is one of Prettier's own, from a plain CSS file. */
interface FormattedSheet {
  type: 'fscss-sheet'
  /** Prettier leaves a key of this name out when it compares trees. */
  source: string
  formatted: string
}

const { css } = cssParsers
const { postcss: cssPrinter } = cssPrinters

function isSheet(node: unknown): node is FormattedSheet {
  return isRecord(node) && node.type === 'fscss-sheet'
}

async function parseSheet(source: string, options: ParserOptions): Promise<FormattedSheet> {
  return { type: 'fscss-sheet', source, formatted: await formatSheet(source, options) }
}

const parser: Parser<unknown> = {
  ...css,
  astFormat: 'fscss',
  parse: parseSheet,
  locStart: node => (isSheet(node) ? 0 : css.locStart(node)),
  locEnd: node => (isSheet(node) ? node.source.length : css.locEnd(node))
}

/** Separate lines let Prettier indent a sheet that stands in a page or a component. */
function printSheet({ formatted }: FormattedSheet): Doc {
  const lines = formatted.split('\n').map(line => line.replaceAll(KEPT_LINE, '\n'))
  return builders.join(builders.hardline, lines)
}

export const languages: SupportLanguage[] = [
  { name: 'FSCSS', parsers: ['fscss'], extensions: ['.fscss'], vscodeLanguageIds: ['fscss'] }
]

export const parsers: Record<'fscss' | 'css', Parser<unknown>> = {
  fscss: parser,
  css: {
    ...parser,
    parse: (text, options) => (isFscss(text) ? parseSheet(text, options) : css.parse(text, options))
  }
}

export const printers: Record<'fscss', Printer<unknown>> = {
  fscss: {
    ...cssPrinter,
    print: (path, ...rest) => (isSheet(path.node) ? printSheet(path.node) : cssPrinter.print(path, ...rest)),
    getVisitorKeys: (node, skipped) =>
      isSheet(node) ? [] : (cssPrinter.getVisitorKeys?.(node, skipped) ?? [])
  }
}
