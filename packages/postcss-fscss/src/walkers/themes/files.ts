// How the readers of theme files reach a compile's loader, and what they have to tell it.
import type { Context } from '../../engine/context'
import type { Origin } from '../../engine/loader'
import { slot } from '../../engine/slot'
import type { Formats } from '../../formats/index'
import type { Reading, Request } from '../../formats/themes/build'
import type { ThemeHost } from '../../formats/themes/sources'

const OPTION: Origin = { kind: 'library', id: 'the option `theme`' }

export const readers = slot((context): ReturnType<Formats['themes']> =>
  context.attempt(context.environment.formats.themes)
)

export const hostOf = slot((context): ThemeHost => {
  const { loader, runScript } = context.environment
  const awaited = <Result>(answer: Result | Promise<void>): Result => context.awaited(() => answer)
  return {
    read: (specifier, from = OPTION) => awaited(loader.read(specifier, from)),
    list: (pattern, from = OPTION) => loader.list(pattern, from),
    run({ kind, id }) {
      if (kind === 'file' && runScript) return awaited(runScript(id))
      throw new Error(`${id} is not run: a JavaScript theme must be a local file in a build. Use JSON here.`)
    }
  }
})

export function requestOf(context: Context, modes = context.settings.modes ?? {}): Request {
  return { limits: context.settings.limits, modes, host: hostOf(context) }
}

const told = slot(() => new Set<string>())

/** A theme is read at each import and for each mode, and has the same faults each time. */
export function warnOnce(warning: string, context: Context): void {
  if (!told(context).has(warning)) context.warn(warning)
  told(context).add(warning)
}

/** A sheet is charged and warned alike whether or not another has had the work done, so their order never matters. */
export function accountFor({ layers, warnings }: Reading, context: Context): void {
  for (const { file, at } of layers)
    context.budget.spendSteps(64 + (at.length > 0 ? 0 : (file?.bytes.length ?? 0) >> 6))
  for (const warning of warnings) warnOnce(warning, context)
}
