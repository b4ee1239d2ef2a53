import fs from 'node:fs'
import { statOf } from './files'

/** How far apart two changes may be and still get the same time, on a fine file system and on a coarse one. */
const FINE_TICK = 50
const COARSE_TICK = 2000

function stampOf(stats: fs.Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : ''
}

/** Tells whether a file still holds what it held, mostly without reading it. */
export class Snapshot {
  /** Unset while the file is so new that another change might not show in its times. */
  private stamp: string | undefined
  private readonly bytes: Buffer | undefined

  constructor(readonly file: string) {
    this.bytes = this.read(statOf(file))
  }

  isCurrent(): boolean {
    const stats = statOf(this.file)
    if (stampOf(stats) === this.stamp) return true
    const bytes = this.read(stats)
    const isSame = bytes && this.bytes ? bytes.equals(this.bytes) : bytes === this.bytes
    if (!isSame) this.stamp = undefined
    return isSame
  }

  private read(stats: fs.Stats | undefined): Buffer | undefined {
    const changed = stats?.ctimeMs ?? 0
    const isSettled = Math.abs(Date.now() - changed) > (changed % 1000 === 0 ? COARSE_TICK : FINE_TICK)
    this.stamp = isSettled ? stampOf(stats) : undefined
    try {
      return stats?.isFile() ? fs.readFileSync(this.file) : undefined
    } catch {
      return undefined
    }
  }
}
