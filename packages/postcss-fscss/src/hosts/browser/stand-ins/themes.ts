import type { Context } from '../../../engine/context'
import type * as runtime from '../../../walkers/themes/runtime'
import { NEEDS_FULL_SCRIPT } from '../contract'

function refuse(_: unknown, context: Context): never {
  throw context.error(`Maps, themes and breakpoints need ${NEEDS_FULL_SCRIPT}`)
}

export default {
  assignTheme: refuse,
  compileFunction: (_key, _name, inner, { context }) => refuse(inner, context),
  importFile: refuse,
  loadOption: refuse,
  readBracket: refuse,
  runCall: refuse
} satisfies typeof runtime
