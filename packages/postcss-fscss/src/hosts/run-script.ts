import { readFileSync } from 'node:fs'
import path from 'node:path'
import { runInThisContext } from 'node:vm'
import type { Jiti } from 'jiti' with { 'resolution-mode': 'import' }
import { fileError, type Place, type TextFile } from '../formats/file-error'
import { parseJson, parseJson5 } from '../formats/json'
import { readText } from '../formats/text'
import { messageOf } from '../common/unknown'
import { loggingFileSystem } from './script-reads'

// jiti transpiles, resolves and loads packages. Local files are run here, because jiti hands CommonJS and JSON
// to Node's cache, which would hide both their changes and what they import.

interface Module {
  exports: unknown
}

/** Hears of each file just before it is read. */
export interface FileLog {
  add(file: string): unknown
}

type Body = (...scope: unknown[]) => unknown

/** The names that jiti's output expects to find. */
const SCOPE = 'exports, require, module, __filename, __dirname, jitiImport, jitiESMResolve'

class TopLevelAwait extends Error {}

/**
 * Runs a JavaScript theme or config afresh and gives its export, or nothing if a module has top-level await.
 * The file and every local file that it imports are added to `dependencies`, also when the run fails.
 */
export function requireScript(file: string, dependencies: FileLog): { exported: unknown } | undefined {
  try {
    return { exported: mainExport(new Run(dependencies).require(file)) }
  } catch (error) {
    if (error instanceof TopLevelAwait) return undefined
    throw error
  }
}

/** As `requireScript`, for a script that has to be waited for. */
export function importScript(file: string, dependencies: FileLog): Promise<unknown> {
  return new Run(dependencies).import(file).then(mainExport)
}

/** The script's export, or a promise of it if a module has top-level await. */
export function runScript(file: string, dependencies: FileLog): unknown {
  const done = requireScript(file, dependencies)
  return done ? done.exported : importScript(file, dependencies)
}

class Run {
  private readonly modules = new Map<string, Module>()

  constructor(private readonly dependencies: FileLog) {}

  require(id: string): unknown {
    const known = this.modules.get(id)
    if (known) return known.exports
    const [file, module] = this.open(id)
    try {
      this.evaluate(file, module, false)
    } catch (error) {
      this.modules.delete(id)
      throw locate(error, file)
    }
    return module.exports
  }

  async import(id: string): Promise<unknown> {
    const known = this.modules.get(id)
    if (known) return known.exports
    const [file, module] = this.open(id)
    try {
      await this.evaluate(file, module, true)
    } catch (error) {
      this.modules.delete(id)
      if (!(error instanceof TopLevelAwait)) throw locate(error, file)
      throw fileError(
        file,
        `${error.message} has top-level await, so load it with import instead of require().`
      )
    }
    return module.exports
  }

  private open(id: string): [TextFile, Module] {
    this.dependencies.add(id)
    const file = readText({ id, bytes: readFileSync(id) })
    const module: Module = { exports: {} }
    this.modules.set(id, module)
    return [file, module]
  }

  private evaluate(file: TextFile, module: Module, async: boolean): unknown {
    if (/\.json5?$/i.test(file.id)) return (module.exports = readJson(file))
    let instance: Jiti | undefined
    const jiti = (): Jiti => (instance ??= createJiti(file.id))
    const findLocal = (specifier: string): string | undefined => {
      if (specifier.startsWith('node:')) return undefined
      const id = path.normalize(jiti().resolve(specifier))
      const isPackage = !specifier.startsWith('.') && id.split(path.sep).includes('node_modules')
      return !isPackage && path.isAbsolute(id) && /\.(?:[cm]?[jt]s|json5?)$/i.test(id) ? id : undefined
    }
    const require = (specifier: string): unknown => {
      const id = findLocal(specifier)
      return id ? this.require(id) : (loggingFileSystem(specifier, this.dependencies) ?? jiti()(specifier))
    }
    const importLater = async (specifier: string): Promise<unknown> => {
      const id = findLocal(specifier)
      return id
        ? this.import(id)
        : (loggingFileSystem(specifier, this.dependencies) ?? jiti().import(specifier))
    }
    return compile(file, jiti, async).call(
      module.exports,
      module.exports,
      Object.assign(require, { resolve: (specifier: string) => jiti().resolve(specifier) }),
      module,
      file.id,
      path.dirname(file.id),
      importLater,
      (specifier: string) => jiti().esmResolve(specifier)
    )
  }
}

function createJiti(id: string): Jiti {
  const jiti: { createJiti(id: string, options: object): Jiti } = require('jiti')
  return jiti.createJiti(id, { fsCache: false, interopDefault: true })
}

/** Scripts expect plain objects, so the Maps that keep key order will not do. */
function readJson(file: TextFile): unknown {
  const value = /5$/.test(file.id) ? parseJson5(file) : parseJson(file)
  return JSON.parse(
    JSON.stringify(value, (_key, item) => (item instanceof Map ? Object.fromEntries(item) : item))
  )
}

function compile(file: TextFile, jiti: () => Jiti, async: boolean): Body {
  const source = file.text.replace(/^#!/, '//')
  // Loading the transpiler takes longer than a whole compile, and plain CommonJS does not need it.
  const plain = /\bimport\s*\(|\bawait\b/.test(source) ? undefined : tryToWrap(source, file.id, false)
  if (plain) return plain
  const ts = /\.[cm]?ts$/i.test(file.id)
  const code = jiti().transform({ source, filename: file.id, ts, async, retainLines: true })
  const failure = /^exports\.__JITI_ERROR__ = (.*)$/s.exec(code)?.[1]
  if (failure) {
    const { message, line, column }: { message: string; line: number; column: number } = JSON.parse(failure)
    const reason = message.replace(`${file.id}: `, '').trim()
    throw fileError(
      file,
      `This is not valid ${ts ? 'TypeScript' : 'JavaScript'}: ${reason}`,
      line ? { line, column: column + 1 } : {}
    )
  }
  if (async) return wrap(code, file.id, true)
  const body = tryToWrap(code, file.id, false)
  if (body) return body
  wrap(code, file.id, true)
  throw new TopLevelAwait(path.basename(file.id))
}

function wrap(code: string, filename: string, async: boolean): Body {
  return runInThisContext(`(${async ? 'async ' : ''}function (${SCOPE}) {{${code}\n}})`, { filename })
}

function tryToWrap(code: string, filename: string, async: boolean): Body | undefined {
  try {
    return wrap(code, filename, async)
  } catch {
    return undefined
  }
}

/** Gives an error the name of the file that raised it, and the line if its stack tells. */
function locate(error: unknown, file: TextFile): unknown {
  const details: { stack?: unknown; source?: unknown } =
    typeof error === 'object' && error !== null ? error : {}
  if (error instanceof TopLevelAwait || details.source !== undefined) return error
  // Outside an async function, `await (x)` is a valid call of something named `await`.
  if (messageOf(error) === 'await is not defined') return new TopLevelAwait(path.basename(file.id))
  const line = parseInt(String(details.stack).split(`${file.id}:`)[1] ?? '')
  const place: Place = line > 0 ? { line } : {}
  return Object.assign(fileError(file, messageOf(error).split('\nRequire stack')[0] ?? '', place), {
    cause: error
  })
}

/** The default export, or all the named ones when there is none. */
function mainExport(exports: unknown): unknown {
  if (typeof exports !== 'object' || exports === null || !('__esModule' in exports)) return exports
  return 'default' in exports ? exports.default : { ...exports }
}
