// One warm compiler for all the imports of a build.
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { Worker } from 'node:worker_threads'
import type { Compiler } from 'sass'
import { isRecord } from '../../common/unknown'
import { expectCallsFrom, type Sass } from './implementation'

/** A plugin is not told when a build ends, so an idle compiler is stopped after this long. */
const IDLE_MILLISECONDS = 10_000

const warm = new Map<Sass, { compiler: Compiler; timer: NodeJS.Timeout }>()

/** sass-embedded talks to its compiler through a worker thread, which would keep the process from exiting. */
function start(sass: Sass): Compiler {
  const release = (message: unknown): void => {
    if (isRecord(message) && message.worker instanceof Worker) message.worker.unref()
  }
  subscribe('worker_threads', release)
  try {
    return sass.initCompiler()
  } finally {
    unsubscribe('worker_threads', release)
  }
}

function stop(sass: Sass): void {
  const running = warm.get(sass)
  warm.delete(sass)
  clearTimeout(running?.timer)
  try {
    running?.compiler.dispose()
  } catch {
    // Its process has ended already.
  }
}

export function withCompiler<Result>(sass: Sass, action: (compiler: Compiler) => Result): Result {
  expectCallsFrom(sass)
  const running = warm.get(sass) ?? {
    compiler: start(sass),
    timer: setTimeout(stop, IDLE_MILLISECONDS, sass).unref()
  }
  warm.set(sass, running)
  try {
    return action(running.compiler)
  } catch (error) {
    // Anything but a mistake in the Sass may have broken the compiler.
    if (!(error instanceof sass.Exception)) stop(sass)
    throw error
  } finally {
    running.timer.refresh()
  }
}
