import { decode } from '../../modules/decode'
import { readFile } from '../../modules/node/files'
import { tooLarge } from '../../modules/size-limit'

const LARGEST_SHEET = 32 * 1024 * 1024

/** The text of a file, or of standard input for `-`, with its own line endings. */
export async function readSource(input: string): Promise<string> {
  return decode(input === '-' ? await readStandardInput() : readFile(input, LARGEST_SHEET))
}

async function readStandardInput(): Promise<Uint8Array> {
  const stdin: AsyncIterable<Buffer> = process.stdin
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of stdin) {
    size += chunk.length
    if (size > LARGEST_SHEET) throw new Error(`Cannot read standard input: ${tooLarge(LARGEST_SHEET)}.`)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}
