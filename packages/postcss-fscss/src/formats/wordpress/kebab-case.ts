const BREAK = String.raw`\0-/:-@\[-\x60{-\xbf\u1680\u180e\u2000-\u206f\u3000\ufeff`
const LOWER = String.raw`a-z\xdf-\xf6\xf8-\xff`
const UPPER = String.raw`A-Z\xc0-\xd6\xd8-\xde`
// Letters outside Latin-1 have no case here, and so join either kind of run.
const NOT_UPPER = `[^${BREAK}\\d${UPPER}]`
const NOT_LOWER = `[^${BREAK}\\d${LOWER}]`

const WORD = new RegExp(
  [
    `[${UPPER}]?[${LOWER}]+(?=[${BREAK}${UPPER}]|$)`,
    `${NOT_LOWER}+(?=[${BREAK}]|[${UPPER}]${NOT_UPPER}|$)`,
    `[${UPPER}]?${NOT_UPPER}+`,
    `[${UPPER}]+`,
    String.raw`\d*(?:1ST|2ND|3RD|[04-9]TH)(?![A-Z\d])`,
    String.raw`\d*(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])`,
    String.raw`\d+`
  ].join('|'),
  'g'
)

/** A slug or key as WordPress writes it in a name: `2xl` is `2-xl`. Only ASCII is lower-cased. */
export function kebabCase(text: string): string {
  const words = text.replaceAll("'", '').match(WORD) ?? []
  return words.join('-').replace(/[A-Z]+/g, capitals => capitals.toLowerCase())
}
