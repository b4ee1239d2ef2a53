import fs from 'node:fs'
import path from 'node:path'
import { decode } from '../../../postcss-fscss/src/formats/decode'
import { isFile, readFile, realPath, statOf } from '../../../postcss-fscss/src/loading/node/files'
import type { FileSystem } from '../service/file-system'

const LARGEST_FILE = 32 * 1024 * 1024

export const nodeFileSystem: FileSystem = {
  readText(file) {
    try {
      return isFile(file) ? decode(readFile(file, LARGEST_FILE)) : undefined
    } catch {
      return undefined
    }
  },
  list(folder) {
    try {
      return fs.readdirSync(folder, { withFileTypes: true }).map(entry => {
        const isLink = entry.isSymbolicLink()
        const target = isLink ? statOf(path.join(folder, entry.name)) : entry
        return { name: entry.name, isFolder: target?.isDirectory() ?? false, isLink }
      })
    } catch {
      return []
    }
  },
  realPath
}
