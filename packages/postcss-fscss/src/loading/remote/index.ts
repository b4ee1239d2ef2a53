import { AsyncLocalStorage } from 'node:async_hooks'
import path from 'node:path'
import { unescape } from 'node:querystring'
import type { Settings } from '../../options'
import type { Origin } from '../../engine/loader'
import { withCharset } from '../../formats/decode'
import { largestFile, tooLarge } from '../size-limit'
import { messageOf } from '../../common/unknown'
import { Cache, type Copy } from './cache'
import type { Download } from './download'
import { Downloads } from './downloads'
import { type Failure, offlineWarning, refused } from './failure'
import { PRIVATE_ADDRESS, refusal } from './guards'
import { findLock, type Lock, readLock } from './lock'

const DEFAULT_CACHE = 'node_modules/.cache/postcss-fscss'

/** A run of `fscss lock`. Its hashes stand in for the lock file, and new URLs are noted, not refused. */
export interface Locking {
  lock: Lock
  /** Ask the server about each URL, whatever the cache holds. */
  update: boolean
  /** The hash of each URL that was loaded. */
  seen: Map<string, string>
}

/** Compiles that run inside `locking.run()` take part in that run. */
export const locking = new AsyncLocalStorage<Locking>()

interface Loaded {
  copy: Copy
  warnings: string[]
}

/** The remote files of one compile: the lock, the cache and the guards, in front of the network. */
export class Remote {
  readonly downloads = new Downloads()
  private readonly cache: Cache
  private readonly locking = locking.getStore()
  private readonly lock: Lock | undefined
  private readonly loaded = new Map<string, Loaded>()
  private readonly pending = new Map<string, Promise<void>>()
  /** By URL and by whether private addresses were out of bounds, as that alone may be the cause. */
  private readonly failures = new Map<string, Failure>()
  private readonly privateModules = new Set<string>()
  private readonly authorizations: Record<string, string> = {}

  /** The lock file is looked for from `folders`. */
  constructor(
    private readonly settings: Settings,
    folders: string[],
    dependencies: Set<string>
  ) {
    this.cache = new Cache(path.resolve(settings.cacheDir ?? DEFAULT_CACHE))
    const file = this.locking ? undefined : findLock(folders)
    if (file !== undefined) dependencies.add(file)
    this.lock = file === undefined ? this.locking?.lock : readLock(file)
  }

  /** Answers as `Loader.read` does. `referrer` is the remote module that chose the URL, if one did. */
  get(
    written: string,
    wanted: Download['wanted'],
    referrer?: string
  ): (Origin & { bytes: Uint8Array; warnings: string[] }) | Promise<void> {
    const url = this.normalize(written)
    const publicOnly = referrer !== undefined && !this.privateModules.has(referrer)
    const outcome = this.find(url, wanted, publicOnly)
    if ('then' in outcome) return outcome
    const fail = (cause: string): Error => new Error(`Cannot load ${url}: ${cause}.`)
    if ('failure' in outcome) throw fail(outcome.cause)

    const { copy, warnings } = outcome
    const objection = this.objectionTo(copy, publicOnly)
    if (objection) throw fail(objection)
    if (copy.isPrivate) this.privateModules.add(copy.url)
    this.locking?.seen.set(url, copy.sha256)
    return {
      kind: 'remote',
      id: copy.url,
      bytes: withCharset(copy.bytes, copy.headers['content-type']),
      warnings
    }
  }

  /** Takes a password out of the URL, which goes on into messages, source maps and the lock file. */
  private normalize(written: string): string {
    if (!URL.canParse(written)) throw new Error(`"${written}" is not a valid URL.`)
    const url = new URL(written)
    if (url.username || url.password) {
      const credentials = Buffer.from(`${unescape(url.username)}:${unescape(url.password)}`)
      this.authorizations[url.origin] ??= `Basic ${credentials.toString('base64')}`
    }
    return Object.assign(url, { username: '', password: '', hash: '' }).href
  }

  private find(
    url: string,
    wanted: Download['wanted'],
    publicOnly: boolean
  ): Loaded | Failure | Promise<void> {
    const forbidden = refusal(new URL(url), this.settings.remote, publicOnly)
    if (forbidden) return refused(forbidden)
    const key = `${publicOnly} ${url}`
    const known = this.loaded.get(url) ?? this.failures.get(key) ?? this.pending.get(key)
    if (known) return known

    const hash = this.lock?.hashes.get(url)
    const cached = (hash && this.cache.read(`${url} ${hash}`)) || this.cache.read(url)
    const stale = hash === undefined || cached?.sha256 === hash ? cached : undefined
    if (stale && hash !== undefined) return this.keep(url, stale)
    if (this.settings.remote === false)
      return refused('the option `remote` is `false`, which forbids requests')
    if (this.lock && !this.locking && hash === undefined) {
      return refused(`it is not in ${this.lock.file}. Run \`fscss lock\` to add it`)
    }
    if (this.settings.isCacheOnly)
      return stale ? this.keep(url, stale) : refused('it is not in the cache yet. Build the project once')
    if (stale && stale.freshUntil > Date.now() && !this.locking?.update) return this.keep(url, stale)

    const { remote, limits } = this.settings
    const authorizations = { ...this.authorizations }
    const job = { url, wanted, remote, publicOnly, largest: largestFile(limits), authorizations, stale }
    const waiting = this.downloads.add(job, outcome => {
      const failure = this.loaded.has(url) ? undefined : this.settle(url, outcome, stale)
      if (failure) this.failures.set(key, failure)
    })
    this.pending.set(key, waiting)
    return waiting
  }

  private settle(url: string, outcome: Copy | Failure, stale: Copy | undefined): Failure | undefined {
    if ('failure' in outcome) {
      if (!stale || outcome.failure !== 'unavailable' || this.locking?.update) return outcome
      this.keep(url, stale).warnings.push(offlineWarning(url, outcome))
      return undefined
    }
    const hash = this.lock?.hashes.get(url)
    if (hash !== undefined && hash !== outcome.sha256) {
      return refused(
        `its content differs from what ${this.lock?.file} records (SHA-256 ${outcome.sha256}, not ${hash}). ` +
          'If you trust the change, run `fscss lock --update`'
      )
    }
    this.store(url, this.keep(url, outcome))
    return undefined
  }

  private keep(url: string, copy: Copy): Loaded {
    const loaded = { copy, warnings: [] }
    this.loaded.set(url, loaded)
    // Locked content gets an entry of its own, so it outlasts an update made on another branch.
    const pinned = `${url} ${copy.sha256}`
    if (this.lock && !this.settings.isCacheOnly && !this.cache.read(pinned)) this.store(pinned, loaded)
    return loaded
  }

  private store(key: string, { copy, warnings }: Loaded): void {
    try {
      this.cache.write(key, copy)
    } catch (error) {
      if (warnings.length === 0) warnings.push(`${copy.url} was not cached. ${messageOf(error)}`)
    }
  }

  /** A copy may have been fetched under other options, or for another module, so the guards apply again. */
  private objectionTo(copy: Copy, publicOnly: boolean): string | undefined {
    const largest = largestFile(this.settings.limits)
    if (copy.bytes.length > largest) return tooLarge(largest)
    if (publicOnly && copy.isPrivate) return `${new URL(copy.url).hostname} ${PRIVATE_ADDRESS}`
    return [...copy.redirects, copy.url]
      .map(url => refusal(new URL(url), this.settings.remote, publicOnly))
      .find(Boolean)
  }
}
