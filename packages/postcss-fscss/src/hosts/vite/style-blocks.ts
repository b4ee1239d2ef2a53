/** A `<style>` element of an Astro or Svelte component, by offsets in its source. */
export interface StyleBlock {
  start: number
  end: number
  /** Where `lang="fscss"` stands, which neither compiler knows. */
  lang: { start: number; end: number } | undefined
}

const ATTRIBUTES = /(?:"[^"]*"|'[^']*'|\{(?:[^{}]|\{[^{}]*\})*\}|[^"'{}>])*/.source
const STRING = /`(?:\\[^]|[^`\\])*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/.source

/** All but the last are places where `<style>` is only text. */
const PARTS = new RegExp(
  [
    /^\s*---[^]*?\n---/.source,
    /<!--[^]*?-->/.source,
    /\{\s*\/\*[^]*?\*\//.source,
    `(?:[{=]|\\w\\(|@html)\\s*(?:${STRING})`,
    `<(?:script|style)(?=[\\s/])${ATTRIBUTES}(?<=/)>`,
    `<script(?=[\\s>])[^]*?</script\\s*>`,
    `<style(?=[\\s>])(${ATTRIBUTES})>([^]*?)</style\\s*>`
  ].join('|'),
  'g'
)

/** Astro's `<style>{css}</style>`, or a part of a template literal. */
const EXPRESSION = /^\s*\{|\$\{/
const LANGUAGE = /(?<=\s)(lang|type)\s*=\s*["']?([^\s"']*)["']?/
const CSS_LANGUAGES = ['css', 'fscss', 'pcss', 'postcss', 'text/css', 'text/postcss']

/** The blocks that may hold FSCSS. Those in Sass, and those for the browser script, are not ours. */
export function styleBlocksOf(code: string): StyleBlock[] {
  return [...code.matchAll(PARTS)].flatMap(({ 1: attributes, 2: text, index }) => {
    if (attributes === undefined || !text || EXPRESSION.test(text)) return []
    const language = LANGUAGE.exec(attributes)
    if (language && !CSS_LANGUAGES.includes(language[2] ?? '')) return []
    const attributesStart = index + '<style'.length
    const start = attributesStart + attributes.length + 1
    const langStart = attributesStart + (language?.index ?? 0)
    const lang =
      language?.[2] === 'fscss' ? { start: langStart, end: langStart + language[0].length } : undefined
    return { start, end: start + text.length, lang }
  })
}
