import fs from 'node:fs'
import path from 'node:path'
import { causeOf, realPath, statOf } from './files'

/** Replaces a file in one step, so that a reader or a crash never meets half of it. Makes its folder too. */
export function writeAtomically(file: string, contents: string | Uint8Array): void {
  const target = realPath(file)
  const existing = statOf(target)
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`
  const temporary = path.join(path.dirname(target), `.fscss-${unique}.tmp`)
  try {
    // A rename would put a plain file in the place of a pipe or a device, such as /dev/null.
    if (existing && !existing.isFile()) return fs.writeFileSync(target, contents)
    fs.mkdirSync(path.dirname(target), { recursive: true })
    fs.writeFileSync(temporary, contents, { flag: 'wx' })
    if (existing) fs.chmodSync(temporary, existing.mode)
    fs.renameSync(temporary, target)
  } catch (error) {
    if (statOf(temporary)) fs.rmSync(temporary)
    throw new Error(`Cannot write ${file}: ${causeOf(error)}.`, { cause: error })
  }
}
