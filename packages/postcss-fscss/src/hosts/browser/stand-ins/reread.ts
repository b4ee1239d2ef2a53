import { type ChildNode, Input, type Root } from 'postcss'
import { sliceLocator } from '../../../syntax/locator'
import { parseNodes } from '../../../syntax/parse'

/** A page's sheet is read as plain CSS only where our parser has refused it, so this throws that error again. */
export function reread({ source }: Root): ChildNode[] {
  const input = source?.input ?? new Input('')
  return parseNodes(input.css, sliceLocator(input, 0))
}
