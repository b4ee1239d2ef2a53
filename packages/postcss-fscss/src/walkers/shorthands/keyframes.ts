// `$(@keyframes name, .a, .b &[3s ease]) { … }`
import type { AtRule } from 'postcss'
import { checkValue } from '../../engine/checks'
import type { Context } from '../../engine/context'
import { bind, evaluateText } from '../../engine/evaluate'
import type { Walker } from '../../engine/language'
import { emitAtRule, emitDeclaration, emitRule } from '../../engine/output'
import { splitList } from '../../syntax/scanner'
import { bracketText } from '../../syntax/statements'

function isElement(name: string): boolean {
  const elements: typeof import('html-tags') = require('html-tags')
  return elements.some(element => element === name)
}

function runKeyframes(node: AtRule, context: Context): boolean {
  const text = bind(bracketText(node), context).trim().slice('@keyframes'.length)
  const timing = /&\s*\[([^]*)\]\s*,?$/.exec(text)
  const [writtenName = '', ...written] = splitList(text.slice(0, timing?.index)).filter(Boolean)
  const name = evaluateText(writtenName, 'value', context)
  if (name === '')
    throw context.error('The keyframes need a name, as in `$(@keyframes spin, .icon &[2s linear]) { … }`.')
  const selectors = written.map(selector => evaluateText(selector, 'selector', context))
  if (selectors.length === 0 || isElement(name)) selectors.unshift(name)
  const value = `${name} ${evaluateText(timing?.[1] ?? '', 'value', context).trim()}`.trim()

  checkValue(value, false, context)
  emitRule(
    selectors.join(', '),
    () => emitDeclaration(timing ? 'animation' : 'animation-name', value, false, context),
    context
  )
  emitAtRule('keyframes', name, node.nodes, context)
  return true
}

export const keyframes: Walker = { statements: { keyframes: runKeyframes } }
