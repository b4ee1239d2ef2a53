// The options that the project's build would give a sheet.
import path from 'node:path'
import { any as findNearest } from 'empathic/find'
import { isRecord, messageOf } from '../../../postcss-fscss/src/common/unknown'
import type { Neighbours } from '../../../postcss-fscss/src/engine/environment'
import { type Setup, setupFor } from '../../../postcss-fscss/src/hosts/config/index'
import { neighboursNamed } from '../../../postcss-fscss/src/hosts/neighbours'
import {
  isScriptConfig,
  pluginsIn,
  POSTCSS_CONFIGS,
  readPostcssConfig
} from '../../../postcss-fscss/src/hosts/postcss-config'
import { ancestors, isFile, readText, statOf } from '../../../postcss-fscss/src/loading/node/files'
import { Snapshot } from '../../../postcss-fscss/src/loading/node/snapshot'
import { checkOptions, type Options } from '../../../postcss-fscss/src/options'
import type { Surroundings } from './jobs'

export interface ProjectSetup extends Setup {
  neighbours: Neighbours
  /** Some other plugin runs too, and may take what looks like a leftover. */
  hasOtherPlugins: boolean
  /** Why some options may be missing. */
  doubt: string | undefined
}

interface PostcssSetup {
  options: Options
  names: string[]
  snapshots: Map<string, Snapshot>
  doubt?: string
}

const TAKES_NO_LEFTOVERS =
  /^(?:postcss-fscss|autoprefixer|cssnano|postcss-import|(?:@tailwindcss\/postcss|tailwindcss))$/

const postcssSetups = new Map<string, PostcssSetup>()

export function notRun(file: string): string {
  return `${path.basename(file)} is not run, as the workspace is not trusted. What depends on it is not checked.`
}

/** A config that does not name the plugin has nothing to say of it, and so is never run. */
function findPostcssConfig(start: string): string | undefined {
  return ancestors(start)
    .flatMap(folder => POSTCSS_CONFIGS.map(name => path.join(folder, name)))
    .find(file => {
      const text = isFile(file) ? readText(file) : ''
      return text.includes('fscss') && (!file.endsWith('package.json') || /"postcss"\s*:\s*\{/.test(text))
    })
}

async function readPostcssSetup(file: string, isTrusted: boolean): Promise<PostcssSetup> {
  const snapshots = new Map([[file, new Snapshot(file)]])
  const none = { options: {}, names: [], snapshots }
  if (isScriptConfig(file) && !isTrusted) return { ...none, doubt: notRun(file) }
  try {
    const add = (read: string): unknown => snapshots.has(read) || snapshots.set(read, new Snapshot(read))
    const plugins = pluginsIn(await readPostcssConfig(file, { add }))
    const own = plugins.get('postcss-fscss')
    return { options: checkOptions(isRecord(own) ? own : {}), names: [...plugins.keys()], snapshots }
  } catch (error) {
    return { ...none, doubt: `The options in ${file} cannot be read: ${messageOf(error)}` }
  }
}

async function postcssSetup(file: string, isTrusted: boolean): Promise<PostcssSetup> {
  const known = postcssSetups.get(file)
  const isCurrent = known && !known.doubt && [...known.snapshots.values()].every(each => each.isCurrent())
  const setup = isCurrent ? known : await readPostcssSetup(file, isTrusted)
  postcssSetups.set(file, setup)
  return setup
}

/** Also moves to the folder that a build would run in, which relative options and imports start from. */
export async function setupOf({ entry, folder, isTrusted }: Surroundings): Promise<ProjectSetup> {
  // An installed package's sheets get the options of the project around it.
  const own = path.dirname(entry).replace(/(?<=[/\\])node_modules(?:[/\\].*)?$/s, '')
  const config = findPostcssConfig(own)
  const anchor = config ?? findNearest(['package.json'], { cwd: own, last: folder })
  const home = anchor ? path.dirname(anchor) : folder
  process.chdir(ancestors(home).find(each => statOf(each)?.isDirectory()) ?? __dirname)

  const postcss = config ? await postcssSetup(config, isTrusted) : undefined
  const setup = setupFor(entry, postcss?.options ?? {}, { runsScripts: isTrusted })
  const names = postcss?.names ?? []
  return {
    ...setup,
    settings: { ...setup.settings, isCacheOnly: true },
    dependencies: [...setup.dependencies, ...(postcss?.snapshots.keys() ?? [])],
    neighbours: neighboursNamed(names, setup.settings),
    hasOtherPlugins: names.some(name => !TAKES_NO_LEFTOVERS.test(name)),
    doubt: setup.skippedConfig ? notRun(setup.skippedConfig) : postcss?.doubt
  }
}
