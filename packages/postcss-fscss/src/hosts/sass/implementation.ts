// Finds the project's Sass. Neither package is a dependency of ours.
import { createRequire } from 'node:module'
import path from 'node:path'
import { isRecord, messageOf } from '../../common/unknown'

export type Sass = typeof import('sass')

/** The faster one first. */
const PACKAGES = ['sass-embedded', 'sass']

const INSTALL = 'Run `npm install --save-dev sass-embedded`, or install `sass`.'

/** Colour spaces came with 1.79. */
function isRecentSass(exported: unknown): exported is Sass {
  const color = isRecord(exported) ? exported.SassColor : undefined
  return typeof color === 'function' && 'toSpace' in color.prototype
}

function* entryFiles(folders: readonly string[]): Generator<string> {
  for (const folder of [...folders, process.cwd(), __dirname]) {
    for (const name of PACKAGES) {
      try {
        yield createRequire(path.join(folder, 'index.js')).resolve(name)
      } catch {
        // It is not installed there.
      }
    }
  }
}

const found = new Map<string, Sass>()

/** The first that is installed for one of the folders, and runs on this machine. */
export function findSass(folders: readonly string[]): Sass {
  const key = [...folders, process.cwd()].join('\0')
  const known = found.get(key)
  if (known) return known
  let problem = 'Importing a Sass file needs Sass, which is not installed.'
  for (const file of entryFiles(folders)) {
    try {
      const exported: unknown = require(file)
      if (isRecentSass(exported)) {
        found.set(key, exported)
        return exported
      }
      problem = `Importing a Sass file needs Sass 1.79 or later, and ${file} is older.`
    } catch (error) {
      problem = `${file} does not load: ${messageOf(error)}`
    }
  }
  throw new Error(`${problem} ${INSTALL}`)
}

/** Any copy that runs has been loaded, but not every loader shows what it has. */
function* candidates(): Generator<unknown> {
  for (const [file, module] of Object.entries(require.cache))
    if (/[/\\]sass[^/\\]*[/\\](?:dist[/\\]lib[/\\]index|sass\.\w+)\.c?js$/.test(file)) yield module?.exports
  for (const file of entryFiles([])) {
    try {
      yield require(file)
    } catch {
      // Then it is not the one that is running.
    }
  }
}

const running = new Set<Sass>()

/** The Sass that made a value. It takes back only values of its own classes. */
export function sassOf(value: unknown): Sass {
  for (const sass of running) if (value instanceof sass.Value) return sass
  for (const exported of candidates()) {
    if (!isRecentSass(exported) || !(value instanceof exported.Value)) continue
    running.add(exported)
    return exported
  }
  throw new Error(`postcss-fscss/sass needs Sass 1.79 or later, and its modern API. ${INSTALL}`)
}

export function expectCallsFrom(sass: Sass): void {
  running.add(sass)
}
