import type { Root } from 'postcss'
import { absoluteUrl } from '../../loading/urls'

const STRING_OR_BARE_URL = /(["'])((?:\\.|(?!\1).)*)\1|(?<=\burl\(\s*)(?:\\.|[^\s"')])+/gi
const BEFORE_URL = /(?:\burl\(|image-set\((?:(?:[^()]|\([^()]*\))*,)?)\s*$/i

/** A linked sheet's CSS goes into the page, where its relative URLs would start from the wrong place. */
export function makeUrlsAbsolute(root: Root, base: string): void {
  const rebase = (text: string, isImport: boolean): string =>
    text.replace(STRING_OR_BARE_URL, (found, quote = '', url = found, at) => {
      const isUrl = (isImport && at === 0) || BEFORE_URL.test(text.slice(0, at))
      return isUrl ? quote + (absoluteUrl(url, base) ?? url) + quote : found
    })
  root.walk(node => {
    if (node.type === 'decl') node.value = rebase(node.value, false)
    if (node.type === 'atrule' && /^import$/i.test(node.name)) node.params = rebase(node.params, true)
  })
}
