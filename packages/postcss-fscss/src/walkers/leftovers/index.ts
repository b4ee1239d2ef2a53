// The one check of what an FSCSS sheet gave, for text that no browser reads. Each find is a note that names its text,
// so that a host can drop it if a later plugin takes that.
import type { AtRule, ChildNode, Declaration, Rule } from 'postcss'
import { checkHeader } from '../../engine/checks'
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import { excerpt } from '../../engine/text'
import { isStatement } from '../../syntax/css-nodes'
import { DEFINES, findDefine } from '../define/table'
import { sheetBeside } from '../imports/css-imports'
import { modules } from '../imports/modules'
import { withoutSassOutput } from '../imports/sass'
import { STORES } from '../stores/labels'
import { loadedTheme } from '../themes/loading'
import { follow } from '../themes/maps'
import { declaredNames } from '../variables/table'
import { type Find, headOf, type Knowledge } from './find'
import { findMisspellings } from './misspellings'
import { findInAtRule, findInDeclaration, findInRule } from './statements'
import { findInValue } from './values'

const COMMENT = /\/\*[^]*?\*\/|(?<!:)\/\/.*/g
const STORE = /(?<![\w-])(?:str|re|store)\(\s*([\w-]+)\s*[,:]\s*["'`]/gi

function lostLabels(context: Context): string[] {
  const text = context.compilation.job.text()
  const comments = text.includes('/*') || text.includes('//') ? (text.match(COMMENT) ?? []) : []
  const labels = Array.from(comments.join('\n').matchAll(STORE), ([, label = '']) => label)
  return labels.filter(label => !STORES.find(label, context))
}

function recasedLabels(context: Context): Map<string, string> {
  const labels = STORES.names(context).filter(label => /^[a-z]+[A-Z]/.test(label))
  return new Map(labels.map(label => [label.toLowerCase(), label]))
}

function knowledgeOf(context: Context): Knowledge {
  return {
    isVariable: name => declaredNames(context).has(name),
    isDefine: name => findDefine(name, context) !== undefined,
    defines: () => DEFINES.names(context),
    isThemePath(path) {
      const theme = loadedTheme(context)
      return theme !== undefined && follow(theme, path).depth === path.length
    },
    lostLabels: [],
    recasedLabels: new Map()
  }
}

function isForeign({ name }: Find, { settings, environment }: Context): boolean {
  return (
    name !== undefined &&
    [settings.foreign, environment.neighbours?.foreign].some(names => names?.includes(name))
  )
}

/** A plain CSS file stays another's business when it is imported, and so does what Sass gave. */
function isOurs({ source }: ChildNode, context: Context): boolean {
  const file = source?.input.file
  const module = file === undefined ? undefined : modules(context).get(file)
  return module?.isFscss ?? !/\.s[ac]ss$/.test(file ?? '')
}

/** By what a find is known in the final CSS, where another plugin may have changed its arguments. */
function signOf({ text, name }: Find): string {
  if (name?.endsWith('()') && text.includes(name.slice(0, -1)) && name !== '$()') return name.slice(0, -1)
  return /^@[\w-]+\s+[.%]?[\w-]+/.exec(text)?.[0] ?? text
}

function report(node: ChildNode, find: Find, context: Context): void {
  if (isForeign(find, context) || !isOurs(node, context)) return
  context.withNode(node, () => context.note('warning', `${excerpt(find.text)} ${find.advice}`, signOf(find)))
}

const QUOTES_ONLY_VALUES = /^[^'"]*(?:=(?:"[^"\\\n]*"|'[^'\\\n]*')[^'"]*)*$/

function mayBeGarbled(selector: string): boolean {
  if (!/['"(]/.test(selector)) return false
  return !QUOTES_ONLY_VALUES.test(selector) || (selector.includes('(') && /url\(/i.test(selector))
}

function checkSelector(node: Rule, context: Context): void {
  if (isOurs(node, context)) context.withNode(node, () => checkHeader(node.selector, context))
}

function findIn(
  node: Exclude<ChildNode, Declaration>,
  knowledge: Knowledge,
  context: Context
): Find | undefined {
  if (node.type === 'rule') {
    // The walk checks only the headers that it changed.
    if (mayBeGarbled(node.selector)) checkSelector(node, context)
    return findInRule(node, knowledge)
  }
  if (node.type === 'comment') return undefined
  const sheet = isStatement(node, 'import') ? sheetBeside(node, context) : undefined
  if (!sheet) return findInAtRule(node, knowledge)
  return {
    text: headOf(node),
    advice: `is left to CSS. To load ${sheet.id}, write \`@import "${sheet.specifier}";\`.`
  }
}

function declaresProperty(output: readonly ChildNode[], name: string): boolean {
  return output.some(node =>
    node.type === 'decl'
      ? node.prop === name
      : node.type !== 'comment' &&
        (headOf(node) === `@property ${name}` || declaresProperty(node.nodes ?? [], name))
  )
}

/** What is exported to JavaScript has a syntax of its own, as has a block of Sass or another plugin's definition. */
function holdsCss(node: AtRule | Rule, find: Find | undefined, context: Context): boolean {
  if (node.type === 'rule') return !node.selector.startsWith(':export')
  if (!find?.name) return true
  const mayBeTaken = isForeign(find, context) || context.environment.neighbours?.sharesSyntax === true
  return mayBeTaken && !/^define-/.test(node.name)
}

/** Keeps a stack of its own, as CSS that was passed over may nest to any depth. */
function checkNodes(output: readonly ChildNode[], knowledge: Knowledge, context: Context): void {
  const open: (readonly ChildNode[])[] = []
  const visit = (node: ChildNode): void => {
    const find = node.type === 'decl' ? findInDeclaration(node, knowledge) : findIn(node, knowledge, context)
    if (find) report(node, find, context)
    if (node.type !== 'decl' && node.type !== 'comment' && node.nodes && holdsCss(node, find, context))
      open.push(node.nodes)
  }
  for (const node of output) {
    visit(node)
    for (let nodes; (nodes = open.pop());) for (const child of nodes) visit(child)
  }
}

function check(output: ChildNode[], context: Context): ChildNode[] {
  if (!context.entry.isFscss || context.compilation.job.isSecondPass) return output
  const knowledge = {
    ...knowledgeOf(context),
    lostLabels: lostLabels(context),
    recasedLabels: recasedLabels(context)
  }
  checkNodes(withoutSassOutput(output, context), knowledge, context)
  for (const [node, find] of findMisspellings(name => declaresProperty(output, name), context))
    report(node, find, context)
  return output
}

/** A condition gives no output, so what it compares is checked as it is read. */
export function checkOperand(value: string, written: string, context: Context): void {
  const find = findInValue(value, { property: 'width', knowledge: knowledgeOf(context) })
  if (find && !isForeign(find, context))
    context.warn(`The condition reads ${excerpt(written)} as text: ${excerpt(find.text)} ${find.advice}`)
}

export const leftovers: Walker = { arrange: check }
