// The files that many sheets share are read once, and then only asked about.
import type { Stats } from 'node:fs'
import { readFile, statOf } from './files'

const MOST_FILES = 4000
const MOST_BYTES = 64 * 1024 * 1024

interface Copy {
  bytes: Uint8Array
  stamp: string
  /** It was read so long after its last change that another change cannot get the same time. */
  isSettled: boolean
}

/** In order of reading, the oldest first. */
const copies = new Map<string, Copy>()
let size = 0

function stampOf({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`
}

/** File times move in ticks: of two seconds at most where they have no fraction, else of the kernel's clock. */
function hasSettled({ mtimeMs, ctimeMs }: Stats): boolean {
  return Date.now() - Math.max(mtimeMs, ctimeMs) > (mtimeMs % 1000 === 0 && ctimeMs % 1000 === 0 ? 2500 : 100)
}

/** A text that differs after any change to the file or folder. There is none while it is too new to tell. */
export function settledStamp(file: string): string | undefined {
  const stats = statOf(file)
  if (!stats) return ''
  return hasSettled(stats) ? stampOf(stats) : undefined
}

function forget(file: string): void {
  size -= copies.get(file)?.bytes.length ?? 0
  copies.delete(file)
}

/** A file's bytes. They are the same object for as long as the file is unchanged, so others can cache by them. */
export function readCached(file: string, largest: number): Uint8Array {
  const stats = statOf(file)
  const known = copies.get(file)
  const stamp = stats && stampOf(stats)
  if (known?.isSettled && known.stamp === stamp && known.bytes.length <= largest) return known.bytes
  const isSettled = stats !== undefined && hasSettled(stats)
  forget(file)
  const read = readFile(file, largest)
  const bytes = known && read.equals(known.bytes) ? known.bytes : read
  copies.set(file, { bytes, stamp: stamp ?? '', isSettled })
  size += bytes.length
  for (const oldest of copies.keys()) {
    if (copies.size <= MOST_FILES && size <= MOST_BYTES) break
    forget(oldest)
  }
  return bytes
}
