// `str(label, "text")`
import type { AtRule } from 'postcss'
import type { Context } from '../../engine/context'
import type { Call } from '../../engine/frames'
import type { Match, Site, Walker } from '../../engine/language'
import { declare, lookUp } from '../../engine/lookup'
import type { Store } from '../../engine/module'
import { createDeclaration } from '../../syntax/css-nodes'
import { unwrap } from '../../syntax/quotes'
import {
  findTopLevel,
  isQuote,
  isSpace,
  skipName,
  skipSpace,
  stripComments,
  trimList
} from '../../syntax/scanner'
import { bracketText } from '../../syntax/statements'
import { expandText, forgetTemplates } from '../../engine/evaluate'
import { fillParameters } from '../define/parameters'
import { declaredWhenKnown } from './declaration'
import { runFragment } from '../../engine/fragments'
import { walk } from '../../engine/walk'

/** Labels are filed under their first character and the name that follows it. */
function keyAt(text: string, start: number): string {
  return text.slice(start, skipName(text, start + 1))
}

function declareStore(node: AtRule, context: Context): void {
  const inner = bracketText(node)
  const separator = findTopLevel(inner, ',:')
  const written = trimList(inner.slice(separator + 1))
  const label = unwrap(fillParameters(stripComments(inner.slice(0, separator)), context).trim())
    .split(/\s+/)
    .join(' ')
  if (separator < 0 || label === '' || !isQuote(written[0]) || !written.endsWith(written.charAt(0))) {
    throw context.error(
      `\`${node.name}()\` takes a label and a quoted text, as in \`${node.name}(card, "padding: 1rem;")\`.`
    )
  }
  declare(context, members => members.stores, label, { ...context.definition(), node, text: unwrap(written) })
  const labels = context.labels.get(keyAt(label, 0)) ?? new Set()
  if (labels.has(label)) return
  context.labels.set(keyAt(label, 0), labels.add(label))
  context.busyNodes = undefined
  forgetTemplates(context)
}

/** The end of `label` if it stands at `start` as whole words. */
function endOfLabel(text: string, start: number, label: string): number | undefined {
  let index = start
  for (const word of label.split(' ')) {
    if (index > start && !isSpace(text.charCodeAt(index))) return undefined
    index = skipSpace(text, index)
    if (!text.startsWith(word, index)) return undefined
    index += word.length
  }
  return skipName(text, index) === index && text[index] !== '\\' ? index : undefined
}

function longestLabel(
  text: string,
  start: number,
  context: Context
): { label: string; end: number } | undefined {
  const key = keyAt(text, start)
  const labels = context.labels.get(key)
  if (!labels) return undefined
  // Numbered labels such as `Chip#1` all share a key, and there may be very many.
  const word = /^[^\s;,(){}]*/.exec(text.slice(start, start + 200))?.[0] ?? key
  if (
    labels.size > 50 &&
    labels.has(word) &&
    !/^ +[^\s;}]/.test(text.slice(start + word.length, start + word.length + 9))
  ) {
    return { label: word, end: start + word.length }
  }
  context.budget.spendSteps(labels.size >> 2)
  let best: { label: string; end: number } | undefined
  for (const label of labels) {
    const end = label.length > (best?.label.length ?? 0) ? endOfLabel(text, start, label) : undefined
    if (end !== undefined) best = { label, end }
  }
  return best
}

function isRunning(label: string, innermost: Call): boolean {
  for (let call: Call | undefined = innermost; call; call = call.caller) {
    if (call.kind === 'store' && call.name === label) return true
  }
  return false
}

function findStore(label: string, context: Context): Store | undefined {
  return isRunning(label, context.call) ? undefined : lookUp(context, members => members.stores, label)
}

/** Whether the text is declarations or rules, which can be no part of a value or selector. */
function holdsStatements({ text }: Store): boolean {
  const colon = findTopLevel(text, ':')
  return (
    findTopLevel(text, '{') >= 0 ||
    (colon > 0 && (isSpace(text.charCodeAt(colon + 1)) || findTopLevel(text, ';') >= 0))
  )
}

function expandLabel(label: string, written: string, context: Context): string {
  const store = findStore(label, context)
  if (!store || holdsStatements(store)) return written
  context.enter('store', label, store)
  context.node = store.node
  const text = expandText(store.text.trim().replace(/;$/, ''), context.place, context)
  context.leave()
  return text
}

function findLabels({ text, place, context }: Site, start: number, end: number): Match[] {
  const matches: Match[] = []
  const barred = place === 'selector' ? '.#:\\@$[=' : '.#\\@$'
  for (let index = start; index < end;) {
    const isWordStart =
      index === 0 || (skipName(text, index - 1) < index && !barred.includes(text.charAt(index - 1)))
    const found = isWordStart ? longestLabel(text, index, context) : undefined
    if (found && found.end <= end) {
      const written = text.slice(index, found.end)
      matches.push({
        start: index,
        end: found.end,
        part: (current: Context) => expandLabel(found.label, written, current)
      })
      index = found.end
    } else {
      index = Math.max(index + 1, skipName(text, index))
    }
  }
  return matches
}

function runLabel(text: string, start: number, isHeader: boolean, context: Context): number | undefined {
  const { label = '', end = 0 } = longestLabel(text, start, context) ?? {}
  const store = findStore(label, context)
  if (!store) return undefined
  const next = skipSpace(text, end)
  if (isHeader && (!holdsStatements(store) || next === end || text[next] === ',')) return undefined
  if (text[next] === ':' && !holdsStatements(store)) {
    const declaration = createDeclaration(text, start, next, text.length)
    declaration.source = context.node?.source
    walk([declaration], context)
    return text.length
  }
  // The text may be the start of a declaration, as `color:` is.
  const takesRest = !isHeader && store.text.trimEnd().endsWith(':')
  context.enter('store', label, store)
  runFragment(takesRest ? store.text + text.slice(end) : store.text, context, { holder: store.node })
  context.leave()
  return takesRest ? text.length : end
}

export const stores: Walker = {
  ...declaredWhenKnown('store', declareStore),
  leadingWords: runLabel,
  words: findLabels
}
