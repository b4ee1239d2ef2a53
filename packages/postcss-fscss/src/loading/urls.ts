import { unescapeCss, percentEncode } from '../syntax/escapes'

const SCHEME = /^[a-z][a-z\d+.-]*:/i
const FINAL_EXTENSION = /\.(?:fscss|css|s[ac]ss|json5?|[cm]?[jt]s)$/i

export function isWebUrl(text: string): boolean {
  return /^https?:\/\//i.test(text)
}

/** Whether a `url()` means something else when it moves to another file. A lone `#id` or `?q` does not. */
export function isRelativeUrl(url: string): boolean {
  return url !== '' && !SCHEME.test(url) && !/^(?:[#?]|\/\/)/.test(url)
}

/** What a `url()` in the remote module at `base` becomes, or `undefined` if it stays. */
export function absoluteUrl(url: string, base: string): string | undefined {
  if (!isRelativeUrl(url) || !URL.canParse(unescapeCss(url), base)) return undefined
  return new URL(unescapeCss(url), base).href.replace(/['()\\]/g, percentEncode)
}

/** The URL that a path in the remote module at `base` stands for. */
export function resolveRemote(specifier: string, base: string): string {
  const url = URL.canParse(specifier, base) ? new URL(specifier, base).href : ''
  if (isWebUrl(url)) return url
  throw new Error(
    `The remote module ${base} cannot read "${specifier}": it may only load http and https URLs.`
  )
}

/** The other URLs at which a sheet may be. One that names a file's type has none, as each costs a request. */
export function urlCompletions(url: string): string[] {
  const { pathname } = new URL(url)
  if (!isWebUrl(url) || FINAL_EXTENSION.test(pathname)) return []
  return completions(pathname)
    .filter(path => path !== pathname)
    .map(path => Object.assign(new URL(url), { pathname: path }).href)
}

/** The files that a path in an import may stand for, in the order they are tried. */
export function completions(path: string): string[] {
  const nameStart = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1
  const name = path.slice(nameStart)
  const partial = `${path.slice(0, nameStart)}_${name}`
  if (name === '') return [`${path}index.fscss`, `${path}_index.fscss`]
  if (FINAL_EXTENSION.test(name)) return /^[^_].*\.(?:fscss|s[ac]ss)$/i.test(name) ? [path, partial] : [path]
  const completed = [`${path}.fscss`, `${partial}.fscss`, `${path}/index.fscss`, `${path}/_index.fscss`]
  return name.includes('.') ? [path, ...completed] : completed
}
