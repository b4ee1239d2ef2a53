import { decode, normalizeNewlines } from '../modules/decode'
import type { TextFile } from './file-error'

export function readText({ id, bytes }: { id: string; bytes: Uint8Array }): TextFile {
  return { id, text: normalizeNewlines(decode(bytes)) }
}
