/* exported packLink, unpackLink, FIELDS, LINK_START */
// A shared link holds the three texts after its `#`, which no server gets to see.
const FIELDS = ['fscss', 'html', 'csv']
const LINK_START = 'code='
const MOST_LINK_BYTES = 5_000_000
/** Chromium opens no address past 2 MB. */
const LONGEST_LINK = 1_000_000

async function packLink(texts) {
  const json = new Blob([JSON.stringify(FIELDS.map(field => texts[field]))])
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer()
  const base64 = btoa(Array.from(new Uint8Array(packed), byte => String.fromCharCode(byte)).join(''))
  if (json.size > MOST_LINK_BYTES || base64.length > LONGEST_LINK)
    throw new Error('This is too large for a link.')
  return LINK_START + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

function limited(most) {
  let size = 0
  return new TransformStream({
    transform(chunk, controller) {
      if ((size += chunk.length) > most) throw new Error('It is too large.')
      controller.enqueue(chunk)
    }
  })
}

/** Rejects for a link that is cut short, or was not made here. */
async function unpackLink(link) {
  const binary = atob(link.slice(LINK_START.length).replaceAll('-', '+').replaceAll('_', '/'))
  const packed = new Blob([Uint8Array.from(binary, character => character.charCodeAt(0))])
  const json = packed
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(limited(MOST_LINK_BYTES))
  const texts = await new Response(json).json()
  if (!FIELDS.every((_, index) => typeof texts[index] === 'string'))
    throw new Error('It holds something else.')
  return Object.fromEntries(FIELDS.map((field, index) => [field, texts[index]]))
}
