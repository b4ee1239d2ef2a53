// Runs a config file, and keeps its options until it or a file that it imports changes.
import path from 'node:path'
import { CssSyntaxError } from 'postcss'
import { isRecord, messageOf } from '../../common/unknown'
import { placeAt } from '../../formats/file-error'
import { isFile, readText, realPath } from '../../loading/node/files'
import { checkOptions, type Options } from '../../options'
import { type FileLog, requireScript } from '../run-script'
import { awaitScript } from '../await-script'
import { ScriptInputs } from '../script-inputs'
import { anchorPaths } from './paths'

export interface Config {
  options: Options
  dependencies: string[]
}

/** More than any one project has. A process that visits project after project forgets the oldest. */
const MOST_CONFIGS = 200

const configs = new Map<string, Config & { inputs: ScriptInputs }>()

export function readConfig(file: string): Config {
  const known = configs.get(file)
  if (known?.inputs.areCurrent()) return known
  configs.delete(file)

  const inputs = new ScriptInputs()
  inputs.add(file)
  try {
    if (!isFile(file)) throw new Error('There is no such file.')
    const options = anchorPaths(optionsIn(run(realPath(file), inputs)), path.dirname(file))
    const config = { options, dependencies: inputs.files, inputs }
    const [oldest] = configs.keys()
    if (oldest !== undefined && configs.size >= MOST_CONFIGS) configs.delete(oldest)
    configs.set(file, config)
    return config
  } catch (error) {
    throw Object.assign(explain(error, file), { dependencies: inputs.files })
  }
}

function run(file: string, dependencies: FileLog): unknown {
  const done = requireScript(file, dependencies) ?? awaitScript(file, dependencies)
  if (!done) {
    throw new Error(
      'With top-level `await` it must give plain data, with no functions, and within 10 s. Remove the `await`.'
    )
  }
  return done.exported
}

function optionsIn(exported: unknown): Options {
  if (isRecord(exported) && typeof exported.then === 'function') {
    Promise.resolve(exported).catch(() => undefined)
    throw new Error('It must export its options, and no promise of them.')
  }
  if (!isRecord(exported)) throw new Error('It must export an object of options.')
  if (exported.config !== undefined) throw new Error('The option `config` cannot be set in a config.')
  return checkOptions(exported)
}

/** As a `CssSyntaxError`, since hosts show those with no stack trace, and watch the file that they name. */
function explain(error: unknown, config: string): CssSyntaxError {
  // The reader's advice is for data files, and no `fscss.config.json5` is looked for.
  const message = messageOf(error).replace('a .json5 file', 'a .js file')
  const reason = `Cannot use the config ${path.basename(config)}. ${message}`
  if (isRecord(error) && typeof error.file === 'string' && typeof error.source === 'string') {
    const { line, column = 1, source, file } = error
    const isPlaced = typeof line === 'number' && typeof column === 'number'
    const unplaced = reason.replace(message, () => message.slice(message.indexOf(': ') + 2))
    return isPlaced ? new CssSyntaxError(unplaced, line, column, source, file) : inFile(unplaced, file)
  }
  const key = /option `(?:limits\.)?(\w+)`/.exec(message)?.[1]
  const source = key === undefined ? '' : readText(config)
  const offset = source.search(new RegExp(`\\b${key}["']?\\s*[:=,(}]`))
  if (offset < 0) return inFile(reason, config)
  const { line, column } = placeAt(source, offset)
  return new CssSyntaxError(reason, line, column, source, config)
}

function inFile(reason: string, file: string): CssSyntaxError {
  return new CssSyntaxError(reason, undefined, undefined, undefined, file)
}
