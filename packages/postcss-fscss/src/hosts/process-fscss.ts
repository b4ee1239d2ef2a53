import path from 'node:path'
import { compile } from './compile'
import { describeWarning } from './problems'

export interface ProcessFscssOptions {
  /** The folder that imports and the config file are found from. Default: the working directory. */
  inputDir?: string
}

/** The result is only text, so warnings and logs go to the console. */
export async function processFscss(
  text: string,
  { inputDir = process.cwd() }: ProcessFscssOptions = {}
): Promise<string> {
  if (typeof text !== 'string')
    throw new TypeError('`processFscss()` takes the text of a stylesheet as its first argument.')
  if (typeof inputDir !== 'string') throw new TypeError('The `inputDir` of `processFscss()` must be a path.')
  // Named so that no file which the text imports is taken for the text itself.
  const { css, warnings, messages } = await compile(text, { from: path.resolve(inputDir, '<input>.fscss') })
  for (const message of messages) console.error(message.text)
  for (const warning of warnings) console.warn(describeWarning(warning))
  return css
}
