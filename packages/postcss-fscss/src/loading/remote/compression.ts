import { promisify } from 'node:util'
import zlib from 'node:zlib'
import { codeOf, messageOf } from '../../common/unknown'

type Decoder = (body: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>

const gunzip: Decoder = promisify(zlib.gunzip)
/** Old servers leave out the zlib header, whose first byte ends in 8. */
const inflate: Decoder = (body, options) =>
  promisify((body.readUInt8(0) & 0x0f) === 8 ? zlib.inflate : zlib.inflateRaw)(body, options)

const DECODERS = new Map<string, Decoder>([
  ['gzip', gunzip],
  ['x-gzip', gunzip],
  ['deflate', inflate],
  ['br', promisify(zlib.brotliDecompress)]
])

/** Undoes a `Content-Encoding`. As in browsers, a word that names no compression, such as `utf-8`, is ignored. */
export async function decompress(body: Buffer, header: string, largest: number): Promise<Buffer> {
  const options = { maxOutputLength: Math.ceil(Math.min(largest, 2 ** 31)) }
  let bytes = body
  for (const coding of header
    .toLowerCase()
    .split(/\s*,\s*/)
    .reverse()) {
    if (bytes.length === 0) break
    if (/^(?:zstd|(?:x-)?compress)$/.test(coding))
      throw new Error(`the server compressed it with ${coding}, which was not asked for`)
    try {
      bytes = (await DECODERS.get(coding)?.(bytes, options)) ?? bytes
    } catch (error) {
      if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw error
      throw new Error(`its ${coding} data is damaged: ${messageOf(error)}`, { cause: error })
    }
  }
  return bytes
}
