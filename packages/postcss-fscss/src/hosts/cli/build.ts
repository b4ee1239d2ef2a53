import path from 'node:path'
import fscss from '../../index'
import { statOf } from '../../loading/node/files'
import { writeAtomically } from '../../loading/node/write'
import type { BuildCommand } from './arguments'
import { readSource } from './input'
import { reportResult } from './report'

const SOURCE_FILE = /\.(?:f?scss|sass|less|json5?|[cm]?[jt]sx?|[ct]sv|html?|lock)$/i

/** Compiles once and writes the output. Resolves to the files that the sheet read. */
export async function build(
  { input, output, map, options }: BuildCommand,
  print: (css: string) => void
): Promise<string[]> {
  const from = input === '-' ? undefined : path.resolve(input)
  const to = output === '-' ? undefined : path.resolve(output)
  const source = await readSource(input)
  const result = await fscss.compile(source, {
    ...options,
    from,
    to,
    map: map && { inline: to === undefined }
  })
  reportResult(result)
  if (to === undefined) {
    print(result.css)
    return result.dependencies
  }

  try {
    const sources = from === undefined ? result.dependencies : [from, ...result.dependencies]
    checkOutput(output, sources)
    if (map && result.map !== undefined) {
      checkOutput(`${output}.map`, sources)
      writeAtomically(`${output}.map`, result.map)
    }
    writeAtomically(output, result.css)
  } catch (error) {
    throw Object.assign(Object(error), { dependencies: result.dependencies })
  }
  return result.dependencies
}

function checkOutput(output: string, sources: string[]): void {
  const target = statOf(output)
  if (target?.isDirectory() || /[/\\]$/.test(output)) {
    throw new Error(`Cannot write ${output}: it is a folder. Name the output file.`)
  }
  // Links, and file systems that ignore case, give one file many names.
  const isTarget = (source: string): boolean => {
    const stats = statOf(source)
    return stats?.ino === target?.ino && stats?.dev === target?.dev
  }
  if (target?.isFile() && sources.some(isTarget)) {
    throw new Error(`Cannot write ${output}: it is an input, and would be overwritten. Name another output.`)
  }
  // `fscss *.fscss` in a folder with two sheets would replace the second, and `fscss a.fscss theme.json` the theme.
  if (target && SOURCE_FILE.test(output)) {
    throw new Error(`Cannot write ${output}: it is not CSS, and would be overwritten. Name a .css file.`)
  }
}
