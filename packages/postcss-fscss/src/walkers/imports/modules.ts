// Loads a module, makes its definitions known, and runs its top level.
import { batched } from '../../engine/batches'
import type { Block } from '../../engine/block'
import { type Call, MODULE } from '../../engine/call'
import type { Context } from '../../engine/context'
import { Module } from '../../engine/module'
import { bodyOf, holdsFscss } from '../../engine/outline'
import { aside, emitCopies } from '../../engine/output'
import { scoped, slot } from '../../engine/slot'
import type { Value } from '../../engine/value'
import { hoist, verbatimNodes, walk } from '../../engine/walk'
import { isFscssPath } from '../../syntax/parse'
import { declareMixins } from '../define/mixins'
import type { Target } from './forms'

/** The modules of this compile, by id. */
export const modules = slot(({ entry }) => new Map([[entry.origin.id, entry]]))

/** The modules that a module imports whole. */
export const wholeImports = slot((_: Module) => new Set<Module>())

/** The modules whose CSS each block has already. */
const emitted = slot(() => new WeakMap<Block, Set<Module>>())

/** The `with (…)` of a `@use`, by variable name. */
export interface Configuration {
  /** The value to use in place of a `!default`, if one was given. */
  take(name: string): Value | undefined
}

/** How the module whose top level is running was loaded. */
export interface Loading {
  writesRootVariables: boolean
  configuration?: Configuration
}

export const loading = scoped<Loading>(({ settings, entry }) => ({
  // CSS Modules forbid `:root`.
  writesRootVariables: settings.rootVariables !== false && !/\.module\.[^/\\]*$/.test(entry.origin.id)
}))

const hoistModule = batched('declareAtOnce', hoist)
const walkModule = batched('runAtOnce', walk)

function checkCycle(module: Module, context: Context): void {
  const chain = [module.origin.id]
  for (let call: Call | undefined = context.call; call; call = call.caller) {
    if (call.kind !== MODULE) continue
    if (chain[0] !== call.name || chain.length === 1) chain.unshift(call.name)
    if (call.module === module)
      throw context.error(`These files import each other in a cycle: ${chain.join(' → ')}`)
  }
}

/** The module with its definitions declared, or nothing while a file is on its way. */
export function link(target: Target, isIsolated: boolean, context: Context): Module | undefined {
  const { loader } = context.environment
  context.budget.spendSteps(64)
  const source = context.attempt(() => loader.load({ ...target, importer: context.importer() }))
  if (source instanceof Promise) {
    // The other imports of this sheet are asked for before the run ends, so that they load together.
    context.compilation.waitFor(source)
    return undefined
  }
  for (const warning of source.warnings ?? []) context.warn(warning)
  let module = modules(context).get(source.id)
  if (module) {
    checkCycle(module, context)
  } else {
    const body = bodyOf(context.attempt(() => loader.parse(source)).nodes, context)
    const origin = { kind: source.kind, id: source.id }
    const isFscss =
      source.kind === 'library' ||
      isFscssPath(source.id) ||
      holdsFscss(body, context.environment.neighbours) ||
      context.language.surveyImports.some(hook => hook(body.declarations, origin, context) === 'statements')
    const created = (module = new Module(origin, body, isFscss))
    if (source.kind === 'remote' && context.environment.hasLocalFiles) context.compilation.startTracing()
    modules(context).set(source.id, module)
    module.runSilently = () => runSilently(created, isIsolated, context)
    context.attempt(() => declareMixins(created, source.mixins ?? {}))
    if (!verbatimNodes(body, context.language))
      context.withModule(module, isIsolated, () => hoistModule(body.declarations, context))
  }
  return context.compilation.waits.length > 0 ? undefined : module
}

function run(module: Module, isIsolated: boolean, how: Loading, context: Context): void {
  const verbatim = verbatimNodes(module.body, context.language)
  // A second run has to change the variables that importers hold already.
  const runNodes = module.hasRun ? walk : walkModule
  module.hasRun = true
  const action = (): void => (verbatim ? emitCopies(verbatim, context) : runNodes(module.body.nodes, context))
  loading.with(how, context, () => context.withModule(module, isIsolated, action))
}

/** Gives a module's variables and arrays their values, and emits nothing. */
export function runSilently(module: Module, isIsolated: boolean, context: Context): void {
  if (module.hasRun) return
  context.withSilence(() =>
    aside(context, () => run(module, isIsolated, { writesRootVariables: false }, context))
  )
}

/** Emits a module's CSS here, unless this block has it already. One that is loaded with `@use` is isolated. */
export function runModule(module: Module, isIsolated: boolean, how: Loading, context: Context): void {
  const inBlock = emitted(context).get(context.block) ?? new Set()
  if (inBlock.has(module) || (context.isSilent && module.hasRun)) return
  emitted(context).set(context.block, inBlock.add(module))
  run(module, isIsolated, how, context)
}
