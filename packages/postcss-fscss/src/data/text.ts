import { decode, normalizeNewlines } from '../modules/decode'
import type { TextFile } from './file-error'

/** Decodes a data or theme file, which may be UTF-8 with a few bytes pasted in from a Windows program. */
export function readText({ id, bytes }: { id: string; bytes: Uint8Array }): TextFile {
  const asUtf8 = new TextDecoder().decode(bytes)
  const isMixed = asUtf8.includes('\ufffd') && !asUtf8.includes('\0') && /[\x80-\ufffc]/.test(asUtf8)
  return { id, text: normalizeNewlines(isMixed ? decodeByRuns(bytes) : decode(bytes)) }
}

/** Decodes each run of non-ASCII bytes alone, so that one stray byte does not garble every other accent. */
function decodeByRuns(bytes: Uint8Array): string {
  const ascii = new TextDecoder()
  let text = ''
  let start = 0
  while (start < bytes.length) {
    const isAscii = (bytes[start] ?? 0) < 0x80
    let end = start + 1
    while (end < bytes.length && (bytes[end] ?? 0) < 0x80 === isAscii) end++
    const run = bytes.subarray(start, end)
    text += isAscii ? ascii.decode(run) : decode(run)
    start = end
  }
  return text
}
