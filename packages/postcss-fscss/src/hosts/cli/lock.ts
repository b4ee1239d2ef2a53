import path from 'node:path'
import fscss from '../../index'
import { isFile, realPath, statOf } from '../../loading/node/files'
import { writeAtomically } from '../../loading/node/write'
import { LOCK_NAME, printLock, readLock } from '../../loading/remote/lock'
import { isWebUrl } from '../../loading/urls'
import { checkOptions, type Options } from '../../options'
import { setupFor } from '../config/index'
import type { LockCommand } from './arguments'
import { readSource } from './input'
import { projectOptions } from './project-options'
import { reportResult, say } from './report'
import { sheetsIn } from './sheets'

/** Plain CSS has none of these, and neither has a sheet that loads nothing. */
const LOADS_SOMETHING =
  /@import\s*\(|@(?:import|reference)[^;{]*\.(?:fscss|json5?|[cm]?js)\b|@(?:use|forward)\s*["']|\bdata\(/i

/** Compiles the project's sheets, and writes the hash of each remote file that they load to fscss.lock. */
export async function lock({ paths, update, options: flags }: LockCommand): Promise<void> {
  const file = path.resolve(LOCK_NAME)
  const isWholeProject = paths.length === 0
  const before = previousHashes(file, update && isWholeProject)
  const sheets = (isWholeProject ? ['.'] : paths).flatMap(each =>
    statOf(each)?.isDirectory() ? sheetsIn(each, hasOwnLock) : [each]
  )
  const configured = checkOptions(await projectOptions(process.cwd()))
  const includePaths = [flags.includePaths ?? [], configured.includePaths ?? []].flat()

  // Not an import, which would give this file a copy that the compiler does not see.
  const { locking }: typeof import('../../loading/remote/index') = require('../../loading/remote/index')
  const seen = new Map<string, string>()
  await locking.run({ lock: { file, hashes: update ? new Map() : before }, update, seen }, () =>
    compileAll(sheets, {
      ...configured,
      ...flags,
      ...(includePaths.length > 0 && { includePaths }),
      // What a sheet loads does not depend on its warnings, and other plugins may answer them in the build.
      strict: false
    })
  )

  const after = isWholeProject ? seen : new Map([...before, ...seen])
  writeAtomically(file, printLock(after))
  for (const url of [...new Set([...before.keys(), ...after.keys()])].sort()) {
    if (before.get(url) === after.get(url)) continue
    say(`${!before.has(url) ? 'added' : after.has(url) ? 'updated' : 'removed'} ${url}`)
  }
  say(`${LOCK_NAME} pins ${after.size} remote ${after.size === 1 ? 'file' : 'files'}.`)
}

function previousHashes(file: string, mayReplace: boolean): Map<string, string> {
  try {
    return isFile(file) ? readLock(file).hashes : new Map()
  } catch (error) {
    if (mayReplace) return new Map()
    throw error
  }
}

function hasOwnLock(folder: string): boolean {
  return isFile(path.join(folder, LOCK_NAME))
}

async function compileAll(sheets: string[], options: Options): Promise<void> {
  const imported = new Set<string>()
  const failures: { sheet: string; error: unknown }[] = []
  for (const sheet of sheets) {
    const source = await readSource(sheet)
    const { settings, isExcluded } = setupFor(sheet, options)
    const hasRemoteTheme = [settings.theme].flat().some(each => typeof each === 'string' && isWebUrl(each))
    if (isExcluded || !(hasRemoteTheme || LOADS_SOMETHING.test(source))) continue
    try {
      const result = await fscss.compile(source, { ...options, from: path.resolve(sheet), map: false })
      reportResult({ warnings: result.warnings, messages: [] })
      for (const dependency of result.dependencies) imported.add(dependency)
    } catch (error) {
      failures.push({ sheet: realPath(path.resolve(sheet)), error })
    }
  }
  // A partial need not compile alone: what it loads was seen through a sheet that imports it.
  const failure = failures.find(({ sheet }) => !imported.has(sheet))
  if (failure) throw failure.error
}
