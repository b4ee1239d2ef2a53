// After `@` or `$`: what the sheet and its imports declare.
import { type CompletionItem, CompletionItemKind, InsertTextFormat } from 'vscode-languageserver-types'
import { ARRAY_METHODS } from '../../../../../postcss-fscss/src/walkers/arrays/methods'
import { isPrivate } from '../../../../../postcss-fscss/src/walkers/imports/namespaces'
import type { Member, MemberKind } from '../../../compiler/jobs'
import { BUILT_IN_DEFINES, STATEMENTS } from '../../built-ins'
import { describeMember } from '../../callees'
import { atRuleCompletions } from '../../css'
import { parameterName } from '../../descriptions'
import { endOf, startOf } from '../../nodes'
import { findMember, localsAt, modulesInScope, namespaceModule, parametersAt } from '../../resolve'
import { callChoice, type Choice, lastName, replacing, type Request, type Source, valueChoice } from './items'

const NAME = String.raw`[\p{L}\p{N}\p{M}_-]`
const ARRAY_METHOD = new RegExp(String.raw`(?:@arr\.|\$)(${NAME}+)!?\.(${NAME}*)$`, 'u')
const GROUP_ENTRY = new RegExp(String.raw`@(fun|obj)\.(${NAME}+)\.(${NAME}*)$`, 'u')
const AT_MEMBER = new RegExp(String.raw`@(?:include\s+)?(${NAME}+)\.(${NAME}*)$`, 'u')
const VARIABLE = new RegExp(String.raw`(?:(?<!${NAME})(${NAME}+)\.)?(\$\/?${NAME}*)$`, 'u')
const AT_WORD = new RegExp(String.raw`(@include\s+|@)(${NAME}*)$`, 'u')

/** With no namespace, all that the sheet can name, its own first. A module's helpers are left out. */
export function membersOf(
  { analysis, sheet }: Request,
  kind: MemberKind,
  namespace?: string
): [string, Member][] {
  const { model } = analysis
  const tables =
    namespace === undefined
      ? modulesInScope(model, sheet.file).map(({ visible }) => visible[kind])
      : [namespaceModule(analysis, namespace)?.offered[kind]]
  const members = new Map<string, Member>()
  for (const [name, member] of tables.flatMap(table => [...(table ?? [])]))
    if (!members.has(name) && (!isPrivate(name) || member.file === sheet.file)) members.set(name, member)
  return [...members]
}

export function namespaceNames({ analysis, sheet }: Request): string[] {
  return [
    ...new Set(modulesInScope(analysis.model, sheet.file).flatMap(({ namespaces }) => [...namespaces.keys()]))
  ]
}

export function variableChoices(request: Request, namespace?: string, sigil = '$'): Choice[] {
  const { sheet, cursor, analysis } = request
  const choices = new Map<string, Choice>()
  const add = (name: string, value: Member['value']): unknown =>
    choices.has(name) || choices.set(name, valueChoice(sigil + name, value, CompletionItemKind.Variable))
  for (const { name, node, end } of namespace
    ? []
    : localsAt(sheet, cursor.node ?? cursor.block, cursor.offset))
    if (end !== cursor.offset) add(name, node.type === 'decl' ? node.value : undefined)
  for (const [name, { value }] of membersOf(request, 'variable', namespace)) add(name, value)
  if (!namespace && analysis.model.theme) add('theme', analysis.model.theme)
  return [...choices.values()]
}

export function parameterChoices(request: Request, write = (name: string): string => name): Choice[] {
  const { project, sheet, cursor, analysis } = request
  // The tree's offsets are those of the present text.
  const present = { ...analysis, compiledText: sheet.text }
  return parametersAt(sheet, cursor.block).map(({ name, node }) => {
    const { parameters, doc } = describeMember(project.workspace, present, name, {
      file: sheet.file,
      name,
      offset: startOf(node)
    })
    return {
      label: write(name),
      kind: CompletionItemKind.Variable,
      detail: parameters.find(parameter => parameterName(parameter) === name),
      documentation: doc?.params.find(field => field.name === name)?.description.trim()
    }
  })
}

function callChoices(
  request: Request,
  kind: 'define' | 'event',
  sigil: string,
  namespace?: string
): Choice[] {
  const { project, analysis } = request
  const lead = kind === 'event' ? '@event.' : namespace ? `@${namespace}.` : '@'
  return membersOf(request, kind, namespace).map(([name, member]) =>
    callChoice(request, describeMember(project.workspace, analysis, lead + name, member), sigil + name)
  )
}

