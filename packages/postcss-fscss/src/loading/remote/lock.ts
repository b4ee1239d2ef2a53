import path from 'node:path'
import { decode } from '../../formats/decode'
import { ancestors, isFile, readFile } from '../node/files'
import { isRecord, messageOf } from '../../common/unknown'

export const LOCK_NAME = 'fscss.lock'
const FORMAT = 1

export interface Lock {
  file: string
  /** The SHA-256 of each URL's bytes, in hexadecimal. */
  hashes: Map<string, string>
}

/** The nearest lock file at or above one of the folders, which are searched in order. */
export function findLock(folders: string[]): string | undefined {
  return folders
    .flatMap(ancestors)
    .map(folder => path.join(folder, LOCK_NAME))
    .find(isFile)
}

export function readLock(file: string): Lock {
  const damaged = (why: string): Error =>
    new Error(`${file} is damaged: ${why}. Restore it, or write it anew with \`fscss lock --update\`.`)
  const text = decode(readFile(file, Infinity))
  let lock: unknown
  try {
    lock = JSON.parse(text)
  } catch (error) {
    throw damaged(messageOf(error))
  }
  if (!isRecord(lock) || typeof lock.version !== 'number') throw damaged('it has no `version`')
  if (lock.version !== FORMAT) {
    throw new Error(
      `${file} has format version ${lock.version}, but this postcss-fscss reads version ${FORMAT}.`
    )
  }
  if (!isRecord(lock.modules)) throw damaged('it has no `modules`')
  const hashes = new Map<string, string>()
  for (const [url, hash] of Object.entries(lock.modules)) {
    if (typeof hash !== 'string' || !/^[\da-f]{64}$/.test(hash)) throw damaged(`${url} has no SHA-256`)
    hashes.set(url, hash)
  }
  return { file, hashes }
}

/** Sorted, so that the file does not depend on which module loaded first. */
export function printLock(hashes: Map<string, string>): string {
  const modules = Object.fromEntries([...hashes].sort(([a], [b]) => (a < b ? -1 : 1)))
  return `${JSON.stringify({ version: FORMAT, modules }, null, 2)}\n`
}
