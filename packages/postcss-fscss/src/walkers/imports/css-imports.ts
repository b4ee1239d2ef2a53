// `@import "./x.css"` and Tailwind's `@reference`. Other tools read those files past us, so one that holds FSCSS
// is loaded as a module. Any other stays as it is.
import type { AtRule, ChildNode, Root } from 'postcss'
import type { Context } from '../../engine/context'
import type { Language, Host, Holding, Walker } from '../../engine/language'
import type { Origin, Source } from '../../engine/loader'
import type { Body, Module } from '../../engine/module'
import { outline, holdsFscss } from '../../engine/outline'
import { slot } from '../../engine/slot'
import { isForeignAtRule } from '../../syntax/at-rule-names'
import { parseValue } from '../../syntax/css-values'
import { isFscssPath, holdsOwnSyntax } from '../../syntax/parse'
import { stripComments } from '../../syntax/scanner'
import { kindOf } from '../../syntax/statements'
import { findUrls } from '../../syntax/urls'
import type { ImportForm } from './forms'
import { declareImport, runImport } from './index'

const VALUE_SYNTAX = /@(?:arr|fun|obj|event)\.|@random\s*\(|(?<![\w-])(?:num|count|rpt|copy)\(/

function readTarget(node: ChildNode): { specifier: string; conditions: string } | undefined {
  if (node.type !== 'atrule' || node.nodes || kindOf(node) || !/^(?:import|reference)$/i.test(node.name))
    return undefined
  const [url] = findUrls(node.params, true)
  const first = url && parseValue(node.params).nodes[0]
  if (!url || !first || url.end > first.sourceEndIndex) return undefined
  const conditions =
    node.name === 'reference' ? 'reference' : stripComments(node.params.slice(first.sourceEndIndex)).trim()
  return { specifier: node.params.slice(url.start, url.end), conditions }
}

/** Whether the compiler changes this node even in a plain CSS file, or it needs a definition from its importer. */
function isExpanded(node: ChildNode, language: Language): boolean {
  if (node.type === 'atrule') return kindOf(node) === 'call' && !isForeignAtRule(node.name)
  if (node.type !== 'decl' || node.prop.startsWith('--')) return false
  if (VALUE_SYNTAX.test(node.value.replace(/"[^"]*"|'[^']*'|url\([^)]*\)/g, ''))) return true
  const isProperty =
    node.parent?.type === 'rule' &&
    !/^:(?:export|import)/.test(node.parent.selector) &&
    !/^line-clamp$/i.test(node.prop)
  return isProperty && language.claimsProperty.some(claims => claims(node.prop, node.value))
}

const verdicts = new WeakMap<Root, { body: Body; holdsValues: boolean }>()

function verdictOn(root: Root, language: Language): { body: Body; holdsValues: boolean } {
  const verdict = verdicts.get(root) ?? {
    body: outline(root.nodes, language),
    holdsValues: root.walk(node => (isExpanded(node, language) ? false : undefined)) === false
  }
  verdicts.set(root, verdict)
  return verdict
}

function holdingOf(source: Source, host: Host, seen: Set<string>): Holding | undefined {
  const { environment, language } = host
  if (seen.has(source.id) || !/\.(?:p|post|fs)?css$/i.test(source.id) || environment.isExcluded?.(source.id))
    return undefined
  if (isFscssPath(source.id)) return 'statements'
  seen.add(source.id)
  let root: Root
  try {
    root = environment.loader.parse(source)
  } catch {
    // Loading it reports the mistake, if that is ours to do.
    return holdsOwnSyntax(source.text) ? 'statements' : undefined
  }
  const { body, holdsValues } = verdictOn(root, language)
  if (holdsFscss(body, environment.neighbours)) return 'statements'
  return strongest(body.declarations, source, host, seen) ?? (holdsValues ? 'values' : undefined)
}

function peek(node: ChildNode, importer: Origin, { environment }: Host): Source | undefined {
  const target = readTarget(node)
  try {
    const source = target && environment.loader.peek?.(target.specifier, importer)
    // `@import "vars"` is CSS's own, even beside `_vars.fscss`.
    return source && (!isFscssPath(source.id) || isFscssPath(target.specifier)) ? source : undefined
  } catch {
    // The tool that reads it will say why it cannot.
    return undefined
  }
}

function strongest(
  nodes: readonly ChildNode[],
  origin: Origin,
  host: Host,
  seen = new Set([origin.id])
): Holding | undefined {
  let found: Holding | undefined
  for (const node of nodes) {
    const source = peek(node, origin, host)
    const holding = source && holdingOf(source, host, seen)
    if (holding === 'statements') return holding
    found ??= holding
  }
  return found
}

/** The sheets in which a `.css` file has been loaded. Their later ones are too, or they would move above it. */
const loadsInOrder = slot((_: Module) => ({ hasStarted: false, forms: new Map<AtRule, ImportForm>() }))

function declareFile(node: AtRule, context: Context): void {
  const target = readTarget(node)
  if (!target) return
  const state = loadsInOrder(context.call.module)
  const isReference = node.name === 'reference'
  const importer = context.importer()
  const source = peek(node, importer, context)
  const keepsOrder = state.hasStarted && !isReference && source?.id.endsWith('.css')
  const isLoaded = source && (keepsOrder || holdingOf(source, context, new Set([importer.id])))
  if (!isLoaded && !(isReference && isFscssPath(target.specifier))) return
  state.hasStarted ||= !isReference
  const form: ImportForm = {
    target: { kind: 'path', specifier: source?.id ?? target.specifier },
    conditions: target.conditions
  }
  state.forms.set(node, form)
  declareImport(form, context)
}

function runFile(node: AtRule, context: Context): boolean {
  const form = node.nodes ? undefined : loadsInOrder(context.call.module).forms.get(node)
  if (form) runImport(form, context)
  return form !== undefined
}

/** The sheet that Sass would take for an `@import` that is left to CSS. */
export function sheetBeside(node: AtRule, context: Context): { specifier: string; id: string } | undefined {
  const specifier = readTarget(node)?.specifier
  const file = node.source?.input.file
  if (specifier === undefined || !file || /\.css$/i.test(specifier)) return undefined
  const find = (path: string): string | undefined =>
    context.attempt(() => context.environment.loader.peek?.(path, { kind: 'file', id: file }))?.id
  const id = find(specifier) ?? find(`${specifier}.scss`)
  const extension = id && /\.(?:fscss|scss)$/i.exec(id)?.[0]
  return id && extension && !specifier.endsWith(extension)
    ? { specifier: specifier + extension, id }
    : undefined
}

export const cssImports: Walker = {
  surveyImports: (nodes, origin, host) => strongest(nodes, origin, host),
  marksSheet: node =>
    node.type === 'atrule' && node.name === 'reference' && isFscssPath(readTarget(node)?.specifier),
  declareAtRule: { import: declareFile, reference: declareFile },
  atRule: runFile
}
