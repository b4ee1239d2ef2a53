// Map entries that hold `theme()`, `this()` or `get()`, which wait until the entry is read.
import type { CallKind } from '../../engine/call'
import type { Context } from '../../engine/context'
import { evaluate, evaluateData } from '../../engine/evaluate'
import { Scope } from '../../engine/scope'
import { scoped, slot } from '../../engine/slot'
import { type Deferred, type MapValue, readEntry, type Value } from '../../engine/value'
import { splitWords } from '../../syntax/scanner'
import { findNamespace } from '../imports/namespaces'
import { pin, pinParts } from '../variables/pins'
import { findVariable, VARIABLES } from '../variables/table'

const READS_LATE = /(?<![\p{L}\p{N}_]-?)(?:theme|this)\(|(?<![\p{L}\p{N}_]|map[.-])get\(/u
const VARIABLE =
  /(?:(?<![\p{L}\p{N}_-])([\p{L}\p{N}_-]+)\.)?\$\/?([\p{L}\p{N}_-]+?)(?=-*[$@]|[^\p{L}\p{N}_-]|$)/gu

const ENTRY: CallKind = { noun: 'entry' }

/** The config that entries are being read from. */
const readConfig = scoped<MapValue | undefined>(() => undefined)
/** The keys of the entries that are waiting for each other. */
const waitingKeys = slot(() => new Array<string>())

export function readsLate(text: string): boolean {
  return READS_LATE.test(text)
}

/** While `action` runs, `this()` in an entry means `config`, wherever that entry was written. */
export function readingFrom<Result>(config: MapValue, context: Context, action: () => Result): Result {
  return readConfig.with(config, context, action)
}

/** Gives everything but the late functions the meaning that it has here. */
function bindNow(written: string, context: Context): { text: string; variables: Map<string, Value> } {
  const variables = new Map<string, Value>()
  // `theme()` and `this()` look for these two by name, so they cannot be bound by name.
  const isLive = (name: string): boolean => name === 'theme' || name === 'config'
  const hasFallback = /\$\/|\|\|/.test(written)
  const variable = (name: string): boolean => {
    if (!isLive(name) && !hasFallback) variables.set(name, `var(--${name})`)
    return isLive(name)
  }
  let text = pinParts(written, { variable, call: () => false }, context)
  for (const [, namespace = '', name = ''] of text.matchAll(VARIABLE)) {
    const module = findNamespace(context, namespace)
    const member = module && VARIABLES.in(module.offered).get(name)?.value
    if (member !== undefined && !/^[-_]/.test(name)) variables.set(`${namespace}.${name}`, member)
    const value = isLive(name) ? undefined : findVariable(name, context)
    if (value !== undefined) variables.set(name, value)
  }
  if (text.includes('@') && !hasFallback) {
    const pinWord = (word: string): string =>
      word.includes('@') && !readsLate(word) ? pin(evaluate(word, 'value', context), context) : word
    text = splitWords(text).map(pinWord).join(' ')
  }
  return { text, variables }
}

/** A list is always wanted whole, and reading it now finds one that holds itself. */
function withItemsRead(value: Value, context: Context): Value {
  if (typeof value === 'string' || value.kind !== 'list') return value
  context.budget.spendSteps(value.items.length)
  return { kind: 'list', items: value.items.map(item => withItemsRead(readEntry(item), context)) }
}

export function defer(key: string, written: string, context: Context): Deferred {
  const { text, variables } = bindNow(written, context)
  const definition = context.definition()
  const { node } = context
  const keys = waitingKeys(context)
  let position: number | undefined
  return {
    kind: 'deferred',
    read() {
      if (position !== undefined) {
        const chain = [...keys.slice(position), key].map(name => `\`${name}\``).join(' → ')
        throw context.error(
          `These entries refer to each other in a cycle: ${chain}. To build on an entry's earlier value, read it into a variable first.`
        )
      }
      context.budget.spendSteps(16)
      const config = readConfig.of(context)
      if (config) variables.set('config', config)
      else variables.delete('config')
      const read = (): Value => withItemsRead(evaluateData(text, context), context)
      position = keys.push(key) - 1
      try {
        return context.withCall({ kind: ENTRY, name: key, definition, isBound: true }, () =>
          context.withNode(node, () => context.withScope(new Scope(context.scope, variables), read))
        )
      } finally {
        keys.pop()
        position = undefined
      }
    }
  }
}
