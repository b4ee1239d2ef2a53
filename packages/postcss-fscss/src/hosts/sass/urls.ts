// Sass leaves a `url()` as it is written. In the entry sheet it has to lead to the same file.
import path from 'node:path'
import type { AtRule, Declaration, Root, Source } from 'postcss'
import type { Loader } from '../../engine/loader'
import { findFileOfUrl } from '../../loading/node/rebase'
import { isRelativeUrl } from '../../loading/urls'
import { isStatement } from '../../syntax/css-nodes'
import { findUrls, replaceUrls } from '../../syntax/urls'

export interface Link {
  node: Declaration | AtRule
  urls: string[]
}

/** The declarations and imports that hold a relative URL. */
export function findLinks(root: Root, css: string): Link[] {
  const links: Link[] = []
  if (!/url\(|image-set\(|@import/i.test(css)) return links
  root.walk(node => {
    if (node.type !== 'decl' && !(node.type === 'atrule' && isStatement(node, 'import'))) return
    const text = node.type === 'decl' ? node.value : node.params
    const urls = findUrls(text, node.type !== 'decl').map(({ start, end }) => text.slice(start, end))
    if (urls.some(isRelativeUrl)) links.push({ node, urls: urls.filter(isRelativeUrl) })
  })
  return links
}

function isBeside(file: string, url: string): boolean {
  return findFileOfUrl(url, path.dirname(file)) !== undefined
}

/** Whether a URL is relative to a partial in another folder. Only a source map tells which one wrote it. */
export function hasUrlOfPartial(links: readonly Link[], file: string, loaded: readonly string[]): boolean {
  const folders = [...new Map(loaded.map(each => [path.dirname(each), each])).values()]
  return links.some(({ urls }) =>
    urls.some(url => !isBeside(file, url) && folders.some(each => isBeside(each, url)))
  )
}

/** A URL is relative to the imported file, as in Sass's own output, and failing that to the partial that holds it. */
export function rebaseLinks(
  links: readonly Link[],
  file: string,
  loader: Loader,
  source: Source | undefined
): void {
  for (const { node } of links) {
    const rebase = (url: string): string | undefined => {
      const id = isBeside(file, url) ? file : node.source?.input.file
      return id && loader.rebaseUrl(url, { kind: 'file', id })
    }
    if (node.type === 'decl') Object.assign(node, { value: replaceUrls(node.value, false, rebase), source })
    else node.params = replaceUrls(node.params, true, rebase)
  }
}
