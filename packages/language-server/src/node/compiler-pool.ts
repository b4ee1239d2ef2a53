// Compiles run in other processes. A theme's code may loop, exit or print, and the server must outlive all three.
import { type ChildProcess, fork } from 'node:child_process'
import path from 'node:path'
import type { Compiler, Job, Jobs, Reply } from '../compiler/jobs'

/** A job that has waited this long gets a process of its own. */
const PATIENCE_MILLISECONDS = 500
const MOST_PROCESSES = 3
const HEAP_MEGABYTES = 2048

interface Waiting {
  entry: string
  since: number
  start(child: ChildProcess): void
}

interface Queued<Name extends keyof Jobs> {
  job: Job<Name>
  result?: Promise<Jobs[Name][1]>
}

export class CompilerPool implements Compiler {
  private readonly waiting: Waiting[] = []
  /** With the sheet that each works on. One sheet takes one process, so that a slow one leaves room for others. */
  private readonly busy = new Map<ChildProcess, string>()
  /** The replaceable jobs that have not started, so that fast typing queues one compile and not one for each key. */
  private readonly replaceable: { [Name in keyof Jobs]: Map<string, Queued<Name>> } = {
    inspect: new Map(),
    css: new Map(),
    probe: new Map(),
    columns: new Map(),
    place: new Map(),
    format: new Map()
  }
  private idle: ChildProcess | undefined

  constructor(
    private readonly script: string,
    private readonly seconds: number
  ) {
    this.idle = this.spawn()
  }

  run<Name extends keyof Jobs>(job: Job<Name>): Promise<Jobs[Name][1]> {
    const { entry } = job.surroundings
    const unstarted: Map<string, Queued<Name>> = this.replaceable[job.name]
    const earlier = job.isReplaceable ? unstarted.get(entry) : undefined
    if (earlier?.result) {
      earlier.job = job
      return earlier.result
    }
    const queued: Queued<Name> = { job }
    if (job.isReplaceable) unstarted.set(entry, queued)
    queued.result = new Promise((resolve, reject) => {
      const start = (child: ChildProcess): void => {
        if (job.isReplaceable) unstarted.delete(entry)
        this.send(child, queued.job, resolve, reject)
      }
      this.waiting.push({ entry, since: performance.now(), start })
      this.startNext()
    })
    return queued.result
  }

  stop(): void {
    for (const child of [this.idle, ...this.busy.keys()]) child?.kill('SIGKILL')
  }

  private startNext(): void {
    const entries = new Set(this.busy.values())
    const next = this.waiting.find(({ entry }) => !entries.has(entry))
    if (!next || this.busy.size >= MOST_PROCESSES) return
    const remaining = next.since + PATIENCE_MILLISECONDS - performance.now()
    if (!this.idle && this.busy.size > 0 && remaining > 0)
      return void setTimeout(() => this.startNext(), remaining)
    const child = this.idle ?? this.spawn()
    this.idle = undefined
    this.waiting.splice(this.waiting.indexOf(next), 1)
    this.busy.set(child, next.entry)
    next.start(child)
    this.startNext()
  }

  private send<Name extends keyof Jobs>(
    child: ChildProcess,
    job: Job<Name>,
    resolve: (result: Jobs[Name][1]) => void,
    reject: (error: Error) => void
  ): void {
    const finish = (reply: Reply<Jobs[Name][1]>, isSound: boolean): void => {
      clearTimeout(timer)
      child.off('message', onMessage).off('exit', onEnd).off('error', onEnd)
      this.busy.delete(child)
      if (isSound && !this.idle) this.idle = child
      else child.kill('SIGKILL')
      if ('result' in reply) resolve(reply.result)
      else reject(new Error(reply.failure))
      this.startNext()
    }
    const onMessage = (reply: Reply<Jobs[Name][1]>): void => finish(reply, true)
    const onEnd = (): void =>
      finish({ failure: 'The compile ran out of memory, or a JavaScript theme or config ended it.' }, false)
    const failure = `The compile was stopped after ${this.seconds} seconds. Either a JavaScript theme or config never finishes, or the server's \`timeLimit\` is too low.`
    const timer = setTimeout(() => finish({ failure }, false), this.seconds * 1000)
    child.on('message', onMessage).on('exit', onEnd).on('error', onEnd)
    child.send(job)
  }

  private spawn(): ChildProcess {
    const child = fork(this.script, {
      serialization: 'advanced',
      cwd: path.dirname(this.script),
      execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`],
      // Standard output carries the protocol, so what a theme prints goes to the log.
      stdio: ['ignore', 2, 2, 'ipc']
    })
    const forget = (): void => {
      if (this.idle === child) this.idle = undefined
    }
    return child.on('exit', forget).on('error', forget)
  }
}
