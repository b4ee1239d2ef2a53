import type { Done, SharedRun } from './shared-scripts'

/** The JavaScript themes of one compile, which sees one run of each. */
export class Scripts {
  private readonly runs = new Map<string, SharedRun>()
  private readonly failures = new Map<SharedRun, unknown>()
  /** Those with top-level await. They start a moment after they are asked for, unless `waitInPlace` ends them first. */
  private readonly waiting = new Map<SharedRun, Promise<void>>()

  constructor(private readonly dependencies: Set<string>) {}

  run(file: string): Done | Promise<void> {
    const { runOf }: typeof import('./shared-scripts') = require('./shared-scripts')
    const run = this.runs.get(file) ?? runOf(file)
    this.runs.set(file, run)
    if (this.failures.has(run)) throw this.failures.get(run)
    try {
      return run.start() ?? this.waitFor(run)
    } catch (error) {
      this.failures.set(run, error)
      throw error
    } finally {
      this.watch(run)
    }
  }

  /** Blocks until every script has ended, and says whether it could. */
  waitInPlace(): boolean {
    return [...this.waiting.keys()].every(run => {
      try {
        return this.failures.has(run) || run.endInPlace() !== undefined
      } catch {
        // It may only have missed something of this thread's. If not, it fails here too.
        return false
      }
    })
  }

  private waitFor(run: SharedRun): Promise<void> {
    const waiting =
      this.waiting.get(run) ??
      Promise.resolve()
        .then(() => run.end())
        .catch((error: unknown) => this.failures.set(run, error))
        .then(() => this.watch(run))
    this.waiting.set(run, waiting)
    return waiting
  }

  private watch({ inputs }: SharedRun): void {
    for (const file of inputs.files) this.dependencies.add(file)
  }
}
