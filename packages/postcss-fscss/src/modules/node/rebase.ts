import path from 'node:path'
import { isRelativeUrl, percentEncode, unescapeCss } from '../urls'
import { isFile } from './files'

/** A `url()` that names a file from the folder `source`, as seen from the folder `target`. */
export function rebaseFileUrl(url: string, source: string, target: string): string | undefined {
  if (source === target || !isRelativeUrl(url) || url.startsWith('/')) return undefined
  const [, location = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(unescapeCss(url)) ?? []
  const file = [percentDecode(location), location].map(name => path.resolve(source, name)).find(isFile)
  if (file === undefined) return undefined
  const relative = path.relative(target, file).split(path.sep).join('/')
  const unsafe = /[\0- "'()\\]/g
  return (
    relative.replace(/[%#?:]/g, percentEncode).replace(unsafe, percentEncode) +
    suffix.replace(unsafe, percentEncode)
  )
}

function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
