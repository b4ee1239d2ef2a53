// `@event name(a) { if a: x { return: 1; } el { return: 2; } }`
import type { AtRule, ChildNode, Declaration, Rule } from 'postcss'
import { didYouMean } from '../common/nearest'
import type { CallKind } from '../engine/call'
import type { Context } from '../engine/context'
import { evaluate, evaluateText, expandText } from '../engine/evaluate'
import { runFragment } from '../engine/fragments'
import type { Invocation, Reference, Walker } from '../engine/language'
import { Definitions } from '../engine/members'
import type { Definition } from '../engine/module'
import { compileName } from '../engine/names'
import { emitHeader } from '../engine/output'
import { bracketAfter, readBracket } from '../engine/template'
import { excerpt } from '../engine/text'
import { walk } from '../engine/walk'
import { isBracket, isName, splitCommas } from '../syntax/scanner'
import { kindOf, skipComputedName } from '../syntax/statements'
import { holds, splitComparison } from './control/comparison'
import { isMessage } from './control/messages'
import { parseParameters } from './define/arguments'
import { withArguments } from './define/body'
import { readSignature } from './define/declarations'
import { fillParameters } from './define/parameters'
import type { Parameter } from './define/table'
import { pin } from './variables/pins'

interface EventDefinition extends Definition {
  node: AtRule
  parameters: readonly Parameter[]
}

export const EVENTS = new Definitions<EventDefinition>()

const EVENT: CallKind = { noun: 'event' }

const BRANCH = /^(?:(?:if|el-if|else[ -]if)(?![\w-])\s*([^]+)|el|else)$/

function declareEvent(node: AtRule, context: Context): void {
  const { name, parameters } = readSignature(node)
  const event = { ...context.definition(), node, parameters: parseParameters(parameters, context) }
  EVENTS.declare(fillParameters(name, context), event, context)
}

function findEvent(name: string, context: Context): EventDefinition | undefined {
  return EVENTS.find(name, context)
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

function isTaken(node: ChildNode, context: Context): boolean {
  if (node.type === 'comment') return false
  context.budget.spendSteps(12)
  const branch = node.type === 'rule' ? BRANCH.exec(node.selector) : null
  if (!branch)
    throw context.error('An event holds only branches: `if a: x { … }`, `el-if a > 1 { … }` and `el { … }`.')
  const tests = branch[1] ?? ''
  return splitCommas(isBracket(tests, '(') ? tests.slice(1, -1) : tests).every(test => passes(test, context))
}

function runBranch<Result>(
  { node }: EventDefinition,
  context: Context,
  use: (text: string) => Result
): Result {
  const { name, arguments: values } = context.call
  const branch = node.nodes?.find((each): each is Rule =>
    context.withNode(each, () => isTaken(each, context))
  )
  if (!branch) {
    const given = excerpt(`(${[...(values?.values() ?? [])].join(', ')})`)
    throw context.errorAtCaller(
      `No branch of the event \`${name}\` matches ${given}. Add one, or an \`el { … }\` for all other cases.`,
      '@event.'
    )
  }
  walk(branch.nodes.filter(isMessage), context)
  const result = branch.nodes.find(
    (each): each is Declaration | AtRule => each.type === 'decl' || kindOf(each) === 'return'
  )
  return context.withNode(result ?? branch, () => {
    if (!result) throw context.error('This branch gives nothing. Add `return: value;`.')
    return use(
      result.type === 'decl'
        ? result.value.trim() + (result.important ? ' !important' : '')
        : result.params.slice(1, -1).trim()
    )
  })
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
        didYouMean(name, EVENTS.names(context)) ||
        ` Declare it with \`@event ${name}(a) { if a: x { return: 1; } }\`.`
      }`,
      '@event.'
    )
  }
  const prepare = (text: string): string => pin(evaluate(text, 'value', context), context)
  const start = { kind: EVENT, name, definition: event, written: `@event.${name}()`, argumentText, prepare }
  return withArguments(start, context, () => runBranch(event, context, use))
}

const eventValue: Reference = (site, start) => {
  const { text } = site
  if (!text.startsWith('@event.', start)) return undefined
  const nameStart = start + '@event.'.length
  const nameEnd = skipComputedName(text, nameStart)
  const open = bracketAfter(site, nameEnd)
  const bracket = open === undefined ? undefined : readBracket(site, open)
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

  emitHeader(header, content, context)
  return true
}

export const events: Walker = {
  tables: [EVENTS],
  declare: { event: declareEvent },
  statements: {
    return(_, context) {
      throw context.error('`return` belongs in a branch of an `@event`.')
    }
  },
  call: eventAsStatement,
  references: { '@': eventValue }
}
