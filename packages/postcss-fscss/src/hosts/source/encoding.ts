import { Input } from 'postcss'

/**
 * The compiler reads UTF-16 and Windows-1252 too. Prettier and stylelint read any file as UTF-8, and would write
 * back what they made of it.
 */
export function checkEncoding(text: string, from?: string): void {
  const index = text.indexOf('\ufffd')
  if (index < 0) return
  throw new Input(text, { from, map: false }).error(
    'This file is not in UTF-8, so rewriting it would lose characters. Save it as UTF-8, and write a U+FFFD that is meant as `\\fffd`.',
    index
  )
}
