// A template literal as FSCSS: each piece of JavaScript in it gives way to a word, and comes back afterwards.
import { endOfInterpolation } from './interpolations'

const MASK = /fscssjs(\d+)x/g
/** The rule that a template's own declarations stand in while it is compiled. */
export const SELF = '.fscssjs-self'

export interface Piece {
  /** A statement's text has its `;`, if it has one. */
  text: string
  /** Where it starts in the template. */
  start: number
}

export interface Masked {
  text: string
  pieces: Piece[]
  /** For each character of the text, where it stands in the template. */
  offsets: number[]
}

/** `isStatement` says whether the `${…}` at an offset stands by itself. */
export function mask(template: string, isStatement: (offset: number) => boolean): Masked | undefined {
  const masked: Masked = { text: '', pieces: [], offsets: [] }
  const write = (text: string, offset: number): void => {
    masked.text += text
    for (let count = text.length; count > 0; count--) masked.offsets.push(offset)
  }
  const wordFor = (start: number, end: number): string =>
    `fscssjs${masked.pieces.push({ text: template.slice(start, end), start }) - 1}x`

  write(`${SELF}{`, 0)
  for (let index = 0, end = 1; index < template.length; index = end++) {
    if (template[index] === '\\') {
      const escaped = template.charAt(index + 1)
      end++
      write('\\`$'.includes(escaped) ? escaped : wordFor(index, end), index)
    } else if (template.startsWith('${', index)) {
      const close = endOfInterpolation(template, index)
      if (close === undefined) return undefined
      const standsAlone = isStatement(index)
      end = close + (standsAlone ? (/^\s*;/.exec(template.slice(close))?.[0].length ?? 0) : 0)
      write(standsAlone ? `--${wordFor(index, end)}:0;` : wordFor(index, end), index)
    } else write(template.charAt(index), index)
  }
  write('\n}', template.length)
  return masked
}

/** The piece that a declaration stands for, if that is a statement. */
export function statementOf(property: string, { pieces }: Masked): Piece | undefined {
  return pieces[Number(/^--fscssjs(\d+)x$/.exec(property)?.[1])]
}

export function piecesIn(text: string, { pieces }: Masked): Piece[] {
  return [...text.matchAll(MASK)].flatMap(([, index]) => pieces[Number(index)] ?? [])
}

export function unmask(text: string, { pieces }: Masked): string {
  return text.replaceAll(SELF, '&').replace(MASK, (word, index) => pieces[Number(index)]?.text ?? word)
}

/** Text from a module must stay text: it may neither end the literal nor start JavaScript in it. */
export function toLiteral(text: string, masked: Masked): string {
  return unmask(text.replace(/[\\`]|\$(?=\{|$)/g, '\\$&'), masked)
}
