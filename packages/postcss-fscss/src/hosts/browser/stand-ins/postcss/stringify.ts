import type { AnyNode, Builder, ChildNode } from 'postcss'
import { asWritten } from '../../../../syntax/css-nodes'

/** What would end the `<style>` element that the CSS is pasted into. */
const MARKUP = /<(?=\/?style\b|!--)/gi

/** A node's text up to its block or semicolon. */
function headOf(node: ChildNode): string {
  if (node.type === 'comment') return `/*${node.raws.left}${node.text}${node.raws.right}*/`
  const { between = '' } = node.raws
  if (node.type === 'rule') return asWritten(node.selector, node.raws.selector) + between
  if (node.type === 'decl') {
    const important = node.important ? node.raws.important || ' !important' : ''
    return node.prop + between + asWritten(node.value, node.raws.value) + important
  }
  const params = node.params && asWritten(node.params, node.raws.params)
  const space = node.raws.afterName || (/^[^\s"#'()/;[\\\]{}]/.test(params) ? ' ' : '')
  return `@${node.name}${space}${params}${between}`
}

/** Unlike PostCSS it guesses no spaces: the core sets all of them. */
export function stringify(tree: AnyNode, builder: Builder): void {
  // A stack of steps, as CSS may nest to any depth.
  const steps = [() => print(tree)]

  function print(node: AnyNode, ending = ''): void {
    if (node.type === 'document') return
    const head = node.type === 'root' ? '' : headOf(node).replace(MARKUP, '\\3c ')
    if (node.type === 'comment') return builder(head, node)
    if (node.type === 'decl' || !node.nodes) return builder(head + ending, node)
    const { nodes, raws } = node
    if (node.type !== 'root') builder(`${head}{`, node, 'start')
    steps.push(() => {
      builder(raws.after ?? '')
      if (node.type !== 'root') builder(`}${node.raws.ownSemicolon ?? ''}`, node, 'end')
    })
    let isLast = !raws.semicolon
    for (const child of nodes.toReversed()) {
      // These two would take in a comment that follows them.
      const isOpen = child.type === 'atrule' || (child.type === 'decl' && child.prop.startsWith('--'))
      const end = isLast && (!isOpen || child === nodes.at(-1)) ? '' : ';'
      isLast &&= child.type === 'comment'
      steps.push(() => {
        builder(child.raws.before ?? '')
        print(child, end)
      })
    }
  }

  for (let step; (step = steps.pop());) step()
}
