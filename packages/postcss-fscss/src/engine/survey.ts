// A quick look over a tree, so that CSS which holds no FSCSS costs next to nothing.
import type { AtRule, ChildNode, Declaration, Root, Rule } from 'postcss'
import { isForeignAtRule } from '../syntax/at-rule-names'
import { readStatement } from '../syntax/statements'
import type { Language } from './language'
import { declarersOf } from './outline'

export interface Survey {
  /** The top-level nodes that a walker may have to change. */
  busy: Set<ChildNode>
  /** Those of them that may hold an FSCSS statement, which PostCSS's own parser can misread. */
  suspects: Set<ChildNode>
  /** Nothing in it needs work, unless it is known to be an FSCSS sheet. */
  isPlain: boolean
}

// A node's grade is a sum of these.
const INERT = 0
const MAY_CHANGE = 1
const MAY_BE_MISREAD = 2
const IN_ANY_SHEET = 4

const BUSY = MAY_CHANGE | IN_ANY_SHEET
const SUSPECT = BUSY | MAY_BE_MISREAD

const ODD_SELECTOR = /[@$|(]|\/\//
const STATEMENT_IN_SELECTOR = /(?<!\\)@|(?<!\\)\$(?!=)|\/\//
const ODD_NAME = /[^\w-]/

/** Outside FSCSS sheets nothing expands in a custom property or within a name. */
function gradeDeclaration(node: Declaration, language: Language): number {
  const { prop, value } = node
  const first = prop.charCodeAt(0)
  if (first === 36 || first === 47 || (value === '' && node.raws.between?.includes(':') === false))
    return SUSPECT
  const name = ODD_NAME.test(prop) ? MAY_CHANGE | MAY_BE_MISREAD : INERT
  if (language.trigger.test(value))
    return name | (first === 45 && prop.charCodeAt(1) === 45 ? MAY_CHANGE : BUSY)
  for (const claims of language.claimsProperty) if (claims(prop, value)) return name | BUSY
  return value.includes(' //') ? name | MAY_CHANGE : name
}

function gradeRule(node: Rule, language: Language): number {
  const { selector } = node
  if (ODD_SELECTOR.test(selector)) {
    if (STATEMENT_IN_SELECTOR.test(selector) || readStatement(selector, 0)) return SUSPECT
    if (language.trigger.test(selector)) return BUSY
  }
  for (const claims of language.claimsRule) if (claims(node)) return MAY_CHANGE
  return INERT
}

function gradeAtRule(node: AtRule, language: Language): number {
  const { name, params, raws } = node
  if (raws.fscss !== undefined || !isForeignAtRule(name) || params.includes('@')) return SUSPECT
  if (name.toLowerCase() === 'import' && readStatement(`@import ${params}`, 0)) return SUSPECT
  // A sheet's own define may have the name of an at-rule.
  const mayBeCall = params[0] === '(' && raws.afterName === ''
  if (language.controls.has(name) || mayBeCall || language.trigger.test(params)) return BUSY
  // A rule may hold one that has to move out, and an import may be of a file that holds FSCSS.
  return node.parent?.type !== 'root' || name === 'import' || declarersOf(node, language) ? MAY_CHANGE : INERT
}

/** Keeps a stack of its own, as plain CSS may nest to any depth. */
function grade(top: ChildNode, open: ChildNode[][], language: Language): number {
  let worst = INERT
  let nodes: ChildNode[] | undefined
  if (top.type === 'rule') {
    worst = gradeRule(top, language)
    nodes = top.nodes
  } else {
    nodes = [top]
  }
  for (; nodes; nodes = open.pop()) {
    for (const node of nodes) {
      let own: number
      if (node.type === 'decl') {
        own = gradeDeclaration(node, language)
      } else if (node.type === 'comment') {
        own = node.raws.inline ? SUSPECT : INERT
      } else {
        own = node.type === 'rule' ? gradeRule(node, language) : gradeAtRule(node, language)
        if (node.nodes) open.push(node.nodes)
      }
      worst |= own
    }
    if (worst === SUSPECT) open.length = 0
  }
  return worst
}

export function survey(root: Root, language: Language, isFinished?: (node: ChildNode) => boolean): Survey {
  const found: Survey = { busy: new Set(), suspects: new Set(), isPlain: true }
  const open: ChildNode[][] = []
  for (const node of root.nodes) {
    const worst = grade(node, open, language)
    if (worst === INERT || isFinished?.(node)) continue
    found.busy.add(node)
    if (worst & MAY_BE_MISREAD) found.suspects.add(node)
    if (worst & IN_ANY_SHEET) found.isPlain = false
  }
  return found
}
