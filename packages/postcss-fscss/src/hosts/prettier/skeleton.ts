// Prints a sheet as plain CSS, with a placeholder for each piece of FSCSS.
import type { AtRule, ChildNode, Declaration, Root, Rule } from 'postcss'
import type { Doc } from 'prettier'
import { builders } from 'prettier/doc'
import { kindOf } from '../../syntax/statements'
import { print } from '../../syntax/stringify'
import { leadingPhrases, parsePart } from '../source/phrases'
import {
  isControl,
  isCssProperty,
  isVariable,
  mayBeSelector,
  mayBeText,
  piecesOf,
  Sheet
} from '../source/sheet'
import {
  hackOf,
  hasSemicolon,
  paramsAsWritten,
  rawText,
  selectorAsWritten,
  sourceOf,
  valueAsWritten
} from '../source/written'
import { aligned, endsInLineComment, shifted, singleSpaced, untouched } from './lines'
import type { Placeholders } from './placeholders'
import { printAssignment, printGap, printHead } from './statements'
import { type Place, splitWords, type Surroundings, type Word } from './words'

interface Scope extends Surroundings {
  placeholders: Placeholders
  /** What the declarations and at-rules here are, if they are not CSS: entries, or the text that a define gives. */
  holds?: 'entries' | 'text'
}

function joinWords(words: Word[], { placeholders }: Scope): string {
  return words.map(([text, isHidden]) => (isHidden ? placeholders.word(text) : text)).join('')
}

function printDeclaration(node: Declaration, scope: Scope): string {
  const { placeholders } = scope
  if (scope.holds === 'text' && !isVariable(node) && mayBeSelector(node))
    return placeholders.statement(shifted(sourceOf(node).trimEnd()))
  const name = hackOf(node) + node.prop
  const value = valueAsWritten(node)
  const words = scope.holds === 'entries' || isVariable(node) ? undefined : splitWords(value, 'value', scope)
  const isFscssName = splitWords(name, 'selector', scope)?.some(([, isHidden]) => isHidden) ?? true
  const isFscss = isFscssName || words?.some(([, isHidden]) => isHidden)
  if (!words || (isFscss && /\{|\/\*/.test(value + node.raws.between)))
    return placeholders.statement([hackOf(node), printAssignment(node, isVariable(node))])
  // Prettier writes names in lower case, and this may be a label.
  const keepsName =
    isFscssName || name.startsWith('-*-') || (name !== name.toLowerCase() && !isCssProperty(node.prop))
  const important = node.important ? (node.raws.important ?? ' !important') : ''
  return `${keepsName ? placeholders.word(name) : name}${node.raws.between}${joinWords(words, scope)}${important};`
}

function printBlock(node: Rule | AtRule, opener: string, scope: Scope): string {
  return `${opener}${printNodes(node.nodes ?? [], scope)}\n}`
}

function openAsWritten(header: string, { placeholders }: Scope): string {
  const brace = endsInLineComment(header) ? [builders.hardline, '{'] : header ? ' {' : '{'
  return placeholders.opener([aligned(header), brace])
}

function printHeader(head: string, text: string, place: Place, scope: Scope): string {
  const words = (head + text).trim() && splitWords(text, place, scope)
  return words ? `${head}${joinWords(words, scope)}{` : openAsWritten((head + text).trim(), scope)
}

function printRule(node: Rule, scope: Scope): string {
  const selector = selectorAsWritten(node) + (node.raws.between ?? '')
  if (scope.holds === 'entries')
    return printBlock(node, openAsWritten(singleSpaced(selector).trim(), scope), scope)
  const [phrases, rest] = leadingPhrases(selector, scope.sheet)
  const above =
    phrases.trim() && scope.placeholders.statement(aligned(phrases.trim())) + /\s*$/.exec(phrases)?.[0]
  const inner = { ...scope, holds: undefined }
  const parsed = above ? parsePart(`${rest}{}`) : undefined
  const last = parsed?.at(-1)
  if (parsed && last && 'nodes' in last) {
    last.nodes = node.nodes
    return above + printNodes(parsed, inner)
  }
  const opener = above ? openAsWritten(rest.trim(), scope) : printHeader('', selector, 'selector', scope)
  return above + printBlock(node, opener, inner)
}

function printCssAtRule(node: AtRule, scope: Scope): string {
  const head = `@${node.name}${node.raws.afterName ?? ''}`
  const params = paramsAsWritten(node) + (node.raws.between ?? '')
  if (node.nodes) return printBlock(node, printHeader(head, params, 'params', scope), scope)
  const words = scope.holds === 'text' ? undefined : splitWords(params, 'params', scope)
  return words ? `${head}${joinWords(words, scope)};` : printBlockless(node, scope)
}

function printBlockless(node: AtRule, { placeholders, holds }: Scope): string {
  const gap = node.raws.between ?? ''
  const isBroken = hasSemicolon(node) && !kindOf(node) && endsInLineComment(node.params)
  const end = hasSemicolon(node) || (!kindOf(node) && !holds && !endsInLineComment(node.params)) ? ';' : ''
  return placeholders.statement([printHead(node), printGap(gap, ''), isBroken ? builders.hardline : '', end])
}

/** The compiler joins the pieces of a value with no space where none is written, as in `@size()px`. */
function keepsBody(define: AtRule): boolean {
  const quote = rawText(define.raws.open).at(-1) ?? '`'
  if (define.nodes?.some(node => kindOf(node) === 'mistake')) return true
  if (!mayBeText(define)) return false
  return quote !== '`' || piecesOf(define).some((piece, index) => index > 0 && piece.raws.before === '')
}

function printDefine(node: AtRule, scope: Scope): string {
  const { placeholders } = scope
  const between = node.raws.between ?? ''
  const header = [printHead(node), printGap(between, between.includes('$') ? ' $' : ' ')]
  const [open, close] = [rawText(node.raws.open), rawText(node.raws.close)]
  if (keepsBody(node) || (open + close + (between.includes('$') ? between : '')).includes('/')) {
    const text = print(node)
    const start = rawText(node.raws.sigil) + node.name + node.raws.afterName + node.params
    const body = text.slice(start.length, text.length - rawText(node.raws.end).length)
    return placeholders.statement([printHead(node), untouched(body.replace(/^\s*/, ' '))])
  }
  const quote = open.slice(-1)
  const keepsStrings = scope.keepsStrings || quote === '"' || quote === "'"
  const opener = placeholders.opener([header, '{', quote])
  const body = printNodes(node.nodes ?? [], {
    ...scope,
    keepsStrings,
    holds: mayBeText(node) ? 'text' : undefined
  })
  return `${opener}${body}\n${quote ? placeholders.closer(`${quote}}`) : '}'}`
}

