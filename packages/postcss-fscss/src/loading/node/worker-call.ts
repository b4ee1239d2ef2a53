// Calls an asynchronous function in a worker thread, and blocks until it has answered.
import path from 'node:path'
import { createSyncFn, runAsWorker } from 'synckit'
import { isFile } from './files'

/** `name` is an entry of the build. Gives nothing if the worker cannot start, or takes longer than `timeout`. */
export function callWorker<Input, Answer>(name: string, timeout: number, input: Input): Answer | undefined {
  // This file runs from dist/, unless someone has bundled it.
  const file = path.join(__dirname, `${name}.js`)
  if (!isFile(file)) return undefined
  try {
    const call = createSyncFn<(input: Input, env: object) => Promise<Answer>>(file, { timeout })
    return call(input, { ...process.env })
  } catch {
    return undefined
  }
}

/** The worker's side. */
export function serveCalls<Input>(task: (input: Input) => Promise<unknown>): void {
  runAsWorker((input: Input, env: NodeJS.ProcessEnv) => {
    // A worker has a copy of the environment, from the time when it started.
    for (const name of Object.keys(process.env)) if (!(name in env)) Reflect.deleteProperty(process.env, name)
    Object.assign(process.env, env)
    return task(input)
  })
}
