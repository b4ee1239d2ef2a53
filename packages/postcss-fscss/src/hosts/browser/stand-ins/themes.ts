import type { Context } from '../../../state/context'
import type { Site } from '../../../state/language'

function refuse(context: Context): never {
  throw context.error('Maps, themes and breakpoints need the script browser.full.js.')
}

export = {
  assignTheme: (_: unknown, context: Context) => refuse(context),
  compileFunction: (_key: string, _name: string, _inner: string, { context }: Site) => refuse(context),
  importFile: (_: unknown, context: Context) => refuse(context),
  loadOption: (_: unknown, context: Context) => refuse(context),
  readBracket: (_: unknown, context: Context) => refuse(context),
  runCall: (_: unknown, context: Context) => refuse(context)
} satisfies typeof import('../../../themes/runtime')