function printSide(node: AtRule, scope: Scope): string {
  const { placeholders } = scope
  const nodes = node.params.includes('\n') ? parsePart(node.params.slice(1, -1)) : undefined
  if (!nodes) return printBlockless(node, scope)
  const opener = placeholders.opener(`${rawText(node.raws.sigil)}${node.name}|`)
  const body = printNodes(nodes, { ...scope, holds: undefined })
  return `${opener}${body}\n${placeholders.closer(hasSemicolon(node) ? '|;' : '|')}`
}

/** A label or phrase with no `;` runs on into the statements below it, which are formatted as any others. */
function printWords(node: AtRule, scope: Scope): string {
  const [phrases, rest] = scope.holds ? ['', ''] : leadingPhrases(node.params)
  const nodes = phrases ? parsePart(rest + (hasSemicolon(node) ? ';' : '')) : undefined
  if (!nodes) return printBlockless(node, scope)
  return (
    scope.placeholders.statement(aligned(phrases.trim())) +
    /\s*$/.exec(phrases)?.[0] +
    printNodes(nodes, scope)
  )
}

function printAtRule(node: AtRule, scope: Scope): string {
  const kind = kindOf(node)
  if (kind === undefined && !scope.sheet.ownsAtRule(node)) return printCssAtRule(node, scope)
  if (kind === 'define') return printDefine(node, scope)
  if (kind === 'side') return printSide(node, scope)
  if (kind === 'words') return printWords(node, scope)
  if (!node.nodes) return printBlockless(node, scope)
  const between = node.raws.between ?? ''
  const gap: Doc = endsInLineComment(node.params) ? builders.hardline : between.includes(':') ? ': ' : ' '
  const opener = scope.placeholders.opener(
    [printHead(node), printGap(between, ''), between.includes('/') ? '' : gap, '{'],
    node.name === 'else'
  )
  const holds = kind === 'group' || kind === 'event' ? 'entries' : isControl(node) ? scope.holds : undefined
  return printBlock(node, opener, { ...scope, holds })
}

/** In `@scope() .item { … }` a define whose body is a selector starts the next rule's selector. */
function startsSelector(node: ChildNode, next: ChildNode | undefined, { sheet }: Scope): next is Rule {
  if (node.type !== 'atrule' || kindOf(node) !== 'call' || node.nodes || next?.type !== 'rule') return false
  if (next.raws.before?.includes('\n')) return false
  const define = sheet.defines.get(node.name)
  if (!define) return next.raws.before === '' && !hasSemicolon(node)
  const [only, other] = define.nodes ?? []
  return only !== undefined && !other && kindOf(only) === 'words'
}

function printNode(node: ChildNode, previous: ChildNode | undefined, scope: Scope): string {
  const { placeholders } = scope
  if (node.type === 'comment') return placeholders.comment(untouched(print(node).trimEnd()))
  if (previous?.type === 'comment' && previous.text === 'prettier-ignore')
    return placeholders.statement(untouched(sourceOf(node)))
  if (node.type === 'decl') return printDeclaration(node, scope)
  return node.type === 'rule' ? printRule(node, scope) : printAtRule(node, scope)
}

function printNodes(nodes: readonly ChildNode[], scope: Scope): string {
  let css = ''
  for (let index = 0, node; (node = nodes[index]); index++) {
    const next = nodes[index + 1]
    css += (node.raws.before ?? '').replace(/\S/g, '')
    if (startsSelector(node, next, scope)) {
      const selector = selectorAsWritten(next) + (next.raws.between ?? '')
      const header = sourceOf(node) + (next.raws.before ? ' ' : '') + selector
      css += printBlock(next, openAsWritten(header.trim(), scope), scope)
      index++
    } else {
      css += printNode(node, nodes[index - 1], scope)
    }
  }
  return css
}

export function printSkeleton(root: Root, placeholders: Placeholders): string {
  return printNodes(root.nodes, { sheet: new Sheet(root), placeholders, keepsStrings: false })
}
