import { isIP } from 'node:net'
import type { Options } from '../../options'

export const PRIVATE_ADDRESS =
  'is a private or loopback address, which a module from a public one may not reach'

/** Why the URL may not be loaded, as far as that shows without asking DNS. */
export function refusal(url: URL, remote: Options['remote'], publicOnly: boolean): string | undefined {
  if (url.protocol !== 'http:' && url.protocol !== 'https:') return 'only http and https URLs can be loaded'
  if (typeof remote === 'object' && !remote.allow.some(pattern => matchesHost(pattern, url))) {
    return `the host ${url.host} is not in the option \`remote.allow\``
  }
  return publicOnly && isPrivateHost(url) ? `${url.hostname} ${PRIVATE_ADDRESS}` : undefined
}

/** Whether the host is private by its spelling alone. `URL` has turned forms such as `0x7f.1` into dotted ones. */
export function isPrivateHost(url: URL): boolean {
  const host = bareHost(url)
  return isIP(host) ? isPrivateAddress(host) : /(?:^|\.)localhost\.?$/.test(host)
}

/** The host name, without the brackets of an IPv6 address. */
export function bareHost(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '')
}

export function portOf(url: URL): string {
  return url.port || (url.protocol === 'https:' ? '443' : '80')
}

/** Anything but an ordinary address on the internet. */
export function isPrivateAddress(address: string): boolean {
  const ipaddr: typeof import('ipaddr.js') = require('ipaddr.js')
  if (!ipaddr.isValid(address)) return true
  const parsed = ipaddr.process(address)
  const bytes = parsed.toByteArray()
  // NAT64 addresses, and the old `::a.b.c.d` ones, stand for the IPv4 address that they end in.
  // ipaddr.js counts 64:ff9b:1::/48 as NAT64 too, but that one is a network's own.
  const wrapsIpv4 =
    bytes.length === 16 && ['64:ff9b::/96', '::/96'].some(range => parsed.match(ipaddr.parseCIDR(range)))
  return (wrapsIpv4 ? ipaddr.fromByteArray(bytes.slice(12)) : parsed).range() !== 'unicast'
}

/** A pattern is `host`, `host:port` or `*.host`. */
function matchesHost(pattern: string, url: URL): boolean {
  const [, scheme, wildcard, name = '', port] =
    /^(?:(https?:)\/\/)?(\*\.)?(.*?)(?::(\d+))?\/?$/.exec(pattern.toLowerCase()) ?? []
  if (!URL.canParse(`http://${name}`)) return false
  const { hostname, pathname } = new URL(`http://${name}`)
  if (pathname !== '/' || (scheme !== undefined && scheme !== url.protocol)) return false
  if (port !== undefined && port !== portOf(url)) return false
  return wildcard ? url.hostname.endsWith(`.${hostname}`) : url.hostname === hostname
}
