import type { ChildNode } from 'postcss'
import type { Hover } from 'vscode-languageserver-types'
import { kindOf } from '../../../../postcss-fscss/src/syntax/statements'
import { SHORTHANDS } from '../../../../postcss-fscss/src/walkers/shorthands/table'
import { printValue } from '../../common/print-value'
import { STATEMENTS } from '../built-ins'
import { describeMember, findCallee, signatureOf } from '../callees'
import type { Analysis, Project } from '../compiles'
import { cssHover } from '../css'
import { code, docAbove, markdown, parameterName, printDoc, textOf } from '../descriptions'
import { blocksAround, headerEndOf, isCondition, isLoop, nodeAt, startOf } from '../nodes'
import type { Occurrence } from '../occurrences'
import { declarationsOf, resolve, type Target } from '../resolve'
import type { Sheet } from '../sheet'

type Parts = (string | undefined)[]

const LOOP_REFERENCE = /!?\[\s*(?:value|index)?\s*\]/y
const GIVES_CSS = /^(?:call|include|content|group-insert|inline|spread|prefixed-rules|keyframes|side|words)$/

async function cssOf({ compiles }: Project, analysis: Analysis, node: ChildNode | undefined): Promise<Parts> {
  const [results = []] = node ? await compiles.probe(analysis, [{ statement: startOf(node) }]) : []
  return results.map(css => code('css', css))
}

/** Each value that it has in this compile. A statement in a define or a loop may have several. */
async function valuesOf(
  { compiles }: Project,
  analysis: Analysis,
  occurrence: Occurrence
): Promise<string[]> {
  const { node, expression, role, name } = occurrence
  // What a header declares has its value only within the block.
  const isInHeader = role === 'declaration' && node.type === 'atrule'
  const statement = isInHeader ? node.nodes?.find(child => child.type !== 'comment') : node
  const asked = isInHeader ? (occurrence.kind === 'parameter' ? `@use(${name})` : `$${name}`) : expression
  if (!statement || asked === undefined) return []
  const [values = []] = await compiles.probe(analysis, [{ statement: startOf(statement), expression: asked }])
  return values.map(value => {
    const behind = analysis.model.customProperties.get(/^var\((--[^\s,)]+)\)$/.exec(value)?.[1] ?? '')
    return behind ? `${value} /* ${behind} */` : value
  })
}

function showValues(values: string[]): string | undefined {
  return values.length > 0 ? code('css', values.join('\n')) : undefined
}

/** The CSS of a call that is a statement, or the value of one that is not. */
async function resultOf(project: Project, analysis: Analysis, occurrence: Occurrence): Promise<Parts> {
  const { node, lead, role, imported } = occurrence
  if (role || imported) return []
  const isStatement = node.type === 'atrule' && lead === startOf(node)
  const css = isStatement ? await cssOf(project, analysis, node) : []
  return css.length > 0 ? css : [showValues(await valuesOf(project, analysis, occurrence))]
}

async function describeCall(project: Project, analysis: Analysis, occurrence: Occurrence): Promise<Parts> {
  const { kind, name, namespace = kind === 'event' ? 'event' : undefined } = occurrence
  const written = kind === 'function' ? name : `@${namespace ? `${namespace}.` : ''}${name}`
  const target = resolve(analysis, occurrence)
  const callee = target
    ? describeMember(project.workspace, analysis, written, target)
    : findCallee(project.workspace, analysis, written)
  const result = await resultOf(project, analysis, occurrence)
  return [callee && code('fscss', signatureOf(callee)), callee?.about, ...result]
}

function docOf({ workspace }: Project, analysis: Analysis, target: Target | undefined): string | undefined {
  const sheet = target && workspace.sheet(target.file)
  const [declaration] = sheet ? declarationsOf(sheet, target) : []
  if (!target || !declaration) return undefined
  return printDoc(docAbove(textOf(workspace, analysis, target.file), startOf(declaration.node)))
}

async function describeVariable(
  project: Project,
  analysis: Analysis,
  occurrence: Occurrence
): Promise<Parts> {
  const target = resolve(analysis, occurrence)
  const values = await valuesOf(project, analysis, occurrence)
  if (values.length === 0 && target?.value !== undefined) values.push(printValue(target.value))
  const lines = values.map(value => `$${occurrence.name}: ${value}`)
  const { node } = occurrence
  return [
    lines.length > 0 ? code('fscss', lines.join('\n')) : undefined,
    docOf(project, analysis, target),
    ...(await cssOf(project, analysis, isLoop(node) ? node : undefined))
  ]
}

