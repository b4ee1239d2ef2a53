// The page's font is not known, so widths are those of a wide one, such as Verdana or DejaVu Sans.

const WIDTHS: readonly (readonly [characters: RegExp, em: number])[] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[ijlI.,:;'|! ]/, 0.34],
  [/[frtJ()/-]/, 0.42],
  [/[mwMW%@]/, 0.96],
  [/[\p{Lu}+−<>=#&]/u, 0.78],
  [/[\u2e80-\u{10ffff}\p{Extended_Pictographic}]/u, 1.1]
]
const USUAL = 0.67
/** No label is given more room than this takes. */
const MOST_CHARACTERS = 60

/** In `em`. */
export function textWidth(text: string): number {
  let width = 0
  for (const character of text.slice(0, MOST_CHARACTERS)) {
    width += WIDTHS.find(([characters]) => characters.test(character))?.[1] ?? USUAL
  }
  return width
}

/** The least width at which the text takes two lines or fewer. */
export function twoLineWidth(text: string): number {
  const breaks = Array.from(text.slice(0, MOST_CHARACTERS).matchAll(/ /g), ({ index }) =>
    Math.max(textWidth(text.slice(0, index)), textWidth(text.slice(index + 1)))
  )
  return Math.min(textWidth(text), ...breaks)
}
