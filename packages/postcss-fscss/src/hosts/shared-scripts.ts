// A JavaScript theme runs once for all the sheets of a process, and again when something that it read has changed.
import { statOf } from '../loading/node/files'
import { awaitScript } from './await-script'
import { importScript, requireScript } from './run-script'
import { ScriptInputs } from './script-inputs'

export interface Done {
  exported: unknown
}

/** More than any one project has. A process that visits project after project forgets the oldest. */
const MOST_SCRIPTS = 200

const runs = new Map<string, SharedRun>()

export class SharedRun {
  readonly inputs = new ScriptInputs()
  done: Done | undefined
  private hasStarted = false
  private isSpoilt = false
  private promised: Promise<unknown> | undefined
  private ending: Promise<Done> | undefined

  constructor(private readonly file: string) {}

  isCurrent(): boolean {
    return !this.isSpoilt && this.inputs.areCurrent()
  }

  /** Gives nothing if the script has to be waited for. */
  start(): Done | undefined {
    if (this.hasStarted) return this.done
    this.hasStarted = this.isSpoilt = true
    const done = requireScript(this.file, this.inputs)
    this.isSpoilt = false
    if (done?.exported instanceof Promise) this.promised = done.exported
    else this.done = done
    return this.done
  }

  end(): Promise<Done> {
    if (this.done) return Promise.resolve(this.done)
    return (this.ending ??= (this.promised ?? importScript(this.file, this.inputs)).then(
      exported => (this.done ??= { exported }),
      (error: unknown) => {
        this.isSpoilt = true
        throw error
      }
    ))
  }

  /** Blocks while a worker runs the script. Gives nothing if that cannot stand in for a run here. */
  endInPlace(): Done | undefined {
    if (this.done) return this.done
    const start = Date.now()
    this.done = awaitScript(this.file, this.inputs)
    // The worker names its files only at the end, so one that has changed since the start may have been read too early.
    this.isSpoilt ||= this.inputs.files.some(file => (statOf(file)?.ctimeMs ?? 0) > start)
    return this.done
  }
}

export function runOf(file: string): SharedRun {
  const known = runs.get(file)
  if (known?.isCurrent()) return known
  runs.delete(file)
  const [oldest] = runs.keys()
  if (oldest !== undefined && runs.size >= MOST_SCRIPTS) runs.delete(oldest)
  const run = new SharedRun(file)
  runs.set(file, run)
  return run
}
