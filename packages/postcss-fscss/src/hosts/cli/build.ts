import path from 'node:path'
import fscss from '../../index'
import { writeAtomically } from '../../loading/node/write'
import type { Options } from '../../options'
import { setupFor } from '../config/index'
import type { BuildCommand } from './arguments'
import { readSource } from './input'
import type { Job } from './jobs'
import { markupFiles } from './markup'
import { checkOldOutput, checkOutput } from './overwrite'
import { print, reportResult } from './report'

/** What a sheet's CSS depends on. */
export interface Reads {
  dependencies: string[]
  folders: string[]
}

/** The sheet's options, for use in a folder that may be under another config. */
function optionsOf(sheet: string | undefined, given: Options): Options {
  const [config = false] = setupFor(sheet, given).dependencies
  return { ...given, config }
}

/** Compiles one sheet and writes its output. */
export async function build({ input, output }: Job, command: BuildCommand): Promise<Reads> {
  const { map, options } = command
  const from = input === '-' ? undefined : path.resolve(input)
  const to = output === '-' ? undefined : path.resolve(output)
  const source = await readSource(input)
  const result = await fscss.compile(source, {
    ...options,
    from,
    to,
    map: map && { inline: to === undefined }
  })
  const { dependencies, folders } = result
  reportResult(result)

  try {
    const files = markupFiles(result.markup, output, command)
    if (to === undefined) print(result.css)
    else {
      const sources = from === undefined ? dependencies : [from, ...dependencies]
      checkOutput(output, sources)
      await checkOldOutput(output, result.css, optionsOf(from, options))
      if (map && result.map !== undefined) {
        checkOutput(`${output}.map`, sources)
        files.push([`${output}.map`, result.map])
      }
      files.push([output, result.css])
    }
    for (const [file, text] of files) writeAtomically(file, text)
  } catch (error) {
    throw Object.assign(Object(error), { dependencies, folders })
  }
  return { dependencies, folders }
}
