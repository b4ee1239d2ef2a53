// Cell's `@module`, `@component` and `@modifier`, and the CSS that a config writes.
import { type Context, slot } from '../../engine/context'
import type { Invocation } from '../../engine/language'
import { isMap, type MapValue, readEntry, type Value } from '../../engine/value'
import { staysInPlace } from '../../syntax/containment'
import { isName, splitCommas } from '../../syntax/scanner'
import { excerpt, toText } from '../../engine/text'
import { emitDeclaration, emitRule, type Filling } from '../../engine/output'
import { walk } from '../../engine/walk'
import { readArguments } from './arguments'
import { type CellBlocks, type CellKind, flatten } from './cell-selectors'
import { findConfig, openConfigs } from './config'
import { readingFrom } from './deferred'
import { nameOf } from './loading'
import { checkNesting, toPath } from './maps'

const cells = slot((): { blocks: CellBlocks; depth: number } => ({ blocks: new Map(), depth: 0 }))

/** Each block is first emitted as a nested rule. The outermost one then flattens them all. */
function emitCell(kind: CellKind, names: string[], filling: Filling, context: Context): void {
  const state = cells(context)
  const wrong = names.find(name => !isName(name))
  if (wrong !== undefined)
    throw context.error(
      `${excerpt(wrong)} cannot be the name of a ${kind}, which is part of a class name. Use letters, digits, \`_\` and \`-\`.`
    )
  let rule
  state.depth++
  try {
    rule = emitRule('&', filling, context)
  } finally {
    // A loop over an empty array leaves its block by a throw.
    state.depth--
  }
  state.blocks.set(rule, { kind, names })
  if (state.depth > 0) return
  const config = findConfig(context)
  const module = kind === 'module' ? '' : config && nameOf(config, context)
  if (module === undefined) throw context.error(`\`@${kind}\` belongs inside a \`@module(name) { … }\`.`)
  context.block.nodes.pop()
  flatten(rule, module, state.blocks, context)
  state.blocks.clear()
}

const PART_KEY = /^(?:(is-)(.+)|(__)(.+)|(modifier|component)\(\s*["']?(.+?)["']?\s*\))$/

const IMPORTANT = /!\s*important$/i

let properties: Set<string> | undefined

function isProperty(key: string): boolean {
  if (key.startsWith('--')) return isName(key)
  const { all }: typeof import('known-css-properties') = require('known-css-properties')
  return (properties ??= new Set(all)).has(key)
}

function writeDeclaration(key: string, value: Value, context: Context): void {
  const text = toText(value, context)
  // A switch such as `border: true` is a setting, whatever its name.
  const isSwitch = (text === 'true' || text === 'false') && !key.startsWith('--')
  if (isSwitch || text === 'null' || text === '') return
  const bang = text.search(IMPORTANT)
  emitDeclaration(key, bang < 0 ? text : text.slice(0, bang).trimEnd(), bang >= 0, context)
}

function writePart(key: string, part: MapValue, outer: Value[], context: Context): void {
  const [, prefix, name] = PART_KEY.exec(key)?.filter(group => group !== undefined) ?? []
  const filling = (): void => writeConfig(part, outer, context)
  if (name !== undefined) {
    emitCell(prefix === 'is-' || prefix === 'modifier' ? 'modifier' : 'component', [name], filling, context)
  } else if (key[0] === ':') {
    if (!staysInPlace(key.trim()))
      throw context.error(`The key ${excerpt(key)} would end the selector that it is put in.`)
    emitRule(
      splitCommas(key)
        .map(state => (state[0] === ':' ? `&${state}` : state))
        .join(', '),
      filling,
      context
    )
  }
}

function writeConfig(config: MapValue, outer: Value[], context: Context): void {
  checkNesting(config, outer, context)
  context.budget.spendSteps(16 + config.entries.size * 4)
  const parts: [string, MapValue][] = []
  for (const [key, entry] of config.entries) {
    const isPart = key[0] === ':' || PART_KEY.test(key)
    if (!isPart && !isProperty(key)) continue
    const value = readEntry(entry)
    if (isMap(value)) parts.push([key, value])
    else if (!isPart) writeDeclaration(key, value, context)
  }
  for (const [key, part] of parts) writePart(key, part, [...outer, config], context)
}

/** The configs that have been written as CSS. */
const written = slot(() => new Set<MapValue>())

function runModule(given: string[] | undefined, filling: Filling, context: Context): void {
  const config = findConfig(context)
  const configName = config && nameOf(config, context)
  const names = given ?? (configName === undefined ? [] : [configName])
  if (names.length === 0)
    throw context.error('`@module` needs a name, as in `@module(card)`, or a `$config` with a `name`.')
  const open = openConfigs(context)
  const isOwn = configName === undefined ? open.length === 0 : names.includes(configName)
  // A config that has styled one module has nothing to say to another.
  if (config && (isOwn || !written(context).has(config))) {
    written(context).add(config)
    readingFrom(config, context, () =>
      emitCell('module', names, () => writeConfig(config, [], context), context)
    )
  }
  open.push(config)
  try {
    emitCell('module', names, filling, context)
  } finally {
    open.pop()
  }
}

export function runCell(kind: CellKind, { argumentText, content }: Invocation, context: Context): void {
  if (!content && context.node?.type === 'atrule' && context.node.nodes)
    throw context.error(`This is written \`@${kind}(name) { … }\`, with the name in brackets.`)
  const [given] = readArguments(`@${kind}()`, ['name'], argumentText, context)
  const names = given === undefined ? undefined : toPath([given], context)
  const filling = (): void => walk(content ?? [], context)
  if (kind === 'module') runModule(names, filling, context)
  else if (names) emitCell(kind, names, filling, context)
  else
    throw context.error(
      `\`@${kind}\` needs a name, as in \`@${kind}(${kind === 'modifier' ? 'large' : 'title'})\`.`
    )
}
