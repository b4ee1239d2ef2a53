/** The JavaScript themes of one compile. Each runs once. */
export class Scripts {
  private readonly exports = new Map<string, () => unknown>()
  /** Those with top-level await. They start a moment after they are asked for, unless `waitInPlace` ends them first. */
  private readonly waiting = new Map<string, Promise<void>>()

  constructor(private readonly dependencies: Set<string>) {}

  run(file: string): { exported: unknown } | Promise<void> {
    const known = this.exports.get(file)
    if (known) return { exported: known() }
    const underWay = this.waiting.get(file)
    if (underWay) return underWay

    const { importScript, requireScript }: typeof import('./run-script') = require('./run-script')
    const done = requireScript(file, this.dependencies)
    if (done && !(done.exported instanceof Promise)) {
      this.exports.set(file, () => done.exported)
      return done
    }
    const waiting = Promise.resolve(done?.exported)
      .then(async promised => {
        if (this.exports.has(file)) return
        const exported = done ? promised : await importScript(file, this.dependencies)
        this.exports.set(file, () => exported)
      })
      .catch((error: unknown) => this.fail(file, error))
    this.waiting.set(file, waiting)
    return waiting
  }

  /** Blocks until every script has ended, and says whether it could. */
  waitInPlace(): boolean {
    const unfinished = [...this.waiting.keys()].filter(file => !this.exports.has(file))
    return unfinished.every(file => {
      const { awaitScript }: typeof import('./await-script') = require('./await-script')
      try {
        const done = awaitScript(file, this.dependencies)
        if (done) this.exports.set(file, () => done.exported)
        return done !== undefined
      } catch {
        // It may only have missed something of this thread's. If not, it fails here too.
        return false
      }
    })
  }

  private fail(file: string, error: unknown): void {
    this.exports.set(file, () => {
      throw error
    })
  }
}
