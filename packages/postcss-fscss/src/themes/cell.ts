// Cell's `@module`, `@component` and `@modifier`, and the CSS that a config writes.
import { type Context, slot } from '../state/context'
import type { Invocation } from '../state/language'
import { type Entry, isMap, type MapValue, readEntry } from '../state/value'
import { isName } from '../syntax/scanner'
import { staysInPlace } from '../syntax/containment'
import { toText } from '../values/text'
import { emitDeclaration, emitRule, type Filling } from '../walkers/output'
import { walk } from '../walkers/walk'
import { readArguments } from './arguments'
import { type CellBlocks, type CellKind, flatten } from './cell-selectors'
import { findConfig } from './config'
import { nameOf } from './loading'
import { toPath } from './maps'

const cells = slot((): { blocks: CellBlocks; depth: number } => ({ blocks: new Map(), depth: 0 }))

/** Each block is first emitted as a nested rule. The outermost one then flattens them all. */
function emitCell(kind: CellKind, names: string[], filling: Filling, context: Context): void {
  const state = cells(context)
  const wrong = names.find(name => !isName(name))
  if (wrong !== undefined)
    throw context.error(`\`${wrong}\` cannot be the name of a ${kind}, which is part of a class name.`)
  state.depth++
  const rule = emitRule('&', filling, context)
  state.blocks.set(rule, { kind, names })
  if (--state.depth > 0) return
  const config = findConfig(context)
  const module = kind === 'module' ? '' : config && nameOf(config, context)
  if (module === undefined) throw context.error(`\`@${kind}\` belongs inside a \`@module(name) { … }\`.`)
  context.block.nodes.pop()
  flatten(rule, module, state.blocks, context)
  state.blocks.clear()
}

const PART_KEY = /^(?:(is-)(.+)|(__)(.+)|(modifier|component)\(\s*["']?(.+?)["']?\s*\))$/

let properties: Set<string> | undefined

function isProperty(key: string): boolean {
  if (key.startsWith('--')) return isName(key)
  const { all }: typeof import('known-css-properties') = require('known-css-properties')
  return (properties ??= new Set(all)).has(key)
}

function writeEntry(key: string, entry: Entry, context: Context): void {
  const [, prefix, name] = PART_KEY.exec(key)?.filter(group => group !== undefined) ?? []
  const isState = key[0] === ':'
  if (name === undefined && !isState && !isProperty(key)) return
  const value = readEntry(entry)
  if (!isMap(value)) {
    // A switch such as `border: true` is a setting, whatever its name.
    const isSetting =
      name !== undefined ||
      isState ||
      value === 'null' ||
      value === 'true' ||
      value === 'false' ||
      value === ''
    if (!isSetting) emitDeclaration(key, toText(value, context), false, context)
  } else if (name !== undefined) {
    emitCell(
      prefix === 'is-' || prefix === 'modifier' ? 'modifier' : 'component',
      [name],
      () => writeConfig(value, context),
      context
    )
  } else if (isState) {
    if (!staysInPlace(key))
      throw context.error(`The key \`${key}\` would end the selector that it is put in.`)
    emitRule(`&${key}`, () => writeConfig(value, context), context)
  }
}

function writeConfig({ entries }: MapValue, context: Context): void {
  context.budget.spendSteps(entries.size)
  const inOrder = [...entries].sort(([, a], [, b]) => Number(isMap(a)) - Number(isMap(b)))
  for (const [key, entry] of inOrder) writeEntry(key, entry, context)
}

export function runCell(kind: CellKind, { argumentText, content = [] }: Invocation, context: Context): void {
  const [given] = readArguments(`@${kind}()`, ['name'], argumentText, context)
  const config = kind === 'module' ? findConfig(context) : undefined
  const configName = config && nameOf(config, context)
  const names =
    given === undefined ? [configName].filter(name => name !== undefined) : toPath([given], context)
  if (names.length === 0) {
    throw context.error(
      `\`@${kind}\` needs a name, as in \`@${kind}(card)\`${kind === 'module' ? ', or a `$config` with a `name`' : ''}.`
    )
  }
  // Another module's config has nothing to say here.
  if (config && (configName === undefined || names.includes(configName)))
    emitCell(kind, names, () => writeConfig(config, context), context)
  emitCell(kind, names, () => walk(content, context), context)
}
