// `@each $key, $value in MAP { … }` and `@each $item in LIST { … }`.
import { type AtRule } from 'postcss'
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import { bind, itemsOf, evaluateData } from '../../engine/evaluate'
import type { Walker } from '../../engine/language'
import { bodyOf } from '../../engine/outline'
import { Scope } from '../../engine/scope'
import { excerpt } from '../../engine/text'
import { type Value, type Entry, type MapValue, isMap, readEntry } from '../../engine/value'
import { runBody } from '../../engine/walk'
import { stripComments, isName, splitList, splitWords } from '../../syntax/scanner'
import { requireArray } from '../arrays/table'
import { findDefine } from '../define/table'
import { keyAsValue } from '../themes/maps'
import { findVariable, variableNames, declaredNames } from '../variables/table'

const FORMS = 'A loop is written `@each $item in a, b, c { … }` or `@each $key, $value in $map { … }`.'
const HEADER = /^(\$[^\s,$]+(?:\s*,\s*\$[^\s,$]+)*)\s+in(?![\w-])\s*([^]*)$/

export function readLoop(params: string): { names: string[]; subject: string } | undefined {
  const [, list, subject = ''] = HEADER.exec(stripComments(params).trim()) ?? []
  const names = list?.split(',').map(name => name.trim().slice(1))
  return names?.every(isName) ? { names, subject } : undefined
}

function itemsIn(value: Value, written: string, context: Context): readonly Entry[] {
  if (typeof value !== 'string') {
    if (value.kind === 'handle') return requireArray(value.array, context).items.slice()
    return value.kind === 'list' ? value.items : [value]
  }
  if (/^\$[\w-]+$/.test(written) && findVariable(written.slice(1), context) === undefined) {
    const known = variableNames(context).map(name => `$${name}`)
    throw context.error(`The variable \`${written}\` is not declared.${didYouMean(written, known)}`, written)
  }
  return value === 'null' ? [] : itemsOf(value.trim())
}

/** What the loop runs over: a map, or the items of a list. */
function readSubject(text: string, context: Context): MapValue | readonly Entry[] {
  const written = splitList(text)
  const [only = ''] = written
  if (written.length !== 1 || text.endsWith(',')) {
    return written.flatMap((item): Entry[] => {
      const value = evaluateData(item, context)
      return typeof value === 'string' ? itemsOf(value) : [value]
    })
  }
  const value = evaluateData(only, context)
  if (isMap(value)) return value
  const items = itemsIn(value, only, context)
  const [first] = items
  const isAlone = typeof value === 'string' ? first === value : items.length === 1 && /^\([^,]*\)$/.test(only)
  if (isAlone && typeof first === 'string' && splitWords(first).length > 1) {
    context.warn(
      `${excerpt(first)} is one item, as a list is parted by commas. If that is meant, end it in a comma.`
    )
  }
  return items
}

/** With several variables, each item is taken apart, as `(top 0, left 1px)` is. */
function partsOf(item: Value, count: number, context: Context): readonly Entry[] {
  if (count === 1) return [item]
  const parts = typeof item === 'string' ? splitWords(item) : item.kind === 'list' ? item.items : []
  if (parts.length === count) return parts
  const shown = typeof item === 'string' ? excerpt(item) : 'an item'
  throw context.error(
    `This loop has ${count} variables, but it runs over a list, and ${shown} does not have ${count} parts. ${FORMS}`
  )
}

function runLoop(node: AtRule, context: Context): boolean {
  if (node.name !== 'each' || !context.call.module.isFscss || findDefine('each', context)) return false
  const loop = readLoop(bind(node.params, context))
  if (!loop || !node.nodes || (loop.subject === '' && !node.params.includes('@use')))
    throw context.error(FORMS)
  const { names } = loop
  if (new Set(names).size < names.length)
    throw context.error('Each variable of a loop needs a name of its own.')
  const subject = context.unlessOmitted(() => readSubject(loop.subject, context)) ?? []
  const body = bodyOf(node.nodes, context)
  const runTurn = (parts: readonly Entry[]): void => {
    context.budget.spendCall()
    const values = new Map(names.map((name, index) => [name, readEntry(parts[index] ?? 'null')]))
    context.withScope(new Scope(context.scope, values, true), () => runBody(body, context))
  }

  for (const name of names) declaredNames(context).set(name, 'null')
  context.budget.checkItems('kind' in subject ? subject.entries.size : subject.length)
  if (!('kind' in subject)) {
    for (const item of subject) runTurn(partsOf(readEntry(item), names.length, context))
  } else if (names.length === 2 || subject.entries.size === 0) {
    for (const [key, entry] of subject.entries) runTurn([keyAsValue(key), entry])
  } else {
    throw context.error(
      'A loop over a map has two variables: `@each $key, $value in $map`. For its keys alone, write `map.keys($map)`.'
    )
  }
  return true
}

export const each: Walker = { controls: ['each'], atRule: runLoop }
