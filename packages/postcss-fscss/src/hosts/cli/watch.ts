import path from 'node:path'
import { watch as watchFolders } from 'chokidar'
import { ancestors, realPath, statOf } from '../../loading/node/files'
import { dependenciesOf } from '../problems'
import type { BuildCommand } from './arguments'
import { reportError, say } from './report'

/** Editors save in several steps, and a checkout changes many files. */
const SETTLE_TIME = 40
/** File times lag behind the clock by up to a tick of the kernel's. */
const CLOCK_TICK = 20

/** Builds, and builds again after each change, until the process is stopped. */
export async function watch({ input, output }: BuildCommand, build: () => Promise<string[]>): Promise<never> {
  const entry = path.resolve(input)
  let files: string[] = []
  say(`Watching ${input} and the files that it reads. Press Ctrl+C to stop.`)
  for (;;) {
    const started = Date.now()
    const present = files.filter(statOf)
    try {
      files = await build()
      say(`Compiled ${input}${output === '-' ? '' : ` to ${output}`}`)
    } catch (error) {
      reportError(error)
      // A failed compile stops early, so it does not know all that matters.
      files = [...new Set([...files, ...dependenciesOf(error)])]
    }
    const watched = [entry, realPath(entry), ...files]
    await nextChange(watched, () =>
      watched.some(file => {
        const changed = statOf(file)?.ctimeMs
        if (changed === undefined) return present.includes(file)
        return changed >= started - CLOCK_TICK && changed <= Date.now()
      })
    )
    await new Promise(resolve => setTimeout(resolve, SETTLE_TIME))
  }
}

/**
 * Waits until one of the files is changed, removed or created. It watches their folders, since a file may
 * not exist yet. `changedAlready` covers the time between reading the files and watching them.
 */
async function nextChange(files: string[], changedAlready: () => boolean): Promise<void> {
  const relevant = new Set(files.flatMap(ancestors))
  const existingParent = (file: string): string[] =>
    ancestors(path.dirname(file))
      .filter(folder => statOf(folder)?.isDirectory())
      .slice(0, 1)
  const folders = new Set(files.flatMap(existingParent))
  const watcher = watchFolders([...folders], {
    depth: 0,
    ignoreInitial: true,
    atomic: false,
    ignored: file => !relevant.has(path.resolve(file))
  })
  await new Promise<void>(resolve => {
    watcher.on('error', reportError)
    watcher.on('all', (event, file) => {
      // chokidar also announces a watched folder that it finds inside another.
      if (event !== 'addDir' || !folders.has(file)) resolve()
    })
    watcher.on('ready', () => {
      if (changedAlready() || files.flatMap(existingParent).some(folder => !folders.has(folder))) resolve()
    })
  })
  await watcher.close()
}
