// `str(label, "text")`
import type { AtRule } from 'postcss'
import type { Call, CallKind } from '../../engine/call'
import type { Context } from '../../engine/context'
import { expandText } from '../../engine/evaluate'
import { runFragment } from '../../engine/fragments'
import type { Match, Site, Walker } from '../../engine/language'
import { Definitions, type Renaming } from '../../engine/members'
import type { Definition } from '../../engine/module'
import { slot } from '../../engine/slot'
import { walk } from '../../engine/walk'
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
import { fillParameters } from '../define/parameters'
import { declaredWhenKnown } from './declaration'

export interface Store extends Definition {
  node: AtRule
  text: string
}

/** Labels and phrases are found by their text, so an import that renames leaves them as they are. */
export const keepKey = (key: string, rename: Renaming): string | undefined => rename(key) && key

export const STORES = new Definitions<Store>(keepKey)

const STORE: CallKind = { noun: 'store' }

/** Every store's label by its first word, in whichever module. */
const allLabels = slot(() => new Map<string, Set<string>>())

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
  STORES.declare(label, { ...context.definition(), node, text: unwrap(written) }, context)
  const labels = allLabels(context).get(keyAt(label, 0)) ?? new Set()
  if (labels.has(label)) return
  allLabels(context).set(keyAt(label, 0), labels.add(label))
  context.compilation.claimWords({ inValues: true })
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
  const labels = allLabels(context).get(key)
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
    if (call.kind === STORE && call.name === label) return true
  }
  return false
}

function findStore(label: string, context: Context): Store | undefined {
  return isRunning(label, context.call) ? undefined : STORES.find(label, context)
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
  const text = store.text.trim().replace(/;$/, '')
  return context.withCall({ kind: STORE, name: label, definition: store }, () =>
    context.withNode(store.node, () => expandText(text, context.place, context))
  )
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
  context.withCall({ kind: STORE, name: label, definition: store }, () =>
    runFragment(takesRest ? store.text + text.slice(end) : store.text, context, { holder: store.node })
  )
  return takesRest ? text.length : end
}

export const stores: Walker = {
  tables: [STORES],
  ...declaredWhenKnown('store', declareStore),
  leadingWords: runLabel,
  words: findLabels
}
