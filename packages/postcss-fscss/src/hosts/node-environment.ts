import type { Script } from 'node:vm'
import type { Environment } from '../engine/environment'
import { formats } from '../formats/index'
import { type BlockingLoader, createNodeLoader } from '../loading/node/loader'
import type { Settings } from '../options'
import { Scripts } from './scripts'

export interface NodeEnvironment extends Environment {
  loader: BlockingLoader
  /** Blocks until the remote files and the scripts that were asked for are there, and says whether it could. */
  waitInPlace(): boolean
}

/** For all of one compile's `@match` expressions together. */
const MATCH_MILLISECONDS = 1000

let matching: { script: Script; scope: Record<string, unknown> } | undefined

/** JavaScript can interrupt a regular expression only in a script that runs with a timeout. */
function matchWithin(timeout: number, pattern: RegExp, text: string): RegExpExecArray | null {
  const vm: typeof import('node:vm') = require('node:vm')
  matching ??= { script: new vm.Script('match()'), scope: vm.createContext() }
  let found: RegExpExecArray | null = null
  matching.scope.match = () => (found = pattern.exec(text))
  try {
    matching.script.runInContext(matching.scope, { timeout: Math.max(50, Math.ceil(timeout)) })
  } catch (error) {
    throw new Error('It passes the time limit. Avoid a repetition within a repetition, as in `(a+)+`.', {
      cause: error
    })
  }
  return found
}

export function createNodeEnvironment(settings: Settings, from: string | undefined): NodeEnvironment {
  const loader = createNodeLoader(settings, from)
  const scripts = new Scripts(loader.dependencies)
  let matchTime = MATCH_MILLISECONDS
  const environment: NodeEnvironment = {
    settings,
    loader,
    formats,
    hasLocalFiles: true,
    runScript: file => scripts.run(file),
    compileSass(request) {
      const { compileSass }: typeof import('./sass/import') = require('./sass/import')
      return compileSass(request, environment, from)
    },
    waitInPlace: () => [loader.waitInPlace(), scripts.waitInPlace()].every(Boolean),
    matchSafely(pattern, text) {
      const start = performance.now()
      const found = matchWithin(matchTime, pattern, text)
      // Starting the timer takes a moment, which many quick matches must not be blamed for.
      matchTime -= Math.max(0, performance.now() - start - 20)
      if (matchTime < 0) throw new Error('The expressions of this sheet pass the time limit together.')
      return found
    }
  }
  return environment
}
