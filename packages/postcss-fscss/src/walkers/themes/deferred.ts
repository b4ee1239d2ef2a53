// Map entries that hold `theme()`, `this()` or `get()`, which wait until the entry is read.
import { type Context, slot } from '../../engine/context'
import { findNamespace } from '../../engine/lookup'
import { type Deferred, type MapValue, readEntry, type Value } from '../../engine/value'
import { splitWords } from '../../syntax/scanner'
import { evaluate, evaluateData, pin } from '../../engine/evaluate'
import { pinParts } from '../variables/pins'
import { findVariable } from '../variables/table'

const READS_LATE = /(?<![\p{L}\p{N}_]-?)(?:theme|this)\(|(?<![\p{L}\p{N}_]|map[.-])get\(/u
const VARIABLE =
  /(?:(?<![\p{L}\p{N}_-])([\p{L}\p{N}_-]+)\.)?\$\/?([\p{L}\p{N}_-]+?)(?=-*[$@]|[^\p{L}\p{N}_-]|$)/gu

interface Reading {
  /** The config that the entries are being read from. */
  config: MapValue | undefined
  /** The keys of the entries that are waiting for each other. */
  keys: string[]
}

const reading = slot((): Reading => ({ config: undefined, keys: [] }))

export function readsLate(text: string): boolean {
  return READS_LATE.test(text)
}

/** While `action` runs, `this()` in an entry means `config`, wherever that entry was written. */
export function readingFrom<Result>(config: MapValue, context: Context, action: () => Result): Result {
  const state = reading(context)
  const outer = state.config
  state.config = config
  try {
    return action()
  } finally {
    state.config = outer
  }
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
    const member = findNamespace(context, namespace)?.offered.variables.get(name)?.value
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
  const state = reading(context)
  let position: number | undefined
  return {
    kind: 'deferred',
    read() {
      if (position !== undefined) {
        const chain = [...state.keys.slice(position), key].map(name => `\`${name}\``).join(' → ')
        throw context.error(
          `These entries refer to each other in a cycle: ${chain}. To build on an entry's earlier value, read it into a variable first.`
        )
      }
      context.budget.spendSteps(16)
      const { locals } = context
      context.enter('entry', key, definition).isBound = true
      context.node = node
      context.locals = { id: -1, variables, outer: locals }
      if (state.config) variables.set('config', state.config)
      else variables.delete('config')
      position = state.keys.push(key) - 1
      try {
        const value = withItemsRead(evaluateData(text, context), context)
        context.leave()
        return value
      } finally {
        context.locals = locals
        state.keys.pop()
        position = undefined
      }
    }
  }
}
