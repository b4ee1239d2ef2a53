const CHARSET_RULE = /^@charset "([^"]*)";/
const SAMPLE_BYTES = 1024
/**
 * A UTF-8 character, or else one stray byte, in bytes read as Latin-1. It leaves out the leads that give
 * phonetic signs and rare scripts, as those pairs are far more likely Windows-1252's `É”` or `ß“`.
 */
const CHARACTER_OR_BYTE =
  /[\xc2-\xc8\xcc-\xdb][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g

/** The text of a file, whichever ordinary encoding it was saved in. It has no BOM and keeps its line endings. */
export function decode(bytes: Uint8Array): string {
  const utf16 = detectUtf16(bytes)
  if (utf16) return relabel(withoutBom(new TextDecoder(utf16).decode(bytes)))
  try {
    return withoutBom(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  } catch {
    return relabel(withoutBom(decodeLegacy(bytes)))
  }
}

/** A response's body as UTF-8, if its `Content-Type` names another encoding. A BOM comes first, as in a browser. */
export function withCharset(bytes: Uint8Array, contentType: string | null | undefined): Uint8Array {
  const label = /;\s*charset\s*=\s*"?([^";,\s]+)/i.exec(contentType ?? '')?.[1]
  const hasBom = /^(?:239,187,191|255,254|254,255)/.test(bytes.subarray(0, 3).join())
  if (label === undefined || hasBom) return bytes
  try {
    const declared = new TextDecoder(label)
    if (declared.encoding === 'utf-8') return bytes
    return new TextEncoder().encode(relabel(decodeWith(declared, bytes)))
  } catch {
    return bytes
  }
}

export function normalizeNewlines(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

/** With no BOM, UTF-16 shows in the zero byte of each ASCII character, which no other text has. */
function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  if (sample.length < 2 || !sample.includes(0)) return undefined
  let zeros = 0
  let littleEndian = 0
  for (let index = 0; index + 1 < sample.length; index += 2) {
    const [first = 0, second = 0] = sample.subarray(index, index + 2)
    if ((first === 0) === (second === 0)) continue
    zeros++
    // Some Chinese characters have a zero byte on the other side, so spaces and line ends count for more.
    littleEndian += (second === 0 ? 1 : -1) * (first + second <= 0x20 ? SAMPLE_BYTES : 1)
  }
  const startsWithAscii = (sample[0] === 0) !== (sample[1] === 0)
  if (!startsWithAscii && zeros * 16 <= sample.length) return undefined
  return littleEndian > 0 ? 'utf-16le' : 'utf-16be'
}

/** Bytes that are not UTF-8 are in the encoding that `@charset` names, or else in Windows-1252. */
function decodeLegacy(bytes: Uint8Array): string {
  const text = decodeMixed(bytes)
  const label = CHARSET_RULE.exec(text)?.[1]
  if (label === undefined) return text
  try {
    const declared = new TextDecoder(label)
    return declared.encoding.startsWith('utf-') ? text : decodeWith(declared, bytes)
  } catch {
    return text
  }
}

/** Keeps what is UTF-8, so that one byte pasted in from a Windows program does not garble every accent. */
function decodeMixed(bytes: Uint8Array): string {
  const [utf8, windows] = [new TextDecoder(), new TextDecoder('windows-1252')]
  const known = new Map<string, string>()
  // Widened to 16 bits, each byte is the character of its own number.
  const latin1 = new TextDecoder('utf-16le').decode(Uint16Array.from(bytes))
  return latin1.replace(CHARACTER_OR_BYTE, (found, offset: number) => {
    let text = known.get(found)
    if (text === undefined) {
      const piece = bytes.subarray(offset, offset + found.length)
      text = utf8.decode(piece)
      if (text.includes('\uFFFD')) text = decodeWith(windows, piece)
      known.set(found, text)
    }
    return text
  })
}

/** Unless it streams, Node 20 reads Windows-1252 as Latin-1, and so loses `€` and curly quotes. */
function decodeWith(decoder: TextDecoder, bytes: Uint8Array): string {
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

/** The decoder drops one BOM, but files that were converted twice have more. */
function withoutBom(text: string): string {
  return text.replace(/^\uFEFF+/, '')
}

/** Output is UTF-8, so a rule that named the old encoding would make browsers misread it. */
function relabel(text: string): string {
  return text.replace(CHARSET_RULE, '@charset "UTF-8";')
}
