import type { Root } from 'postcss'
import parseValue, { type Node } from 'postcss-value-parser'
import { absoluteUrl } from '../../modules/urls'

/** A linked sheet's CSS goes into the page, where its relative URLs would start from the wrong place. */
export function makeUrlsAbsolute(root: Root, base: string): void {
  const rebase = (node: Node | undefined): void => {
    if (node?.type === 'string' || node?.type === 'word')
      node.value = absoluteUrl(node.value, base) ?? node.value
  }
  const rebaseAll = (value: string, isImport: boolean): string => {
    const parsed = parseValue(value)
    if (isImport) rebase(parsed.nodes[0])
    parsed.walk(node => {
      if (node.type !== 'function') return
      if (/^url$/i.test(node.value)) rebase(node.nodes[0])
      if (/image-set$/i.test(node.value)) node.nodes.filter(({ type }) => type === 'string').forEach(rebase)
    })
    return parsed.toString()
  }
  root.walk(node => {
    if (node.type === 'decl' && /(?:url|image-set)\(/i.test(node.value))
      node.value = rebaseAll(node.value, false)
    if (node.type === 'atrule' && /^import$/i.test(node.name)) node.params = rebaseAll(node.params, true)
  })
}
