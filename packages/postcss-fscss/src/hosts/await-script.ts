import { callWorker } from '../loading/node/worker-call'
import type { FileLog } from './run-script'
import type { Answer } from './script-worker'

/** A script may be waiting for something that this thread serves. */
const PATIENCE = 10_000

/**
 * Blocks while a worker runs a script that has top-level await. Gives nothing if that takes too long, or if the
 * export is more than plain data and so cannot leave the worker.
 */
export function awaitScript(file: string, dependencies: FileLog): { exported: unknown } | undefined {
  const answer = callWorker<string, Answer>('script-worker', PATIENCE, file)
  for (const read of answer?.files ?? []) dependencies.add(read)
  if (answer?.error) throw Object.assign(new Error(answer.error.message), answer.error)
  return answer?.done
}
