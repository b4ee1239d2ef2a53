// Sheets that came before this one, as a page's earlier `<style>` elements do, and lend it their definitions.
import { topCall } from './call'
import type { Context } from './context'
import { sameName } from './members'
import type { Module } from './module'
import { aside } from './output'
import { runBody } from './walk'

export function runPrelude(prelude: readonly Module[], context: Context): void {
  if (prelude.length === 0) return
  prelude.forEach((module, index) => {
    module.hasRun = true
    context.withinCall((module.top = topCall(module)), () => {
      inherit(prelude[index - 1], context)
      context.withSilence(() => aside(context, () => runBody(module.body, context)))
    })
  })
  // They were reported when those sheets were compiled.
  context.compilation.forgetNotes()
  inherit(prelude.at(-1), context)
}

function inherit(earlier: Module | undefined, context: Context): void {
  if (!earlier) return
  for (const table of context.language.tables)
    table.copy(earlier.visible, context.call.sheet.visible, sameName, context)
}
