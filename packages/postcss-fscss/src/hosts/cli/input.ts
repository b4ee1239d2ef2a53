import { decode } from '../../formats/decode'
import { readFile, statOf } from '../../loading/node/files'
import { similarFile } from '../../loading/node/similar'
import { tooLarge } from '../../loading/size-limit'

const LARGEST_SHEET = 32 * 1024 * 1024

/** The text of a file, or of standard input for `-`, with its own line endings. */
export async function readSource(input: string): Promise<string> {
  if (input === '-') return decode(await readStandardInput())
  const stats = statOf(input)
  if (!stats) throw new Error(`Cannot read ${input}: no such file. ${adviceFor(input)}`)
  if (stats.isDirectory())
    throw new Error(`Cannot read ${input}: it is a folder. To compile its sheets, add \`--out-dir DIR\`.`)
  return decode(readFile(input, LARGEST_SHEET))
}

function adviceFor(missing: string): string {
  if (missing.includes('*')) return 'Name one sheet, or its folder with `--out-dir DIR`.'
  const similar = similarFile(missing)
  return similar ? `Did you mean ${similar}?` : `Paths start from ${process.cwd()}.`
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
