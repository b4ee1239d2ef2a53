// A relative URL in a module has to lead to the same file from the entry sheet.
import type { Context } from '../state/context'
import type { Walker } from '../state/language'

const URL_OR_STRING =
  /(?<![\w-])(url\(\s*)(?:"([^"]*)"|'([^']*)'|((?:[^\s"'()\\]|\\.)+)(?=\s*\)))|"([^"\\]*)"|'([^'\\]*)'/gi

function rebase(text: string, context: Context): string {
  const { node, call, environment } = context
  const isImport = node?.type === 'atrule' && node.name === 'import'
  if (
    call.module.origin.kind === 'library' ||
    !(isImport || (text.includes('(') && /url\(|image-set\(/i.test(text)))
  )
    return text
  return text.replace(URL_OR_STRING, (found: string, opener: string | undefined, ...rest: unknown[]) => {
    const url = rest.slice(0, 5).find(group => typeof group === 'string')
    const offset = Number(rest[5])
    // A bare string is a URL only at the start of an `@import`, or of an option in `image-set()`.
    const isUrl =
      opener !== undefined ||
      (isImport
        ? offset === 0
        : /image-set\((?:[^()]|\([^()]*\))*?(?<=[(,]\s*)$/i.test(
            text.slice(Math.max(0, offset - 2000), offset)
          ))
    if (!isUrl || typeof url !== 'string' || /^[@$]/.test(url)) return found
    // Of `icons/@use(name).svg` only the folder is known yet.
    const known = /@(?:use\(|arr\.|fun\.|obj\.)|\$[\w-]+!/.test(url) ? url.replace(/[^/]*[@$][^]*/, '') : url
    const rebased = environment.loader.rebaseUrl(known || './', call.module.origin)
    return rebased === undefined ? found : found.replace(url, () => rebased + url.slice(known.length))
  })
}

export const urls: Walker = { moduleText: rebase }
