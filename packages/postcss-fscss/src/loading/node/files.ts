import fs from 'node:fs'
import path from 'node:path'
import { decode } from '../../formats/decode'
import { tooLarge } from '../size-limit'
import { codeOf, messageOf } from '../../common/unknown'

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied'
}

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

/** False for folders, and for pipes and devices, which a read might never finish. */
export function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false
}

/** The same for all names of one file, of which links, and file systems that ignore case, give many. */
export function identityOf(file: string): string | undefined {
  const stats = statOf(file)
  return stats && `${stats.dev} ${stats.ino}`
}

/** Empty for a folder that does not exist or cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder)
  } catch {
    return []
  }
}

/** The path with its links followed, or as it is if it does not exist. */
export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file)
  } catch {
    return file
  }
}

export function readFile(file: string, largest: number): Buffer {
  try {
    if (fs.statSync(file).size > largest) throw new Error(tooLarge(largest))
    return fs.readFileSync(file)
  } catch (error) {
    throw new Error(`Cannot read ${file}: ${causeOf(error)}.`, { cause: error })
  }
}

export function readText(file: string): string {
  return decode(fs.readFileSync(file))
}

/** A file system error in plain words. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error) ?? ''] ?? messageOf(error)
}

/** The folder itself, then each one above it. */
export function ancestors(folder: string): string[] {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestors(parent)]
}
