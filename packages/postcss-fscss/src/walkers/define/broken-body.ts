// A define whose body does not parse is an error once it is called, and until then a warning to its author.
import type { AtRule, ChildNode } from 'postcss'
import type { Walker } from '../../engine/language'
import { callChain } from '../../engine/report'
import { errorAt } from '../../syntax/locator'
import { kindOf } from '../../syntax/statements'

function isMistake(node: ChildNode | undefined): node is AtRule {
  return node !== undefined && kindOf(node) === 'mistake'
}

export const brokenBodies: Walker = {
  declare: {
    define({ nodes }, context) {
      const first = nodes?.[0]
      if (!isMistake(first) || context.call.module !== context.entry) return
      context.warn(
        `This define cannot be called, as its line ${String(first.raws.line)} has a mistake: ${String(first.raws.reason)}`
      )
    }
  },
  statements: {
    mistake({ source, raws }, context) {
      const start = { line: Number(raws.line), column: Number(raws.column), offset: 0 }
      throw errorAt(source && { input: source.input, start }, String(raws.reason) + callChain(context.call))
    }
  }
}
