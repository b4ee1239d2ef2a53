// ULU's `get` and `set` for any module that has a `$config`, and its class names.
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import { evaluateData, evaluateText } from '../../engine/evaluate'
import type { Invocation, Walker } from '../../engine/language'
import { Table } from '../../engine/members'
import type { Module } from '../../engine/module'
import { slot } from '../../engine/slot'
import { excerpt } from '../../engine/text'
import { isMap, type MapValue, readEntry, type Value } from '../../engine/value'
import { isBracket, trimList } from '../../syntax/scanner'
import { findNamespace, namespacesOf } from '../imports/namespaces'
import { VARIABLES } from '../variables/table'
import { pathOf } from './arguments'
import { type Implementation, named, signed, themeFunction } from './built-ins'
import { requireConfig } from './config'
import { readingFrom } from './deferred'
import { hasThemes } from './loading'
import { follow, merge, missingKey, requireMap, toWord } from './maps'

/** The module that each `get` or `set` belongs to. */
export const ACCESSORS = new Table<Module>('run')

function ownMap(module: Module, name: string): MapValue | undefined {
  const value = VARIABLES.in(module.visible).get(name)?.value
  return isMap(value) ? value : undefined
}

/** The module that `name`, such as `card.get`, `ui.card-get` or `get`, reads or changes. */
function findOwner(name: string, context: Context): Module | undefined {
  const dot = name.indexOf('.')
  if (dot < 0) return ACCESSORS.in(context.call.module.offered).get(name) ?? ACCESSORS.find(name, context)
  const module = findNamespace(context, name.slice(0, dot))
  if (module && !module.hasRun) module.runSilently?.()
  return module && ACCESSORS.in(module.offered).get(name.slice(dot + 1))
}

function describe({ origin }: Module): string {
  return `The config of \`${origin.id.replace(/[/\\]_?index\.fscss$/, '').replace(/^.*[/\\]_?|\.fscss$/g, '')}\``
}

function noAccessor(name: string, context: Context): Error {
  const namespace = name.slice(0, name.indexOf('.'))
  const module = findNamespace(context, namespace)
  if (!module)
    return context.error(
      `No module is loaded as \`${namespace}\`.${didYouMean(namespace, namespacesOf(context.call.module).keys())}`,
      name
    )
  const member = name.slice(namespace.length + 1)
  return context.error(
    `The module \`${namespace}\` has no \`${member}\`.${didYouMean(member, ACCESSORS.in(module.offered).keys()) || ' It needs a `$config` map for that.'}`,
    name
  )
}

/** Gives nothing where `name` is some other tool's function. */
function get(name: string, readPath: () => string[], context: Context): Value | undefined {
  const owner = findOwner(name, context)
  if (!owner && name.includes('.')) throw noAccessor(name, context)
  if (!owner && name !== 'get') return undefined
  const path = readPath()
  const config = (owner && ownMap(owner, 'config')) ?? requireConfig('get', context)
  return readingFrom(config, context, () => {
    const found = follow(config, path)
    if (found.depth < path.length)
      throw missingKey(owner ? describe(owner) : 'The config', path, found, context)
    const fallbacks = found.value === 'true' && owner ? ownMap(owner, '-fallbacks') : undefined
    const fallback = fallbacks && follow(fallbacks, path)
    return fallback?.depth === path.length ? fallback.value : found.value
  })
}

/** The brackets of the map may be left out. */
function readChanges({ name, argumentText }: Invocation, context: Context): MapValue {
  const text = trimList(argumentText)
  const isBare = !isBracket(text, '(') && /^["']?[\w*-]+["']?\s*:/.test(text)
  return requireMap(
    evaluateData(isBare ? `(${text})` : text, context),
    `The argument of \`@${name}()\``,
    context
  )
}

const classNames = slot(() => ({ prefix: '', overrides: new Map<string, string>() }))

function setClassNames(invocation: Invocation, context: Context): void {
  const names = classNames(context)
  for (const [key, entry] of readChanges(invocation, context).entries) {
    const text = toWord(readEntry(entry), context)
    if (invocation.name !== 'selector.set') names.overrides.set(key, text)
    else if (key === 'prefix') names.prefix = text === 'null' || text === 'false' ? '' : text
    else context.warn(`\`selector\` has no setting \`${key}\`. It has \`prefix\`.`)
  }
}

const CLASS_NAME = /^(?:[\w\u0080-\uffff-]|\\.)+$/

function className(name: string, context: Context): string {
  const { prefix, overrides } = classNames(context)
  context.budget.spendSteps(overrides.size)
  let renamed = overrides.get(name)
  let longest = -1
  for (const [pattern, replacement] of renamed === undefined ? overrides : []) {
    const start = pattern.slice(0, -1)
    if (!pattern.endsWith('*') || !name.startsWith(start) || start.length <= longest) continue
    longest = start.length
    renamed = replacement.replace(/\*$/, '') + name.slice(start.length)
  }
  const full = prefix + (renamed ?? name)
  if (CLASS_NAME.test(full)) return `.${full}`
  throw context.error(
    `${excerpt(full)} cannot be a class name. Use letters, digits, \`_\` and \`-\`, and escape anything else.`,
    'selector.class('
  )
}

function set(invocation: Invocation, context: Context): boolean {
  const { name } = invocation
  const owner = findOwner(name, context)
  const variable = owner && VARIABLES.in(owner.visible).get('config')
  if (!owner || !isMap(variable?.value)) {
    if (name.startsWith('selector.')) setClassNames(invocation, context)
    else if (name.includes('.')) throw noAccessor(name, context)
    return name.includes('.')
  }
  const changes = readChanges(invocation, context)
  const { entries } = variable.value
  for (const key of changes.entries.keys()) {
    if (!entries.has(key))
      context.warn(`${describe(owner)} has no key \`${key}\`.${didYouMean(key, entries.keys())}`)
  }
  variable.value = merge(variable.value, changes, context)
  return true
}

const readAccessor: Implementation = (text, context, name) => {
  const value = get(name, () => pathOf(text, context), context)
  return value ?? `${name}(${evaluateText(text, context.place, context)})`
}

const SETTER = /(?:^|[.-])set$|^selector\.set-class-overrides$/

export const accessors: Walker = {
  tables: [ACCESSORS],
  assigned(name, value, module) {
    if (name === 'config' && isMap(value)) ACCESSORS.in(module.offered).set('get', module).set('set', module)
  },
  call: (invocation, context) =>
    SETTER.test(invocation.name) && hasThemes(context) && set(invocation, context),
  callNames: ['selector.set-class-overrides'],
  functions: {
    ...signed('get', themeFunction(readAccessor)),
    ...named('*.get *-get', themeFunction(readAccessor)),
    'selector.class': themeFunction((text, context) => className(pathOf(text, context).join('-'), context))
  }
}
