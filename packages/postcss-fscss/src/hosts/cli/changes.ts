// Notices changes to files, and files that come to a folder or leave it.
import path from 'node:path'
import { watch as watchFolders } from 'chokidar'
import { ancestors, statOf } from '../../loading/node/files'
import type { Reads } from './build'
import { reportError } from './report'
import { filesIn, isHiddenOrInstalled } from './sheets'

/** File times lag behind the clock by up to a tick of the kernel's. */
const CLOCK_TICK = 20

function stateOfFile(file: string): string {
  const stats = statOf(file)
  return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : ''
}

function stateOfFolder(folder: string): string {
  try {
    return filesIn(folder).join('\0')
  } catch {
    return ''
  }
}

const absolute = (paths: string[]): string[] => [...new Set(paths.map(each => path.resolve(each)))]

/** Some files and folders, as they were at one moment. */
export class Watched implements Reads {
  readonly dependencies: string[]
  readonly folders: string[]
  private readonly files: Map<string, string>
  private readonly listings: Map<string, string>
  private readonly changedDuringBuild: boolean

  /** `build` is the one that has just read them. What changed while it ran, it may have missed. */
  constructor({ dependencies, folders }: Reads, build?: { started: number; before: Watched | undefined }) {
    this.dependencies = absolute(dependencies)
    this.folders = absolute(folders)
    const before = build?.before
    this.files = new Map(this.dependencies.map(file => [file, before?.files.get(file) ?? stateOfFile(file)]))
    this.listings = new Map(
      this.folders.map(each => [each, before?.listings.get(each) ?? stateOfFolder(each)])
    )
    this.changedDuringBuild =
      build !== undefined &&
      this.dependencies.some(file => {
        const changed = statOf(file)?.ctimeMs ?? 0
        return changed >= build.started - CLOCK_TICK && changed <= Date.now()
      })
  }

  hasChanged(): boolean {
    return (
      this.changedDuringBuild ||
      [...this.files].some(([file, state]) => stateOfFile(file) !== state) ||
      [...this.listings].some(([folder, state]) => stateOfFolder(folder) !== state)
    )
  }
}

function existingParent(file: string): string[] {
  return ancestors(path.dirname(file))
    .filter(folder => statOf(folder)?.isDirectory())
    .slice(0, 1)
}

/** Waits until something may have changed. It watches the folders of the files, since a file may not exist yet. */
export async function nextChange(watched: Watched[]): Promise<void> {
  const trees = [...new Set(watched.flatMap(({ folders }) => folders))]
  const paths = [...new Set([...watched.flatMap(({ dependencies }) => dependencies), ...trees])]
  const relevant = new Set(paths.flatMap(ancestors))
  const parents = new Set(paths.flatMap(existingParent))
  const options = { ignoreInitial: true, atomic: false }
  const watchers = [
    watchFolders([...parents], { ...options, depth: 0, ignored: file => !relevant.has(path.resolve(file)) }),
    ...trees.filter(statOf).map(tree =>
      watchFolders(tree, {
        ...options,
        followSymlinks: false,
        ignored: file => path.resolve(file) !== tree && isHiddenOrInstalled(path.basename(file))
      })
    )
  ]
  await new Promise<void>(resolve => {
    for (const watcher of watchers) {
      watcher.on('error', reportError)
      watcher.on('all', (event, file) => {
        // chokidar also announces a watched folder that it finds inside another.
        if (event !== 'addDir' || !parents.has(file)) resolve()
      })
      // This covers the time between reading the files and watching them.
      watcher.on('ready', () => {
        const hasNewFolder = paths.flatMap(existingParent).some(folder => !parents.has(folder))
        if (hasNewFolder || watched.some(each => each.hasChanged())) resolve()
      })
    }
  })
  await Promise.all(watchers.map(watcher => watcher.close()))
}
