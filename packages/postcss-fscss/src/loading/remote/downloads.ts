import { messageOf } from '../../common/unknown'
import type { Copy } from './cache'
import type { Download } from './download'
import { type Failure, refused } from './failure'

export type Outcome = Copy | Failure

/** The download that is under way for each URL, in any compile of this process. */
const underWay = new Map<string, { terms: string; outcome: Promise<Outcome> }>()

/** Joins the download of the same URL on the same terms, and waits behind one on other terms. */
export function share(job: Download): Promise<Outcome> {
  const terms = JSON.stringify([
    job.remote ?? true,
    job.publicOnly,
    job.largest,
    job.wanted,
    job.authorizations
  ])
  const current = underWay.get(job.url)
  if (current) return current.terms === terms ? current.outcome : current.outcome.then(() => share(job))
  const { download }: typeof import('./download') = require('./download')
  const outcome = download(job)
    .catch((error: unknown) => refused(messageOf(error)))
    .finally(() => underWay.delete(job.url))
  underWay.set(job.url, { terms, outcome })
  return outcome
}

/** The downloads of one compile. Each starts a moment after it is asked for, unless `waitInPlace` takes it first. */
export class Downloads {
  private readonly unstarted = new Map<Download, (outcome: Outcome) => void>()

  add(job: Download, finish: (outcome: Outcome) => void): Promise<void> {
    this.unstarted.set(job, finish)
    return Promise.resolve().then(async () => {
      if (this.unstarted.delete(job)) finish(await share(job))
    })
  }

  /** Blocks while they are made, in parallel. Says whether all of them could be made that way. */
  waitInPlace(): boolean {
    if (this.unstarted.size === 0) return true
    const { downloadInPlace }: typeof import('./in-place') = require('./in-place')
    for (const [job, outcome] of downloadInPlace([...this.unstarted.keys()])) {
      this.unstarted.get(job)?.(outcome)
      this.unstarted.delete(job)
    }
    return this.unstarted.size === 0
  }
}
