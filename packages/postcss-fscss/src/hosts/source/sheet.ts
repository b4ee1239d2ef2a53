// What the formatter and the linter can know about a sheet without compiling it.
import type { AtRule, ChildNode, Container, Declaration, Root } from 'postcss'
import { isForeignAtRule } from '../../syntax/at-rule-names'
import { unwrap } from '../../syntax/quotes'
import { findTopLevel, skipName, stripComments } from '../../syntax/scanner'
import { bracketText, kindOf } from '../../syntax/statements'
import { holdsReference } from './references'

/** CSS or another plugin may write these too. */
const SHARED_KINDS = new Set(['call', 'include', 'content', 'words'])
const BUILT_IN_CALL = /^(?:bp(?:-down|-between|-only)?|module|theme-vars|theme-styles)$/
/** Strings, URLs, CSS's custom functions, Internet Explorer's filters, and other plugins' `$names` and `@names`. */
const NO_SIGN_OF_FSCSS =
  /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|url\([^"')]*\)|--[\w-]+|(?:progid:|expression\().*|\$|@(?!(?:arr|fun|obj|event|ext|random)[.(])/gis
const IMPORT_KINDS = new Set(['import', 'import-file', 'use', 'forward'])

export function isVariable(node: ChildNode): boolean {
  return node.type === 'decl' && node.prop[0] === '$' && skipName(node.prop, 1) === node.prop.length
}

/** `@if`, `@else` and `@each`, whose blocks belong to the block around them. */
export function isControl(node: ChildNode): boolean {
  return node.type === 'atrule' && /^(?:if|else|each)$/.test(node.name)
}

export function isImport(node: AtRule): boolean {
  return IMPORT_KINDS.has(kindOf(node) ?? '')
}

export function isBuiltInCall(node: AtRule): boolean {
  return BUILT_IN_CALL.test(node.name)
}

function marksFscss(node: ChildNode): boolean {
  if (node.type === 'comment') return false
  if (node.type === 'rule')
    return /\$\(|@(?:arr|fun|obj)\./.test(node.selector) && holdsReference(node.selector)
  if (node.type === 'decl') {
    // A custom property may hold any text. For `theme()`, two dashes show that a quoted path may be Tailwind's.
    const value = node.value.replace(NO_SIGN_OF_FSCSS, text => (/^["'-]/.test(text) ? '--' : ''))
    return (
      isVariable(node) ||
      node.prop.startsWith('-*-') ||
      (!node.prop.startsWith('--') && holdsReference(value))
    )
  }
  const kind = kindOf(node)
  return (kind !== undefined && !SHARED_KINDS.has(kind)) || isBuiltInCall(node)
}

/** Whether a file that is not named `*.fscss` holds FSCSS. */
export function holdsFscss(root: Root): boolean {
  return root.walk(node => (marksFscss(node) ? false : undefined)) === false
}

/** The statements of a body, with those of its conditions in their place and without comments or variables. */
export function piecesOf(body: Container): ChildNode[] {
  return (body.nodes ?? []).flatMap(node => {
    if (node.type === 'atrule' && isControl(node)) return piecesOf(node)
    return node.type === 'comment' || isVariable(node) ? [] : [node]
  })
}

let properties: ReadonlySet<string> | undefined

export function isCssProperty(name: string): boolean {
  if (!properties) {
    const { all }: typeof import('known-css-properties') = require('known-css-properties')
    properties = new Set(all)
  }
  return name.startsWith('--') || properties.has(name.toLowerCase())
}

/** `a:hover`, at the end of a define's body, parses as a declaration. */
export function mayBeSelector(node: Declaration): boolean {
  return node.raws.between === ':' && !node.parent?.raws.semicolon && !isCssProperty(node.prop)
}

/** Whether a define may be called for its text, in a value or as a header, since it holds no rule or declaration. */
export function mayBeText(define: AtRule): boolean {
  return piecesOf(define).every(node =>
    node.type === 'decl' ? mayBeSelector(node) : node.type === 'atrule' && !node.nodes
  )
}

function labelOf(store: AtRule): string {
  const inner = bracketText(store)
  return unwrap(stripComments(inner.slice(0, Math.max(0, findTopLevel(inner, ',:')))).trim())
}

export class Sheet {
  readonly defines = new Map<string, AtRule>()
  hasPatterns = false
  hasImports = false
  private readonly labelWords = new Set<string>()

  constructor(root: Root, modules: readonly Root[] = []) {
    for (const tree of [...modules, root]) tree.walkAtRules(node => this.note(node))
    this.labelWords.delete('')
  }

  private note(node: AtRule): void {
    const kind = kindOf(node)
    if (kind === 'define') this.defines.set(node.params.slice(0, skipName(node.params, 0)), node)
    if (kind === 'store') for (const word of labelOf(node).split(/\s+/)) this.labelWords.add(word)
    this.hasPatterns ||= kind === 'pattern'
    this.hasImports ||= isImport(node)
  }

  /** Whether a word of the text is one of a store's label. */
  holdsLabel(text: string): boolean {
    if (this.labelWords.size === 0) return false
    const words = [...text.split(/[\s,()]+/), ...text.split(/[^\p{L}\p{N}#._-]+/u)]
    return words.some(word => this.labelWords.has(word))
  }

  /** Whether an at-rule that parsed as CSS is FSCSS's: a condition, say, or a define named `container`. */
  ownsAtRule(node: AtRule): boolean {
    if (!isForeignAtRule(node.name) || isControl(node)) return true
    if (node.raws.afterName !== '' || node.params[0] !== '(') return false
    return this.defines.has(node.name) || !node.nodes || (this.hasImports && !/[:<>=]/.test(node.params))
  }
}
