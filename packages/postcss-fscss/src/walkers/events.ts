// `@event name(a) { if a: x { return: 1; } el { return: 2; } }`
import type { AtRule, ChildNode, Declaration, Rule } from 'postcss'
import { didYouMean } from '../common/nearest'
import type { Context } from '../engine/context'
import type { Invocation, Reference, Walker } from '../engine/language'
import { declare, lookUp, namesInScope } from '../engine/lookup'
import type { EventDefinition } from '../engine/module'
import { isBracket, isName, splitCommas } from '../syntax/scanner'
import { kindOf, skipComputedName } from '../syntax/statements'
import { parseParameters } from './define/arguments'
import { holds, splitComparison } from './control/comparison'
import { evaluateText, expandText } from '../engine/evaluate'
import { compileName } from '../engine/names'
import { fillParameters } from './define/parameters'
import { readBracket } from '../engine/template'
import { excerpt } from '../engine/text'
import { checkHeader } from '../engine/checks'
import { readSignature } from './define/index'
import { enterWithArguments } from './define/entering'
import { runFragment } from '../engine/fragments'
import { emitHeader } from '../engine/output'

const BRANCH = /^(?:(?:if|el-if|else[ -]if)(?![\w-])\s*([^]+)|el|else)$/

function declareEvent(node: AtRule, context: Context): void {
  const { name, parameters } = readSignature(node)
  const event = { ...context.definition(), node, parameters: parseParameters(parameters, context) }
  declare(context, members => members.events, fillParameters(name, context), event)
}

function findEvent(name: string, context: Context): EventDefinition | undefined {
  return lookUp(context, members => members.events, name)
}

function passes(test: string, context: Context): boolean {
  const values = context.call.arguments
  const comparison = splitComparison(test)
  if (!comparison)
    throw context.error(`${excerpt(test)} is not a test. Write one such as \`mode: dark\` or \`size >= 3\`.`)
  const { left, operator, right } = comparison
  if (isName(left) && !/^[\d-]/.test(left) && !values?.has(left)) {
    throw context.error(
      `\`${context.call.name}\` has no parameter \`${left}\`.${didYouMean(left, values?.keys() ?? [])}`
    )
  }
  const side = (text: string, mayBeParameter: boolean): string => {
    const value = mayBeParameter ? values?.get(text) : undefined
    return (
      value === undefined ? expandText(text, 'value', context) : evaluateText(value, 'value', context)
    ).trim()
  }
  return holds({ left: side(left, true), operator, right: side(right, operator !== ':') })
}

function isTaken(node: ChildNode, context: Context): node is Rule {
  if (node.type === 'comment') return false
  context.node = node
  context.budget.spendSteps(12)
  const branch = node.type === 'rule' ? BRANCH.exec(node.selector) : null
  if (!branch)
    throw context.error('An event holds only branches: `if a: x { … }`, `el-if a > 1 { … }` and `el { … }`.')
  const tests = branch[1] ?? ''
  return splitCommas(isBracket(tests, '(') ? tests.slice(1, -1) : tests).every(test => passes(test, context))
}

/** Gives `use` the text of the branch that is taken, within the event's call. */
function run<Result>(
  name: string,
  argumentText: string,
  context: Context,
  use: (text: string) => Result
): Result {
  const event = findEvent(name, context)
  if (!event) {
    throw context.error(
      `Unknown event \`${name}\`.${
        didYouMean(
          name,
          namesInScope(context, members => members.events)
        ) || ` Declare it with \`@event ${name}(a) { if a: x { return: 1; } }\`.`
      }`,
      '@event.'
    )
  }
  const call = enterWithArguments('event', name, event, argumentText, context)
  const branch = event.node.nodes?.find(node => isTaken(node, context))
  if (!branch) {
    const given = [...(call.arguments?.values() ?? [])].join(', ')
    context.leave()
    throw context.error(
      `No branch of the event \`${name}\` matches ${excerpt(`(${given})`)}. Add one, or an \`el { … }\` for all other cases.`,
      '@event.'
    )
  }
  const result = branch.nodes.find(
    (node): node is Declaration | AtRule => node.type === 'decl' || kindOf(node) === 'return'
  )
  if (!result) throw context.error('This branch gives nothing. Add `return: value;`.')
  context.node = result
  const used = use(
    result.type === 'decl'
      ? result.value.trim() + (result.important ? ' !important' : '')
      : result.params.slice(1, -1).trim()
  )
  context.leave()
  return used
}

const eventValue: Reference = (site, start) => {
  const { text } = site
  if (!text.startsWith('@event.', start)) return undefined
  const nameStart = start + '@event.'.length
  const nameEnd = skipComputedName(text, nameStart)
  const bracket = text[nameEnd] === '(' ? readBracket(site, nameEnd) : undefined
  const end = bracket?.end ?? nameEnd
  const nameOf = compileName(text.slice(nameStart, nameEnd), site)
  const mayBeText = site.quoting !== undefined || (!site.isFscss && site.place === 'custom-value')
  const part = (context: Context): string => {
    const name = nameOf(context)
    if (mayBeText && !(bracket && findEvent(name, context))) return text.slice(start, end)
    return run(name, bracket?.inner ?? '', context, result => expandText(result, context.place, context))
  }
  return { start, end, part }
}

function eventAsStatement({ name, argumentText, content }: Invocation, context: Context): boolean {
  if (!name.startsWith('event.')) return false
  const event = name.slice('event.'.length)
  if (!content) {
    run(event, argumentText, context, text => runFragment(text, context))
    return true
  }
  const header = run(event, argumentText, context, text => expandText(text, 'selector', context))
  checkHeader(header, context)
  emitHeader(header, content, context)
  return true
}

export const events: Walker = {
  declare: { event: declareEvent },
  statements: {
    return(_, context) {
      throw context.error('`return` belongs in a branch of an `@event`.')
    }
  },
  call: eventAsStatement,
  references: { '@': eventValue }
}
