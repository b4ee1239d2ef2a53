// How long a response may be used without asking again, by RFC 9111.
import CachePolicy from 'http-cache-semantics'
import type { Reply } from './request'

/** `Date.parse` also takes `3600`, for a year, and reads a date with no zone as local time. */
function timeOf(header = ''): number {
  return /\d\d:\d\d:\d\d/.test(header)
    ? Date.parse(/(?:GMT|UTC|:\d\d ?[+-]\d{4})$/i.test(header) ? header : `${header} GMT`)
    : NaN
}

/** Only a lifetime that the server states counts: a guessed one, even for `immutable`, would hide an edit. */
function lifetimeOf({ status, headers }: Reply, date: number): number {
  // http-cache-semantics knows directives only in lower case.
  const normal: Record<string, string> = Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name, value.toLowerCase()])
  )
  normal.date = new Date(date).toUTCString()
  if (headers.expires !== undefined) normal.expires = new Date(timeOf(headers.expires) || 0).toUTCString()
  const options = { shared: false, cacheHeuristic: 0, immutableMinTimeToLive: 0 }
  return new CachePolicy({ headers: {} }, { status, headers: normal }, options).maxAge() * 1000
}

/** The time until which the reply is fresh. Its age is by `Age` or by `Date`, whichever is more. */
export function expiryOf(reply: Reply): number {
  const { headers, sentAt } = reply
  const date = timeOf(headers.date) || sentAt
  const madeAt = Math.min(date, sentAt - Math.max(0, parseInt(headers.age ?? '', 10) || 0) * 1000)
  const lifetime = lifetimeOf(reply, date)
  return lifetime > 0 ? madeAt + lifetime : 0
}
