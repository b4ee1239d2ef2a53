import type { Options } from '../../options'
import { decode, withCharset } from '../../formats/decode'
import { urlCompletions } from '../urls'
import { type Copy, sha256 } from './cache'
import { type Failure, refused } from './failure'
import { expiryOf } from './freshness'
import { refusal } from './guards'
import { type Reply, type Request, send } from './request'

const RETRY_PAUSES = [200, 400]
const LONGEST_PAUSE = 30_000
const MOST_REDIRECTS = 5
const REDIRECTS = new Set([301, 302, 303, 307, 308])
const KEPT_HEADERS = ['cache-control', 'content-type', 'etag', 'expires', 'last-modified', 'pragma', 'vary']

export interface Download {
  url: string
  remote: Options['remote']
  publicOnly: boolean
  largest: number
  /** A sheet's URL gets completions, while that of a data file does not. */
  wanted: 'sheet' | 'data'
  /** The `Authorization` header for each origin that has one. */
  authorizations: Record<string, string>
  /** The cached copy to revalidate. */
  stale: Copy | undefined
}

/** The file at a URL or, when it has no stylesheet, at one of its completions. */
export async function download(job: Download): Promise<Copy | Failure> {
  const outcome = await follow(job.url, job)
  const others = job.wanted === 'sheet' ? urlCompletions(job.url) : []
  if (!isAbsent(outcome) || others.length === 0) return outcome
  for (const url of others) {
    const completed = await follow(url, job)
    if (!isAbsent(completed)) return completed
  }
  return { ...outcome, cause: `${outcome.cause}. Also tried ${others.join(', ')}` }
}

function isAbsent(outcome: Copy | Failure): outcome is Failure & { failure: 'absent' } {
  return 'failure' in outcome && outcome.failure === 'absent'
}

async function follow(start: string, job: Download): Promise<Copy | Failure> {
  const redirects: string[] = []
  let url = new URL(start)
  let { publicOnly } = job
  let freshUntil = Infinity
  const located = (failure: Failure): Failure =>
    url.href === job.url ? failure : { ...failure, cause: `it leads to ${url.href}, and ${failure.cause}` }

  while (redirects.length <= MOST_REDIRECTS) {
    const forbidden = refusal(url, job.remote, publicOnly)
    if (forbidden) return located(refused(forbidden))
    const stale = job.stale?.url === url.href ? job.stale : undefined
    const headers = requestHeaders(job.authorizations[url.origin], stale)
    const reply = await sendWithRetries(
      { url, headers, publicOnly, largest: job.largest },
      job.stale !== undefined
    )
    if ('failure' in reply) return located(reply)

    const { location } = reply.headers
    if (!REDIRECTS.has(reply.status) || location === undefined) {
      const copy = toCopy(reply, url.href, stale)
      if ('failure' in copy) return located(copy)
      return { ...copy, redirects, freshUntil: Math.min(freshUntil, copy.freshUntil) }
    }
    if (!URL.canParse(location, url.href))
      return located(refused(`it redirects to "${location}", which is no URL`))
    const next = Object.assign(new URL(location, url), { hash: '', username: '', password: '' })
    if (url.protocol === 'https:' && next.protocol === 'http:') {
      return located(refused(`it redirects from https to http (${next.href})`))
    }
    // A public server is no more trusted in its redirects than in its imports.
    publicOnly ||= !reply.isPrivate
    freshUntil = Math.min(freshUntil, expiryOf(reply))
    redirects.push(url.href)
    url = next
  }
  return refused(`it redirects more than ${MOST_REDIRECTS} times (${[...redirects, url.href].join(' → ')})`)
}

function requestHeaders(authorization: string | undefined, stale: Copy | undefined): Record<string, string> {
  const { etag, 'last-modified': modified } = stale?.headers ?? {}
  return {
    'user-agent': 'postcss-fscss',
    ...(authorization && { authorization }),
    ...(etag && { 'if-none-match': etag }),
    ...(modified && { 'if-modified-since': modified })
  }
}

/** With a copy to fall back on, a server that hangs is not worth another two timeouts. */
async function sendWithRetries(request: Request, hasFallback: boolean): Promise<Reply | Failure> {
  for (let attempt = 0; ; attempt++) {
    const outcome = failIfBusy(await send(request))
    if (!('failure' in outcome) || outcome.failure !== 'unavailable') return outcome
    const usualPause = RETRY_PAUSES[attempt]
    if (usualPause === undefined) return { ...outcome, cause: `${outcome.cause} (${attempt + 1} attempts)` }
    if (outcome.timedOut && hasFallback) return outcome
    const pause = outcome.retryAfter ?? usualPause
    if (pause > LONGEST_PAUSE) {
      return { ...outcome, cause: `${outcome.cause} and asks to retry after ${Math.ceil(pause / 1000)} s` }
    }
    await new Promise(resolve => setTimeout(resolve, pause))
  }
}

function failIfBusy(reply: Reply | Failure): Reply | Failure {
  if ('failure' in reply || (reply.status !== 429 && reply.status < 500)) return reply
  const header = reply.headers['retry-after'] ?? ''
  const pause = /^\d+(?:\.\d+)?$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()
  return { failure: 'unavailable', cause: answerOf(reply), retryAfter: pause >= 0 ? pause : undefined }
}

function toCopy(reply: Reply, url: string, stale: Copy | undefined): Copy | Failure {
  const confirmed = reply.status === 304 ? stale : undefined
  if (!confirmed && reply.status !== 200 && reply.status !== 203) {
    return { failure: reply.status === 404 ? 'absent' : 'refused', cause: answerOf(reply) }
  }
  if (isHtml(reply)) return { failure: 'absent', cause: 'the server sent an HTML page, not a stylesheet' }
  const bytes = confirmed?.bytes ?? reply.bytes
  const headers = { ...confirmed?.headers, ...reply.headers }
  // A 304 has no body, so a type that it names is only the server's default.
  if (confirmed) headers['content-type'] = confirmed.headers['content-type'] ?? ''
  return {
    url,
    redirects: [],
    isPrivate: reply.isPrivate,
    freshUntil: expiryOf({ ...reply, status: 200, headers }),
    headers: Object.fromEntries(Object.entries(headers).filter(([name]) => KEPT_HEADERS.includes(name))),
    sha256: sha256(bytes),
    bytes
  }
}

function answerOf({ status, statusText }: Reply): string {
  return `the server answered ${status} ${statusText}`.trim()
}

/** The body decides, because servers that do not know `.fscss` give it any type, `text/html` included. */
function isHtml({ bytes, headers }: Reply): boolean {
  const text = decode(withCharset(bytes, headers['content-type']))
  if (/^\s*<(?:!doctype|\?xml|[a-z][a-z\d]*[\s/>])/i.test(text)) return true
  const mayBeHtml = /^\s*<!--/.test(text) || /html/i.test(headers['content-type'] ?? '')
  return mayBeHtml && /<!doctype html|<html[\s>]|<\/(?:html|head|body)>/i.test(text)
}
