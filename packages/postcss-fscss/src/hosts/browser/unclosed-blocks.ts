// A browser closes the blocks that are open at the end of a sheet, and pages rely on that.
import type { ChildNode, Root } from 'postcss'
import { isSyntaxError } from '../../common/unknown'

export const UNCLOSED_BLOCK =
  'Unclosed block. It was closed at the end of the sheet, which a build would not do.'

/** Each costs another parse. */
const MOST_OPEN_BLOCKS = 20

export interface Closed {
  root: Root
  /** With the braces that were missing. */
  text: string
  /** The outermost block that was open. */
  unclosed?: ChildNode
}

export function closeBlocks(written: string, parse: (text: string) => Root): Closed {
  let firstError: unknown
  for (let open = 0; open <= MOST_OPEN_BLOCKS; open++) {
    const text = written + '\n}'.repeat(open)
    try {
      const root = parse(text)
      return { root, text, unclosed: open > 0 ? root.last : undefined }
    } catch (error) {
      firstError ??= error
      if (!isSyntaxError(error) || error.reason !== 'Unclosed block') break
    }
  }
  throw firstError
}
