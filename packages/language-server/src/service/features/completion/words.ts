// Where a plain word stands: all that CSS has, and FSCSS's shorthands, functions, labels and named arguments.
import { CompletionItemKind, InsertTextFormat } from 'vscode-languageserver-types'
import { SHORTHANDS } from '../../../../../postcss-fscss/src/walkers/shorthands/table'
import { CHART_CHOICES, FUNCTIONS, WORDPRESS_GETTERS } from '../../built-ins'
import { argumentName, findCallee } from '../../callees'
import { cssCompletions, holdsDeclarations } from '../../css'
import { parameterName } from '../../descriptions'
import { isBundled, namespaceModule } from '../../resolve'
import { activeParameter } from '../signature-help'
import { callChoice, type Choice, lastName, replacing, type Request, type Source, valueChoice } from './items'
import { membersOf, namespaceNames, variableChoices } from './names'

/** The CSS service's own sort texts start with a letter, and it ranks by how common a property is. */
const AFTER_CSS = 'x'

const SHORTHAND_CHOICES = Array.from(SHORTHANDS, ([label, expand]): Choice => ({
  label,
  kind: CompletionItemKind.Property,
  detail: expand('…')
    ?.map(([property, value]) => `${property}: ${value}`)
    .join('; '),
  sortText: AFTER_CSS + label
}))

function propertyChoices(request: Request): Choice[] {
  const { sheet, cursor } = request
  const labels = membersOf(request, 'store').map(([label, { value }]) =>
    valueChoice(label, value, CompletionItemKind.Snippet)
  )
  if (!holdsDeclarations(cursor.block)) return labels
  const hasColon = /^[\w-]*:/.test(sheet.text.slice(cursor.offset, cursor.offset + 50))
  const withColon = (choice: Choice): Choice => ({
    ...choice,
    insertText: `${choice.label}: $0;`,
    insertTextFormat: InsertTextFormat.Snippet
  })
  return [...labels, ...(hasColon ? SHORTHAND_CHOICES : SHORTHAND_CHOICES.map(withColon))]
}

function valueChoices(request: Request): Choice[] {
  const { slugs } = request.analysis.model
  const functions = [...FUNCTIONS].filter(([name]) => slugs.size > 0 || !WORDPRESS_GETTERS.has(name))
  return [
    ...variableChoices(request),
    ...namespaceNames(request).map(name => ({ label: `${name}.`, kind: CompletionItemKind.Module })),
    ...functions.map(([name, builtIn]) => callChoice(request, { name, ...builtIn }))
  ].map(choice => ({ ...choice, sortText: AFTER_CSS + choice.label }))
}

/** The names of the parameters that are still open, and what a chart's parameter takes. */
function argumentChoices(request: Request): Choice[] {
  const { project, analysis, cursor } = request
  const { callee: name = '', items = [] } = cursor.brackets.at(-1) ?? {}
  const callee = name[0] === '@' ? findCallee(project.workspace, analysis, name) : undefined
  if (!callee) return []
  const argument = items.at(-1) ?? ''
  const given = new Set(items.map(argumentName))
  const open = argument === lastName(argument) ? callee.parameters : []
  const named = open
    .filter(parameter => !parameter.startsWith('...') && !given.has(parameterName(parameter)))
    .map(parameter => ({
      label: `${parameterName(parameter)}:`,
      kind: CompletionItemKind.Field,
      detail: parameter,
      insertText: `${parameterName(parameter)}: `
    }))
  if (!isBundled(callee.member?.file)) return named
  const words = CHART_CHOICES.get(parameterName(callee.parameters[activeParameter(callee, items)] ?? ''))
  const arrays = membersOf(request, 'array').map(([label, { value }]) =>
    valueChoice(label, value, CompletionItemKind.Enum)
  )
  return [...(words?.map(label => ({ label, kind: CompletionItemKind.EnumMember })) ?? arrays), ...named]
}

function completeMember(request: Request, namespace: string, typed: string): ReturnType<Source> {
  const getters = [...(namespaceModule(request.analysis, namespace)?.accessors.keys() ?? [])].filter(name =>
    name.endsWith('get')
  )
  const about = FUNCTIONS.get('get')?.about ?? ''
  return replacing(request, typed, [
    ...variableChoices(request, namespace),
    ...getters.map(name => callChoice(request, { name, parameters: ['...keys'], about }))
  ])
}

export const words: Source = request => {
  const { sheet, cursor, analysis, trigger } = request
  const { before, brackets, string } = cursor
  if (string !== undefined) return []
  const typed = lastName(before)
  const lead = before.slice(0, before.length - typed.length)
  const namespace = lead.endsWith('.') ? lastName(lead.slice(0, -1)) : ''
  if (namespaceModule(analysis, namespace)) return completeMember(request, namespace, typed)
  // A list that opens by itself after `0.` or `calc(` would only be in the way.
  if (trigger === '(') return replacing(request, typed, argumentChoices(request))
  if (trigger && !':-'.includes(trigger)) return []
  if (lead === '')
    return [...replacing(request, typed, propertyChoices(request)), ...cssCompletions(sheet, cursor)]

  const isArgument = brackets.some(({ callee }) => callee[0] === '@' || FUNCTIONS.has(callee))
  const isDeclaration = /^[^\s:&.#[>+~*]+\s*:/.test(before) && cursor.node?.type !== 'rule'
  const isValue = isArgument || (isDeclaration && (before[0] === '$' || holdsDeclarations(cursor.block)))
  if (!isValue) return /^@(?:define|event|arr|obj)\s/.test(before) ? [] : cssCompletions(sheet, cursor)
  // The CSS parser gives up at FSCSS, so it gets the property and the word alone.
  const property = isDeclaration ? before.slice(0, before.indexOf(':')) : '$value'
  const isPlain = isDeclaration && !/[$@]/.test(before.slice(1))
  const css = cssCompletions(
    sheet,
    cursor,
    isPlain ? before : `${/[$@]/.test(property) ? '$value' : property}: ${typed}`
  )
  return [...replacing(request, typed, [...argumentChoices(request), ...valueChoices(request)]), ...css]
}
