import type { Root } from 'postcss'
import { absoluteUrl } from '../../loading/urls'
import { replaceUrls } from '../../syntax/urls'

/** A linked sheet's CSS goes into the page, where its relative URLs would start from the wrong place. */
export function makeUrlsAbsolute(root: Root, base: string): void {
  const rebase = (text: string, isImport: boolean): string =>
    replaceUrls(text, isImport, url => absoluteUrl(url, base))
  root.walk(node => {
    if (node.type === 'decl') node.value = rebase(node.value, false)
    if (node.type === 'atrule' && /^import$/i.test(node.name)) node.params = rebase(node.params, true)
  })
}
