// Cell's `@module`, `@component` and `@modifier`, and the CSS that a config writes.
import { Rule } from 'postcss'
import type { Context } from '../../engine/context'
import type { Invocation, Walker } from '../../engine/language'
import { emitDeclaration, emitRule, type Filling, takeSince } from '../../engine/output'
import { scoped, slot } from '../../engine/slot'
import { excerpt, toText } from '../../engine/text'
import { isMap, type MapValue, readEntry, type Value } from '../../engine/value'
import { walk } from '../../engine/walk'
import { staysInPlace } from '../../syntax/containment'
import { IMPORTANT } from '../../syntax/css-nodes'
import { isName } from '../../syntax/scanner'
import { splitSelectors } from '../../syntax/selectors'
import { readArguments } from './arguments'
import { themeCalls } from './built-ins'
import { type CellBlocks, type CellKind, flatten } from './cell-selectors'
import { findConfig, openConfigs } from './config'
import { readingFrom } from './deferred'
import { nameOf } from './loading'
import { checkNesting, toPath } from './maps'

/** The blocks within the outermost one, while that is open. */
const openCells = scoped<CellBlocks | undefined>(() => undefined)

/** Cell writes these out by itself, once the outermost is finished. */
export function isCellBlock({ selector }: Rule, context: Context): boolean {
  return selector === '&' && openCells.of(context) !== undefined
}

/** Each block is first emitted as a nested rule. The outermost one then flattens them all. */
function emitCell(kind: CellKind, names: string[], filling: Filling, context: Context): void {
  const wrong = names.find(name => !isName(name))
  if (wrong !== undefined)
    throw context.error(
      `${excerpt(wrong)} cannot be the name of a ${kind}, which is part of a class name. Use letters, digits, \`_\` and \`-\`.`
    )
  const outer = openCells.of(context)
  const blocks: CellBlocks = outer ?? new Map()
  const rule = openCells.with(blocks, context, () => emitRule('&', filling, context))
  blocks.set(rule, { kind, names })
  if (outer) return
  const config = findConfig(context)
  const module = kind === 'module' ? '' : config && nameOf(config, context)
  if (module === undefined) throw context.error(`\`@${kind}\` belongs inside a \`@module(name) { … }\`.`)
  takeSince(context.block.nodes.length - 1, context)
  flatten(rule, module, blocks, context)
}

const PART_KEY = /^(?:(is-)(.+)|(__)(.+)|(modifier|component)\(\s*["']?(.+?)["']?\s*\))$/

let properties: Set<string> | undefined

function isProperty(key: string, context: Context): boolean {
  if (key.startsWith('--')) return isName(key)
  return (properties ??= new Set(context.attempt(context.environment.formats.properties))).has(key)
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
      splitSelectors(key)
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
    if (!isPart && !isProperty(key, context)) continue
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
  const open = openConfigs.of(context)
  const isOwn = configName === undefined ? open.length === 0 : names.includes(configName)
  // A config that has styled one module has nothing to say to another.
  if (config && (isOwn || !written(context).has(config))) {
    written(context).add(config)
    readingFrom(config, context, () =>
      emitCell('module', names, () => writeConfig(config, [], context), context)
    )
  }
  openConfigs.with([...open, config], context, () => emitCell('module', names, filling, context))
}

function runCell(kind: CellKind, { argumentText, content }: Invocation, context: Context): void {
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

export const cell: Walker = {
  ...themeCalls({
    module: (invocation, context) => runCell('module', invocation, context),
    component: (invocation, context) => runCell('component', invocation, context),
    modifier: (invocation, context) => runCell('modifier', invocation, context)
  }),
  marksSheet: node => node.type === 'atrule' && node.name === 'module'
}