function arrayChoices(request: Request): Choice[] {
  const { sheet, cursor } = request
  const choices = new Map(
    membersOf(request, 'array').map(([name, { value }]) => [
      name,
      valueChoice(name, value, CompletionItemKind.Enum)
    ])
  )
  // One that a define declares is in none of the compiler's tables until that is called.
  const around = cursor.block ? sheet.text.slice(startOf(cursor.block), endOf(cursor.block)) : ''
  for (const [, label = ''] of around.matchAll(/@arr\s+([^\s[@$]+)\s*\[/g))
    if (!choices.has(label)) choices.set(label, { label, kind: CompletionItemKind.Enum })
  return [...choices.values()]
}

function memberChoices(request: Request, owner: string): Choice[] {
  if (owner === 'arr') return arrayChoices(request)
  if (owner === 'event') return callChoices(request, 'event', '')
  if (owner === 'fun' || owner === 'obj') {
    const groups = membersOf(request, 'group').filter(([name]) => name.endsWith(`.${owner}`))
    return groups.map(([name, { value }]) => valueChoice(name.slice(0, -4), value, CompletionItemKind.Struct))
  }
  const setters = [...(namespaceModule(request.analysis, owner)?.accessors.keys() ?? [])].filter(name =>
    name.endsWith('set')
  )
  const about = 'Changes entries of the module’s `$config`.'
  return [
    ...callChoices(request, 'define', '', owner),
    ...setters.map(name => callChoice(request, { name, parameters: ['changes'], about }))
  ]
}

function completeMethod(
  request: Request,
  [whole, name = '', typed = '']: RegExpExecArray
): CompletionItem[] | undefined {
  const isVariable = whole[0] === '$'
  if (isVariable && !findMember(request.analysis, 'variable', { name })?.isHandle) return undefined
  const choices = Array.from(ARRAY_METHODS, ([label, { takesArgument }]): Choice => {
    const choice = { label, kind: CompletionItemKind.Method }
    return takesArgument
      ? { ...choice, insertText: `${label}($1)`, insertTextFormat: InsertTextFormat.Snippet }
      : choice
  })
  return replacing(request, typed, choices)
}

function completeAtWord(request: Request, lead: string, name: string): CompletionItem[] {
  const { sheet, cursor } = request
  const sigil = lead === '@' ? lead : ''
  const isStatement = cursor.before === lead + name
  const starts = [...namespaceNames(request), ...(sigil ? ['arr', 'fun', 'obj', 'event'] : [])]
  const builtIns = Array.from(isStatement ? BUILT_IN_DEFINES : [], ([own, builtIn]) =>
    callChoice(request, { name: `@${own}`, ...builtIn }, sigil + own)
  )
  const statements = [...STATEMENTS]
    .filter(([, { snippet }]) => sigil && (isStatement || !snippet))
    .map(([label, { snippet, ...builtIn }]): Choice => {
      if (!snippet) return callChoice(request, { name: label, ...builtIn })
      const kind = CompletionItemKind.Keyword
      return {
        label,
        kind,
        documentation: builtIn.about,
        insertText: snippet,
        insertTextFormat: InsertTextFormat.Snippet
      }
    })
  const own = replacing(request, sigil + name, [
    ...(sigil ? parameterChoices(request, parameter => `@use(${parameter})`) : []),
    ...callChoices(request, 'define', sigil),
    ...starts.map(start => ({ label: `${sigil}${start}.`, kind: CompletionItemKind.Module })),
    ...builtIns,
    ...statements
  ])
  return sigil && isStatement ? [...own, ...atRuleCompletions(sheet, cursor)] : own
}

export const names: Source = request => {
  const { before, string, brackets } = request.cursor
  const tail = before.slice(-200)
  if (brackets.at(-1)?.callee === '@use') return replacing(request, lastName(tail), parameterChoices(request))

  const method = ARRAY_METHOD.exec(tail)
  const methods = method && completeMethod(request, method)
  if (methods) return methods

  const [, keyword, group, entry] = GROUP_ENTRY.exec(tail) ?? []
  if (entry !== undefined) {
    const entries = findMember(request.analysis, 'group', { name: `${group}.${keyword}` })?.value
    const isStatement = before.startsWith(`@${keyword}.`) && !before.includes(' ')
    const choices = Array.from(entries instanceof Map ? entries : [], ([key, value]) => ({
      ...valueChoice(key, value, CompletionItemKind.Field),
      insertText: isStatement ? key : `${key}.value`
    }))
    return replacing(request, entry, choices)
  }
  const [, owner, member = ''] = AT_MEMBER.exec(tail) ?? []
  if (owner) return replacing(request, member, memberChoices(request, owner))

  const [, namespace, variable] = VARIABLE.exec(tail) ?? []
  if (variable) {
    const module = namespaceModule(request.analysis, namespace) ? namespace : undefined
    return replacing(request, variable, variableChoices(request, module, variable[1] === '/' ? '$/' : '$'))
  }
  const [, lead, name = ''] = AT_WORD.exec(tail) ?? []
  return lead && string === undefined ? completeAtWord(request, lead, name) : undefined
}
