import { getProxyForUrl } from 'proxy-from-env'
import { portOf } from './guards'

/** npm hands its setting `noproxy` to scripts under a name that proxy-from-env does not read. */
function isSparedByNpm(url: URL): boolean {
  const entries = (process.env.npm_config_noproxy ?? process.env.NPM_CONFIG_NOPROXY ?? '').split(/[,\s]+/)
  const names = [`.${url.hostname}`, `.${url.hostname}:${portOf(url)}`]
  return entries.some(entry => {
    const domain = entry.toLowerCase().replace(/^\*?\./, '')
    return entry === '*' || (domain !== '' && names.some(name => name.endsWith(`.${domain}`)))
  })
}

/** proxy-from-env gives a proxy that has no scheme that of the request, while curl and npm take it for http. */
function withScheme(proxy: string, { protocol }: URL): string {
  const bare = proxy.slice(`${protocol}//`.length)
  const written = Object.entries(process.env).flatMap(([name, value]) =>
    /_proxy$/i.test(name) ? [value] : []
  )
  return !written.includes(proxy) && written.includes(bare) ? `http://${bare}` : proxy
}

/** The proxy that the environment names for the URL, or why that one cannot be used. */
export function chooseProxy(url: URL): URL | { objection: string } | undefined {
  const named = getProxyForUrl(url.href)
  if (named === '' || isSparedByNpm(url)) return undefined
  const written = withScheme(named, url)
  // Not quoted, as it may hold a password.
  if (!URL.canParse(written)) return { objection: 'the proxy that the environment names is not a valid URL' }
  const proxy = new URL(written)
  if (/^https?:$/.test(proxy.protocol)) return proxy
  const kind = proxy.protocol.startsWith('socks') ? 'a SOCKS proxy' : 'not an HTTP proxy'
  return {
    objection:
      `${proxy.protocol}//${proxy.host} is ${kind}, and only http and https proxies are supported. ` +
      `Name one in \`${url.protocol.slice(0, -1).toUpperCase()}_PROXY\`, or add the host to \`NO_PROXY\``
  }
}
