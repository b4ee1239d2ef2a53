// Sheets that came before this one, as a page's earlier `<style>` elements do, and lend it their definitions.
import type { Context } from './context'
import { topCall } from './frames'
import type { Module } from './module'
import { aside } from '../walkers/imports/modules'
import { sameName, shareDefinitions, shareValues } from './members'
import { runBody } from './walk'

export function runPrelude(prelude: readonly Module[], context: Context): void {
  const { call, loading } = context
  context.loading = { isSilent: true, writesRootVariables: false, configuration: undefined }
  prelude.forEach((module, index) => {
    module.hasRun = true
    context.call = module.top = topCall(module)
    inherit(prelude[index - 1], context)
    aside(context, () => runBody(module.body, context))
  })
  // They were reported when those sheets were compiled.
  context.notes.clear()
  Object.assign(context, { call, loading })
  inherit(prelude.at(-1), context)
}

function inherit(earlier: Module | undefined, context: Context): void {
  if (!earlier) return
  const { sheet } = context.call
  shareDefinitions(earlier.visible, sheet.visible, sameName, context)
  shareValues(earlier.visible, sheet.visible, sameName, context)
  for (const [name, array] of earlier.arrays) sheet.arrays.set(name, array)
  for (const [name, module] of earlier.namespaces) sheet.namespaces.set(name, module)
}
