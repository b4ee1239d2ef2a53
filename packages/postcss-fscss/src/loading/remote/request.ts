import dns from 'node:dns'
import http from 'node:http'
import https from 'node:https'
import { isIP, type LookupFunction } from 'node:net'
import { checkServerIdentity } from 'node:tls'
import fetch from 'node-fetch'
import { tooLarge } from '../size-limit'
import { codeOf, isRecord, messageOf } from '../../common/unknown'
import { decompress } from './compression'
import { type Failure, refused } from './failure'
import { bareHost, isPrivateAddress, isPrivateHost, PRIVATE_ADDRESS } from './guards'
import { ObservingAgent } from './observing-agent'
import { chooseProxy } from './proxy'

const TIMEOUT = 10_000

export interface Request {
  url: URL
  headers: Record<string, string>
  /** Whether a private or loopback address is out of bounds. */
  publicOnly: boolean
  largest: number
}

export interface Reply {
  status: number
  statusText: string
  headers: Record<string, string>
  /** Decompressed. Empty unless the status is a success. */
  bytes: Uint8Array
  isPrivate: boolean
  /** When the request was sent, in milliseconds. */
  sentAt: number
}

/** What DNS said about the host while the request was made. */
interface Route {
  isPrivate: boolean
  refusal?: string
}

/** One exchange with a server, with no redirect followed and no retry. The timeout covers the body too. */
export async function send({ url, headers, publicOnly, largest }: Request): Promise<Reply | Failure> {
  const route: Route = { isPrivate: isPrivateHost(url) }
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(), TIMEOUT)
  const { signal } = controller
  const sentAt = Date.now()
  let agent: ObservingAgent | undefined
  try {
    agent = new ObservingAgent(await createAgent(url, publicOnly, route, signal), url.protocol)
    const response = await fetch(url.href, {
      agent,
      signal,
      headers: { ...headers, 'accept-encoding': 'gzip, deflate, br' },
      // node-fetch would take half of a gzip stream for the whole, and `GZIP` for no compression.
      compress: false,
      redirect: 'manual',
      size: largest
    })
    // Closing the connection makes a body that nobody reads emit an error.
    response.body.on('error', () => undefined)
    const body = response.ok ? await Promise.race([response.buffer(), agent.cutShort]) : Buffer.alloc(0)
    const { location } = agent
    return {
      status: response.status,
      statusText: response.statusText,
      headers: { ...Object.fromEntries(response.headers), ...(location && { location }) },
      bytes: await decompress(body, response.headers.get('content-encoding') ?? '', largest),
      isPrivate: route.isPrivate,
      sentAt
    }
  } catch (error) {
    if (route.refusal) return refused(route.refusal)
    if ((isRecord(error) && error.type === 'max-size') || codeOf(error) === 'ERR_BUFFER_TOO_LARGE')
      return refused(tooLarge(largest))
    if (controller.signal.aborted) {
      return { failure: 'unavailable', cause: `it timed out after ${TIMEOUT / 1000} s`, timedOut: true }
    }
    const cause = messageOf(error).replace(/^request to \S+ failed, reason: /, '')
    return { failure: 'unavailable', cause: cause || (codeOf(error) ?? 'the connection failed') }
  } finally {
    clearTimeout(timer)
    controller.abort()
    agent?.destroy()
  }
}

async function createAgent(
  url: URL,
  publicOnly: boolean,
  route: Route,
  signal: AbortSignal
): Promise<http.Agent> {
  const isSecure = url.protocol === 'https:'
  const proxy = chooseProxy(url)
  const lookup = guardedLookup(publicOnly, route)
  if (!proxy) return isSecure ? new https.Agent({ lookup }) : new http.Agent({ lookup })
  if ('objection' in proxy) throw new Error((route.refusal = proxy.objection))

  // The proxy resolves the name itself. Asking too catches names that are private here; many are unknown here.
  if (publicOnly && !isIP(bareHost(url))) {
    await new Promise(resolve => {
      signal.addEventListener('abort', resolve)
      lookup(url.hostname, {}, resolve)
    })
    if (route.refusal) throw new Error(route.refusal)
  }
  if (isSecure) {
    const { HttpsProxyAgent }: typeof import('https-proxy-agent') = require('https-proxy-agent')
    const agent = new HttpsProxyAgent(proxy, { signal })
    // Left to itself, the agent checks the certificate of an IP address against the name `localhost`.
    const check: typeof checkServerIdentity = (_, certificate) =>
      checkServerIdentity(bareHost(url), certificate)
    Object.assign(agent.options, { checkServerIdentity: check })
    return agent
  }
  const { HttpProxyAgent }: typeof import('http-proxy-agent') = require('http-proxy-agent')
  return new HttpProxyAgent(proxy, { signal })
}

/** Checks the very addresses that the socket is given, so a name cannot change between check and use. */
function guardedLookup(publicOnly: boolean, route: Route): LookupFunction {
  return (hostname, options, callback) => {
    dns.lookup(hostname, { ...options, all: true }, (error, addresses) => {
      const first = error ? undefined : addresses[0]
      if (!first) return callback(error ?? new Error(`${hostname} has no address`), [])
      const hidden = addresses.filter(({ address }) => isPrivateAddress(address))
      route.isPrivate = hidden.length === addresses.length
      if (publicOnly && hidden[0]) {
        route.refusal = `${hostname} (${hidden[0].address}) ${PRIVATE_ADDRESS}`
        return callback(new Error(route.refusal), [])
      }
      return options.all ? callback(null, addresses) : callback(null, first.address, first.family)
    })
  }
}
