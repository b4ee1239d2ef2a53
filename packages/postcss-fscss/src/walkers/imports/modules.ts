// Loads a module, makes its definitions known, and runs its top level.
import { type Context, slot } from '../../engine/context'
import { type Block, type Call, type Loading, topBlock, topCall } from '../../engine/frames'
import { Module } from '../../engine/module'
import { isFscssPath } from '../../syntax/parse'
import { blocksAll, isBlocked } from '../control/exec'
import type { Target } from './forms'
import { declareMixins } from '../define/mixins'
import { bodyOf } from '../../engine/outline'
import { emitCopies } from '../../engine/output'
import { hoist, walk } from '../../engine/walk'

/** The modules of this compile, by id. */
export const modules = slot(({ entry }) => new Map([[entry.origin.id, entry]]))

function checkCycle(module: Module, context: Context): void {
  const chain = [module.origin.id]
  for (let call: Call | undefined = context.call; call; call = call.caller) {
    if (call.kind !== 'module') continue
    if (chain[0] !== call.name || chain.length === 1) chain.unshift(call.name)
    if (call.module === module)
      throw context.error(`These files import each other in a cycle: ${chain.join(' → ')}`)
  }
}

/** Runs `action` as the module's top level. A module that is loaded with `@use` sees nothing of its user. */
function atTopOf(module: Module, isIsolated: boolean, context: Context, action: () => void): void {
  const { call, node, locals, scopeId, loop, collector, place } = context
  const top = topCall(module, call, node)
  context.budget.spendCall()
  context.budget.checkDepth(top.depth, 'This chain of imports')
  if (isIsolated) top.outer = undefined
  Object.assign(context, {
    call: (module.top = top),
    locals: undefined,
    scopeId: 0,
    loop: undefined,
    collector: undefined
  })
  action()
  Object.assign(context, { call, node, locals, scopeId, loop, collector, place })
}

/** The module with its definitions declared, or nothing while a file is on its way. */
export function link(target: Target, isIsolated: boolean, context: Context): Module | undefined {
  const { loader } = context.environment
  context.budget.spendSteps(64)
  const source = context.attempt(() => loader.load({ ...target, importer: context.importer() }))
  if (source instanceof Promise) {
    // The other imports of this sheet are asked for before the run ends, so that they load together.
    context.pending.push(source)
    return undefined
  }
  for (const warning of source.warnings ?? []) context.warn(warning)
  let module = modules(context).get(source.id)
  if (module) {
    checkCycle(module, context)
  } else {
    const body = bodyOf(context.attempt(() => loader.parse(source)).nodes)
    const isFscss = body.holdsFscss || source.kind === 'library' || isFscssPath(source.id)
    const created = (module = new Module({ kind: source.kind, id: source.id }, body, isFscss))
    modules(context).set(source.id, module)
    module.runSilently = () => runSilently(created, isIsolated, context)
    context.attempt(() => declareMixins(created, source.mixins ?? {}))
    if (!isBlocked(body)) atTopOf(module, isIsolated, context, () => hoist(body.declarations, context))
  }
  return context.pending.length > 0 ? undefined : module
}

function run(module: Module, isIsolated: boolean, loading: Loading, context: Context): void {
  const outerLoading = context.loading
  const { nodes } = module.body
  module.hasRun = true
  context.loading = loading
  if (isBlocked(module.body))
    emitCopies(
      nodes.filter(node => node.type !== 'atrule' || !blocksAll(node)),
      context
    )
  else atTopOf(module, isIsolated, context, () => walk(nodes, context))
  context.loading = outerLoading
}

/** Runs `action` with its output going to a block of its own. */
export function aside(context: Context, action: () => void): Block {
  const { block, adopts } = context
  const own = (context.block = topBlock())
  action()
  Object.assign(context, { block, adopts })
  return own
}

/** Gives a module's variables and arrays their values, and emits nothing. */
export function runSilently(module: Module, isIsolated: boolean, context: Context): void {
  const loading = { isSilent: true, writesRootVariables: false, configuration: undefined }
  if (!module.hasRun) aside(context, () => run(module, isIsolated, loading, context))
}

/** Emits a module's CSS here, unless this block has it already. */
export function runModule(module: Module, isIsolated: boolean, loading: Loading, context: Context): void {
  const emitted = (context.block.emitted ??= new Set())
  if (emitted.has(module) || (loading.isSilent && module.hasRun)) return
  emitted.add(module)
  run(module, isIsolated, loading, context)
}
