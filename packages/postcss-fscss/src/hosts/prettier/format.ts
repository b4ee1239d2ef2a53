// Prettier's own CSS printer does the work. It gets the sheet with a placeholder for each piece of FSCSS, so the
// CSS in a sheet looks as it does in any other file.
import { CssSyntaxError, Input, type Root } from 'postcss'
import type { Options } from 'prettier'
import * as cssPlugin from 'prettier/plugins/postcss'
import { format } from 'prettier/standalone'
import { errorAt } from '../../syntax/locator'
import { claimsFscss, parseFscss } from '../../syntax/parse'
import { checkEncoding } from '../source/encoding'
import { holdsFscss } from '../source/sheet'
import { checkDepth, firstDifference } from './comparison'
import { KEPT_LINE, type Layout } from './lines'
import { Placeholders } from './placeholders'
import { printSkeleton } from './skeleton'

/** Prettier needs a second pass for a few odd texts. */
const MOST_PASSES = 4

function parse(text: string): Root {
  return parseFscss(new Input(text, { map: false }))
}

export function isFscss(text: string): boolean {
  try {
    return holdsFscss(parse(text))
  } catch {
    return claimsFscss(text.replace(/\/\*[^]*?\*\//g, ''), undefined)
  }
}

async function printOnce(root: Root, text: string, options: Options, layout: Layout): Promise<string> {
  const placeholders = new Placeholders(text, layout)
  const skeleton = printSkeleton(root, placeholders)
  const { singleQuote = false } = options
  return placeholders.fill(
    await format(skeleton, { ...layout, singleQuote, parser: 'css', plugins: [cssPlugin] })
  )
}

async function formatUntilStable(source: string, options: Options): Promise<string> {
  const { printWidth = 80, tabWidth = 2, useTabs = false } = options
  checkEncoding(source)
  const original = parse(source)
  checkDepth(original)
  let [root, text] = [original, source]
  let culprit = original.first
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    let formatted: string
    const before = text
    try {
      formatted = await printOnce(root, text, options, { printWidth, tabWidth, useTabs })
      text = formatted.replaceAll(KEPT_LINE, '\n')
      if (text === before) return formatted
      root = parse(text)
    } catch {
      // The place of such an error is in a text that the user never sees.
      break
    }
    const difference = firstDifference(original, root)
    if (difference) {
      culprit = difference
      break
    }
  }
  throw errorAt(
    culprit?.source ?? original.source,
    'This cannot be formatted without changing what it means. Look for a stray quote, bracket or backslash.'
  )
}

/** The formatted text, with `KEPT_LINE` for the line breaks after which nothing may be indented. */
export async function formatSheet(source: string, options: Options): Promise<string> {
  try {
    return await formatUntilStable(source, options)
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error
    const { reason, line = 1, column = 1 } = error
    // Prettier draws its code frame from `loc`.
    throw Object.assign(new SyntaxError(`${reason} (${line}:${column})`), {
      loc: { start: { line, column } }
    })
  }
}
