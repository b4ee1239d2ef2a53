import { list, parse, type ChildNode, type Root } from 'postcss'
import { quote } from '../file-error'
import type { Warn } from './json'
import { rule, type CssDeclaration, type CssRule } from './rules'
import { lowSpecificity } from './selectors'

const DEEPEST = 32
const CONDITIONS = /^(?:media|supports|container|layer|starting-style)$/i

/** The `css` of a block or element: declarations go on `selector`, and `&` stands for it. */
export function customCss(css: string, selector: string, media: string | undefined, warn: Warn): CssRule[] {
  let root: Root
  try {
    root = parse(css, { map: false })
  } catch {
    warn(`The custom CSS of ${selector} is not valid, so it is left out: ${quote(css)}`)
    return []
  }
  const rules = flatten(root.nodes, list.comma(selector), 0)
  if (media === undefined) return rules
  return rules.map(one => ('css' in one ? { css: `@media ${media} { ${one.css} }` } : { ...one, media }))
}

function flatten(nodes: ChildNode[], selectors: string[], depth: number): CssRule[] {
  if (depth > DEEPEST || selectors.join().length > 100_000)
    throw new Error("A block's custom CSS is nested too deeply.")
  const declarations: CssDeclaration[] = []
  const nested: CssRule[][] = []
  for (const node of nodes) {
    if (node.type === 'decl') {
      declarations.push({
        property: node.prop,
        value: node.value,
        ...(node.important && { important: true })
      })
    } else if (node.type === 'rule') {
      const inner = selectors.flatMap(outer =>
        node.selectors.map((one, index) => nest(outer, one, index === 0 && depth === 0))
      )
      nested.push(flatten(node.nodes, inner, depth + 1))
    } else if (node.type === 'atrule' && node.nodes && CONDITIONS.test(node.name)) {
      const body = flatten(node.nodes, selectors, depth + 1).map(print)
      nested.push([{ css: `@${node.name} ${node.params} { ${body.join(' ')} }` }])
    } else if (node.type === 'atrule') {
      nested.push([{ css: node.nodes ? node.toString() : `${node.toString()};` }])
    }
  }
  return [...rule(wrap(selectors), declarations), ...nested.flat()]
}

/** Without an `&`, WordPress joins a leading class or pseudo-class to the block itself. */
function nest(outer: string, inner: string, isFirst: boolean): string {
  const replaced = inner.replace(/"[^"]*"|'[^']*'|\\.|&/g, match => (match === '&' ? outer : match))
  if (replaced !== inner) return replaced
  return isFirst && /^[.:#[]/.test(inner) ? outer + inner : `${outer} ${inner}`
}

/** A pseudo-element matches nothing inside `:where()`, so it goes after it. */
function wrap(selectors: string[]): string {
  const byEnding = new Map<string, string[]>()
  for (const selector of selectors) {
    const start = /::|:(?:before|after|first-line|first-letter)\b/.exec(selector)?.index ?? selector.length
    const subject = selector.slice(0, start).replace(/[\s>+~]$/, '$&*')
    const ending = selector.slice(start)
    byEnding.set(ending, [...(byEnding.get(ending) ?? []), subject])
  }
  return Array.from(byEnding, ([ending, subjects]) => lowSpecificity(subjects.join(', ')) + ending).join(', ')
}

function print(one: CssRule): string {
  if ('css' in one) return one.css
  const body = one.declarations.map(
    ({ property, value, important }) => `${property}: ${value}${important ? ' !important' : ''};`
  )
  return `${one.selector} { ${body.join(' ')} }`
}
