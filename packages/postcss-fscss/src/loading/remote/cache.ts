import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '../node/write'
import { isRecord } from '../../common/unknown'

const FORMAT = 1

/** A remote file, as it was last seen. */
export interface Copy {
  /** Where it was found, after redirects. */
  url: string
  /** The URLs that led there. */
  redirects: string[]
  /** Whether it came from a private or loopback address. */
  isPrivate: boolean
  /** The time, in milliseconds, until which it may be used without asking the server. */
  freshUntil: number
  /** The response headers that revalidation and decoding need. */
  headers: Record<string, string>
  sha256: string
  bytes: Uint8Array
}

export function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex')
}

/** One file for each key: a line of JSON, then the body. With both in one, writers need no lock. */
export class Cache {
  constructor(private readonly folder: string) {}

  /** A missing, unreadable or damaged entry is simply not there. */
  read(key: string): Copy | undefined {
    try {
      const file = fs.readFileSync(this.fileOf(key))
      const end = file.indexOf('\n')
      return toCopy(JSON.parse(file.toString('utf8', 0, end)), key, file.subarray(end + 1))
    } catch {
      return undefined
    }
  }

  write(key: string, { bytes, ...head }: Copy): void {
    const line = `${JSON.stringify({ format: FORMAT, key, ...head })}\n`
    writeAtomically(this.fileOf(key), Buffer.concat([Buffer.from(line), bytes]))
  }

  private fileOf(key: string): string {
    return path.join(this.folder, sha256(key))
  }
}

function toCopy(head: unknown, key: string, bytes: Uint8Array): Copy | undefined {
  if (!isRecord(head) || head.format !== FORMAT || head.key !== key) return undefined
  const { url, redirects, isPrivate, freshUntil, headers } = head
  const hash = sha256(bytes)
  const isWhole =
    head.sha256 === hash &&
    isUrl(url) &&
    Array.isArray(redirects) &&
    redirects.every(isUrl) &&
    typeof isPrivate === 'boolean' &&
    typeof freshUntil === 'number' &&
    isTextRecord(headers)
  return isWhole ? { url, redirects, isPrivate, freshUntil, headers, sha256: hash, bytes } : undefined
}

function isUrl(value: unknown): value is string {
  return typeof value === 'string' && URL.canParse(value)
}

function isTextRecord(value: unknown): value is Record<string, string> {
  return isRecord(value) && Object.values(value).every(entry => typeof entry === 'string')
}
