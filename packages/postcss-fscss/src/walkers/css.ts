// The end of the chain: ordinary CSS, with the expressions in it evaluated.
import type { AtRule, ChildNode, Declaration, Rule } from 'postcss'
import { checkHeader, checkInterpolation, checkProperty, checkValue, isSoundValue } from '../engine/checks'
import type { Context } from '../engine/context'
import { bind, evaluateText, expandText, isInert, mendValue } from '../engine/evaluate'
import { runBoundText } from '../engine/fragments'
import type { Property, Walker } from '../engine/language'
import {
  emitAtRule,
  emitComment,
  emitDeclaration,
  emitHeader,
  keep,
  keepHack,
  takeSince
} from '../engine/output'
import { asWritten, IMPORTANT } from '../syntax/css-nodes'
import { unquote } from '../syntax/quotes'
import { findTopLevel, skipName, skipToken, stripComments } from '../syntax/scanner'
import { escapeCustomName } from './escapes'
import { holdsForeignVariable } from './neighbours'
import { PATTERN } from './stores/patterns'

const ASCII_NAME = /^[\w-]*$/
const ODD_NAME = /^\$|[@([\s"'`]|\/\*/

/** A search for one character is much the quicker. */
function hasComment(text: string): boolean {
  return text.includes('/') && text.includes('/*')
}

function withoutComments(text: string): { value: string; raw: string } {
  return { value: stripComments(text).trim(), raw: text }
}

function isCustom(prop: string): boolean {
  return prop.charCodeAt(0) === 45 && prop.charCodeAt(1) === 45
}

function replacementsFor(prop: string, value: string, context: Context): Property[] | undefined {
  if (context.block.holdsSettings) return undefined
  for (const hook of context.language.property) {
    const replacements = hook(prop, value, context)
    if (replacements) return replacements
  }
  return undefined
}

/** An argument such as `red; top: 0` ends one declaration and starts the next. */
function splitDeclaration(prop: string, value: string, context: Context): boolean {
  const semicolon = findTopLevel(value, ';')
  checkValue(semicolon < 0 ? value : value.slice(0, semicolon), isCustom(prop), context)
  runBoundText(`${prop}: ${value}`, context)
  return true
}

/** With no `;`, a comment after the last value is parsed into it. Only `border-image` and its kin may hold `//`. */
function withoutLineComment(prop: string, value: string, { call }: Context): string {
  const mayHaveOne =
    value.includes('/') &&
    value.includes(' //') &&
    call.module.isFscss &&
    !/^--|border-image|mask-b/.test(prop)
  return mayHaveOne ? stripComments(value, true) : value
}

function isPlainName(name: string): boolean {
  return ASCII_NAME.test(name) || skipName(name, 0) === name.length
}

function expandName(written: string, context: Context): string {
  const name = expandText(written, 'property', context)
  return name !== written && isCustom(name) ? escapeCustomName(name) : name
}

function expandDeclaration(node: Declaration, context: Context): boolean {
  if (context.isSilent) return true
  const written = asWritten(node.value, node.raws.value)
  const { omissions } = context
  const hasPlainName = isPlainName(node.prop) && !context.compilation.wordsMayBeValues
  const prop = hasPlainName ? node.prop : expandName(node.prop, context)
  const source = withoutLineComment(prop, written, context)
  const mayExpand = !isInert(source, context)
  const bound = mayExpand ? bind(source, context) : source
  const expanded = mayExpand ? evaluateText(bound, isCustom(prop) ? 'custom-value' : 'value', context) : bound
  if (context.hasOmittedSince(omissions)) return true

  const isChanged = expanded !== written
  const isOdd = !hasPlainName && (prop !== node.prop || (ODD_NAME.test(prop) && context.call.module.isFscss))
  if (isOdd && !holdsForeignVariable(prop, context)) checkProperty(prop, context)
  if (isChanged && !isSoundValue(expanded, isCustom(prop))) return splitDeclaration(prop, expanded, context)
  let text = (isChanged ? mendValue(expanded, written, context) : expanded).trim()
  const bang = isChanged && (text.charCodeAt(text.length - 1) | 32) === 116 ? text.search(IMPORTANT) : -1
  if (bang >= 0) text = text.slice(0, bang).trimEnd()
  const commented = hasComment(text) ? withoutComments(text) : undefined
  let value = commented?.value ?? text
  if (isChanged && value === 'null') return true
  // An empty custom property means something, so it goes only for want of an argument.
  if (isChanged && value === '' && (!isCustom(prop) || bound !== written)) {
    if (!isCustom(prop) || context.call.kind !== PATTERN) return true
    // What a phrase does not say has to leave `var()` its fallback, and must not be inherited.
    value = 'initial'
  }

  const important = node.important === true || bang >= 0
  const replacements = replacementsFor(prop, value, context)
  if (replacements) {
    for (const [name, longhand] of replacements) {
      if (longhand !== value) checkValue(longhand, isCustom(name), context)
      emitDeclaration(name, longhand, important, context)
    }
  } else if (context.adopts && !isChanged && prop === node.prop) {
    keep(node, context)
  } else {
    const emitted = emitDeclaration(prop, value, important, context)
    if (commented) emitted.raws.value = commented
    keepHack(node, emitted)
  }
  return true
}

/** Puts the entry sheet's own node in place of its copy, if expanding it changed nothing. */
function adoptIfSame(template: Rule | AtRule, copy: Rule | AtRule, context: Context): void {
  const originals: readonly ChildNode[] = template.nodes ?? []
  const children = copy.nodes ?? []
  if (context.block.nodes.at(-1) !== copy) return
  if (originals.length !== children.length || originals.some((node, index) => node !== children[index]))
    return
  for (const node of originals) node.parent = template
  takeSince(context.block.nodes.length - 1, context)
  keep(template, context)
}

/** No selector holds a string outside brackets, so an argument such as `".a, .b"` loses its quotes. */
function withoutStrings(selector: string): string {
  if (selector[0] === '@' && !selector.startsWith('@arr.')) return selector
  const start = selector.includes('"') || selector.includes("'") ? findTopLevel(selector, '"\'') : -1
  if (start < 0) return selector
  const end = skipToken(selector, start)
  return selector.slice(0, start) + unquote(selector.slice(start, end)) + withoutStrings(selector.slice(end))
}

export function expandRule(node: Rule, context: Context): boolean {
  const { adopts } = context
  const written = asWritten(node.selector, node.raws.selector)
  checkInterpolation(written, context)
  const hasLineComment = written.includes('//') && context.call.module.isFscss
  const bound = bind(hasLineComment ? stripComments(written, true) : written, context)
  const { omissions } = context
  const selector = evaluateText(bound === written ? bound : withoutStrings(bound), 'selector', context)
  if (context.hasOmittedSince(omissions)) return true
  if (selector !== written && selector.trim() === '') {
    throw context.error(`The selector \`${written}\` comes out empty.`)
  }

  const commented = hasComment(selector) ? withoutComments(selector) : undefined
  if (commented && selector !== written) checkHeader(selector, context)
  const emitted = emitHeader(commented?.value ?? selector.trim(), node.nodes, context)
  if (commented && emitted.type === 'rule') emitted.raws.selector = commented
  if (adopts && selector === written) adoptIfSame(node, emitted, context)
  return true
}

export function expandAtRule(node: AtRule, context: Context): boolean {
  const { adopts } = context
  if (context.isSilent) return true
  const written = asWritten(node.params, node.raws.params)
  const params = context.unlessOmitted(() => expandText(written, 'params', context))
  if (params === undefined) return true
  const commented = params.includes('/*') ? withoutComments(params) : undefined
  if (commented && params !== written) checkHeader(`@${node.name} ${params}`, context)
  const emitted = emitAtRule(node.name, commented?.value ?? params.trim(), node.nodes, context)
  if (commented && emitted.type === 'atrule') emitted.raws.params = commented
  if (params[0] === written[0] && node.raws.afterName === '') emitted.raws.afterName = ''
  if (adopts && params === written && node.raws.fscss === undefined) adoptIfSame(node, emitted, context)
  return true
}

export const css: Walker = {
  declaration: expandDeclaration,
  rule: expandRule,
  atRule: expandAtRule,
  runAtOnce: {
    takes: node => node.type === 'comment' && node.raws.inline === true,
    prepare: () => () => true
  },
  comment(node, context) {
    if (node.raws.inline) return true
    if (context.adopts) keep(node, context)
    else emitComment(node, context)
    return true
  }
}
