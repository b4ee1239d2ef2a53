import path from 'node:path'
import { ancestors, realPath, statOf } from '../../loading/node/files'
import { CONFIG_NAMES } from '../config/find'
import { dependenciesOf, foldersOf } from '../problems'
import type { BuildCommand } from './arguments'
import { build, type Reads } from './build'
import { nextChange, Watched } from './changes'
import { type Job, jobsOf } from './jobs'
import { reportError, say } from './report'

/** Editors save in several steps, and a checkout changes many files. */
const SETTLE_TIME = 40

/** Builds, and after each change builds the sheets that it concerns, until the process is stopped. */
export async function watch(command: BuildCommand): Promise<never> {
  const { sheets } = command
  const paths = 'outDir' in sheets ? sheets.paths : [sheets.input]
  say(
    `Watching ${paths.join(', ')} and the files that ${paths.length > 1 ? 'they read' : 'it reads'}. Press Ctrl+C to stop.`
  )
  let built = new Map<string, Watched>()
  for (;;) {
    const folders = paths.filter(each => statOf(each)?.isDirectory())
    const listed = new Watched({ dependencies: paths.filter(each => !folders.includes(each)), folders })
    const before = built
    built = new Map()
    for (const job of await jobsOf(command).catch(noJobs)) {
      const key = `${job.input}\0${job.output}`
      const last = before.get(key)
      built.set(key, last && !last.hasChanged() ? last : await rebuild(job, command, last))
    }
    await nextChange([listed, ...built.values()])
    await new Promise(resolve => setTimeout(resolve, SETTLE_TIME))
  }
}

function noJobs(error: unknown): Job[] {
  reportError(error)
  return []
}

async function rebuild(job: Job, command: BuildCommand, last: Watched | undefined): Promise<Watched> {
  const started = Date.now()
  const before = last && new Watched(last)
  const entry = path.resolve(job.input)
  let reads: Reads
  try {
    reads = await build(job, command)
    say(`Compiled ${job.input}${job.output === '-' ? '' : ` to ${job.output}`}`)
  } catch (error) {
    reportError(error)
    // A failed compile stops early, so it does not know all that matters.
    reads = {
      dependencies: [...(last?.dependencies ?? []), ...dependenciesOf(error)],
      folders: [...(last?.folders ?? []), ...foldersOf(error)]
    }
  }
  const dependencies = [entry, realPath(entry), ...possibleConfigs(entry), ...reads.dependencies]
  return new Watched({ dependencies, folders: reads.folders }, { started, before })
}

/** Where in the working directory a new config would count for the sheet. */
function possibleConfigs(sheet: string): string[] {
  return ancestors(path.dirname(sheet))
    .filter(folder => ancestors(folder).includes(process.cwd()))
    .flatMap(folder => CONFIG_NAMES.map(name => path.join(folder, name)))
}
