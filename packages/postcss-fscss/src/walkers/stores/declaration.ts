import type { AtRule } from 'postcss'
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import type { StatementKind } from '../../syntax/statements'

/** The hooks of a statement that is in force above itself, or from its own place on if it needs an argument. */
export function declaredWhenKnown(
  kind: StatementKind,
  declare: (node: AtRule, context: Context) => void
): Walker {
  const declareIf = (needsArgument: boolean) => (node: AtRule, context: Context) => {
    if (/@use\s*\(/.test(node.params) === needsArgument) declare(node, context)
    return true
  }
  return { declare: { [kind]: declareIf(false) }, statements: { [kind]: declareIf(true) } }
}
