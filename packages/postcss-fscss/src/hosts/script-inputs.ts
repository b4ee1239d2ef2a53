import { isFile, readText } from '../loading/node/files'
import { Snapshot } from '../loading/node/snapshot'
import type { FileLog } from './run-script'

const READS_ENVIRONMENT = /\bprocess\.env\b(?:\.(\w+))?|["'](?:node:)?process["']/g

/** With no name, all of it. */
function environmentValue(name: string | undefined): string | undefined {
  return name === undefined ? JSON.stringify(process.env) : process.env[name]
}

/** What one run of a script has read: its files, and the environment variables that they name. */
export class ScriptInputs implements FileLog {
  private readonly snapshots = new Map<string, Snapshot>()
  private readonly variables = new Map<string | undefined, string | undefined>()

  get files(): string[] {
    return [...this.snapshots.keys()]
  }

  add(file: string): void {
    if (this.snapshots.has(file)) return
    this.snapshots.set(file, new Snapshot(file))
    if (!/\.[cm]?[jt]s$/i.test(file) || !isFile(file)) return
    for (const [, name] of readText(file).matchAll(READS_ENVIRONMENT))
      this.variables.set(name, environmentValue(name))
  }

  /** Whether another run would read the same. */
  areCurrent(): boolean {
    for (const snapshot of this.snapshots.values()) if (!snapshot.isCurrent()) return false
    for (const [name, value] of this.variables) if (environmentValue(name) !== value) return false
    return true
  }
}
