import path from 'node:path'
import { unescapeCss, percentEncode } from '../../syntax/escapes'
import { isRelativeUrl } from '../urls'
import { isFile, namesIn } from './files'

const UNSAFE = /[\0- "'()\\]/g

/** A `url()` that names a file from the folder `source`, as seen from the folder `target`. */
export function rebaseFileUrl(url: string, source: string, target: string): string | undefined {
  if (!mayMove(url, source, target)) return undefined
  const file = findFileOfUrl(url, source)
  const suffix = unescapeCss(url).replace(/^[^?#]*/, '')
  return file && relativeUrl(target, file) + suffix.replace(UNSAFE, percentEncode)
}

/** The file that a relative `url()` names from `folder`, if there is one. */
export function findFileOfUrl(url: string, folder: string): string | undefined {
  const location = unescapeCss(url).replace(/[?#].*/s, '')
  return [percentDecode(location), location].map(name => path.resolve(folder, name)).find(isFile)
}

/** The same for the start of a URL, such as `icons/` or `icon-`, if the path of any file starts so. */
export function rebaseUrlStart(start: string, source: string, target: string): string | undefined {
  if (/[?#]/.test(start)) return rebaseFileUrl(start, source, target)
  if (!mayMove(start, source, target)) return undefined
  const nameStart = start.lastIndexOf('/') + 1
  const folder = path.resolve(source, percentDecode(unescapeCss(start.slice(0, nameStart))))
  const name = percentDecode(unescapeCss(start.slice(nameStart)))
  if (!namesIn(folder).some(entry => entry.startsWith(name))) return undefined
  return `${relativeUrl(target, folder) || '.'}/${start.slice(nameStart)}`
}

/** The same for a path or glob that a tool reads, in which nothing is encoded. */
export function rebasePath(written: string, source: string, target: string): string {
  if (source === target || path.isAbsolute(written)) return written
  const moved = path.posix.join(path.relative(target, source).split(path.sep).join('/'), written)
  return /^\.\.(?:\/|$)/.test(moved) ? moved : `./${moved}`
}

function mayMove(url: string, source: string, target: string): boolean {
  return source !== target && isRelativeUrl(url) && !url.startsWith('/')
}

function relativeUrl(folder: string, file: string): string {
  const relative = path.relative(folder, file).split(path.sep).join('/')
  return relative.replace(/[%#?:]/g, percentEncode).replace(UNSAFE, percentEncode)
}

function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
