// `@fun(name) { … }` and `@obj name { … }`.
import type { AtRule, Declaration } from 'postcss'
import { didYouMean } from '../common/nearest'
import type { CallKind } from '../engine/call'
import type { Context } from '../engine/context'
import { expandText } from '../engine/evaluate'
import type { Reference, Walker } from '../engine/language'
import { Definitions } from '../engine/members'
import type { Definition, Members } from '../engine/module'
import { compileName, evaluateName } from '../engine/names'
import { walk } from '../engine/walk'
import { isBracket, isName } from '../syntax/scanner'
import { skipPath } from '../syntax/statements'
import { fillParameters } from './define/parameters'

interface Group extends Definition {
  node: AtRule
}

export const GROUPS = new Definitions<Group>((key, rename) => rename(key.slice(0, -4))?.concat(key.slice(-4)))

const GROUP: CallKind = { noun: 'group' }

export function hasGroup(name: string, members: Members): boolean {
  return ['fun', 'obj'].some(keyword => GROUPS.in(members).has(keyOf(keyword, name)))
}

/** The two keywords have separate names. The keyword comes last, so that a forwarding prefix goes on the name. */
function keyOf(keyword: string, name: string): string {
  return `${name}.${keyword}`
}

function declareGroup(node: AtRule, context: Context): void {
  const name = fillParameters(
    isBracket(node.params, '(') ? node.params.slice(1, -1) : node.params,
    context
  ).trim()
  if (!isName(name))
    throw context.error('A group needs a name, as in `@fun(name) { … }` or `@obj name { … }`.')
  GROUPS.declare(keyOf(node.name, name), { ...context.definition(), node }, context)
}

function findGroup(keyword: string, name: string, context: Context): Group | undefined {
  return GROUPS.find(keyOf(keyword, name), context)
}

function requireGroup(keyword: string, name: string, context: Context): Group {
  const group = findGroup(keyword, name, context)
  if (group) return group
  const known = GROUPS.names(context).map(key => key.replace(/(.*)\.(.*)/, '@$2.$1'))
  throw context.error(
    `Unknown group \`@${keyword}.${name}\`.${didYouMean(`@${keyword}.${name}`, known) || ` Declare it with \`@${keyword} ${name} { … }\`.`}`,
    `@${keyword}.`
  )
}

function requireEntry({ node }: Group, name: string, key: string, context: Context): Declaration {
  const entries = (node.nodes ?? []).filter(child => child.type === 'decl')
  context.budget.spendSteps(entries.length >> 2)
  const entry = entries.findLast(({ prop }) => prop === key)
  if (entry) return entry
  const hint = didYouMean(
    key,
    entries.map(({ prop }) => prop)
  )
  throw context.error(`The group \`${name}\` has no key \`${key}\`.${hint}`, `.${key}`)
}

function insert(node: AtRule, context: Context): boolean {
  const path = evaluateName(fillParameters(node.params.slice(1).replace(/!$/, ''), context), context)
  const [name = '', key, ...surplus] = path.split('.')
  const group = requireGroup(node.name, name, context)
  if (surplus.length > 0) throw context.error(`Only \`.value\` can follow \`@${node.name}.${name}.${key}\`.`)
  const nodes = key === undefined ? (group.node.nodes ?? []) : [requireEntry(group, name, key, context)]
  context.withCall({ kind: GROUP, name, definition: group }, () => walk(nodes, context))
  return true
}

const groupValue: Reference = (site, start) => {
  const { text } = site
  if (!text.startsWith('@fun.', start) && !text.startsWith('@obj.', start)) return undefined
  const keyword = text.slice(start + 1, start + 4)
  const written = text.slice(start + 5, skipPath(text, start + 5))
  const path = /^[^.]+\.[^.]+\.value/.exec(written)?.[0] ?? written
  let end = start + 5 + path.length
  if (text[end] === '!' && !text.startsWith('important', end + 1)) end++
  const pathOf = compileName(path, site)
  const mayBeText = site.quoting !== undefined || (!site.isFscss && site.place === 'custom-value')
  const part = (context: Context): string => {
    const [name = '', key = '', field] = pathOf(context).split('.')
    if (mayBeText && !findGroup(keyword, name, context)) return text.slice(start, end)
    const group = requireGroup(keyword, name, context)
    if (key === '' || (field !== 'value' && !site.quoting && site.place !== 'params')) {
      const form = `@${keyword}.${name}.${key || 'KEY'}.value`
      throw context.error(
        `\`@${keyword}.${path}\` gives declarations. For a value, write \`${form}\`; for a statement, put a \`;\` before it.`,
        `@${keyword}.`
      )
    }
    const entry = requireEntry(group, name, key, context)
    const read = (): string =>
      expandText(entry.value.trim(), context.place, context) + (entry.important ? ' !important' : '')
    const value = context.withCall({ kind: GROUP, name, definition: group }, () =>
      context.withNode(entry, read)
    )
    return field === 'value' ? value : `${key}: ${value}`
  }
  return { start, end, part }
}

export const groups: Walker = {
  tables: [GROUPS],
  declare: { group: declareGroup },
  statements: { 'group-insert': insert },
  references: { '@': groupValue }
}
