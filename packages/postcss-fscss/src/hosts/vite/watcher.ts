// What Vite's dev server does not notice by itself, told to it as a change to a file that it knows.
import path from 'node:path'
import { fileOf } from './ids'
import type { DevServer } from './types'

export class Watcher {
  private readonly folders = new Set<string>()
  private readonly followers = new Map<string, ReadonlySet<string>>()
  private readonly compiled = new Set<string>()

  constructor(private readonly server: DevServer) {
    // `all` hears only of real changes, so what we send does not come back.
    server.watcher.on('all', (event, file) => this.passOn(path.resolve(file), event !== 'change'))
  }

  /** A file that comes to the folder or leaves it counts as a change to the folder. */
  addFolder(folder: string): void {
    this.folders.add(folder)
  }

  /** Until the module is next compiled, a change to one of `inputs` counts as a change to its file. */
  follow(id: string, inputs: ReadonlySet<string>): void {
    this.followers.set(id, inputs)
    this.server.watcher.add([...inputs])
  }

  hasCompiled(id: string): void {
    this.compiled.add(id)
    this.followers.delete(id)
  }

  private passOn(changed: string, isNewOrGone: boolean): void {
    const folders = isNewOrGone ? [...this.folders].filter(each => changed.startsWith(each + path.sep)) : []
    const ids = [...this.followers]
      .filter(
        ([id, inputs]) => fileOf(id) === changed || [changed, ...folders].some(each => inputs.has(each))
      )
      .map(([id]) => id)
    for (const file of new Set([...folders, ...ids.map(fileOf)]))
      if (file !== changed) this.server.watcher.emit('change', file)
    // Vite sends no update for a sheet that has never loaded, and the page would keep its error.
    if (ids.some(id => !this.compiled.has(id))) this.server.ws.send({ type: 'full-reload' })
  }
}
