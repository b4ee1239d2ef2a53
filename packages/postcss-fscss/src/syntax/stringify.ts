import { type AnyNode, type AtRule, type Builder, stringify as stringifyCss } from 'postcss'

function asText(raw: unknown, fallback = ''): string {
  return typeof raw === 'string' ? raw : fallback
}

function printStatement({ name, params, raws }: AtRule, part: 'start' | 'end' | undefined): string {
  if (part === 'end') return asText(raws.close, '}') + asText(raws.end)
  const head = (raws.fscss === 'words' ? '' : asText(raws.sigil) + name) + asText(raws.afterName) + params
  return head + asText(raws.between) + (part === 'start' ? asText(raws.open, '{') : asText(raws.end))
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
