import fs from 'node:fs'
import path from 'node:path'
import { compareText } from '../../common/numbers'
import { isFile } from '../../loading/node/files'

export function isHiddenOrInstalled(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules'
}

/** The files under a folder, in order. Hidden and installed ones are left out, and links to folders not followed. */
export function filesIn(folder: string, skipsFolder?: (folder: string) => boolean): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !isHiddenOrInstalled(name))
    .sort((a, b) => compareText(a.name, b.name))
    .flatMap(entry => {
      const file = path.join(folder, entry.name)
      if (entry.isDirectory()) return skipsFolder?.(file) ? [] : filesIn(file, skipsFolder)
      return isFile(file) ? [file] : []
    })
}

export function sheetsIn(folder: string, skipsFolder: (folder: string) => boolean): string[] {
  return filesIn(folder, skipsFolder).filter(file => /\.(?:fs|p|post)?css$/i.test(file))
}
