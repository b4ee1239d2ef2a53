import { type AnyNode, type AtRule, type Builder, stringify as stringifyCss } from 'postcss'

function raw(node: AnyNode, key: string, fallback = ''): string {
  const value: unknown = node.raws[key]
  return typeof value === 'string' ? value : fallback
}

function printStatement(node: AtRule, part: 'start' | 'end' | undefined): string {
  if (part === 'end') return raw(node, 'close', '}') + raw(node, 'end')
  const name = node.raws.fscss === 'words' ? '' : raw(node, 'sigil') + node.name
  const head = name + raw(node, 'afterName') + node.params + raw(node, 'between')
  return head + (part === 'start' ? raw(node, 'open', '{') : raw(node, 'end'))
}

/** Prints a tree as it was written. PostCSS prints all of it but the FSCSS statements. */
export function stringify(tree: AnyNode, builder: Builder): void {
  stringifyCss(tree, (text, node, part) => {
    if (node?.type === 'atrule' && node.raws.fscss) builder(printStatement(node, part), node, part)
    else if (node?.type === 'comment' && node.raws.inline) builder(`//${text.slice(2, -2)}`, node)
    else builder(text, node, part)
  })
}

export function print(node: AnyNode): string {
  let text = ''
  stringify(node, part => (text += part))
  return text
}
