// Writes out a nested selector such as `&__title`, which native nesting cannot.

import type { Context } from '../../engine/context'
import { excerpt } from '../../engine/text'
import { parseSelectors, splitSelectors } from '../../syntax/selectors'

const MAY_HOLD_SUFFIX = /&[\w\u0080-\uffff\\-]/
const SUFFIX_START = /^[\w\u0080-\uffff\\-]/

/** The selector cut at each `&`. One in a string or an attribute does not count. */
function splitAtParents(selector: string): string[] {
  const pieces: string[] = []
  let from = 0
  parseSelectors(selector)?.walkNesting(({ sourceIndex }) => {
    pieces.push(selector.slice(from, sourceIndex))
    from = sourceIndex + 1
  })
  return [...pieces, selector.slice(from)]
}

export function holdsSuffix(selector: string): boolean {
  if (!selector.includes('&') || !MAY_HOLD_SUFFIX.test(selector)) return false
  return (
    /^&[\w-]/.test(selector) ||
    splitAtParents(selector).some((piece, index) => index > 0 && SUFFIX_START.test(piece))
  )
}

function endsInName(parent: string): boolean {
  if (/^[.#&][\w-]+$/.test(parent)) return true
  const type = parseSelectors(parent)?.last?.last?.type
  return type === 'class' || type === 'id' || type === 'tag' || type === 'nesting'
}

/**
 * The selectors that mean `nested` beside its parent. `isRelative` says that the parent is nested too, so that what
 * comes before it has to come before its own parent.
 */
export function resolveSuffixes(
  parent: string,
  nested: string,
  isRelative: boolean,
  context: Context
): string {
  const parents = splitSelectors(parent)
  const anchored = (selector: string): string =>
    isRelative && splitAtParents(selector).length === 1 ? `& ${selector}` : selector
  const resolved = parents.flatMap(first =>
    splitSelectors(nested).flatMap(selector => {
      const isSimple = /^&[^&]*$/.test(selector)
      const [start = '', ...rest] = isSimple ? ['', selector.slice(1)] : splitAtParents(selector)
      if (rest.length === 0) return [`${first} ${selector}`]
      // As in native nesting, each further `&` may be any of the parents.
      return rest.reduce(
        (heads, piece, index) => {
          const choices = index === 0 ? [first] : parents
          context.budget.checkItems(heads.length * choices.length)
          const unfit = SUFFIX_START.test(piece) ? choices.find(choice => !endsInName(choice)) : undefined
          if (unfit !== undefined)
            throw context.error(
              `${excerpt(selector)} cannot lengthen ${excerpt(unfit)}, which does not end in a class, an id or an element's name.`
            )
          const joined = heads.flatMap(head =>
            choices.map(choice => head + (isSimple ? choice : anchored(choice)) + piece)
          )
          context.budget.spendBytes(joined.reduce((sum, text) => sum + text.length, 0))
          return joined
        },
        [start]
      )
    })
  )
  return resolved.join(', ')
}
