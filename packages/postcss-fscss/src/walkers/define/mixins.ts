// Mixins that a library writes in JavaScript or TypeScript.
import { parse, type Root } from 'postcss'
import { nearest } from '../../common/nearest'
import { messageOf } from '../../common/unknown'
import type { Context } from '../../engine/context'
import { evaluateText, itemsOf } from '../../engine/evaluate'
import type { Invocation } from '../../engine/language'
import type { Mixin, MixinCall } from '../../engine/library'
import type { Module } from '../../engine/module'
import { emitCopies, emitHeader } from '../../engine/output'
import { excerpt } from '../../engine/text'
import { staysInPlace } from '../../syntax/containment'
import { arrayNames, findArray } from '../arrays/table'
import { parseWhere, readDataFile } from '../functions/data-files'
import { matchArguments } from './arguments'
import { type Define, DEFINES } from './table'

export function declareMixins(module: Module, mixins: Record<string, Mixin>): void {
  for (const [name, implementation] of Object.entries(mixins)) {
    const parameters = implementation.parameters.map(written => ({
      name: written.replace(/^\.\.\./, ''),
      isRest: written.startsWith('...'),
      fallback: undefined
    }))
    const define = {
      module,
      home: module,
      outerArguments: undefined,
      remote: undefined,
      name,
      parameters,
      implementation
    }
    DEFINES.in(module.visible).set(name, define)
    DEFINES.in(module.offered).set(name, define)
  }
}

function offerMarkup(selector: string, html: string, context: Context): void {
  const { markup } = context.compilation
  if ((markup.get(selector) ?? html) !== html)
    throw context.error(`${excerpt(selector)} has other markup already. Give each its own selector.`)
  context.budget.spendBytes(html.length)
  markup.set(selector, html)
}

export function renderMixin(
  mixin: Mixin,
  { parameters }: Define,
  { name, argumentText }: Invocation,
  context: Context
): string {
  const { given, rest } = matchArguments(`@${name}()`, parameters, argumentText, context)
  const evaluated = (text: string): string => evaluateText(text, 'value', context).trim()
  const call: MixinCall = {
    args: Object.fromEntries(Array.from(given, ([key, text]) => [key, evaluated(text) || undefined])),
    rest: rest.flatMap(text => (text === '' ? [''] : itemsOf(evaluated(text)))),
    array(arrayName) {
      const items = findArray(arrayName, context)?.items
      context.budget.spendSteps(items?.length ?? 0)
      return items?.slice()
    },
    nearestArray: arrayName => nearest(arrayName, arrayNames(context)),
    firstEmptyItem: arrayName => findArray(arrayName, context)?.firstEmpty,
    readTable(path, { columns = [], where } = {}) {
      const conditions = parseWhere(where, context)
      return context.environment.formats.data().readTable(readDataFile(path, context), columns, conditions)
    },
    offerMarkup: (selector, html) => offerMarkup(selector, html, context),
    warn: message => context.warn(message)
  }
  context.budget.spendCall()
  const css: unknown = context.attempt(() => mixin.render(call))
  if (typeof css !== 'string') throw context.error(`The mixin \`${name}\` must return CSS as a string.`)
  context.budget.spendBytes(css.length)
  context.budget.spendSteps(16 + (css.length >> 1))
  return css
}

export function runMixin(mixin: Mixin, define: Define, invocation: Invocation, context: Context): void {
  const css = renderMixin(mixin, define, invocation, context)
  if (invocation.content?.length) {
    const isHeader = css.trim() !== '' && staysInPlace(css) && !/^\s*[\w-]+:\s/.test(css)
    if (!isHeader) throw context.error(`\`@${invocation.name}()\` takes no block.`)
    emitHeader(css.trim(), invocation.content, context)
    return
  }
  let root: Root
  try {
    root = parse(css, { map: false })
  } catch (error) {
    throw context.error(`The mixin \`${invocation.name}\` gave text that is not CSS: ${messageOf(error)}`)
  }
  emitCopies(root.nodes, context)
}
