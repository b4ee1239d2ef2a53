// What a name stands for. Blocks are read from the tree, and all that crosses files from the compiler's tables.
import type { AtRule, ChildNode, Rule } from 'postcss'
import { kindOf } from '../../../postcss-fscss/src/syntax/statements'
import { memo } from '../common/memo'
import type { Member, MemberKind, Model, ModuleModel, ValueTree } from '../compiler/jobs'
import { isAccessor } from './built-ins'
import type { Analysis } from './compiles'
import { blocksAround, descendants, endOf, isCondition, isLoop, parentOf, startOf } from './nodes'
import { type Name, type Occurrence, type OccurrenceKind, occurrencesIn } from './occurrences'
import type { Sheet } from './sheet'

export interface Target extends Member {
  kind: OccurrenceKind
  /** For a local variable or a parameter, where the block that it belongs to starts. */
  scope?: number | undefined
}

export function isBundled(file: string | undefined): boolean {
  return file?.startsWith('fscss://') === true
}

export function isSame(a: Target, b: Target | undefined): boolean {
  return a.kind === b?.kind && a.file === b.file && a.name === b.name && a.scope === b.scope
}

/** The file's module, then each one that it falls back on. */
export function modulesInScope(model: Model, file: string): ModuleModel[] {
  const modules: ModuleModel[] = []
  let module = model.modules.get(file)
  while (module && !modules.includes(module)) {
    modules.push(module)
    module = module.outer === undefined ? undefined : model.modules.get(module.outer)
  }
  return modules
}

export function namespaceFile({ model, sheet }: Analysis, name: string): string | undefined {
  return modulesInScope(model, sheet.file)
    .map(module => module.namespaces.get(name))
    .find(Boolean)
}

export function namespaceModule(analysis: Analysis, name: string | undefined): ModuleModel | undefined {
  return analysis.model.modules.get((name && namespaceFile(analysis, name)) ?? '')
}

export function linkedFile({ model, sheet }: Analysis, source: string): string | undefined {
  return model.modules.get(sheet.file)?.links.get(source)
}

/** The block that a variable's declaration is local to. */
export function scopeOf({ node, lead }: Occurrence): ChildNode | undefined {
  if (node.type !== 'decl' || lead !== startOf(node)) return node
  if (/!global\b/.test(node.value)) return undefined
  return blocksAround(parentOf(node)).find(block => !isCondition(block))
}

const isVariableDeclaration = ({ kind, role }: Occurrence): boolean =>
  kind === 'variable' && role === 'declaration'

/** Those in a statement's own text, as in the header of a loop or the text of a store. */
const declaredBy = memo((node: ChildNode, text: string) =>
  occurrencesIn(node, text).filter(each => isVariableDeclaration(each) && scopeOf(each) === node)
)

/** The declarations of variables that the statements of a block make, in order. */
const declaredIn = memo((block: Rule | AtRule, text: string) =>
  [...descendants(block, isCondition)]
    .flatMap(node =>
      node.type === 'decl' && node.prop[0] === '$' ? occurrencesIn(node, text).slice(0, 1) : []
    )
    .filter(each => isVariableDeclaration(each) && scopeOf(each))
)

/** The local variables that a statement sees at that offset: the innermost block's first, and in each the latest. */
export function* localsAt(sheet: Sheet, node: ChildNode | undefined, offset: number): Generator<Occurrence> {
  const blocks = blocksAround(node).filter(block => !isCondition(block))
  for (const owner of node?.type === 'decl' ? [node, ...blocks] : blocks) {
    for (const each of owner.type === 'decl' ? [] : declaredIn(owner, sheet.text).toReversed())
      if (endOf(each.node) <= offset) yield each
    yield* declaredBy(owner, sheet.text).filter(each => each.start <= offset)
  }
}

/** The parameters that `@use(…)` can read in a statement, innermost first. */
export function parametersAt(sheet: Sheet, node: ChildNode | undefined): Occurrence[] {
  return blocksAround(node)
    .filter(block => /^(?:define|event)$/.test(kindOf(block) ?? ''))
    .flatMap(block => occurrencesIn(block, sheet.text))
    .filter(({ kind, role }) => kind === 'parameter' && role === 'declaration')
}

const declarationsByKey = memo((sheet: Sheet) => {
  const found = new Map<string, Occurrence[]>()
  for (const each of sheet.occurrences.filter(({ role }) => role === 'declaration')) {
    const { kind, name, node } = each
    const block = kind === 'parameter' ? node : kind === 'variable' ? scopeOf(each) : undefined
    const key = `${kind} ${block && startOf(block)} ${name}`
    const others = found.get(key) ?? []
    others.push(each)
    found.set(key, others)
  }
  return found
})

/** The declarations of something in its own file. */
export function declarationsOf(sheet: Sheet, { kind, name, scope }: Target): Occurrence[] {
  return declarationsByKey(sheet).get(`${kind} ${scope} ${name}`) ?? []
}

