// Which sheets a command compiles, and where each one goes.
import path from 'node:path'
import { identityOf, statOf } from '../../loading/node/files'
import type { BuildCommand, Folders } from './arguments'
import { holdsFscss } from './overwrite'
import { sheetsIn } from './sheets'

export interface Job {
  input: string
  output: string
}

const isPartial = (file: string): boolean => path.basename(file).startsWith('_')

function isSame(one: string, other: string): boolean {
  const identity = identityOf(one)
  return identity !== undefined && identity === identityOf(other)
}

function jobsOfPath(given: string, outDir: string): Job[] {
  const outputOf = (name: string): string => path.join(outDir, name.replace(/(?:\.\w+)?$/, '.css'))
  if (!statOf(given)?.isDirectory())
    return isPartial(given) ? [] : [{ input: given, output: outputOf(path.basename(given)) }]
  return sheetsIn(given, folder => isPartial(folder) || isSame(folder, outDir))
    .filter(input => !isPartial(input))
    .map(input => ({ input, output: outputOf(path.relative(given, input)) }))
}

function checkClashes(jobs: Job[]): void {
  const inputs = new Set(jobs.map(({ input }) => identityOf(input)))
  const writers = new Map<string, string>()
  for (const { input, output } of jobs) {
    const identity = identityOf(output)
    if (identity !== undefined && inputs.has(identity))
      throw new Error(
        `Cannot write ${output}: it is an input, and would be overwritten. Name another folder.`
      )
    const other = writers.get(output)
    if (other !== undefined)
      throw new Error(`Both ${other} and ${input} would be written to ${output}. Rename one of them.`)
    writers.set(output, input)
  }
}

async function jobsOfFolders({ paths, outDir }: Folders, { options }: BuildCommand): Promise<Job[]> {
  if (statOf(outDir)?.isDirectory() === false) throw new Error(`Cannot write in ${outDir}: it is no folder.`)
  const jobs = new Map<string, Job>()
  for (const job of paths.flatMap(given => jobsOfPath(given, outDir))) {
    // When sheets are compiled in place, the plain CSS beside them is earlier output, or needs no work.
    if (isSame(job.input, job.output) && !(await holdsFscss(job.input, options))) continue
    jobs.set(`${path.resolve(job.input)}\0${job.output}`, job)
  }
  if (jobs.size === 0) {
    throw new Error(
      `There is no sheet to compile in ${paths.join(', ')}. A name that starts with \`_\` is a partial, and is skipped.`
    )
  }
  checkClashes([...jobs.values()])
  return [...jobs.values()]
}

export async function jobsOf(command: BuildCommand): Promise<Job[]> {
  return 'outDir' in command.sheets ? jobsOfFolders(command.sheets, command) : [command.sheets]
}
