// How a `@define` becomes known.
import type { AtRule, ChildNode } from 'postcss'
import type { Context } from '../../engine/context'
import type { Batch, Walker } from '../../engine/language'
import { onDemand } from '../../engine/layered-map'
import { evaluateName } from '../../engine/names'
import { bodyOf } from '../../engine/outline'
import { hoist } from '../../engine/walk'
import { isName, skipBlank } from '../../syntax/scanner'
import { kindOf, skipPath } from '../../syntax/statements'
import { parseParameters } from './arguments'
import { fillParameters } from './parameters'
import { type Define, DEFINES } from './table'

/** Splits `name(parameters)`. */
export function readSignature({ params }: AtRule): { name: string; parameters: string } {
  const nameEnd = skipPath(params, 0)
  return { name: params.slice(0, nameEnd), parameters: params.slice(skipBlank(params, nameEnd) + 1, -1) }
}

function storesIn({ nodes = [] }: AtRule, context: Context): AtRule[] {
  return bodyOf(nodes, context).declarations.filter(node => /^(?:store|pattern)$/.test(kindOf(node) ?? ''))
}

/** A store or pattern in a define is active wherever the define is in scope, unless it needs an argument. */
export function activateStores(define: Define, context: Context): void {
  if (!('type' in define.implementation)) return
  const stores = storesIn(define.implementation, context)
  if (stores.length === 0) return
  const call = { ...context.call, module: define.module, arguments: undefined, remote: define.remote }
  context.withinCall(call, () => hoist(stores, context))
}

function declareDefine(node: AtRule, name: string, context: Context): void {
  if (!isName(name))
    throw context.error(
      'A define needs a name of letters, digits, `_` and `-`, as in `@define card(color) { … }`.'
    )
  const parameters = parseParameters(readSignature(node).parameters, context)
  const { module, home, outerArguments, remote } = context.definition()
  const define = { module, home, outerArguments, remote, name, parameters, implementation: node }
  DEFINES.declare(name, define, context)
  activateStores(define, context)
}

function hasPlainName(node: ChildNode): node is AtRule {
  return node.type === 'atrule' && kindOf(node) === 'define' && isName(readSignature(node).name)
}

const plainDefines: Batch = {
  takes(node, context) {
    if (!hasPlainName(node) || storesIn(node, context).length > 0) return false
    try {
      parseParameters(readSignature(node).parameters, context)
      return true
    } catch {
      // Declaring it by itself reports the mistake, at its place.
      return false
    }
  },
  prepare(nodes, first) {
    const signatures = new Map(
      nodes.filter(hasPlainName).map(implementation => {
        const { name, parameters } = readSignature(implementation)
        return [name, { implementation, parameters: parseParameters(parameters, first) }]
      })
    )
    return declarerOf(signatures)
  }
}

/** Apart from `prepare`, so that what it gives keeps no hold on the first compile. */
function declarerOf(
  signatures: Map<string, Pick<Define, 'parameters' | 'implementation'>>
): (context: Context) => boolean {
  return (context: Context): boolean => {
    const { module, home, outerArguments, remote } = context.definition()
    const layer = onDemand(signatures, ({ parameters, implementation }, name) => ({
      module,
      home,
      outerArguments,
      remote,
      name,
      parameters,
      implementation
    }))
    DEFINES.declareAll(layer, context)
    return true
  }
}

const COMPUTED = /[$@]/

export const declarations: Walker = {
  tables: [DEFINES],
  declare: {
    define(node, context) {
      const name = fillParameters(readSignature(node).name, context)
      if (!COMPUTED.test(name)) declareDefine(node, name, context)
    }
  },
  statements: {
    define(node, context) {
      const name = fillParameters(readSignature(node).name, context)
      if (COMPUTED.test(name)) declareDefine(node, evaluateName(name, context), context)
      return true
    }
  },
  declareAtOnce: plainDefines,
  runAtOnce: { takes: hasPlainName, prepare: () => () => true }
}