export function findMember(
  analysis: Analysis,
  kind: MemberKind,
  { name, namespace }: Pick<Name, 'name' | 'namespace'>
): Target | undefined {
  const { model, sheet } = analysis
  const owner = namespaceModule(analysis, namespace)
  // With no such module, `li.$state` is a selector and a variable.
  if (namespace && !owner && kind !== 'variable') return undefined
  const tables = owner ? [owner.offered] : modulesInScope(model, sheet.file).map(({ visible }) => visible)
  const member = tables.map(table => table[kind].get(name)).find(Boolean)
  if (member || owner) return member && { ...member, kind }
  // The compiler has not met what stands in a branch that is off, or in a define that nobody calls.
  const own = { kind, file: sheet.file, name }
  const declaration = declarationsOf(sheet, own).at(-1)
  return declaration && { ...own, offset: startOf(declaration.node) }
}

function resolveVariable(analysis: Analysis, variable: Name, node: ChildNode): Target | undefined {
  const { sheet } = analysis
  const { name, role, namespace, start } = variable
  if (namespaceModule(analysis, namespace)) return findMember(analysis, 'variable', variable)
  // In a loop, to assign a variable from outside is to change it.
  const isInTurn = (local: Occurrence): boolean => local.node.type === 'decl' && isLoop(scopeOf(local))
  let local = role === 'declaration' ? { ...variable, node } : undefined
  for (const each of localsAt(sheet, node, start)) {
    if (local && !isInTurn(local)) break
    if (each.name === name) local = each
  }
  const isFirm = local && scopeOf(local) && !isInTurn(local)
  const global = isFirm ? undefined : findMember(analysis, 'variable', { name })
  const block = local && !global && scopeOf(local)
  return block ? { kind: 'variable', file: sheet.file, name, scope: startOf(block) } : global
}

function resolveParameter(analysis: Analysis, { name, callee, node }: Occurrence): Target | undefined {
  const { sheet } = analysis
  if (!callee) {
    const owner = parametersAt(sheet, node).find(each => each.name === name)?.node
    return owner && { kind: 'parameter', file: sheet.file, name, scope: startOf(owner) }
  }
  const owner = resolve(analysis, { ...callee, node })
  if (!owner?.parameters?.some(parameter => parameter.name === name)) return undefined
  return { kind: 'parameter', file: owner.file, name, scope: owner.offset }
}

/** The `$config` that `get`, `card.get` or `ui.card-set` works on. */
function configOf(analysis: Analysis, accessor: string): Target | undefined {
  const dot = accessor.indexOf('.')
  const { model, sheet } = analysis
  const modules =
    dot < 0 ? modulesInScope(model, sheet.file) : [namespaceModule(analysis, accessor.slice(0, dot))]
  const owner = modules.map(module => module?.accessors.get(accessor.slice(dot + 1))).find(Boolean)
  const config = model.modules.get(owner ?? '')?.visible.variable.get('config')
  return config && { ...config, kind: 'variable' }
}

/** The map that a function reads keys of. The theme is a variable in no file. */
export function mapOf(
  analysis: Analysis,
  reader: string,
  subject: Name | undefined,
  node: ChildNode | undefined
): Target | undefined {
  if (reader === 'theme' || (subject?.name === 'theme' && !subject.namespace))
    return { kind: 'variable', file: '', name: 'theme', value: analysis.model.theme }
  if (subject)
    return node
      ? resolveVariable(analysis, { ...subject, start: startOf(node) }, node)
      : findMember(analysis, 'variable', subject)
  if (/^(?:this|enabled|get)$/.test(reader)) return findMember(analysis, 'variable', { name: 'config' })
  return isAccessor(reader) || /[.-]set$/.test(reader) ? configOf(analysis, reader) : undefined
}

export function valueAt(tree: ValueTree | undefined, path: string[]): ValueTree | undefined {
  return path.reduce((value, key) => (value instanceof Map ? value.get(key) : undefined), tree)
}

export function resolve(analysis: Analysis, occurrence: Occurrence): Target | undefined {
  const { model, sheet } = analysis
  const { kind, name, node, imported, key } = occurrence
  if (kind === 'function') return undefined
  if (kind === 'parameter') return resolveParameter(analysis, occurrence)
  if (kind === 'path' || kind === 'namespace') {
    const file = kind === 'path' ? linkedFile(analysis, name) : namespaceFile(analysis, name)
    return file === undefined ? undefined : { kind, file, name }
  }
  if (kind === 'key') {
    const map = key && mapOf(analysis, key.reader, key.subject, node)
    if (!map) return undefined
    return { kind, file: map.file, scope: map.scope, name: JSON.stringify([map.name, ...key.path]) }
  }
  if (imported) {
    const member = model.modules
      .get(linkedFile(analysis, imported.source) ?? '')
      ?.offered[kind].get(imported.name)
    return member && { ...member, kind }
  }
  if (kind === 'variable') return resolveVariable(analysis, occurrence, node)
  // Only a library's mixins take an array by its bare name.
  if (occurrence.callee && !isBundled(findMember(analysis, 'define', occurrence.callee)?.file))
    return undefined
  const member = findMember(analysis, kind, occurrence)
  const isOwn = occurrence.role === 'declaration' && member?.offset !== startOf(node)
  return isOwn ? { kind, file: sheet.file, name, offset: startOf(node) } : member
}