async function describeParameter(
  project: Project,
  analysis: Analysis,
  occurrence: Occurrence
): Promise<Parts> {
  const target = resolve(analysis, occurrence)
  if (!target) return []
  const { name, file, scope: offset } = target
  const owner = occurrence.callee && resolve(analysis, { ...occurrence.callee, node: occurrence.node })
  const { parameters, doc } = describeMember(
    project.workspace,
    analysis,
    name,
    owner ?? { file, name, offset }
  )
  return [
    code('fscss', parameters.find(parameter => parameterName(parameter) === name) ?? name),
    doc?.params.find(field => field.name === name)?.description,
    showValues(await valuesOf(project, analysis, occurrence))
  ]
}

/** An array, a group or a store. */
async function describeThing(project: Project, analysis: Analysis, occurrence: Occurrence): Promise<Parts> {
  const { kind, name, node, end, role, expression } = occurrence
  const target = resolve(analysis, occurrence)
  const { value } = target ?? {}
  LOOP_REFERENCE.lastIndex = end
  const loops = kind === 'array' && !role && LOOP_REFERENCE.test(analysis.sheet.text)
  const repeated = node.type === 'decl' ? blocksAround(node).find(block => !isCondition(block)) : node
  const loop = repeated && kindOf(repeated) === 'define' ? node : repeated
  const isStatement = GIVES_CSS.test(kindOf(node) ?? '') && !occurrence.callee
  const head =
    kind === 'array' ? `@arr ${name}` : kind === 'group' ? name.replace(/(.*)\.(.*)/, '@$2 $1 ') : `${name}: `
  return [
    value === undefined ? undefined : code('fscss', head + printValue(value)),
    docOf(project, analysis, target),
    kind === 'group' && expression ? showValues(await valuesOf(project, analysis, occurrence)) : undefined,
    ...(await cssOf(project, analysis, loops ? loop : isStatement ? node : undefined))
  ]
}

async function describe(project: Project, analysis: Analysis, occurrence: Occurrence): Promise<Parts> {
  const { kind, name, node } = occurrence
  if (kind === 'function' && name[0] === '@') {
    const givesCss = isLoop(node) || isCondition(node) || name === '@content'
    return [STATEMENTS.get(name)?.about, ...(await cssOf(project, analysis, givesCss ? node : undefined))]
  }
  if (kind === 'define' || kind === 'event' || kind === 'function')
    return describeCall(project, analysis, occurrence)
  if (kind === 'variable') return describeVariable(project, analysis, occurrence)
  if (kind === 'parameter') return describeParameter(project, analysis, occurrence)
  if (kind === 'key') return [showValues(await valuesOf(project, analysis, occurrence))]
  if (kind !== 'path' && kind !== 'namespace') return describeThing(project, analysis, occurrence)
  const file = resolve(analysis, occurrence)?.file
  return [file && code('text', file)]
}

/** The statement whose CSS explains a place that has no name, if it is FSCSS. */
function generatorAt(node: ChildNode, offset: number): ChildNode | undefined {
  if (node.type === 'decl') {
    const isShorthand = SHORTHANDS.get(node.prop)?.(node.value) !== undefined || /^(?:-\*-|%)/.test(node.prop)
    return isShorthand && offset <= startOf(node) + node.prop.length ? node : undefined
  }
  if (node.type !== 'rule') return isLoop(node) || GIVES_CSS.test(kindOf(node) ?? '') ? node : undefined
  // A suffix is resolved only once the outermost rule around it is built.
  if (/&[\w-]/.test(node.selector)) return blocksAround(node).findLast(block => block.type === 'rule')
  return /@[\w-]|\$[\w(/-]/.test(node.selector) ? node : undefined
}

export async function hover(project: Project, sheet: Sheet, offset: number): Promise<Hover | undefined> {
  const node = nodeAt(sheet.root, offset)
  if (!node || node.type === 'comment' || offset > headerEndOf(node)) return undefined
  const occurrence = sheet.occurrenceAt(offset)
  if (occurrence) {
    const contents = markdown(...(await describe(project, await project.compiles.analyse(sheet), occurrence)))
    if (contents.value)
      return { contents, range: sheet.rangeOf({ start: occurrence.lead, end: occurrence.end }) }
  }
  const generator = generatorAt(node, offset)
  if (!generator) return cssHover(sheet, node, offset)
  const contents = markdown(...(await cssOf(project, await project.compiles.analyse(sheet), generator)))
  const range = sheet.rangeOf({ start: startOf(node), end: headerEndOf(node) })
  return contents.value ? { contents, range } : undefined
}
