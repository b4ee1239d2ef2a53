// A script may read its values with `fs`, as from a YAML file. They are its dependencies as much as its imports are.
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { FileLog } from './run-script'

function logging(read: (...args: never[]) => unknown, log: FileLog): (...args: unknown[]) => unknown {
  return (...args) => {
    const [file] = args
    if (typeof file === 'string' || file instanceof URL)
      log.add(typeof file === 'string' ? path.resolve(file) : fileURLToPath(file))
    return Reflect.apply(read, undefined, args)
  }
}

/** Node's module, with its readers of whole files reporting to `log`. Nothing if `specifier` is another one. */
export function loggingFileSystem(specifier: string, log: FileLog): object | undefined {
  const name = specifier.replace(/^node:/, '')
  if (name !== 'fs' && name !== 'fs/promises') return undefined
  const promises = { ...fs.promises, readFile: logging(fs.promises.readFile, log) }
  const readers = {
    existsSync: logging(fs.existsSync, log),
    readFile: logging(fs.readFile, log),
    readFileSync: logging(fs.readFileSync, log)
  }
  return name === 'fs' ? { ...fs, ...readers, promises } : promises
}
