// A quick look over a tree, so that CSS which holds no FSCSS costs next to nothing.
import type { AtRule, ChildNode, Declaration, Root, Rule } from 'postcss'
import type { Language } from './language'
import { isForeignAtRule } from '../syntax/at-rule-names'
import { readStatement } from '../syntax/statements'

export interface Survey {
  /** The top-level nodes that a walker may have to change. */
  busy: Set<ChildNode>
  /** Those of them that may hold an FSCSS statement, which PostCSS's own parser can misread. */
  suspects: Set<ChildNode>
}

const INERT = 0
const BUSY = 1
const SUSPECT = 2

const ODD_SELECTOR = /[@$|(]|\/\//
const STATEMENT_IN_SELECTOR = /(?<!\\)@|(?<!\\)\$(?!=)|\/\//
const ODD_NAME = /[^\w-]/

function gradeDeclaration({ prop, value }: Declaration, language: Language): number {
  if (ODD_NAME.test(prop)) return SUSPECT
  if (language.trigger.test(value) || value.includes(' //')) return BUSY
  for (const claims of language.claimsProperty) if (claims(prop, value)) return BUSY
  return INERT
}

function gradeRule({ selector, nodes }: Rule, language: Language): number {
  if (selector === '' || selector === 'empty')
    return nodes.length === 0 || nodes[0]?.type === 'comment' ? BUSY : INERT
  if (!ODD_SELECTOR.test(selector)) return INERT
  if (STATEMENT_IN_SELECTOR.test(selector) || readStatement(selector, 0)) return SUSPECT
  return language.trigger.test(selector) ? BUSY : INERT
}

function gradeAtRule({ name, params, raws }: AtRule, language: Language): number {
  if (raws.fscss !== undefined || !isForeignAtRule(name) || params.includes('@')) return SUSPECT
  if (name === 'import' && readStatement(`@import ${params}`, 0)) return SUSPECT
  // A sheet's own define may have the name of an at-rule.
  const mayBeCall = params[0] === '(' && raws.afterName === ''
  return name === 'else' || mayBeCall || language.trigger.test(params) ? BUSY : INERT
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
      let own
      if (node.type === 'decl') {
        own = gradeDeclaration(node, language)
      } else if (node.type === 'comment') {
        own = node.raws.inline ? SUSPECT : INERT
      } else {
        own = node.type === 'rule' ? gradeRule(node, language) : gradeAtRule(node, language)
        if (node.nodes) open.push(node.nodes)
      }
      if (own > worst) worst = own
    }
    if (worst === SUSPECT) open.length = 0
  }
  return worst
}

export function survey(root: Root, language: Language, isFinished?: (node: ChildNode) => boolean): Survey {
  const found: Survey = { busy: new Set(), suspects: new Set() }
  const open: ChildNode[][] = []
  for (const node of root.nodes) {
    const worst = grade(node, open, language)
    if (worst === INERT || isFinished?.(node)) continue
    found.busy.add(node)
    if (worst === SUSPECT) found.suspects.add(node)
  }
  return found
}

/** The shortest value that holds a function, as `num(1)` does. */
const SHORTEST_CALL = 6

/** Outside FSCSS sheets, and with no theme, nothing expands in a custom property or within a name. */
function isPlainDeclaration({ prop, value }: Declaration, language: Language): boolean {
  const first = prop.charCodeAt(0)
  if (first === 45 && prop.charCodeAt(1) === 45) return true
  if (first === 36 || first === 47) return false
  for (const claims of language.claimsProperty) if (claims(prop, value)) return false
  return value.length < SHORTEST_CALL || !language.trigger.test(value)
}

/** A cheaper look that stops at the first sign of FSCSS. Every plain stylesheet of a project pays for it at every save. */
export function isPlainCss(root: Root, language: Language): boolean {
  const open: ChildNode[][] = [root.nodes]
  for (let nodes = open.pop(); nodes; nodes = open.pop()) {
    for (const node of nodes) {
      if (node.type === 'decl') {
        if (!isPlainDeclaration(node, language)) return false
      } else if (node.type === 'comment') {
        if (node.raws.inline) return false
      } else {
        if ((node.type === 'rule' ? gradeRule(node, language) : gradeAtRule(node, language)) !== INERT)
          return false
        if (node.nodes) open.push(node.nodes)
      }
    }
  }
  return true
}
